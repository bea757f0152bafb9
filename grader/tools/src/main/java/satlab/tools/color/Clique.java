package satlab.tools.color;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Looks for many nodes that are all joined. They need a colour each, so any such set is a sound lower bound. */
final class Clique {
    // The largest clique is as hard as the colouring, so the search stops after so many comparisons.
    private static final long WORK = 20_000_000;
    private static final int WORK_PER_EDGE_END = 20;

    /** For each node, by falling degree, those of its neighbours that come before it. */
    private final int[][] earlier;

    private final int[] path;
    private int[] best = {};
    private long work = WORK;

    private Clique(int[][] earlier) {
        this.earlier = earlier;
        this.path = new int[earlier.length];
    }

    /** Returns the largest clique that it finds, ascending. */
    static int[] find(int[][] graph) {
        int[] order = IntStream.range(0, graph.length)
                .boxed()
                .sorted(Comparator.comparingInt(node -> -graph[node].length))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] rank = new int[graph.length];
        IntStream.range(0, order.length).forEach(place -> rank[order[place]] = place);
        Clique search = new Clique(Arrays.stream(order)
                .mapToObj(node -> Arrays.stream(graph[node])
                        .map(other -> rank[other])
                        .filter(place -> place < rank[node])
                        .sorted()
                        .toArray())
                .toArray(int[][]::new));
        search.work += WORK_PER_EDGE_END
                * Arrays.stream(graph).mapToLong(row -> row.length).sum();
        search.extend(0, IntStream.range(0, graph.length).toArray());
        return Arrays.stream(search.best).map(place -> order[place]).sorted().toArray();
    }

    /** Tries to add each candidate, all of which are joined to the first {@code size} nodes of the path. */
    private void extend(int size, int[] candidates) {
        if (size > best.length) {
            best = Arrays.copyOf(path, size);
        }
        // Roots go by falling degree. Below them the last candidate goes first: it leaves the most to choose from.
        for (int i = 0; i < candidates.length && work > 0; i++) {
            int place = size == 0 ? i : candidates.length - 1 - i;
            int node = candidates[place];
            if (size + 1 + Math.min(place, earlier[node].length) > best.length) {
                path[size] = node;
                extend(size + 1, size == 0 ? earlier[node] : common(candidates, earlier[node]));
            }
        }
    }

    private int[] common(int[] these, int[] those) {
        work -= these.length + those.length;
        int[] both = new int[Math.min(these.length, those.length)];
        int size = 0;
        int j = 0;
        for (int value : these) {
            while (j < those.length && those[j] < value) {
                j++;
            }
            if (j < those.length && those[j] == value) {
                both[size++] = value;
            }
        }
        return Arrays.copyOf(both, size);
    }
}
