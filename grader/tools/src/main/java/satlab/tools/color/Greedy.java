package satlab.tools.color;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Brélaz's DSATUR: the node whose neighbours show the most colours goes next, and takes the lowest one left. */
final class Greedy {
    private record Waiting(int node, int saturation, int degree) {}

    private Greedy() {}

    /** Returns a proper colouring, which may use more colours than it must. */
    static int[] color(int[][] graph) {
        int[] coloring = new int[graph.length];
        BitSet[] around = new BitSet[graph.length];
        Arrays.setAll(around, node -> new BitSet());
        PriorityQueue<Waiting> queue = new PriorityQueue<>(Comparator.comparingInt((Waiting next) -> -next.saturation())
                .thenComparingInt(next -> -next.degree())
                .thenComparingInt(Waiting::node));
        for (int node = 0; node < graph.length; node++) {
            queue.add(new Waiting(node, 0, graph[node].length));
        }
        while (!queue.isEmpty()) {
            Graphs.poll();
            int node = queue.remove().node();
            if (coloring[node] != 0) {
                continue; // An older entry for a node that has since moved up.
            }
            coloring[node] = around[node].nextClearBit(1);
            for (int other : graph[node]) {
                if (coloring[other] == 0 && !around[other].get(coloring[node])) {
                    around[other].set(coloring[node]);
                    queue.add(new Waiting(other, around[other].cardinality(), graph[other].length));
                }
            }
        }
        return coloring;
    }
}
