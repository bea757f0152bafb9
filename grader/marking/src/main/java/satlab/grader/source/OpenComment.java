package satlab.grader.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * A block comment that its writer did not close. To the compiler it runs to the end of the next comment, or of the
 * file, and takes the code on the way along.
 *
 * @param end where it was probably meant to end: with its line, or with the lines after it that start with a star
 */
@API(status = API.Status.MAINTAINED)
public record OpenComment(int start, int end) {
    // Each suspect costs a pass over the file.
    private static final int MOST_SUSPECTS = 20;
    private static final Pattern STARRED_LINE = Pattern.compile("\n[ \t]*+\\*");
    private static final Pattern DECLARATION =
            Pattern.compile("(?m)^[ \t]*+(?:(?:import|package) [^;\n]{0,200}?(\\w++|\\w++\\.\\*);"
                    + "|[a-z ]{0,40}?\\b(?:class|interface|enum|record) ++(\\w++)"
                    + "|(?=public|private|protected|static|[^;=\n]{0,300}\\) *+\\{)"
                    + "(?!else|return|new)\\w[\\w<>\\[\\],.?&@ ]{0,200}? (\\w++) *+[(=;])");

    /** Lists those of a source file, in order. */
    public static List<OpenComment> in(String text) {
        List<OpenComment> found = new ArrayList<>();
        int suspects = 0;
        int at = 0;
        while (at < text.length() && suspects < MOST_SUSPECTS) {
            int end = JavaText.after(text, at);
            if (end > at + 1 && text.startsWith("/*", at)) {
                boolean closed = end >= at + 4 && text.startsWith("*/", end - 2);
                int next = text.indexOf("/*", at + 2);
                if (!closed || (next >= 0 && next < end - 1)) {
                    suspects++;
                    int meant = meantEnd(text, at);
                    if (!closed || (meant < end && hidesNeededCode(text, meant, end))) {
                        found.add(new OpenComment(at, meant));
                        end = meant;
                    }
                }
            }
            at = end;
        }
        return found;
    }

    /** Does as {@link JavaText#code}, with each open comment ending where it was meant to. */
    public static String code(String text) {
        StringBuilder closed = new StringBuilder(text);
        in(text).forEach(comment -> JavaText.blank(closed, comment.start(), comment.end()));
        return JavaText.code(closed.toString());
    }

    private static int meantEnd(String text, int start) {
        int end = JavaText.lineEnd(text, start);
        Matcher starred = STARRED_LINE.matcher(text);
        while (starred.region(end, text.length()).lookingAt()) {
            end = JavaText.lineEnd(text, end + 1);
        }
        return end;
    }

    /** Code may be commented out this way on purpose, but then the rest of the file can do without it. */
    private static boolean hidesNeededCode(String text, int from, int to) {
        String hidden = JavaText.code(text.substring(from, to));
        String live = JavaText.code(text);
        if (surplus(hidden) != 0 && surplus(live) != 0) {
            return true;
        }
        Map<String, Boolean> lost = declared(hidden);
        lost.keySet().removeAll(declared(live).keySet());
        return lost.containsValue(true)
                || Pattern.compile("\\w++").matcher(live).results().anyMatch(word -> lost.containsKey(word.group()));
    }

    /** Maps each declared name to whether it can be needed without being mentioned in this file. */
    private static Map<String, Boolean> declared(String code) {
        Map<String, Boolean> names = new HashMap<>();
        for (Matcher found = DECLARATION.matcher(code); found.find(); ) {
            int group = found.group(1) != null ? 1 : found.group(2) != null ? 2 : 3;
            boolean shared = group == 1 || !found.group().contains("private ");
            names.merge(found.group(group), shared, Boolean::logicalOr);
        }
        return names;
    }

    private static long surplus(String code) {
        return code.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
    }
}
