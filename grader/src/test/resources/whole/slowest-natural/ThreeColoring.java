package satlab.solver;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import satlab.formula.Clause;

public final class ThreeColoring implements Reduction<Graph, TreeMap<Integer, Color>> {
    @Override
    public TreeSet<Clause> encode(Graph graph) {
        List<Clause> clauses = List.empty();
        for (int a : graph.nodes()) {
            clauses = clauses.append(Clause.of(10 * a + 1, 10 * a + 2, 10 * a + 3));
            for (int i = 1; i <= 3; i++) {
                for (int j = 1; j <= 3; j++) {
                    if (i != j) {
                        clauses = clauses.append(Clause.of(-(10 * a + i), -(10 * a + j)));
                    }
                }
                for (int b : graph.nodes()) {
                    if (graph.edges().contains(new Edge(a, b)) || graph.edges().contains(new Edge(b, a))) {
                        clauses = clauses.append(Clause.of(-(10 * a + i), -(10 * b + i)));
                    }
                }
            }
        }
        return TreeSet.ofAll(clauses);
    }

    @Override
    public TreeMap<Integer, Color> decode(TreeSet<Integer> interpretation, Graph graph) {
        TreeMap<Integer, Color> colors = TreeMap.empty();
        for (int node : graph.nodes()) {
            int variable = interpretation.filter(l -> l > 0).filter(l -> l / 10 == node).min().get();
            colors = TreeMap.of(node, Color.values()[variable % 10 - 1]).merge(colors);
        }
        return colors;
    }
}
