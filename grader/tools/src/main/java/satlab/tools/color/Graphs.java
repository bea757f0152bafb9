package satlab.tools.color;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import satlab.solver.Edge;
import satlab.solver.Graph;

/** Small operations on tables of neighbours. */
final class Graphs {
    private Graphs() {}

    /** Ends the search if the watchdog has asked for that. */
    static void poll() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** Converts to the course's type, with each node raised by {@code first}. */
    static Graph toCourse(int[][] graph, int first) {
        List<Edge> edges = new ArrayList<>();
        for (int node = 0; node < graph.length; node++) {
            for (int other : graph[node]) {
                if (node < other) {
                    edges.add(new Edge(node + first, other + first));
                }
            }
        }
        return new Graph(TreeSet.range(first, first + graph.length), TreeSet.ofAll(edges));
    }

    /** Returns the connected parts, each ascending, of the graph less the nodes that are {@code gone}. */
    static List<int[]> components(int[][] graph, boolean[] gone) {
        List<int[]> components = new ArrayList<>();
        boolean[] seen = gone.clone();
        int[] queue = new int[graph.length];
        for (int root = 0; root < graph.length; root++) {
            if (seen[root]) {
                continue;
            }
            int size = 0;
            queue[size++] = root;
            seen[root] = true;
            for (int next = 0; next < size; next++) {
                for (int other : graph[queue[next]]) {
                    if (!seen[other]) {
                        seen[other] = true;
                        queue[size++] = other;
                    }
                }
            }
            int[] component = Arrays.copyOf(queue, size);
            Arrays.sort(component);
            components.add(component);
        }
        return components;
    }

    /** Returns the graph among some ascending nodes, each numbered by its place among them. */
    static int[][] induced(int[][] graph, int[] nodes) {
        return Arrays.stream(nodes)
                .mapToObj(node -> Arrays.stream(graph[node])
                        .map(other -> Arrays.binarySearch(nodes, other))
                        .filter(place -> place >= 0)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Returns the lowest colour that no neighbour of a node has. */
    static int freeColor(int[][] graph, int[] coloring, int node) {
        boolean[] taken = new boolean[graph[node].length + 2];
        for (int other : graph[node]) {
            taken[coloring[other] < taken.length ? coloring[other] : 0] = true;
        }
        int color = 1;
        while (taken[color]) {
            color++;
        }
        return color;
    }

    static int highestColor(int[] coloring) {
        return Arrays.stream(coloring).max().orElse(0);
    }
}
