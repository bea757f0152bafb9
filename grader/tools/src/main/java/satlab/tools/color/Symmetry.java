package satlab.tools.color;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import satlab.cdcl.Cdcl;
import satlab.problems.KColoring;

/**
 * Renaming the colours turns one colouring into k! others, and a refutation would have to rule out each. These clauses
 * keep the one in which the colours first appear in order, along a list of nodes that starts with a clique.
 */
final class Symmetry {
    // The clauses grow with the square of this, and nodes further down the list seldom bring a new colour.
    private static final int ORDERED_NODES = 60;

    private Symmetry() {}

    static void add(Cdcl solver, KColoring encoding, int[][] graph, int[] clique) {
        List<Integer> order = order(graph, clique);
        for (int i = 0; i < clique.length; i++) {
            solver.addClause(encoding.mayTake(clique[i], i + 1));
        }
        for (int i = clique.length; i < order.size(); i++) {
            for (int color = clique.length + 2; color <= encoding.colors(); color++) {
                int before = color - 1;
                IntStream earlier =
                        order.subList(clique.length, i).stream().mapToInt(node -> encoding.mayTake(node, before));
                solver.addClause(IntStream.concat(IntStream.of(-encoding.mayTake(order.get(i), color)), earlier)
                        .toArray());
            }
        }
    }

    /** After the clique, always takes the node with the most neighbours in the list: it most needs a new colour. */
    private static List<Integer> order(int[][] graph, int[] clique) {
        List<Integer> order = new ArrayList<>();
        int[] listedAround = new int[graph.length];
        while (order.size() < Math.min(graph.length, clique.length + ORDERED_NODES)) {
            int next = order.size() < clique.length ? clique[order.size()] : mostBound(graph, listedAround);
            order.add(next);
            listedAround[next] = Integer.MIN_VALUE;
            for (int other : graph[next]) {
                listedAround[other]++;
            }
        }
        return order;
    }

    private static int mostBound(int[][] graph, int[] listedAround) {
        int best = 0;
        for (int node = 1; node < graph.length; node++) {
            if (listedAround[node] > listedAround[best]
                    || (listedAround[node] == listedAround[best] && graph[node].length > graph[best].length)) {
                best = node;
            }
        }
        return best;
    }
}
