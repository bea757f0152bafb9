package satlab.grader.compile;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The start of a declaration, told from prose by its form. Repeats are bounded, since the text may be anything.
 *
 * @param end the offset after a type's name, or else after the first {@code =}, semicolon or opening brace
 */
record Header(Kind kind, int end) {
    private static final String NAME = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
    private static final String ANNOTATION = "@(?!interface\\b)[\\w.]++(?:\\s*+\\([^()]{0,2000}+\\))?+";
    private static final String MODIFIERS = "(?:(?:public|protected|private|static|final|abstract|default|sealed"
            + "|non-sealed|synchronized|transient|volatile|strictfp|native)\\b\\s*+|" + ANNOTATION + "\\s*+){0,20}+";
    private static final String ARGUMENTS = "<[\\p{javaJavaIdentifierPart}\\s.,?<>\\[\\]&@]{0,400}>";
    private static final String BRACKETS = "(?:\\s*+\\[\\s*+]){0,9}+";
    private static final String TYPE = "(?!(?:return|new|else|throw|case|yield|assert|import|package)\\b)" + NAME
            + "(?:\\s*+" + ARGUMENTS + "|\\s*+\\." + NAME + "){0,20}+" + BRACKETS + "\\s*+";
    private static final String PARAMETERS = "\\s*+\\((?:[^(){};@]{1,2000}+|" + ANNOTATION + "){0,100}+\\)" + BRACKETS
            + "\\s*+(?:throws\\s[\\w\\s.,]{1,400}+|default\\s[^;]{1,200}+)?+";
    private static final String GENERIC = MODIFIERS + "(?:" + ARGUMENTS + "\\s*+)?";
    private static final String TYPE_NAME =
            "\\s++" + NAME + "(?=\\s*+[{<(]|\\s++(?:extends|implements|permits)\\b| *+\\n)";

    /** In the order in which they are tried. */
    enum Kind {
        IMPORT("(?:package|import(?:\\s++static|\\s++module(?=\\s))?+)\\s++" + NAME + "(?:\\s*+\\.\\s*+(?:" + NAME
                + "|\\*)){0,30}+\\s*+;"),
        ENUM(MODIFIERS + "enum" + TYPE_NAME),
        TYPE_WITH_MEMBERS(MODIFIERS + "(?:class|@?interface|record)" + TYPE_NAME),
        METHOD(GENERIC + "(?:" + TYPE + NAME + PARAMETERS + "[{;]|(?=\\p{Lu})" + NAME + "(?:" + PARAMETERS
                + ")?+\\s*+\\{)|static\\s*+\\{"),
        FIELD(MODIFIERS + TYPE + NAME + BRACKETS + "(?:\\s*+,\\s*+" + NAME + BRACKETS + "){0,50}+\\s*+[=;]");

        private final Pattern pattern;

        Kind(String pattern) {
            this.pattern = Pattern.compile(pattern);
        }
    }

    /** Reads the well-formed header at an offset, in code whose comments and literals are blank. */
    static Optional<Header> at(String code, int offset) {
        for (Kind kind : Kind.values()) {
            Matcher found = kind.pattern.matcher(code).region(offset, code.length());
            if (found.lookingAt()) {
                return Optional.of(new Header(kind, found.end()));
            }
        }
        return Optional.empty();
    }

    boolean isType() {
        return kind == Kind.ENUM || kind == Kind.TYPE_WITH_MEMBERS;
    }
}
