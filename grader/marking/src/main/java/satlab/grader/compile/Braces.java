package satlab.grader.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the declaration whose braces do not match. Braces cannot say, so this goes by modifiers and indentation. */
final class Braces {
    private static final Pattern LINE_WITH_MODIFIER = Pattern.compile("(?m)^([ \\t]*+)" + Outline.MODIFIER.pattern());
    private static final Pattern CLASS = Pattern.compile("\\b(?:class|record|enum|interface)\\b[^{;]*+\\{");

    private Braces() {}

    /**
     * A stretch of code from one declaration up to the next.
     *
     * @param last whether it runs to the end of the file, and so should close the class too
     * @param surplus opening less closing braces, beyond what it should have
     */
    record Stretch(int start, int end, boolean last, int surplus) {}

    static int change(char c) {
        return c == '{' ? 1 : c == '}' ? -1 : 0;
    }

    /** Returns the first stretch with a brace too many or too few. */
    static Optional<Stretch> firstUnbalanced(String code) {
        Matcher type = CLASS.matcher(code);
        if (!type.find()) {
            return Optional.empty();
        }
        List<Integer> starts = new ArrayList<>();
        int indent = -1;
        for (Matcher line = LINE_WITH_MODIFIER.matcher(code).region(type.end(), code.length()); line.find(); ) {
            int width = line.group(1).replace("\t", "    ").length();
            indent = indent < 0 ? width : indent;
            if (width <= indent || surplus(code, starts.get(starts.size() - 1), line.start()) == 0) {
                starts.add(line.end(1));
            }
        }
        // Without indentation, a method of an inner class looks like one of the outer.
        if (indent <= 0 && surplus(code, 0, code.length()) == 0) {
            return Optional.empty();
        }
        for (int i = 0; i < starts.size(); i++) {
            boolean last = i == starts.size() - 1;
            int end = last ? code.length() : starts.get(i + 1);
            int surplus = surplus(code, starts.get(i), end) + (last ? 1 : 0);
            if (surplus != 0) {
                return Optional.of(new Stretch(starts.get(i), end, last, surplus));
            }
        }
        return Optional.empty();
    }

    private static int surplus(String code, int from, int to) {
        int surplus = 0;
        for (int at = from; at < to; at++) {
            surplus += change(code.charAt(at));
        }
        return surplus;
    }
}
