package satlab.solver;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import satlab.formula.Clause;

public final class ThreeColoring implements Reduction<Graph, TreeMap<Integer, Color>> {
    @Override
    public TreeSet<Clause> encode(Graph graph) {
        TreeSet<Clause> clauses = TreeSet.empty();
        for (int node : graph.nodes()) {
            int red = node * 10 + 1;
            int green = node * 10 + 2;
            int blue = node * 10 + 3;
            clauses = clauses.add(Clause.of(red, green, blue));
            clauses = clauses.add(Clause.of(-red, -green));
            clauses = clauses.add(Clause.of(-red, -blue));
            clauses = clauses.add(Clause.of(-green, -blue));
        }
        for (Edge edge : graph.edges()) {
            for (int i = 1; i < 4; i++) {
                int a = edge.from() * 10 + i;
                int b = edge.to() * 10 + i;
                clauses = clauses.add(Clause.of(-a, -b));
            }
        }
        return clauses;
    }

    @Override
    public TreeMap<Integer, Color> decode(TreeSet<Integer> interpretation, Graph graph) {
        TreeMap<Integer, Color> answer = TreeMap.empty();
        for (int node : graph.nodes()) {
            if (interpretation.contains(node * 10 + 1)) {
                answer = answer.put(node, Color.RED);
            } else if (interpretation.contains(node * 10 + 2)) {
                answer = answer.put(node, Color.GREEN);
            } else {
                answer = answer.put(node, Color.BLUE);
            }
        }
        return answer;
    }
}
