package satlab.tools.color;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Looks for many nodes that are all joined. They need a colour each, so any such set is a sound lower bound. */
final class Clique {
    // The largest clique is as hard as the colouring, so the search stops after so many comparisons.
    private static final long WORK = 20_000_000;
    private static final int WORK_PER_EDGE_END = 20;

    /** The nodes by falling degree. Below, a node is its place in this order. */
    private final int[] order;

    /** For each node, those of its neighbours that come before it. */
    private final int[][] earlier;

    private final int[] path;
    private final List<int[]> found = new ArrayList<>();

    /** Whether each clique that is found must be larger than the last. */
    private final boolean growing;

    private int wanted;
    private long work = WORK;

    private Clique(int[][] graph, int wanted, boolean growing) {
        this.wanted = wanted;
        this.growing = growing;
        order = IntStream.range(0, graph.length)
                .boxed()
                .sorted(Comparator.comparingInt(node -> -graph[node].length))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] rank = new int[graph.length];
        IntStream.range(0, order.length).forEach(place -> rank[order[place]] = place);
        earlier = Arrays.stream(order)
                .mapToObj(node -> Arrays.stream(graph[node])
                        .map(other -> rank[other])
                        .filter(place -> place < rank[node])
                        .sorted()
                        .toArray())
                .toArray(int[][]::new);
        path = new int[graph.length];
        work += WORK_PER_EDGE_END
                * Arrays.stream(graph).mapToLong(row -> row.length).sum();
    }

    /** Returns the largest clique that it finds, ascending. */
    static int[] find(int[][] graph) {
        List<int[]> cliques = new Clique(graph, 0, true).search();
        return cliques.get(cliques.size() - 1);
    }

    /** Returns cliques of one size, each ascending: those that it finds, but no more than there are nodes. */
    static List<int[]> ofSize(int[][] graph, int size) {
        return new Clique(graph, size, false).search();
    }

    private List<int[]> search() {
        extend(0, IntStream.range(0, order.length).toArray());
        return found;
    }

    /** Tries to add each candidate, all of which are joined to the first {@code size} nodes of the path. */
    private void extend(int size, int[] candidates) {
        if (size == wanted) {
            found.add(Arrays.stream(path, 0, size)
                    .map(place -> order[place])
                    .sorted()
                    .toArray());
            if (!growing) {
                return;
            }
            wanted++;
        }
        // Roots go by falling degree. Below them the last candidate goes first: it leaves the most to choose from.
        for (int i = 0; i < candidates.length && work > 0 && (growing || found.size() < order.length); i++) {
            int place = size == 0 ? i : candidates.length - 1 - i;
            int node = candidates[place];
            if (size + 1 + Math.min(place, earlier[node].length) >= wanted) {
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
