package satlab.grader.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits a file into examples. A slip in one must never swallow its neighbours, so indentation alone does not join. */
final class Entries {
    // An exercise's name starts in lower case, where an action's or Some does not.
    private static final Pattern CALL = Pattern.compile("[a-z]\\w*+\\s*+\\(");

    // What comes along when an example is copied from the Javadoc or from Java.
    private static final Pattern PREFIX = Pattern.compile("^(?:\\*\\s++)?(?:[A-Z]\\w*+\\.(?=[a-z]\\w*+\\s*+\\())?");
    private static final Pattern ANSWERED = Pattern.compile("(?:^|\\))\\s*+=++\\s*+\\S");

    private final List<Entry> entries = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int start;
    private int last;
    private int open;
    private boolean equalsSeen;
    private boolean answered;

    private Entries() {}

    static List<Entry> of(String file) {
        Entries split = new Entries();
        int number = 0;
        for (String line : file.split("\n", -1)) {
            split.add(++number, withoutComment(plain(line)));
        }
        split.close();
        return split.entries;
    }

    private void add(int number, String line) {
        if (line.isBlank()) {
            return;
        }
        String code = line.strip();
        String bare = PREFIX.matcher(code).replaceFirst("");
        boolean indented = Character.isWhitespace(line.charAt(0)) || code.startsWith("* ");
        if (!text.isEmpty() && continues(bare, indented, code.startsWith("Puzzle."))) {
            text.append("\n".repeat(number - last));
            bare = code.startsWith("* ") ? code.substring(2) : code;
        } else {
            close();
            start = number;
        }
        text.append(bare);
        answered |= (equalsSeen && !bare.isEmpty()) || ANSWERED.matcher(bare).find();
        equalsSeen |= bare.endsWith("=");
        open += bare.chars()
                .map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0)
                .sum();
        last = number;
    }

    private boolean continues(String line, boolean indented, boolean value) {
        if (line.isEmpty() || (CALL.matcher(line).lookingAt() && !value)) {
            return false;
        }
        boolean unfinished = open > 0 || !answered || "&|>~,".indexOf(text.charAt(text.length() - 1)) >= 0;
        char first = line.charAt(0);
        return unfinished ? indented || "={[".indexOf(first) >= 0 : indented && "&|=<".indexOf(first) >= 0;
    }

    private void close() {
        if (!text.isEmpty()) {
            entries.add(new Entry(start, text.toString()));
        }
        text.setLength(0);
        open = 0;
        equalsSeen = false;
        answered = false;
    }

    /** Undoes what word processors and web pages do to text. */
    private static String plain(String line) {
        return line.replaceAll("[\u2010-\u2015\u2212]", "-")
                .replace("\u2190", "<-")
                .replaceAll("[\u201c\u201d]", "\"")
                .replaceAll("[\u200b\ufeff]", "")
                .replaceAll("\\h", " ");
    }

    private static String withoutComment(String line) {
        boolean quoted = false;
        for (int at = 0; at < line.length(); at++) {
            if (!quoted && line.startsWith("//", at)) {
                return line.substring(0, at);
            }
            quoted ^= line.charAt(at) == '"' && (at == 0 || line.charAt(at - 1) != '\\');
        }
        return line;
    }
}
