package satlab.tools.color;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Recolours nodes that clash with a neighbour until none does. It proves nothing, but on large random graphs it finds
 * colourings long before a solver does.
 */
final class LocalSearch {
    private static final int TENURE = 10;
    private static final int STEPS_PER_TRY = 3;

    private final int[][] graph;
    private final int colors;
    private final int[] coloring;
    private final SplittableRandom random = new SplittableRandom(1);

    /** By node and colour: how many neighbours have that colour, and the move until which the node may not take it. */
    private final int[][] around;

    private final long[][] barredUntil;

    /** The nodes that share a colour with a neighbour, and each node's place among them, or -1. */
    private final int[] clashing;

    private final int[] place;
    private int clashes;
    private long moves;

    /** Starts from a colouring that may use too many colours. */
    LocalSearch(int[][] graph, int colors, int[] start) {
        this.graph = graph;
        this.colors = colors;
        coloring = Arrays.stream(start)
                .map(color -> color <= colors ? color : 1 + random.nextInt(colors))
                .toArray();
        around = new int[graph.length][colors + 1];
        barredUntil = new long[graph.length][colors + 1];
        clashing = new int[graph.length];
        place = new int[graph.length];
        Arrays.fill(place, -1);
        for (int node = 0; node < graph.length; node++) {
            for (int other : graph[node]) {
                around[node][coloring[other]]++;
            }
            refresh(node);
        }
    }

    /**
     * Best on sparse graphs: tries random moves, and takes one that adds d clashes with the probability
     * <code>noise<sup>d</sup></code>. Goes on for about {@code work} steps, and tells whether no clash is left.
     */
    boolean walk(long work, double noise) {
        for (long done = 0; clashes > 0 && done < work; done += STEPS_PER_TRY) {
            Graphs.poll();
            int node = clashing[random.nextInt(clashes)];
            int color = 1 + (coloring[node] + random.nextInt(colors - 1)) % colors;
            int loss = around[node][color] - around[node][coloring[node]];
            while (loss > 0 && random.nextDouble() < noise) {
                loss--;
            }
            done += loss > 0 ? 0 : recolor(node, color);
        }
        return clashes == 0;
    }

    /** Like {@link #walk}, but best on dense graphs: makes the best move that does not undo a recent one. */
    boolean tabu(long work) {
        for (long done = 0; clashes > 0 && done < work; moves++) {
            Graphs.poll();
            done += (long) clashes * colors + move();
        }
        return clashes == 0;
    }

    int[] coloring() {
        return coloring;
    }

    /** Makes one of the best moves that are allowed, and returns the cost of making it. */
    private int move() {
        int chosen = -1;
        int chosenColor = 0;
        int bestGain = Integer.MIN_VALUE;
        int ties = 0;
        for (int i = 0; i < clashes; i++) {
            int node = clashing[i];
            for (int color = 1; color <= colors; color++) {
                int gain = around[node][coloring[node]] - around[node][color];
                if (gain >= bestGain && color != coloring[node] && barredUntil[node][color] <= moves) {
                    ties = gain > bestGain ? 1 : ties + 1;
                    bestGain = gain;
                    if (ties == 1 || random.nextInt(ties) == 0) {
                        chosen = node;
                        chosenColor = color;
                    }
                }
            }
        }
        if (chosen < 0) {
            return 0;
        }
        barredUntil[chosen][coloring[chosen]] = moves + 1 + random.nextInt(TENURE) + clashes * 3L / 5;
        return recolor(chosen, chosenColor);
    }

    /** Returns the steps that it took. */
    private int recolor(int node, int color) {
        int former = coloring[node];
        coloring[node] = color;
        for (int other : graph[node]) {
            around[other][former]--;
            around[other][color]++;
            refresh(other);
        }
        refresh(node);
        return graph[node].length;
    }

    private void refresh(int node) {
        boolean clashesNow = around[node][coloring[node]] > 0;
        if (clashesNow && place[node] < 0) {
            place[node] = clashes;
            clashing[clashes++] = node;
        } else if (!clashesNow && place[node] >= 0) {
            int last = clashing[--clashes];
            clashing[place[node]] = last;
            place[last] = place[node];
            place[node] = -1;
        }
    }
}
