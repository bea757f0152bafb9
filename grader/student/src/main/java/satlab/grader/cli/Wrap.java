package satlab.grader.cli;

import java.util.ArrayList;
import java.util.List;

/** Fits printable text to a terminal's width. */
final class Wrap {
    private static final int FIRST_WIDE_CHARACTER = 0x1100;

    private Wrap() {}

    /** Breaks each line at spaces, and inside a word only if the word is wider than a row. */
    static List<String> words(String text, int width) {
        List<String> rows = new ArrayList<>();
        for (String line : text.replace("\t", "    ").split("\n", -1)) {
            String rest = line.stripTrailing();
            do {
                int end = cut(rest, width).length();
                int space = rest.lastIndexOf(' ', end);
                end = end < rest.length() && space > 0 ? space : end;
                rows.add(rest.substring(0, end));
                rest = rest.substring(end).stripLeading();
            } while (!rest.isEmpty());
        }
        return rows;
    }

    /** Returns as much of a line as surely fits, and at least one character. Any that may be wide counts as two. */
    static String cut(String line, int width) {
        int end = 0;
        int used = 0;
        while (end < line.length()) {
            int character = line.codePointAt(end);
            used += character < FIRST_WIDE_CHARACTER ? 1 : 2;
            if (used > width && end > 0) {
                break;
            }
            end += Character.charCount(character);
        }
        return line.substring(0, end);
    }
}
