package satlab.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads Pajek: {@code *Vertices N} with their labels, and then sections of edges, arcs, or lists of either. */
final class PajekReader {
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|\\S++");

    private enum Section {
        TITLE,
        VERTICES,
        PAIRS,
        LISTS
    }

    private final GraphText file;
    private final IntStream.Builder ends = IntStream.builder();
    private final List<String> labels = new ArrayList<>();
    private Section section = Section.TITLE;

    PajekReader(GraphText file) {
        this.file = file;
    }

    NamedGraph read() {
        file.forEachLine((whole, line) -> {
            String text = whole.strip();
            if (!text.isEmpty() && !Table.isComment(text)) {
                take(WORD.matcher(text).results().map(MatchResult::group).toList(), line);
            }
        });
        boolean clear = new HashSet<>(labels).size() == labels.size() && !labels.contains("");
        if (!clear) {
            file.warn(1, "some vertices have no label of their own, so all are shown by number");
        }
        return new NamedGraph(
                clear ? labels : GraphText.numbered(1, labels.size()),
                ends.build().toArray());
    }

    private void take(List<String> words, int line) {
        if (words.get(0).startsWith("*")) {
            open(words, line);
        } else if (section == Section.TITLE) {
            file.warn(line, "skipped the text before *Vertices; a comment starts with %");
        } else if (section == Section.VERTICES) {
            int node = node(words.get(0), line);
            labels.set(node, words.size() > 1 ? words.get(1).replace("\"", "") : labels.get(node));
        } else if (section == Section.PAIRS && words.size() < 2) {
            throw file.expected(line, "the two ends of an edge");
        } else {
            int from = node(words.get(0), line);
            for (String other : words.subList(1, section == Section.PAIRS ? 2 : words.size())) {
                ends.add(from).add(node(other, line));
            }
        }
    }

    private void open(List<String> words, int line) {
        String keyword = words.get(0).toLowerCase(Locale.ROOT);
        if (section != Section.TITLE) {
            section = switch (keyword) {
                case "*edges", "*arcs" -> Section.PAIRS;
                case "*edgeslist", "*arcslist" -> Section.LISTS;
                default -> throw file.expected(line, "Pajek's *Edges, *Arcs, *Edgeslist or *Arcslist");
            };
        } else if (keyword.equals("*vertices") && words.size() > 1) {
            int nodes = file.whole(line, words.get(1), 0, NamedGraph.MAX_NODES, "a count of vertices");
            labels.addAll(GraphText.numbered(1, nodes));
            section = Section.VERTICES;
        } else if (!keyword.equals("*network")) {
            throw file.expected(line, "Pajek's \"*Vertices N\"");
        }
    }

    private int node(String word, int line) {
        return file.whole(line, word, 1, labels.size(), "the number of a Pajek vertex") - 1;
    }
}
