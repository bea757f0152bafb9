package satlab.grader.collect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import satlab.grader.source.JavaText;
import satlab.grader.source.Mends;
import satlab.grader.source.OpenComment;

/**
 * Takes out what a chat, a web page or a word processor left in source text, where that cannot be Java. No line moves.
 * What only a parser can tell from code is left to the compile step.
 */
final class Tidy {
    private static final int SHORTEST_NUMBERING = 3;
    private static final int LINES_SKIPPED = 3;

    private static final Pattern QUOTED = Pattern.compile("(?m)^[+>] ?");
    private static final Pattern NUMBERED =
            Pattern.compile("(?m)^\\h*+(\\d{1,5}+)(?![\\d,])(?:[:\u2192]| {0,2}[|\u2502](?!\\|)|[.)](?=\\s))?\\h?");
    private static final Pattern BAD_ESCAPE = Pattern.compile("\\\\\\\\|\\\\(?=u++(?!\\p{XDigit}{4}))");
    private static final Pattern ODD_CHARACTER = Pattern.compile("\u00C2\u00A0|[^\\t\\n\\f -~]");
    private static final Pattern ENTITY = Pattern.compile("&(lt|gt|amp|quot|nbsp|#39);");
    private static final Pattern NAMED_LIKE_ENTITY = Pattern.compile("(?<!&)\\b(?:lt|gt|amp|quot|nbsp)\\b");
    private static final Pattern FENCE = Pattern.compile("(?m)`{3,}+\\w*+|^ *+~{3,}+ ?(?:java)? *+$");

