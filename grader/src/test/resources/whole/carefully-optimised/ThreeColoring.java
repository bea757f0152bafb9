package satlab.solver;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import satlab.formula.Clause;

public final class ThreeColoring implements Reduction<Graph, TreeMap<Integer, Color>> {
    private static final Color[] COLORS = Color.values();

    @Override
    public TreeSet<Clause> encode(Graph graph) {
        TreeSet<Clause> clauses = TreeSet.empty();
        for (int node : graph.nodes()) {
            int r = 10 * node + 1, g = r + 1, b = r + 2;
            clauses = clauses.add(Clause.of(r, g, b)).add(Clause.of(-g, -r)).add(Clause.of(-b, -r));
            clauses = clauses.add(Clause.of(-b, -g));
        }
        for (Edge edge : graph.edges()) {
            int u = -10 * edge.from(), v = -10 * edge.to();
            clauses = clauses.add(Clause.of(u - 1, v - 1)).add(Clause.of(u - 2, v - 2)).add(Clause.of(u - 3, v - 3));
        }
        return clauses;
    }

    @Override
    public TreeMap<Integer, Color> decode(TreeSet<Integer> interpretation, Graph graph) {
        TreeMap<Integer, Color> colors = TreeMap.empty();
        for (int node : graph.nodes()) {
            int red = 10 * node + 1;
            int index = interpretation.contains(red) ? 0 : interpretation.contains(red + 1) ? 1 : 2;
            colors = colors.put(node, COLORS[index]);
        }
        return colors;
    }
}
