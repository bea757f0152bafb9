package satlab.solver;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import satlab.formula.Clause;
import satlab.formula.Sets;

public final class ThreeColoring implements Reduction<Graph, TreeMap<Integer, Color>> {
    private static final TreeMap<Color, Integer> DIGIT = TreeMap.of(Color.RED, 1, Color.GREEN, 2, Color.BLUE, 3);

    @Override
    public TreeSet<Clause> encode(Graph graph) {
        return Sets.unionOf(graph.edges(), this::forEdge).addAll(Sets.unionOf(graph.nodes(), this::forNode));
    }

    private TreeSet<Clause> forNode(int node) {
        TreeSet<Integer> variables = TreeSet.ofAll(DIGIT.values()).map(digit -> 10 * node + digit);
        return variables.map(v -> new Clause(variables.remove(v).map(w -> -w))).add(new Clause(variables));
    }

    private TreeSet<Clause> forEdge(Edge edge) {
        return TreeSet.ofAll(DIGIT.values().map(d -> Clause.of(-(10 * edge.from() + d), -(10 * edge.to() + d))));
    }

    @Override
    public TreeMap<Integer, Color> decode(TreeSet<Integer> interpretation, Graph graph) {
        return graph.nodes().foldLeft(TreeMap.<Integer, Color>empty(), (colors, node) -> colors.put(
                node, DIGIT.find(entry -> interpretation.contains(10 * node + entry._2)).get()._1));
    }
}
