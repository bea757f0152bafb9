package satlab.solver;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import satlab.formula.Clause;

/**
 * Stage 3: colouring a graph with three colours, so that the two ends of every edge differ.
 *
 * <p>Node n has the variables 10n+1, 10n+2 and 10n+3, which say that it is red, green and blue.
 */
public final class ThreeColoring implements Reduction<Graph, TreeMap<Integer, Color>> {
    /**
     * Returns exactly these clauses: for each node, one that gives it at least one colour and three that deny it two
     * colours; for each edge, three that deny its ends the same colour.
     *
     * <pre>{@code
     * encode(nodes {1}, edges {})  =  {{-13, -12}, {-13, -11}, {-12, -11}, {11, 12, 13}}
     * encode(nodes {}, edges {})   =  {}
     * }</pre>
     *
     * <p>Law: n nodes and m different edges give 4n + 3m clauses, so the single edge 1-2 gives 11.
     */
    @Override
    public TreeSet<Clause> encode(Graph graph) {
        return graph.nodes()
                .flatMap(ThreeColoring::oneColor)
                .addAll(graph.edges().flatMap(ThreeColoring::endsDiffer));
    }

    /**
     * Returns the colour of each node of the graph: the one whose variable the interpretation makes true.
     *
     * <pre>{@code
     * decode({-23, -22, -13, -11, 12, 21}, nodes {1, 2}, edges {1-2})  =  {1: GREEN, 2: RED}
     * decode({}, nodes {}, edges {})                                   =  {}
     * }</pre>
     *
     * @param interpretation a model of {@code encode(graph)}
     */
    @Override
    public TreeMap<Integer, Color> decode(TreeSet<Integer> interpretation, Graph graph) {
        return graph.nodes()
                .foldLeft(TreeMap.empty(), (colors, node) -> colors.put(node, colorOf(node, interpretation)));
    }

    private static TreeSet<Clause> oneColor(int node) {
        int red = variable(node, Color.RED);
        int green = variable(node, Color.GREEN);
        int blue = variable(node, Color.BLUE);
        return TreeSet.of(
                Clause.of(red, green, blue), Clause.of(-red, -green), Clause.of(-red, -blue), Clause.of(-green, -blue));
    }

    private static TreeSet<Clause> endsDiffer(Edge edge) {
        return TreeSet.of(Color.values())
                .map(color -> Clause.of(-variable(edge.from(), color), -variable(edge.to(), color)));
    }

    private static Color colorOf(int node, TreeSet<Integer> interpretation) {
        return TreeSet.of(Color.values())
                .find(color -> interpretation.contains(variable(node, color)))
                .get();
    }

    private static int variable(int node, Color color) {
        return switch (color) {
            case RED -> 10 * node + 1;
            case GREEN -> 10 * node + 2;
            case BLUE -> 10 * node + 3;
        };
    }
}
