package satlab.tools.color;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import satlab.formats.BadInput;
import satlab.formats.NamedGraph;

/** The two questions about a graph. Every colouring that it returns has been checked. */
final class Search {
    private static final int SHOWN_NODES = 20;

    /** How a search ended. */
    sealed interface Outcome {}

    /** A colour from 1 to {@code colors} for each node. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Colored(int colors, int[] coloring) implements Outcome {}

    /** There is no colouring, as {@code message} says. */
    record Impossible(String message) implements Outcome {}

    private final NamedGraph named;
    private final int[][] graph;
    private final boolean course;
    private volatile String progress = "searching";

    Search(NamedGraph named, boolean course) {
        this.named = named;
        this.graph = named.adjacency();
        this.course = course;
    }

    /** Says what is known so far. Any thread may ask. */
    String progress() {
        return progress;
    }

    Outcome with(int colors) throws Exception {
        if (named.loop().isPresent()) {
            return looped();
        }
        progress = "trying " + count(colors);
        int[] clique = Clique.find(graph);
        boolean tooLarge = clique.length > colors;
        // A student asked for their own code to run, however plain the answer is.
        Optional<int[]> coloring = tooLarge && !course ? Optional.empty() : attempt(colors);
        if (coloring.isPresent()) {
            return checked(colors, coloring.get());
        }
        String why = tooLarge ? ": nodes " + names(Arrays.copyOf(clique, colors + 1)) + " are all joined" : "";
        return new Impossible("not colourable with " + count(colors) + why);
    }

    /** Goes up from the lower bound, since too few colours are refuted faster the fewer they are. */
    Outcome fewest() throws Exception {
        if (named.loop().isPresent()) {
            return looped();
        }
        int[] greedy = Greedy.color(graph);
        int enough = Graphs.highestColor(greedy);
        for (int colors = Clique.find(graph).length; colors < enough || (course && colors == enough); colors++) {
            progress = "the chromatic number is from " + colors + " to " + enough;
            Optional<int[]> coloring = attempt(colors);
            if (coloring.isPresent()) {
                return checked(colors, coloring.get());
            }
        }
        return checked(enough, greedy);
    }

    private Optional<int[]> attempt(int colors) throws Exception {
        // More colours than nodes would only make the formula larger.
        int useful = Math.min(colors, Math.max(3, graph.length));
        return course ? CourseColorer.color(graph, useful) : FastColorer.color(graph, useful);
    }

    private Colored checked(int colors, int[] coloring) {
        String wrong = "the " + (course ? "course" : "cdcl") + " engine gave a wrong colouring: ";
        for (int node = 0; node < graph.length; node++) {
            if (coloring[node] < 1 || coloring[node] > colors) {
                throw new BadInput(wrong + "node " + named.name(node) + " has none of the colours");
            }
            for (int other : graph[node]) {
                if (coloring[node] == coloring[other]) {
                    throw new BadInput(
                            wrong + "both ends of the edge " + names(node, other) + " have colour " + coloring[node]);
                }
            }
        }
        return new Colored(colors, coloring);
    }

    private Impossible looped() {
        return new Impossible(
                "not colourable: node " + named.name(named.loop().getAsInt()) + " has a loop, an edge to itself");
    }

    private String names(int... nodes) {
        return Arrays.stream(nodes)
                .limit(SHOWN_NODES)
                .mapToObj(named::name)
                .collect(Collectors.joining(", ", "", nodes.length > SHOWN_NODES ? ", ..." : ""));
    }

    private static String count(int colors) {
        return colors + (colors == 1 ? " colour" : " colours");
    }
}
