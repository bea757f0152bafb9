package satlab.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of a table, split.
 *
 * @param delimiter what parted its fields; unless that is a space, they may hold spaces
 * @param odd whether it was split in the wrong place, to judge by a lone bracket or an arrow within a field
 */
record Row(List<String> fields, char delimiter, boolean odd) {
    private static final String GAP = "[\\s,;()\\[\\]{}]*+";
    private static final Pattern PAIR = Pattern.compile("\\G(" + GAP + ")(\\d++)(\\s*+[,-]\\s*+|\\s++)(\\d++)");
    private static final Pattern LAST_GAP = Pattern.compile(GAP);
    private static final Pattern REMARK = Pattern.compile("\\s(#\\s|//)");
    private static final Pattern ATTRIBUTES = Pattern.compile("[\\s,;]\\{(['\"]|\\}$)");
    private static final Pattern TUPLE = Pattern.compile("[(\\[{]([^()\\[\\]]*+)[)\\]][,;]?|\\{([^{}]*+)\\}[,;]?");
    private static final Pattern SINGLE_QUOTED = Pattern.compile("'([^'\"]*+)'");
    private static final Pattern MISSPLIT = Pattern.compile("\\s(--|-+>|<->)\\s|^\\d++\\s++\\d[\\d\\s]*+$|:$");
    private static final Set<String> ARROWS = Set.of("-", "--", "---", "->", "-->", "<-", "<->", "\u2013", "\u2192");

    /**
     * Splits a line at the first of the delimiters that it holds, else at spaces. One that holds several pairs of
     * numbers, such as {@code 1 2; 2 3}, gives a row for each.
     */
    static List<Row> parse(GraphText file, int line, String whole, String delimiters) {
        Row plain = plain(whole, delimiters);
        if (plain != null) {
            return List.of(plain);
        }
        String text = withoutAttributes(before(REMARK, whole).strip());
        List<Row> pairs = pairs(text);
        if (!pairs.isEmpty() || LAST_GAP.matcher(text).matches()) {
            return pairs;
        }
        Matcher tuple = TUPLE.matcher(text);
        if (tuple.matches()) {
            String inner = withoutAttributes(tuple.group(tuple.group(1) == null ? 2 : 1));
            text = SINGLE_QUOTED.matcher(inner).replaceAll("\"$1\"");
        }
        if (text.chars().filter(c -> c == '"').count() % 2 != 0) {
            throw file.fault(line, "a quote is not closed in " + Cursor.quote(text));
        }
        Row row = null;
        for (int i = 0; row == null || (row.fields.size() < 2 && i <= delimiters.length()); i++) {
            row = split(text, i < delimiters.length() ? delimiters.charAt(i) : ' ');
        }
        return row.tidied();
    }

    /** Nearly every line of a large file is bare words with one kind of mark between them, and needs no pattern. */
    private static Row plain(String text, String delimiters) {
        List<String> fields = new ArrayList<>(3);
        char delimiter = ' ';
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isLetterOrDigit(c) || c == '.' || c == '_') {
                continue;
            }
            if (i == start || (start > 0 ? c != delimiter : c != ' ' && delimiters.indexOf(c) < 0)) {
                return null;
            }
            delimiter = c;
            fields.add(text.substring(start, i));
            start = i + 1;
        }
        fields.add(text.substring(start));
        return start < text.length() ? new Row(fields, delimiter, false) : null;
    }

    /** NetworkX ends an edge with a dictionary, such as <code>{'weight': 2}</code>. */
    private static String withoutAttributes(String text) {
        return text.endsWith("}") ? before(ATTRIBUTES, text) : text;
    }

    private static String before(Pattern mark, String text) {
        Matcher found = mark.matcher(text);
        int quotes = 0;
        for (int seen = 0; found.find(); seen = found.start()) {
            for (int i = seen; i < found.start(); i++) {
                quotes += text.charAt(i) == '"' ? 1 : 0;
            }
            if (quotes % 2 == 0) {
                return text.substring(0, found.start());
            }
        }
        return text;
    }

    private static List<Row> pairs(String text) {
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
            rows.add(new Row(List.of(pair.group(2), pair.group(4)), ' ', false));
        }
        return LAST_GAP.matcher(text).region(end, text.length()).matches() ? rows : List.of();
    }

    /** Splits as a spreadsheet would: a field may be quoted, and doubles the quotes within it. */
    private static Row split(String text, char delimiter) {
        List<String> fields = new ArrayList<>();
        boolean odd = false;
        boolean quoted = false;
        int arrows = 0;
        for (int start = 0, i = 0; i <= text.length(); i++) {
            if (i < text.length() && (quoted || text.charAt(i) != delimiter)) {
                quoted ^= text.charAt(i) == '"';
                continue;
            }
            String raw = text.substring(start, i).strip();
            start = i + 1;
            if (delimiter == ' ' && ARROWS.contains(raw)) {
                arrows++;
            } else {
                odd |= !raw.startsWith("\"") && isOdd(raw);
                fields.add(unquoted(raw));
            }
        }
        return new Row(fields, delimiter, odd || arrows > 1);
    }

    private static String unquoted(String raw) {
        StringBuilder field = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < raw.length(); i++) {
            if (raw.charAt(i) != '"') {
                field.append(raw.charAt(i));
            } else {
                quoted = !quoted;
                field.append(quoted && i > 0 && raw.charAt(i - 1) == '"' ? "\"" : "");
            }
        }
        return field.toString().strip();
    }

    private static boolean isOdd(String field) {
        int open = 0;
        for (int i = 0; i < field.length() && open >= 0; i++) {
            open += "([{".indexOf(field.charAt(i)) >= 0 ? 1 : 0;
            open -= ")]}".indexOf(field.charAt(i)) >= 0 ? 1 : 0;
        }
        return open != 0 || MISSPLIT.matcher(field).find();
    }

    /** Drops the empty fields at the end, and those between blanks, which may only line the columns up. */
    private List<Row> tidied() {
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        if (Character.isWhitespace(delimiter)) {
            fields.removeIf(String::isEmpty);
        }
        return fields.isEmpty() ? List.of() : List.of(this);
    }
}
