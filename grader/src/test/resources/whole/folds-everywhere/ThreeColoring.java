package satlab.solver;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import satlab.formula.Clause;

public final class ThreeColoring implements Reduction<Graph, TreeMap<Integer, Color>> {
    private static final List<Integer> OFFSETS = List.of(1, 2, 3);

    @Override
    public TreeSet<Clause> encode(Graph graph) {
        TreeSet<Clause> nodes = graph.nodes().foldLeft(TreeSet.<Clause>empty(), (acc, n) -> OFFSETS.foldLeft(
                acc.add(Clause.of(10 * n + 1, 10 * n + 2, 10 * n + 3)),
                (inner, k) -> inner.add(Clause.of(-(10 * n + k), -(10 * n + k % 3 + 1)))));
        return graph.edges().foldLeft(nodes, (acc, e) -> OFFSETS.foldLeft(
                acc, (inner, k) -> inner.add(Clause.of(-(10 * e.from() + k), -(10 * e.to() + k)))));
    }

    @Override
    public TreeMap<Integer, Color> decode(TreeSet<Integer> interpretation, Graph graph) {
        return graph.nodes().foldLeft(TreeMap.<Integer, Color>empty(), (acc, n) -> OFFSETS.foldLeft(
                acc,
                (inner, k) -> interpretation.contains(10 * n + k) ? inner.put(n, Color.values()[k - 1]) : inner));
    }
}
