package satlab.grader.source;

/** Finds the code in Java source that a parser would reject. */
public final class JavaText {
    private JavaText() {}

    /** Blanks comments and the insides of literals. Every other character, and every line end, keeps its offset. */
    public static String code(String source) {
        StringBuilder code = new StringBuilder(source);
        int at = 0;
        while (at < source.length()) {
            char c = source.charAt(at);
            int end = at + 1;
            if (source.startsWith("//", at)) {
                end = after(source, "\n", at);
                blank(code, at, end);
            } else if (source.startsWith("/*", at)) {
                end = after(source, "*/", at + 2);
                blank(code, at, end);
            } else if (c == '"' || c == '\'') {
                end = afterLiteral(source, at, source.startsWith("\"\"\"", at) ? "\"\"\"" : String.valueOf(c));
                blank(code, at + 1, end - 1);
            }
            at = end;
        }
        return code.toString();
    }

    /** Overwrites a range with spaces, keeping its line ends. */
    public static void blank(StringBuilder text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) != '\n') {
                text.setCharAt(i, ' ');
            }
        }
    }

    /** Returns the line, from 1, that holds an offset. */
    public static int lineAt(String text, int offset) {
        int line = 1;
        for (int i = text.indexOf('\n'); i >= 0 && i < offset; i = text.indexOf('\n', i + 1)) {
            line++;
        }
        return line;
    }

    private static int after(String source, String closer, int from) {
        int found = source.indexOf(closer, from);
        return found < 0 ? source.length() : found + closer.length();
    }

    /** An unclosed string ends with its line, as it does for the compiler. */
    private static int afterLiteral(String source, int start, String quote) {
        for (int at = start + quote.length(); at < source.length(); at++) {
            if (source.charAt(at) == '\\') {
                at++;
            } else if (source.startsWith(quote, at)) {
                return at + quote.length();
            } else if (source.charAt(at) == '\n' && quote.length() == 1) {
                return at + 1;
            }
        }
        return source.length();
    }
}
