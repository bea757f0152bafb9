package satlab.solver;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import satlab.formula.Clause;

public final class ThreeColoring implements Reduction<Graph, TreeMap<Integer, Color>> {
    private record Paint(int node, Color color) {
        int variable() {
            return node * 10 + color.ordinal() + 1;
        }

        Clause excludes(Paint other) {
            return Clause.of(-variable(), -other.variable());
        }
    }

    @Override
    public TreeSet<Clause> encode(Graph graph) {
        TreeSet<Clause> clauses = TreeSet.empty();
        for (var edge : graph.edges()) {
            for (var color : Color.values()) {
                clauses = clauses.add(new Paint(edge.from(), color).excludes(new Paint(edge.to(), color)));
            }
        }
        for (var node : graph.nodes()) {
            var red = new Paint(node, Color.RED);
            var green = new Paint(node, Color.GREEN);
            var blue = new Paint(node, Color.BLUE);
            clauses = clauses.add(Clause.of(red.variable(), green.variable(), blue.variable()))
                    .addAll(List.of(red.excludes(green), green.excludes(blue), blue.excludes(red)));
        }
        return clauses;
    }

    @Override
    public TreeMap<Integer, Color> decode(TreeSet<Integer> interpretation, Graph graph) {
        return graph.nodes()
                .toList()
                .flatMap(node -> List.of(Color.values()).map(color -> new Paint(node, color)))
                .filter(paint -> interpretation.contains(paint.variable()))
                .foldLeft(TreeMap.<Integer, Color>empty(), (map, paint) -> map.put(paint.node(), paint.color()));
    }
}
