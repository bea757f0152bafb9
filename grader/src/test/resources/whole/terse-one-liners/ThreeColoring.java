package satlab.solver;

import io.vavr.collection.*;
import satlab.formula.Clause;

public final class ThreeColoring implements Reduction<Graph, TreeMap<Integer, Color>> {
    @Override
    public TreeSet<Clause> encode(Graph g) {
        return g.nodes().map(n -> n * 10).flatMap(n -> List.of(Clause.of(n + 1, n + 2, n + 3),
                Clause.of(-n - 1, -n - 2), Clause.of(-n - 1, -n - 3), Clause.of(-n - 2, -n - 3))).union(g.edges()
                .flatMap(e -> List.of(1, 2, 3).map(k -> Clause.of(-10 * e.from() - k, -10 * e.to() - k))));
    }

    @Override
    public TreeMap<Integer, Color> decode(TreeSet<Integer> i, Graph g) {
        return (TreeMap<Integer, Color>) i.filter(l -> l > 0 && g.nodes().contains(l / 10))
                .toSortedMap(l -> l / 10, l -> Color.values()[l % 10 - 1]);
    }
}
