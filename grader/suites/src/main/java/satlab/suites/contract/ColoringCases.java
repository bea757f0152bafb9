package satlab.suites.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import satlab.solver.Color;
import satlab.solver.Edge;
import satlab.suites.kit.Group;

/** The inputs of {@code encode}, {@code decode} and {@code stress}. */
public final class ColoringCases {
    public static final String COLORABLE = "colourable graph";
    public static final String UNCOLORABLE = "uncolourable graph";

    private static final int LARGEST_NODE = 100_000_000;
    private static final long STRESS_BUDGET = 100_000_000;

    static final Cases<Network> ENCODE = Cases.of(Network::read)
            .examples("nodes {1}, edges {}", "nodes {}, edges {}", "nodes {1, 2}, edges {1-2}")
            .edges(
                    "nodes {}, edges {}",
                    "nodes {0, 1}, edges {0-1}",
                    "nodes {1, 2}, edges {2-1}",
                    "nodes {1, 2}, edges {1-2, 2-1}",
                    "nodes {2, 5, 11}, edges {2-11}",
                    "nodes {300, 100000000}, edges {300-100000000}")
            .andAll(Small::graphs, LARGEST_NODE)
            .random(4, (draw, i) -> painted(draw, 3 + i).graph())
            .large(LargeRuns::graphs, Shapes.quadratic());

    static final Cases<Painted> DECODE = Cases.of(text -> new Painted(Painted.colors(text), Network.read(text.comma())))
            .examples("{1: GREEN, 2: RED}, nodes {1, 2}, edges {1-2}", "{}, nodes {}, edges {}")
            .edges(
                    "{}, nodes {}, edges {}",
                    "{1: BLUE}, nodes {1}, edges {}",
                    "{0: GREEN, 1: BLUE}, nodes {0, 1}, edges {0-1}",
                    "{2: RED, 5: RED, 11: BLUE}, nodes {2, 5, 11}, edges {2-11}",
                    "{300: BLUE, 100000000: GREEN}, nodes {300, 100000000}, edges {300-100000000}")
            .andAll(ColoringCases::everyColoring, LARGEST_NODE)
            .random(4, (draw, i) -> painted(draw, 3 + i))
            .large(LargeRuns::painted, Shapes.quadratic());

    static final Cases<Challenge> STRESS = Cases.of(Challenge::read)
            .ladder(Group.of(COLORABLE, 1).withBudget(STRESS_BUDGET), StressGraphs.ladder(StressGraphs::colorable))
            .ladder(Group.of(UNCOLORABLE, 1).withBudget(STRESS_BUDGET), StressGraphs.ladder(StressGraphs::uncolorable));

    private ColoringCases() {}

    /** Lists each way to colour three nodes that no edge joins. */
    private static List<Painted> everyColoring() {
        List<Painted> cases = new ArrayList<>();
        for (Color first : Color.values()) {
            for (Color second : Color.values()) {
                for (Color third : Color.values()) {
                    cases.add(new Painted(
                            new TreeMap<>(Map.of(1, first, 2, second, 3, third)),
                            new Network(Literals.upTo(3), List.of())));
                }
            }
        }
        return cases;
    }

    /** Colours the nodes first, and then joins about half of the pairs that differ. */
    private static Painted painted(Draw draw, int nodes) {
        SortedMap<Integer, Color> colors = new TreeMap<>();
        List<Edge> edges = new ArrayList<>();
        int offset = draw.between(0, 2);
        for (int node = 1; node <= nodes; node++) {
            // The first three differ, so that every case has every colour.
            colors.put(node, List.of(Color.values()).get(node <= 3 ? (node + offset) % 3 : draw.between(0, 2)));
            for (int older = 1; older < node; older++) {
                if (colors.get(older) != colors.get(node) && (node == 2 || draw.between(0, 1) == 0)) {
                    edges.add(new Edge(older, node));
                }
            }
        }
        return new Painted(colors, new Network(Literals.of(colors.keySet()), List.copyOf(edges)));
    }
}
