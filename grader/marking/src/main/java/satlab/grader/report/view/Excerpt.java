package satlab.grader.report.view;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Shortens the values of a large failing case to what a person can read. */
final class Excerpt {
    private static final int LONGEST_LINE = 320;
    private static final int CONTEXT = 80;

    private Excerpt() {}

    /** Cuts each long line, keeping its start and the place where it first differs from that line of {@code other}. */
    static String of(String value, String other) {
        List<String> lines = value.lines().toList();
        List<String> others = other.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> line(lines.get(i), i < others.size() ? others.get(i) : ""))
                .collect(Collectors.joining("\n"));
    }

    private static String line(String line, String other) {
        if (line.length() <= LONGEST_LINE) {
            return line;
        }
        int shared = 0;
        while (shared < Math.min(line.length(), other.length()) && line.charAt(shared) == other.charAt(shared)) {
            shared++;
        }
        String shown = shared < LONGEST_LINE - CONTEXT || line.equals(other)
                ? Words.cut(line, LONGEST_LINE)
                : Words.cut(line, CONTEXT) + " " + Words.cut(from(line, shared - CONTEXT), 2 * CONTEXT);
        return shown + " (" + Words.count(line.length(), "character") + " in all)";
    }

    private static String from(String line, int start) {
        return line.substring(Character.isLowSurrogate(line.charAt(start)) ? start + 1 : start);
    }
}
