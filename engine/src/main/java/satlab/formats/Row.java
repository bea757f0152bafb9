package satlab.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of an edge list, split.
 *
 * @param delimited whether commas, semicolons or tabs parted its fields, so that they may hold spaces
 */
record Row(long line, String text, List<String> fields, boolean delimited) {
    private static final Pattern WHOLE = Pattern.compile("([+-]?\\d{1,18})(\\.0)?");
    private static final String GAP = "[\\s,;()\\[\\]{}]*+";
    private static final Pattern PAIR = Pattern.compile("\\G(" + GAP + ")(\\d++)(\\s*+[,-]\\s*+|\\s++)(\\d++)");
    private static final Pattern LAST_GAP = Pattern.compile(GAP);
    private static final Pattern TAIL = Pattern.compile("\\s(\\{('.*)?\\}|#\\s.*|//.*)$");
    private static final Set<String> ARROWS = Set.of("-", "--", "->", "<->");

    /**
     * Splits a line at the first of the delimiters that it holds, else at spaces. One that holds several pairs of
     * numbers, such as {@code 1 2; 2 3}, gives a row for each.
     */
    static List<Row> parse(String file, long line, String whole, String delimiters) {
        String text = TAIL.matcher(whole).replaceFirst("");
        List<Row> pairs = pairs(line, text);
        if (!pairs.isEmpty()) {
            return pairs;
        }
        for (int i = 0; i < delimiters.length(); i++) {
            char delimiter = delimiters.charAt(i);
            List<String> fields = split(file, line, text, delimiter);
            if (fields.size() > 1) {
                while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
                    fields.remove(fields.size() - 1);
                }
                if (delimiter == '\t') {
                    fields.removeIf(String::isEmpty);
                }
                return fields.isEmpty() ? List.of() : List.of(new Row(line, text, fields, true));
            }
        }
        List<String> fields = split(file, line, text, ' ');
        fields.removeIf(field -> field.isEmpty() || ARROWS.contains(field));
        return fields.isEmpty() ? List.of() : List.of(new Row(line, text, fields, false));
    }

    /** Returns the whole number that a field spells, as {@code 7}, {@code 07} and {@code 7.0} do; else null. */
    static Long number(String field) {
        Matcher whole = WHOLE.matcher(field);
        return whole.matches() ? Long.valueOf(whole.group(1)) : null;
    }

    /** Tells whether the fields that name nodes are numbers. */
    boolean isNumeric() {
        return number(fields.get(0)) != null && (fields.size() == 1 || number(fields.get(1)) != null);
    }

    private static List<Row> pairs(long line, String text) {
        List<Row> rows = new ArrayList<>();
        Matcher pair = PAIR.matcher(text);
        int end = 0;
        for (; pair.find(); end = pair.end()) {
            // In 1,2,3,4 and 1 2 3 4 nothing marks off a pair: those are columns.
            String gap = pair.group(1).strip();
            boolean marked = !gap.equals(pair.group(3).strip())
                    && (!gap.isEmpty() || pair.group(3).contains("-"));
            if (end == 0 ? gap.startsWith(",") || gap.startsWith(";") : !marked) {
                return List.of();
            }
            rows.add(new Row(line, text, List.of(pair.group(2), pair.group(4)), false));
        }
        return LAST_GAP.matcher(text).region(end, text.length()).matches() ? rows : List.of();
    }

    /** Splits as a spreadsheet would: a field may be quoted, and doubles the quotes within it. */
    private static List<String> split(String file, long line, String text, char delimiter) {
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"') {
                quoted = !quoted;
                field.append(quoted && i > 0 && text.charAt(i - 1) == '"' ? "\"" : "");
            } else if (c == delimiter && !quoted) {
                fields.add(field.toString().strip());
                field.setLength(0);
            } else {
                field.append(c);
            }
        }
        if (quoted) {
            throw new BadInput(file, line, "a quote is not closed in " + Cursor.quote(text));
        }
        fields.add(field.toString().strip());
        return fields;
    }
}
