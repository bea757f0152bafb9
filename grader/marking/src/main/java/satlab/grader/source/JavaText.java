package satlab.grader.source;

import org.apiguardian.api.API;

/** Finds the code in Java source that a parser would reject. */
@API(status = API.Status.MAINTAINED)
public final class JavaText {
    private static final String TEXT_BLOCK = "\"\"\"";

    private JavaText() {}

    /** Blanks comments and the insides of literals. Every other character, and every line end, keeps its offset. */
    public static String code(String source) {
        StringBuilder code = new StringBuilder(source);
        int at = 0;
        while (at < source.length()) {
            int end = after(source, at);
            if (end > at + 1) {
                int quote = source.charAt(at) == '/' ? 0 : 1;
                blank(code, at + quote, end - quote);
            }
            at = end;
        }
        return code.toString();
    }

    /** Writes source without its comments and layout, so that two spellings of the same code come out equal. */
    public static String essence(String source) {
        StringBuilder essence = new StringBuilder();
        boolean afterWord = false;
        int at = 0;
        while (at < source.length()) {
            char c = source.charAt(at);
            int end = after(source, at);
            boolean word = Character.isJavaIdentifierPart(c);
            if (word && !afterWord && endsInWord(essence)) {
                essence.append(' ');
            }
            if (source.startsWith(TEXT_BLOCK, at)) {
                source.substring(at, end).lines().forEach(line -> essence.append(line.strip() + "\n"));
            } else if (!Character.isWhitespace(c) && (c != '/' || end == at + 1)) {
                essence.append(source, at, end);
            }
            afterWord = word;
            at = end;
        }
        return essence.toString();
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

    /** Finds the brace that closes the one at an offset in some {@link #code}, or returns -1. */
    public static int closingBrace(String code, int opening) {
        int depth = 0;
        for (int at = opening; at < code.length(); at++) {
            if (code.charAt(at) == '{') {
                depth++;
            } else if (code.charAt(at) == '}' && --depth == 0) {
                return at;
            }
        }
        return -1;
    }

    /** Returns the offset of the next line feed, or else the text's length. */
    public static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    /** Returns the end of the comment or literal that starts at an offset, or else of the one character there. */
    static int after(String source, int at) {
        char c = source.charAt(at);
        if (c == '/' && source.startsWith("//", at)) {
            return lineEnd(source, at);
        }
        if (c == '/' && source.startsWith("/*", at)) {
            int closer = source.indexOf("*/", at + 2);
            return closer < 0 ? source.length() : closer + 2;
        }
        if (c == '"' || c == '\'') {
            return afterLiteral(source, at, opensTextBlock(source, at) ? TEXT_BLOCK : String.valueOf(c));
        }
        return at + 1;
    }

    private static boolean opensTextBlock(String source, int at) {
        if (!source.startsWith(TEXT_BLOCK, at)) {
            return false;
        }
        int next = at + TEXT_BLOCK.length();
        while (source.startsWith(" ", next) || source.startsWith("\t", next)) {
            next++;
        }
        return source.startsWith("\n", next) && source.indexOf(TEXT_BLOCK, next) >= 0;
    }

    /** An unclosed string ends with its line, as it does for the compiler. */
    private static int afterLiteral(String source, int start, String quote) {
        for (int at = start + quote.length(); at < source.length(); at++) {
            if (source.charAt(at) == '\\' && !source.startsWith("\n", at + 1)) {
                at++;
            } else if (source.startsWith(quote, at)) {
                return at + quote.length();
            } else if (source.charAt(at) == '\n' && quote.length() == 1) {
                return at + 1;
            }
        }
        return source.length();
    }

    private static boolean endsInWord(StringBuilder text) {
        return !text.isEmpty() && Character.isJavaIdentifierPart(text.charAt(text.length() - 1));
    }
}
