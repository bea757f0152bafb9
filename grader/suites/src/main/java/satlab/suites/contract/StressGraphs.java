package satlab.suites.contract;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import satlab.solver.Color;
import satlab.solver.Edge;
import satlab.suites.kit.Ladder;
import satlab.suites.notation.Cursor;

/**
 * The graphs of {@code stress}. The solver decides the highest node first, so the layout fixes how much search a graph
 * needs, and the random part cannot change that. They need few decisions while the formula is large: a plain
 * {@code firstPureLiteral} reads the whole formula once for each literal, before every decision.
 */
@API(status = API.Status.MAINTAINED)
public final class StressGraphs {

    /** Nodes 5 and 4 are decided first, and alike. But 3 must be like 5 and unlike 4, so a run has to learn. */
    private static final String TRAP = "nodes {1, 2, 3, 4, 5}, edges {1-2, 1-3, 2-3, 1-5, 2-5, 3-4}"
            + " colored {1: GREEN, 2: BLUE, 3: RED, 4: GREEN, 5: RED}";

    private static final String CLIQUE = "nodes {1, 2, 3, 4}, edges {1-2, 1-3, 1-4, 2-3, 2-4, 3-4}";
    private static final String TRIANGLE = "nodes {1, 2, 3}, edges {1-2, 1-3, 2-3} colored {1: RED, 2: GREEN, 3: BLUE}";

    // From one graph to the next, a solver's steps grow about ten times, and an enumeration's 200,000 times.
    private static final int GROWTH = 250;
    private static final int CLIQUE_NODES = 4;
    private static final int FEW_NODES = 10;
    private static final int MOST_NODES = 16;
    private static final int TRAP_NODES = 5;
    private static final int RIM_NODES = 5;

    private StressGraphs() {}

    /** Starts with a small graph of each kind, so that no constant passes and an endless loop is stopped cheaply. */
    public static Ladder<Challenge> ladder(BiFunction<Draw, Integer, Challenge> kind) {
        return Ladder.limitingGrowth(
                GROWTH,
                nodes -> nodes < FEW_NODES
                        ? List.of(Challenge.read(new Cursor(TRIANGLE)), Challenge.read(new Cursor(CLIQUE)))
                        : List.of(kind.apply(new Draw(new Random(nodes)), nodes)),
                CLIQUE_NODES,
                FEW_NODES,
                MOST_NODES);
    }

    /**
     * Makes a graph in three layers. Each of the highest nodes closes a triangle, so the first two colours force them
     * all. The next hang from those by one edge, and need a decision each. The lowest are the {@link #TRAP}.
     */
    public static Challenge colorable(Draw draw, int nodes) {
        SortedMap<Integer, Color> colors = new TreeMap<>();
        colors.put(nodes, Color.RED);
        colors.put(nodes - 1, Color.GREEN);
        List<Edge> edges = new ArrayList<>(List.of(new Edge(nodes - 1, nodes)));
        int lowestForced = TRAP_NODES + 1 + nodes / 4;
        for (int node = nodes - 2; node >= lowestForced; node--) {
            Edge base = edges.get(draw.between(0, edges.size() - 1));
            colors.put(node, other(colors.get(base.from()), colors.get(base.to())));
            edges.add(new Edge(node, base.from()));
            edges.add(new Edge(node, base.to()));
        }
        for (int node = lowestForced - 1; node > TRAP_NODES; node--) {
            int parent = draw.between(lowestForced, nodes);
            colors.put(node, other(colors.get(parent), colors.get(parent)));
            edges.add(new Edge(node, parent));
        }
        Challenge trap = Challenge.read(new Cursor(TRAP));
        colors.putAll(trap.witness().orElseThrow());
        edges.addAll(trap.graph().edges());
        return new Challenge(new Network(Literals.of(colors.keySet()), List.copyOf(edges)), Optional.of(colors));
    }

    /** Makes a random tree whose highest nodes are a wheel with an odd rim, which needs four colours. */
    public static Challenge uncolorable(Draw draw, int nodes) {
        List<Edge> edges = new ArrayList<>();
        int lowestOfRim = nodes - RIM_NODES;
        for (int i = 0; i < RIM_NODES; i++) {
            edges.add(new Edge(lowestOfRim + i, nodes));
            edges.add(new Edge(lowestOfRim + i, lowestOfRim + (i + 1) % RIM_NODES));
        }
        edges.add(new Edge(lowestOfRim - 1, lowestOfRim));
        for (int node = lowestOfRim - 2; node > 0; node--) {
            edges.add(new Edge(node, draw.between(node + 1, lowestOfRim - 1)));
        }
        return new Challenge(new Network(Literals.upTo(nodes), List.copyOf(edges)), Optional.empty());
    }

    private static Color other(Color first, Color second) {
        return EnumSet.complementOf(EnumSet.of(first, second)).iterator().next();
    }
}
