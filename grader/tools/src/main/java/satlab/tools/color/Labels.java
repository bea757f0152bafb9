package satlab.tools.color;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import satlab.formats.NamedGraph;
import satlab.formats.Text;

/** The nodes' names as a drawing shows them. A long name is wrapped; a very long one is numbered, and is in the key. */
final class Labels {
    private static final int WIDEST_INSIDE = 3;
    private static final int WIDEST_LINE = 18;
    private static final int MOST_LINES = 3;
    private static final int WIDEST_NOTE = 60;
    private static final int FIRST_WIDE_LETTER = 0x2E80;

    private final List<List<String>> labels = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final int widest;

    Labels(NamedGraph graph) {
        int numbered = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            String name = Text.printable(graph.name(node));
            List<String> lines = wrapped(name, WIDEST_LINE);
            if (lines.size() > MOST_LINES) {
                String number = "[" + ++numbered + "]";
                lines = List.of(lines.get(0), "\u2026 " + number);
                notes.addAll(wrapped(number + " " + name, WIDEST_NOTE));
            }
            labels.add(lines);
        }
        widest = labels.stream()
                .flatMap(List::stream)
                .mapToInt(Labels::width)
                .max()
                .orElse(0);
    }

    List<String> of(int node) {
        return labels.get(node);
    }

    /** Lists the lines that give the numbered names in full. */
    List<String> notes() {
        return notes;
    }

    /** Tells whether every name fits in its node's circle. */
    boolean fitInside() {
        return widest <= WIDEST_INSIDE;
    }

    int widest() {
        return widest;
    }

    /** Measures a text in Latin letters. */
    static int width(String text) {
        return text.codePoints()
                .map(letter -> letter < FIRST_WIDE_LETTER ? 1 : 2)
                .sum();
    }

    /** Breaks after a space or a mark such as a hyphen, and within a word only if it fills a line. */
    private static List<String> wrapped(String text, int widest) {
        List<String> lines = new ArrayList<>();
        int[] letters = text.codePoints().toArray();
        int start = 0;
        while (start < letters.length) {
            int end = start;
            for (int used = 0; end < letters.length && used < widest; end++) {
                used += width(Character.toString(letters[end]));
            }
            if (end < letters.length && letters[end] != ' ') {
                end = IntStream.rangeClosed(start + 2, end)
                        .filter(after -> !Character.isLetterOrDigit(letters[after - 1]))
                        .max()
                        .orElse(end);
            }
            lines.add(new String(letters, start, end - start).strip());
            start = end;
        }
        return lines;
    }
}
