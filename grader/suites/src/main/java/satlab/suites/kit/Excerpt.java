package satlab.suites.kit;

import java.util.ArrayList;
import java.util.List;

/** Shortens a long text by leaving out its middle: what decides an answer is most often at one end. */
final class Excerpt {
    private static final int LONGEST_LINE = 500;
    private static final int LONGEST_OF_MANY = 160;
    private static final int MOST_LINES = 24;
    private static final int LINES_AT_EACH_END = 5;

    private Excerpt() {}

    static String of(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int longest = lines.size() > MOST_LINES ? LONGEST_OF_MANY : LONGEST_LINE;
        if (lines.size() > MOST_LINES) {
            List<String> middle = lines.subList(LINES_AT_EACH_END, lines.size() - LINES_AT_EACH_END);
            String gap = "... " + middle.size() + " more lines ...";
            middle.clear();
            middle.add(gap);
        }
        lines.replaceAll(line -> line(line, longest));
        return String.join("\n", lines);
    }

    private static String line(String line, int longest) {
        if (line.length() <= longest) {
            return line;
        }
        String start = line.substring(0, longest / 2);
        String end = line.substring(line.length() - longest / 4);
        int space = start.lastIndexOf(' ');
        return (space < 0 ? start : start.substring(0, space)) + " ... " + end.substring(end.indexOf(' ') + 1);
    }
}
