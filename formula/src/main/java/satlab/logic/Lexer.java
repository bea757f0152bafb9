package satlab.logic;

import java.util.List;

/** Cuts the text of a formula into tokens, one at a time. */
final class Lexer {
    /** The kinds of token, each with its spellings; where one starts another, the longer comes first. */
    enum Token {
        OPEN("("),
        CLOSE(")"),
        AND("&&", "&", "∧", "/\\"),
        IMPLIES("==>", "->", "-->", "=>", "→", "⇒", "⟹"),
        OR("||", "|", "∨", "\\/"),
        NOT("~", "!", "¬"),
        IFF("<==>", "<->", "<-->", "<=>", "↔", "⇔", "⟺"),
        TRUE("⊤"),
        FALSE("⊥"),
        ATOM,
        END;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<String> spellings;

        Token(String... spellings) {
            this.spellings = List.of(spellings);
        }
    }

    private static final List<Token> TOKENS = List.of(Token.values());
    private static final int LONGEST_QUOTE = 40;

    private final String text;
    private int start;
    private int end;

    Lexer(String text) {
        this.text = text;
    }

    Token next() {
        int previous = end;
        skipBlanks();
        if (end == text.length()) {
            // What is missing belongs after the last token, not after the blank lines that follow it.
            start = previous;
            end = previous;
            return Token.END;
        }
        start = end;
        if (Character.isLetter(text.codePointAt(end)) || text.charAt(end) == '_') {
            return word();
        }
        for (Token token : TOKENS) {
            for (String spelling : token.spellings) {
                if (text.startsWith(spelling, end)) {
                    end += spelling.length();
                    return token;
                }
            }
        }
        end += Character.charCount(text.codePointAt(end));
        throw error(start, unknown(text.codePointAt(start)));
    }

    /** Returns the text of the current token. */
    String spelling() {
        return text.substring(start, end);
    }

    /** Returns where the current token starts. */
    int offset() {
        return start;
    }

    SyntaxError expected(String what) {
        String found = end - start > LONGEST_QUOTE ? text.substring(start, start + LONGEST_QUOTE) + "..." : spelling();
        return error(start, "expected " + what + ", found " + (found.isEmpty() ? "the end" : '"' + found + '"'));
    }

    SyntaxError error(int offset, String problem) {
        int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
        long line = text.chars().limit(lineStart).filter(c -> c == '\n').count() + 1;
        return new SyntaxError((int) line, text.codePointCount(lineStart, offset) + 1, problem);
    }

    private String unknown(int character) {
        if (character == 0xFFFD) {
            return "a character was lost in decoding; write ~ & | ==> <==>, or use UTF-8";
        }
        return '"' + spelling() + "\" is not part of a formula; "
                + (Character.isDigit(character)
                        ? "atoms start with a letter, and the constants are true and false"
                        : "the connectives are ~ & | ==> <==>");
    }

    private Token word() {
        while (end < text.length() && continuesAtom(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        if (spells("true")) {
            return Token.TRUE;
        }
        return spells("false") ? Token.FALSE : Token.ATOM;
    }

    private boolean spells(String word) {
        return end - start == word.length() && text.regionMatches(true, start, word, 0, word.length());
    }

    private static boolean continuesAtom(int c) {
        return Character.isLetterOrDigit(c)
                || c == '_'
                || c == '\''
                || Character.getType(c) == Character.NON_SPACING_MARK
                || Character.getType(c) == Character.OTHER_NUMBER;
    }

    private void skipBlanks() {
        while (end < text.length()) {
            char c = text.charAt(end);
            if (c == '#' || text.startsWith("//", end)) {
                int lineEnd = text.indexOf('\n', end);
                end = lineEnd < 0 ? text.length() : lineEnd;
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF') {
                end++;
            } else {
                return;
            }
        }
    }
}
