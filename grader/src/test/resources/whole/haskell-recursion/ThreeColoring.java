package satlab.solver;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import satlab.formula.Clause;

public final class ThreeColoring implements Reduction<Graph, TreeMap<Integer, Color>> {
    @Override
    public TreeSet<Clause> encode(Graph g) {
        return nodes(g.nodes().toList(), edges(g.edges().toList(), TreeSet.empty()));
    }

    private static TreeSet<Clause> nodes(List<Integer> ns, TreeSet<Clause> acc) {
        if (ns.isEmpty()) {
            return acc;
        }
        int n = 10 * ns.head();
        return nodes(ns.tail(), pairs(List.of(n + 1, n + 2, n + 3), acc.add(Clause.of(n + 1, n + 2, n + 3))));
    }

    private static TreeSet<Clause> pairs(List<Integer> vs, TreeSet<Clause> acc) {
        return vs.isEmpty() ? acc : pairs(vs.tail(), acc.addAll(vs.tail().map(w -> Clause.of(-vs.head(), -w))));
    }

    private static TreeSet<Clause> edges(List<Edge> es, TreeSet<Clause> acc) {
        return es.isEmpty() ? acc : edges(es.tail(), differ(es.head(), 3, acc));
    }

    private static TreeSet<Clause> differ(Edge e, int k, TreeSet<Clause> acc) {
        return k == 0 ? acc : differ(e, k - 1, acc.add(Clause.of(-10 * e.from() - k, -10 * e.to() - k)));
    }

    @Override
    public TreeMap<Integer, Color> decode(TreeSet<Integer> i, Graph g) {
        return colours(i, g.nodes());
    }

    private static TreeMap<Integer, Color> colours(TreeSet<Integer> i, TreeSet<Integer> ns) {
        if (ns.isEmpty()) {
            return TreeMap.empty();
        }
        return colours(i, ns.tail()).put(ns.head(), colour(i, 10 * ns.head() + 1, List.of(Color.values())));
    }

    private static Color colour(TreeSet<Integer> i, int v, List<Color> cs) {
        return i.contains(v) ? cs.head() : colour(i, v + 1, cs.tail());
    }
}
