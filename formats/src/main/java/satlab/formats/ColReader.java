package satlab.formats;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Reads a DIMACS graph: {@code p edge NODES EDGES}, then a line {@code e FROM TO} for each edge. The files for other
 * problems have arcs, {@code a FROM TO}, or as in the PACE challenges the two numbers alone.
 */
final class ColReader {
    private final String name;
    private final Consumer<String> warnings;
    private final IntStream.Builder ends = IntStream.builder();
    private long line;
    private long headerLine;
    private int statedNodes;
    private long statedEdges;
    private boolean colouring;

    ColReader(String name, Consumer<String> warnings) {
        this.name = name;
        this.warnings = warnings;
    }

    NamedGraph read(String text) {
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            line++;
            take(lines.next().strip());
        }
        int[] all = ends.build().toArray();
        int highest = Arrays.stream(all).max().orElse(0);
        boolean fromZero = Arrays.stream(all).anyMatch(node -> node == 0);
        int first = fromZero ? 0 : 1;
        int nodes = Math.max(statedNodes, highest - first + 1);
        Arrays.setAll(all, i -> all[i] - first);
        List<String> names =
                IntStream.range(first, first + nodes).mapToObj(String::valueOf).toList();
        NamedGraph graph = new NamedGraph(names, all);
        if (headerLine > 0 && nodes > statedNodes) {
            warn(headerLine, "the header's node count is " + statedNodes + ", but the edges need " + nodes);
        }
        // Files that list each edge in both directions count it once or twice.
        int listed = all.length / 2;
        if (headerLine > 0 && statedEdges != listed && statedEdges * 2 != listed && statedEdges != listed * 2L) {
            warn(headerLine, "the header's edge count is " + statedEdges + ", but the file has " + listed);
        }
        return graph;
    }

    private void take(String text) {
        StringTokenizer words = new StringTokenizer(text);
        if (!words.hasMoreTokens() || CnfReader.isComment(text.charAt(0)) || text.charAt(0) == '%') {
            return;
        }
        String kind = words.nextToken().toLowerCase(Locale.ROOT);
        boolean bare = !colouring && headerLine > 0 && Character.isDigit(text.charAt(0));
        if (bare) {
            words = new StringTokenizer(text);
            if (words.countTokens() != 2) {
                throw new BadInput(name, line, "expected the two ends of an edge, but found " + Cursor.quote(text));
            }
        }
        if (bare || kind.equals("e") || (kind.equals("a") && headerLine > 0)) {
            ends.add((int) number(words, text, NamedGraph.MAX_NODES));
            ends.add((int) number(words, text, NamedGraph.MAX_NODES));
        } else if (kind.equals("p")) {
            header(words, text);
        } else if (headerLine == 0) {
            warn(line, "skipped the text before the header; a comment starts with c");
        } else if (!List.of("n", "v", "d", "x").contains(kind)) { // Weights and geometry, which colouring ignores.
            throw new BadInput(name, line, "expected an edge such as \"e 1 2\", but found " + Cursor.quote(text));
        }
    }

    private void header(StringTokenizer words, String text) {
        if (headerLine > 0) {
            throw new BadInput(name, line, "a second header; a file holds one graph");
        }
        String problem = words.hasMoreTokens() ? words.nextToken().toLowerCase(Locale.ROOT) : "";
        colouring = problem.startsWith("edge") || problem.equals("col");
        if (problem.endsWith("cnf")) {
            throw new BadInput(name, line, "this is a formula, not a graph; try satlab solve");
        }
        statedNodes = (int) number(words, text, NamedGraph.MAX_NODES);
        statedEdges = number(words, text, Integer.MAX_VALUE);
        headerLine = line;
    }

    private long number(StringTokenizer words, String text, int limit) {
        String word = words.hasMoreTokens() ? words.nextToken() : "";
        if (word.isEmpty() || !word.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw new BadInput(name, line, "expected two whole numbers, from 0 up, in " + Cursor.quote(text));
        }
        if (word.length() > 18 || Long.parseLong(word) > limit) {
            throw new BadInput(name, line, Cursor.quote(word) + " is over the limit of " + limit);
        }
        return Long.parseLong(word);
    }

    private void warn(long at, String text) {
        warnings.accept(name + ":" + at + ": " + text);
    }
}