    private static final String PACKAGE = "package\\s++[\\w.\\s]{1,200}+;";
    private static final Pattern PACKAGE_LINE = Pattern.compile("(?m)^[ \\t]*+" + PACKAGE);
    private static final Pattern PACKAGE_IN_LINE = Pattern.compile("(?<![a-zA-Z_])" + PACKAGE);
    private static final Pattern FIRST_CODE = Pattern.compile("(?m)^[ \\t]*+(?:package +\\S++ *+$|import\\s[^;]{1,200};"
            + "|(?:@\\w[^\\n]{0,200}?\\s++){0,9}(?:(?:public|final|abstract|sealed|strictfp)\\s++){0,4}"
            + "(?:class|@?interface|enum|record)\\s++[^\\s{<(]++(?:\\s*+(?:[{<(]|extends|implements|permits)| *+$))");
    private static final Pattern NOT_A_MERGE_MARKER = Pattern.compile("(?m)^(?! *+[<=>|]{7}) *+\\S.*+");

    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "nbsp", " ", "#39", "'");
    private static final Map<String, String> LOOK_ALIKES = Map.of(
            "\u201C\u201D\u201E", "\"",
            "\u2018\u2019", "'",
            "\u2010\u2011\u2012\u2013\u2014\u2212", "-",
            "\u037E", ";",
            "\u2026", "...",
            "\u2192", "->",
            "\u2260", "!=",
            "\u2264", "<=",
            "\u2265", ">=");
    private static final int FULL_WIDTH = '\uFF01' - '!';

    private final Mends mends;
    private String text;
    private String code;

    private record Edit(int start, int end, String replacement) {}

    private Tidy(String text, Mends mends) {
        this.mends = mends;
        this.text = text;
        this.code = OpenComment.code(text);
    }

    /** Returns the text tidied, and records what was done. */
    static String of(String text, Mends mends) {
        Tidy tidy = new Tidy(text, mends);
        tidy.dropQuoteMarks();
        tidy.dropLineNumbers();
        tidy.mendEntities();
        tidy.mendCharacters();
        tidy.mendEscapes();
        tidy.dropFences();
        tidy.dropPreamble();
        return tidy.text;
    }

    private void dropQuoteMarks() {
        if (text.contains("\n>") || text.contains("\n+")) {
            List<Edit> marks = edits(QUOTED, text, mark -> "");
            if (2L * marks.size() > text.lines().filter(line -> !line.isBlank()).count()) {
                apply(marks, "the > or + at the start of the line is not Java");
            }
        }
    }

    /** Looks for numbers that rise with the lines, with a word or a brace after one: no expression reads so. */
    private void dropLineNumbers() {
        List<Edit> numbers = new ArrayList<>();
        List<Edit> run = new ArrayList<>();
        boolean sure = false;
        int last = 0;
        Matcher found = NUMBERED.matcher(code);
        for (boolean more = true; more; ) {
            more = found.find();
            int number = more ? Integer.parseInt(found.group(1)) : 0;
            int from = run.isEmpty() ? 0 : run.get(run.size() - 1).end();
            if (number <= last || number > last + lineEnds(from, found.start()) + LINES_SKIPPED) {
                numbers.addAll(sure && run.size() >= SHORTEST_NUMBERING ? run : List.of());
                run.clear();
                sure = false;
            }
            if (more) {
                run.add(new Edit(found.start(), endOfNumber(found), ""));
                sure |= startsStatement(found.end());
                last = number;
            }
        }
        apply(numbers, "a line number is not Java");
    }

    /** What reads as a space in the code may be the start of a comment in the text. */
    private int endOfNumber(MatchResult number) {
        return text.charAt(number.end() - 1) == code.charAt(number.end() - 1) ? number.end() : number.end() - 1;
    }

    private boolean startsStatement(int from) {
        String rest = code.substring(from, JavaText.lineEnd(code, from)).replace('\u00A0', ' ');
        return rest.matches("(?s) *+[a-zA-Z]{2}.*");
    }

    private int lineEnds(int from, int to) {
        return (int) code.substring(from, to).chars().filter(c -> c == '\n').count();
    }

    private void mendEntities() {
        if (ENTITY.matcher(code).find() && !NAMED_LIKE_ENTITY.matcher(code).find()) {
            apply(
                    edits(ENTITY, code, entity -> ENTITIES.get(entity.group(1))),
                    "an HTML escape such as &lt; is not Java");
        }
    }

    private void mendCharacters() {
        apply(
                edits(
                        ODD_CHARACTER,
                        code,
                        odd -> isSpace(odd.group().charAt(odd.group().length() - 1)) ? " " : null),
                "there is a space that is not the plain one, such as U+00A0");
        // The compiler itself passes over these within a name, so there they need no note.
        apply(edits(ODD_CHARACTER, code, odd -> isInvisible(odd) && followsName(odd.start()) ? "" : null), null);
        apply(
                edits(ODD_CHARACTER, code, odd -> isInvisible(odd) ? "" : null),
                "there is an invisible character, such as U+200B");
        apply(
                edits(ODD_CHARACTER, code, odd -> plain(odd.group().charAt(0))),
                "a typographic quote, dash or sign stands for the plain one");
    }

    private static boolean isSpace(char c) {
        return Character.isSpaceChar(c) || Character.isWhitespace(c) || c == '\u0085';
    }

    private static boolean isInvisible(MatchResult odd) {
        return Character.isIdentifierIgnorable(odd.group().codePointAt(0));
    }

    private boolean followsName(int offset) {
        return offset > 0 && Character.isLetter(code.charAt(offset - 1));
    }

    private static String plain(char c) {
        if (c >= '\uFF01' && c <= '\uFF5E' && !Character.isJavaIdentifierPart(c)) {
            return String.valueOf((char) (c - FULL_WIDTH));
        }
        return LOOK_ALIKES.entrySet().stream()
                .filter(kind -> kind.getKey().indexOf(c) >= 0)
                .map(Map.Entry::getValue)
                .findAny()
                .orElse(null);
    }

    private void mendEscapes() {
        if (text.contains("\\u")) {
            apply(
                    edits(BAD_ESCAPE, text, escape -> escape.group().length() == 1 ? "/" : null),
                    "a backslash before u starts an escape, even in a comment");
        }
    }

    private void dropFences() {
        if (code.contains("```") || code.contains("~~~")) {
            apply(edits(FENCE, code, fence -> ""), "a Markdown fence is not Java");
        }
    }

    private void dropPreamble() {
        if (code.stripLeading().startsWith("package satlab.")) {
            return;
        }
        int first = start(FIRST_CODE);
        int packageLine = start(PACKAGE_LINE);
        // A second file may have been pasted below the first, with its own package line.
        boolean above = packageLine < code.length() && code.lastIndexOf('}', packageLine) < first;
        int end = above ? packageLine : Math.min(first, start(PACKAGE_IN_LINE));
        if (end < code.length()) {
            apply(
                    edits(NOT_A_MERGE_MARKER, code.substring(0, end), line -> "").stream()
                            .map(this::withoutComments)
                            .toList(),
                    "the text above the code is not Java");
        }
    }

    /** Keeps the ends of comments that share the line, or the lines around it would change their meaning. */
    private Edit withoutComments(Edit line) {
        String shown = code.substring(line.start(), line.end());
        int start = line.end() - shown.stripLeading().length();
        int opener = text.substring(start, line.end()).lastIndexOf("/*");
        int end = line.start() + shown.stripTrailing().length();
        return new Edit(start, opener >= 0 && start + opener >= end ? start + opener : line.end(), "");
    }

    private int start(Pattern pattern) {
        Matcher found = pattern.matcher(code);
        return found.find() ? found.start() : code.length();
    }

    /** Lists an edit for each match that has a replacement; null stands for none. */
    private static List<Edit> edits(Pattern pattern, String in, Function<MatchResult, String> replacement) {
        List<Edit> edits = new ArrayList<>();
        for (Matcher found = pattern.matcher(in); found.find(); ) {
            String instead = replacement.apply(found);
            if (instead != null) {
                edits.add(new Edit(found.start(), found.end(), instead));
            }
        }
        return edits;
    }

    private void apply(List<Edit> edits, String what) {
        if (edits.isEmpty()) {
            return;
        }
        StringBuilder edited = new StringBuilder();
        int at = 0;
        int line = 1;
        for (Edit edit : edits) {
            line += lineEnds(at, edit.start());
            if (what != null) {
                mends.add(what, line);
            }
            edited.append(text, at, edit.start()).append(edit.replacement());
            at = edit.end();
        }
        text = edited.append(text, at, text.length()).toString();
        code = OpenComment.code(text);
    }
}
