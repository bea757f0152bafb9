package satlab.formats;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.apiguardian.api.API;

/** An undirected graph whose nodes are numbered from 0, and keep the names that a file gave them. Immutable. */
@API(status = API.Status.STABLE)
public final class NamedGraph {
    /** The most nodes of a graph. */
    public static final int MAX_NODES = 5_000_000;

    private final List<String> names;
    private final int[][] neighbours;
    private final OptionalInt loop;
    private final BitSet loops = new BitSet();

    /** Makes the graph of edges {@code ends[0]-ends[1]}, {@code ends[2]-ends[3]} and so on; repeats count once. */
    public NamedGraph(List<String> names, int[] ends) {
        this.names = List.copyOf(names);
        int[] degrees = new int[names.size()];
        int looped = -1;
        for (int i = 0; i < ends.length; i++) {
            if (ends[i] != ends[i ^ 1]) {
                degrees[ends[i]]++;
            } else {
                loops.set(ends[i]);
                looped = looped < 0 ? ends[i] : looped;
            }
        }
        loop = looped < 0 ? OptionalInt.empty() : OptionalInt.of(looped);
        neighbours = new int[degrees.length][];
        Arrays.setAll(neighbours, node -> new int[degrees[node]]);
        for (int i = 0; i < ends.length; i++) {
            if (ends[i] != ends[i ^ 1]) {
                neighbours[ends[i]][--degrees[ends[i]]] = ends[i ^ 1];
            }
        }
        Arrays.setAll(neighbours, node -> sortedOnce(neighbours[node]));
    }

    /** Returns the number of nodes. */
    public int nodes() {
        return neighbours.length;
    }

    /** Returns what the file calls a node. */
    public String name(int node) {
        return names.get(node);
    }

    /** Returns a fresh table of each node's neighbours, ascending and without the node itself. */
    public int[][] adjacency() {
        return Arrays.stream(neighbours).map(int[]::clone).toArray(int[][]::new);
    }

    /** Returns the first node that has an edge to itself. */
    public OptionalInt loop() {
        return loop;
    }

    /** Tells whether a node has an edge to itself. */
    public boolean hasLoop(int node) {
        return loops.get(node);
    }

    private static int[] sortedOnce(int[] values) {
        Arrays.sort(values);
        int kept = 0;
        for (int value : values) {
            if (kept == 0 || values[kept - 1] != value) {
                values[kept++] = value;
            }
        }
        return kept == values.length ? values : Arrays.copyOf(values, kept);
    }
}
