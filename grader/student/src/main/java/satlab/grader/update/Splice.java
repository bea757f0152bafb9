package satlab.grader.update;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import satlab.formats.BadInput;
import satlab.grader.course.Exercise;
import satlab.grader.source.JavaText;

/** Puts released methods into a student's file, whose braces may be the very thing that is wrong. */
final class Splice {
    private static final String MODIFIER = "(?:public|protected|private|static)\\s";

    private Splice() {}

    /** A method, from its first modifier to its last brace. */
    private record Span(int start, int end) {}

    /** Returns the text with an exercise's methods as they were released, and with the imports that those need. */
    static String restored(String text, String released, Exercise exercise) {
        if (!JavaText.code(text).matches("(?s).*\\bclass\\s+" + exercise.file().simpleName() + "\\b.*\\}.*")) {
            // Nothing here can be told apart, and the caller keeps a copy.
            if (JavaText.code(text).isBlank()) {
                return released;
            }
            throw new BadInput(exercise.file().path() + " has no class "
                    + exercise.file().simpleName() + ". Move the file away, and run reset again to get all of it back");
        }
        String restored = text;
        for (String method : exercise.methods()) {
            Span stub = find(released, method, -1).orElseThrow();
            String code = released.substring(stub.start(), stub.end());
            Optional<Span> own = find(restored, method, commas(code));
            if (own.isPresent()) {
                restored = restored.substring(0, own.get().start())
                        + code
                        + restored.substring(own.get().end());
            } else {
                int end = JavaText.code(restored).lastIndexOf('}');
                restored = restored.substring(0, end).stripTrailing() + "\n\n    "
                        + released.substring(lastOf("{};", JavaText.code(released), stub.start()), stub.end())
                                .strip()
                        + "\n" + restored.substring(end);
            }
        }
        return restored.equals(text) ? text : withImports(restored, released);
    }

    /** Tells whether a text declares a method of this name. */
    static boolean declares(String text, String method) {
        return find(text, method, -1).isPresent();
    }

    /** Among overloads, it prefers the one with as many parameters, then a public one, then the least nested. */
    private static Optional<Span> find(String text, String method, int commas) {
        String code = JavaText.code(text);
        Pattern header = Pattern.compile(
                "(?:\\b" + MODIFIER + "|(?m:(?<=^[ \\t]{1,20}))(?!return\\b|new\\b|else\\b|throw\\b)(?=[A-Za-z]))"
                        + "(?:(?!->)[\\w\\s<>,.?\\[\\]]){0,300}?(?<=[\\w>\\]])\\s+" + Pattern.quote(method)
                        + "\\s*\\([^;{}]*\\)[\\w\\s,.]*\\{?");
        return header.matcher(code)
                .results()
                .min(Comparator.comparing((MatchResult found) -> commas >= 0 && commas(found.group()) != commas)
                        .thenComparing(found -> !found.group().contains("public"))
                        .thenComparing(found -> indent(code, found.start())))
                .map(found -> new Span(found.start(), end(code, found)));
    }

    private static int end(String code, MatchResult header) {
        Matcher next = Pattern.compile("(?m)^[ \\t]{0," + indent(code, header.start()) + "}(?:@\\w|" + MODIFIER + ")")
                .matcher(code);
        int limit = next.find(header.end()) ? next.start() : Math.max(header.end(), code.lastIndexOf('}'));
        String body = code.substring(header.start(), limit);
        int open = body.indexOf('{');
        boolean balanced = open >= 0 && count(body, '{') == count(body, '}');
        int close = balanced ? JavaText.closingBrace(body, open) : -1;
        return header.start() + (close < 0 ? body.stripTrailing().length() : close + 1);
    }

    private static String withImports(String text, String released) {
        String code = JavaText.code(text);
        List<String> missing = released.lines()
                .filter(line -> line.startsWith("import "))
                .filter(line -> !Pattern.compile("import\\s[\\w.]*\\." + Pattern.quote(line.replaceAll(".*\\.", "")))
                        .matcher(code)
                        .find())
                .filter(line -> !code.contains(line.replaceFirst("\\w+;$", "*;")))
                .toList();
        int at = Pattern.compile("(?m)^\\s*(?:package|import)\\s[^;]*;[^\\n]*\\n")
                .matcher(code)
                .results()
                .mapToInt(MatchResult::end)
                .max()
                .orElse(0);
        return missing.isEmpty()
                ? text
                : text.substring(0, at) + String.join("\n", missing) + "\n" + text.substring(at);
    }

    private static int commas(String header) {
        String parameters = header.substring(header.indexOf('('), header.indexOf(')'));
        while (parameters.matches("(?s).*<[^<>]*>.*")) {
            parameters = parameters.replaceAll("<[^<>]*>", "");
        }
        return count(parameters, ',');
    }

    private static int indent(String code, int at) {
        return at - code.lastIndexOf('\n', at) - 1;
    }

    private static int lastOf(String characters, String code, int before) {
        return 1
                + characters.chars().map(c -> code.lastIndexOf(c, before)).max().orElse(-1);
    }

    private static int count(String text, char wanted) {
        return (int) text.chars().filter(c -> c == wanted).count();
    }
}
