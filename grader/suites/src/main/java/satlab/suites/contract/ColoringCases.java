package satlab.suites.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import satlab.solver.Color;
import satlab.solver.Edge;
import satlab.suites.kit.Group;

/** The inputs of {@code encode}, {@code decode} and {@code stress}. */
public final class ColoringCases {
    public static final String COLORABLE = "colourable graph";
    public static final String UNCOLORABLE = "uncolourable graph";

    // Too many to enumerate, so a solver that does is stopped here, on a small budget.
    private static final int FEW_NODES = 10;

    static final Cases<Network> ENCODE = Cases.of(Notation::network)
            .examples("nodes {1}, edges {}", "nodes {}, edges {}", "nodes {1, 2}, edges {1-2}")
            .edges(
                    "nodes {}, edges {}",
                    "nodes {0, 1}, edges {0-1}",
                    "nodes {1, 2}, edges {2-1}",
                    "nodes {1, 2}, edges {1-2, 2-1}",
                    "nodes {2, 5, 11}, edges {2-11}",
                    "nodes {300, 100000000}, edges {300-100000000}")
            .random(4, (draw, i) -> painted(draw, 3 + i).graph());

    static final Cases<Painted> DECODE = Cases.of(text -> new Painted(text.colors(), text.network()))
            .examples("{1: GREEN, 2: RED}, nodes {1, 2}, edges {1-2}", "{}, nodes {}, edges {}")
            .edges(
                    "{}, nodes {}, edges {}",
                    "{1: BLUE}, nodes {1}, edges {}",
                    "{0: GREEN, 1: BLUE}, nodes {0, 1}, edges {0-1}",
                    "{2: RED, 5: RED, 11: BLUE}, nodes {2, 5, 11}, edges {2-11}",
                    "{300: BLUE, 100000000: GREEN}, nodes {300, 100000000}, edges {300-100000000}")
            .random(4, (draw, i) -> painted(draw, 3 + i));

    // Each group opens with a small graph of the other kind, so that no constant answer passes it.
    static final Cases<Challenge> STRESS = Cases.of(Challenge::read)
            .group(
                    Group.of(COLORABLE, 1).withBudget(StressGraphs.BUDGET),
                    2,
                    (draw, i) -> StressGraphs.colorable(draw, i == 0 ? FEW_NODES : 100),
                    "nodes {1, 2, 3, 4}, edges {1-2, 1-3, 1-4, 2-3, 2-4, 3-4}")
            .group(
                    Group.of(UNCOLORABLE, 1).withBudget(StressGraphs.BUDGET),
                    2,
                    (draw, i) -> StressGraphs.uncolorable(draw, i == 0 ? FEW_NODES : 50),
                    StressGraphs.TRAP);

    private ColoringCases() {}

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
