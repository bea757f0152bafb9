package satlab.grader.collect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import satlab.grader.source.OpenComment;

/** The package, imports, types and type names of a source file, which need not compile. */
final class Outline {
    private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");
    private static final Pattern AFTER_TYPE_NAME = Pattern.compile(" *+\n|\\s*+(?:[{<(]|extends|implements|permits)");

    /** The characters from {@code start} up to {@code end}. */
    record Span(int start, int end) {}

    /**
     * A name that may be a type's, such as {@code Util} or {@code my.tools.Util}.
     *
     * @param qualifier the package written before it, or empty
     */
    record Mention(String qualifier, String name, Span span, boolean inImport) {}

    /** An import of everything in a package or a class. */
    record Wildcard(String owner, Span span) {}

    private final String code;
    private final List<String> types = new ArrayList<>();
    private final Set<String> declared = new HashSet<>();
    private final List<Mention> mentions = new ArrayList<>();
    private final List<Wildcard> wildcards = new ArrayList<>();
    private final Set<String> imported = new HashSet<>();
    private String mainType = "";
    private String packageName = "";
    private Span packageLine = new Span(0, 0);

    Outline(String text) {
        code = OpenComment.code(text);
        int depth = 0;
        int at = 0;
        String previous = "";
        boolean isPublic = false;
        Span statement = null;
        while (at < code.length()) {
            char c = code.charAt(at);
            if (!Character.isJavaIdentifierPart(c)) {
                depth += c == '{' ? 1 : c == '}' ? -1 : 0;
                previous = Character.isWhitespace(c) ? previous : String.valueOf(c);
                isPublic &= c != '{' && c != ';';
                at++;
                continue;
            }
            int end = skipName(at);
            String word = code.substring(at, end);
            if (word.equals("package") && packageLine.end() == 0 && types.isEmpty()) {
                end = readPackage(at, end);
            } else if (word.equals("import") && (statement == null || at >= statement.end())) {
                statement = new Span(at, endOfStatement(end));
            } else if (TYPE_KEYWORDS.contains(previous) && word.indexOf('.') < 0 && (isPublic || opensType(end))) {
                // A brace in stray text above the first class must not make it look nested.
                declare(word, depth == 0 || types.isEmpty(), isPublic);
                depth = types.size() == 1 && word.equals(mainType) ? 0 : depth;
                mentions.add(new Mention("", word, new Span(at, end), false));
            } else if (!previous.equals(".")) {
                mention(word, at, statement != null && at < statement.end() ? statement : null);
            }
            isPublic |= word.equals("public");
            previous = word;
            at = end;
        }
    }

    /** Returns the text without its comments and the insides of its literals. */
    String code() {
        return code;
    }

    /** Returns the package that it declares, or the empty string. */
    String packageName() {
        return packageName;
    }

    /** Returns the package statement; an empty span at the start if there is none. */
    Span packageLine() {
        return packageLine;
    }

    /** Returns the public top-level type, or else the first, or the empty string. */
    String mainType() {
        return mainType;
    }

    /** Returns the top-level types. */
    List<String> types() {
        return types;
    }

    List<Mention> mentions() {
        return mentions;
    }

    List<Wildcard> wildcards() {
        return wildcards;
    }

    /** Tells whether the file itself settles what a simple name means: it declares it, or imports it by name. */
    boolean settles(String name) {
        return declared.contains(name) || imported.contains(name);
    }

    static String qualify(String packageName, String name) {
        return packageName.isEmpty() ? name : packageName + "." + name;
    }

    static int skipSpace(String text, int from) {
        int at = from;
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
        return at;
    }

    static int skipWord(String text, int from) {
        int at = from;
        while (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private int skipName(int from) {
        int at = skipWord(code, from);
        while (code.startsWith(".", at) && skipWord(code, at + 1) > at + 1) {
            at = skipWord(code, at + 1);
        }
        return at;
    }

    /** A statement that lacks its semicolon ends with its line. */
    private int endOfStatement(int from) {
        int at = skipSpace(code, from);
        while (at < code.length() && code.charAt(at) != ';' && code.charAt(at) != '\n') {
            at++;
        }
        int next = skipSpace(code, at);
        return code.startsWith(";", next) ? next + 1 : at;
    }

    private int readPackage(int start, int afterKeyword) {
        packageLine = new Span(start, endOfStatement(afterKeyword));
        packageName = code.substring(afterKeyword, packageLine.end()).replaceAll("[\\s;]", "");
        return packageLine.end();
    }

    /** Prose may speak of "the class Solver" too. */
    private boolean opensType(int afterName) {
        return AFTER_TYPE_NAME.matcher(code).region(afterName, code.length()).lookingAt();
    }

    private void declare(String name, boolean topLevel, boolean isPublic) {
        declared.add(name);
        if (topLevel) {
            mainType = isPublic || types.isEmpty() ? name : mainType;
            types.add(name);
        }
    }

    /** Takes the first capitalised part of a dotted name as a type, and the parts before it as a package. */
    private void mention(String dotted, int start, Span importStatement) {
        if (importStatement != null && code.startsWith(".*", start + dotted.length())) {
            wildcards.add(new Wildcard(dotted, importStatement));
        } else if (importStatement != null) {
            imported.add(dotted.substring(dotted.lastIndexOf('.') + 1));
        }
        int from = 0;
        while (!Character.isUpperCase(dotted.charAt(from))) {
            from = dotted.indexOf('.', from) + 1;
            if (from == 0) {
                mentionLowerCase(dotted, start, importStatement != null);
                return;
            }
        }
        add(dotted, from, start, importStatement != null);
    }

    /** Some students name a class in lower case; it is then known only by its import, or by a call on it. */
    private void mentionLowerCase(String dotted, int start, boolean inImport) {
        int end = start + dotted.length();
        if (inImport ? !code.startsWith(".*", end) : dotted.indexOf('.') > 0 || code.startsWith("::", end)) {
            add(dotted, inImport ? dotted.lastIndexOf('.') + 1 : 0, start, inImport);
        }
    }

    private void add(String dotted, int from, int start, boolean inImport) {
        int to = skipWord(dotted, from);
        String qualifier = dotted.substring(0, Math.max(0, from - 1));
        mentions.add(new Mention(qualifier, dotted.substring(from, to), new Span(start, start + to), inImport));
    }
}
