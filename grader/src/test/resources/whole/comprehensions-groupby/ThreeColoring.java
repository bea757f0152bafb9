package satlab.solver;

import static io.vavr.API.For;

import io.vavr.Tuple;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import satlab.formula.Clause;

public final class ThreeColoring implements Reduction<Graph, TreeMap<Integer, Color>> {
    private static final List<Integer> COLORS = List.rangeClosed(1, 3);

    @Override
    public TreeSet<Clause> encode(Graph graph) {
        Iterator<Clause> edges = For(graph.edges(), COLORS)
                .yield((edge, c) -> Clause.of(-(10 * edge.from() + c), -(10 * edge.to() + c)));
        Iterable<List<Integer>> pairs = COLORS.combinations(2);
        Iterator<Clause> atMostOne = For(graph.nodes(), pairs)
                .yield((node, pair) -> Clause.of(-(10 * node + pair.head()), -(10 * node + pair.last())));
        Iterator<Clause> atLeastOne = For(graph.nodes(), COLORS)
                .yield((node, c) -> 10 * node + c)
                .grouped(3)
                .map(variables -> new Clause(TreeSet.ofAll(variables)));
        return TreeSet.ofAll(edges.concat(atMostOne).concat(atLeastOne));
    }

    @Override
    public TreeMap<Integer, Color> decode(TreeSet<Integer> interpretation, Graph graph) {
        Map<Integer, TreeSet<Integer>> byNode =
                interpretation.filter(l -> l > 0).groupBy(l -> l / 10);
        return TreeMap.ofEntries(For(graph.nodes())
                .yield(node -> Tuple.of(node, Color.values()[byNode.get(node).get().head() % 10 - 1])));
    }
}
