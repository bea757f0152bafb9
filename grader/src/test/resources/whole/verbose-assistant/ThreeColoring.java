package satlab.solver;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import java.util.Objects;
import satlab.formula.Clause;

public final class ThreeColoring implements Reduction<Graph, TreeMap<Integer, Color>> {
    private static final int VARIABLES_PER_NODE = 10;
    private static final List<Color> COLORS = List.of(Color.values());

    @Override
    public TreeSet<Clause> encode(final Graph graph) {
        Objects.requireNonNull(graph, "graph must not be null");
        final TreeSet<Clause> nodeClauses = graph.nodes().flatMap(node -> atMostOne(node).prepend(atLeastOne(node)));
        return nodeClauses.addAll(graph.edges().flatMap(ThreeColoring::differentColors));
    }

    @Override
    public TreeMap<Integer, Color> decode(final TreeSet<Integer> interpretation, final Graph graph) {
        return TreeMap.ofEntries(graph.nodes().toList().map(node -> Tuple.of(node, colorOf(node, interpretation))));
    }

    private static int variable(final int node, final Color color) {
        final int offset = switch (color) {
            case RED -> 1;
            case GREEN -> 2;
            case BLUE -> 3;
        };
        return Math.addExact(Math.multiplyExact(VARIABLES_PER_NODE, node), offset);
    }

    private static Clause atLeastOne(final int node) {
        return new Clause(TreeSet.ofAll(COLORS.map(color -> variable(node, color))));
    }

    private static List<Clause> atMostOne(final int node) {
        return COLORS.combinations(2).map(pair -> notBoth(variable(node, pair.get(0)), variable(node, pair.get(1))));
    }

    private static List<Clause> differentColors(final Edge edge) {
        return COLORS.map(color -> notBoth(variable(edge.from(), color), variable(edge.to(), color)));
    }

    private static Clause notBoth(final int first, final int second) {
        return Clause.of(-first, -second);
    }

    private static Color colorOf(final int node, final TreeSet<Integer> interpretation) {
        return COLORS.find(color -> interpretation.contains(variable(node, color)))
                .getOrElseThrow(() -> new IllegalArgumentException(String.format("Node %d has no colour", node)));
    }
}
