package satlab.problems;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import satlab.formula.Clause;
import satlab.solver.Edge;
import satlab.solver.Graph;
import satlab.solver.Reduction;

/**
 * Colours a graph with the colours 1 to {@code colors}, so that the two ends of every edge differ. Given, as a worked
 * example of a reduction: choose the variables, state each rule as clauses, and read the answer off a model.
 *
 * <p>A variable says that a node <i>may take</i> a colour. Nothing stops a node from being allowed several: its
 * neighbours are then denied them all, so any one will do. Leaving out a rule that decoding can do without saves
 * clauses.
 */
public record KColoring(int colors) implements Reduction<Graph, TreeMap<Integer, Integer>> {
    public KColoring {
        if (colors < 0) {
            throw new IllegalArgumentException("the number of colours is negative: " + colors);
        }
    }

    /** Returns the variable that lets a node take a colour. Each node has a block of them, one a colour. */
    public int mayTake(int node, int color) {
        return Math.toIntExact((long) node * colors + color);
    }

    /**
     * Returns n + km clauses for n nodes, m edges and k colours. An edge that is listed in both directions gives the
     * same clauses twice, and the set keeps them once.
     *
     * <pre>{@code
     * new KColoring(2).encode(nodes {0, 1}, edges {0-1})  =  {{-4, -2}, {-3, -1}, {1, 2}, {3, 4}}
     * }</pre>
     */
    @Override
    public TreeSet<Clause> encode(Graph graph) {
        TreeSet<Clause> clauses = TreeSet.empty();
        // Every node may take some colour.
        for (int node : graph.nodes()) {
            clauses = clauses.add(new Clause(TreeSet.ofAll(palette().map(color -> mayTake(node, color)))));
        }
        // No colour is open to both ends of an edge.
        for (Edge edge : graph.edges()) {
            for (int color = 1; color <= colors; color++) {
                clauses = clauses.add(Clause.of(-mayTake(edge.from(), color), -mayTake(edge.to(), color)));
            }
        }
        return clauses;
    }

    /**
     * Gives each node the lowest colour that it may take.
     *
     * <pre>{@code
     * new KColoring(2).decode({-4, -1, 2, 3}, nodes {0, 1}, edges {0-1})  =  {0: 2, 1: 1}
     * }</pre>
     */
    @Override
    public TreeMap<Integer, Integer> decode(TreeSet<Integer> interpretation, Graph graph) {
        TreeMap<Integer, Integer> coloring = TreeMap.empty();
        for (int node : graph.nodes()) {
            List<Integer> allowed = palette().filter(color -> interpretation.contains(mayTake(node, color)));
            coloring = coloring.put(node, allowed.head());
        }
        return coloring;
    }

    private List<Integer> palette() {
        return List.rangeClosed(1, colors);
    }
}
