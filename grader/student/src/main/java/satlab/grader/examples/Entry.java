package satlab.grader.examples;

import java.io.Serializable;

/**
 * The text of one example, without its comments.
 *
 * @param line where it starts, from 1
 * @param text with a line feed for each line of the file, so that a place in it has a line number
 */
record Entry(int line, String text) implements Serializable {
    /** Returns the line of a character, counted from 1 as a {@code NotationError} does. */
    int lineOf(int column) {
        String before = text.substring(0, Math.max(0, Math.min(column - 1, text.length())));
        return line + (int) before.chars().filter(c -> c == '\n').count();
    }

    String onOneLine() {
        return text.replaceAll("\\s+", " ");
    }
}
