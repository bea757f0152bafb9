package satlab.formats;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a graph that has an edge, or a lone node, on each line. Nodes are numbers from anywhere, or names. */
final class EdgeListReader {
    private static final int MAX_HEADING_LINES = 5;
    private static final Pattern COMMENT = Pattern.compile("(?i)(#|%|//|```|sep=.$).*");
    private static final String COLUMN = "(source|target|from|to|src|dst|dest(ination)?|(node|vertex|id)[ _]?[12ab])";
    private static final Pattern COLUMN_NAME = Pattern.compile(COLUMN, Pattern.CASE_INSENSITIVE);
    private static final Pattern WEIGHT = Pattern.compile("[+-]?\\d*[.,]?\\d+([eE][+-]?\\d+)?");

    private final String name;
    private final Consumer<String> warnings;

    /** What look like column names but occur more than once, and are therefore nodes. */
    private final Set<String> named = new HashSet<>();

    EdgeListReader(String name, Consumer<String> warnings) {
        this.name = name;
        this.warnings = warnings;
    }

    NamedGraph read(String text) {
        List<Row> all = new ArrayList<>();
        // Semicolons win a tie, since the lists that use them write weights with a decimal comma.
        String delimiters = linesWith(text, ',') > linesWith(text, ';') ? ",;\t" : ";,\t";
        long line = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String next = lines.next().strip();
            line++;
            if (!COMMENT.matcher(next).matches()) {
                all.addAll(Row.parse(name, line, next, delimiters));
            }
        }
        Set<String> seen = new HashSet<>();
        all.stream()
                .flatMap(row -> row.fields().stream())
                .filter(field -> COLUMN_NAME.matcher(field).matches() && !seen.add(field))
                .forEach(named::add);
        int heading = headingRows(all);
        boolean labelled = all.stream()
                .limit(heading)
                .anyMatch(row -> hasColumnNames(row) && row.fields().size() > 2);
        for (Row row : all.subList(0, heading)) {
            if (!hasColumnNames(row)) {
                warn(row, "took " + Cursor.quote(row.text()) + " for a title, not an edge");
            }
        }
        List<Row> rows = all.subList(heading, all.size());
        check(rows, labelled);
        return build(rows);
    }

    private static long linesWith(String text, char delimiter) {
        return text.lines()
                .filter(line ->
                        line.indexOf(delimiter) >= 0 && !COMMENT.matcher(line).matches())
                .count();
    }

    /** Counts the rows above the data: up to the column names, or of another shape than all that follow. */
    private int headingRows(List<Row> rows) {
        int most = Math.min(MAX_HEADING_LINES, rows.size() - 1);
        for (int i = 0; i <= most; i++) {
            if (hasColumnNames(rows.get(i)) && (i == 0 || rows.get(i).delimited())) {
                return i + 1;
            }
        }
        int worded = 0;
        while (worded < most && isWords(rows.get(worded))) {
            worded++;
        }
        if (worded > 0 && rows.stream().skip(worded).allMatch(Row::isNumeric)) {
            return worded;
        }
        boolean title = most > 0
                && !rows.get(0).delimited()
                && !rows.get(0).isNumeric()
                && rows.get(0).fields().size() > 1
                && rows.stream().skip(1).allMatch(Row::delimited);
        return title ? 1 : 0;
    }

    private static boolean isWords(Row row) {
        List<String> fields = row.fields();
        return fields.size() > 2 ? !row.isNumeric() : fields.stream().allMatch(field -> Row.number(field) == null);
    }

    private boolean hasColumnNames(Row row) {
        // A list whose nodes are node1, node2 and node3 may well start with the edge between the first two.
        return row.fields().size() > 1
                && row.fields().stream().limit(2).allMatch(COLUMN_NAME.asMatchPredicate())
                && !named.contains(row.fields().get(0))
                && !named.contains(row.fields().get(1));
    }

    private void check(List<Row> rows, boolean labelled) {
        Row weighted = null;
        for (Row row : rows) {
            List<String> fields = row.fields();
            boolean weight = fields.size() == 3 && WEIGHT.matcher(fields.get(2)).matches();
            if ((fields.size() > 2 && !weight && !labelled)
                    || fields.stream().limit(2).anyMatch(String::isEmpty)) {
                throw new BadInput(
                        name, row.line(), "expected the two ends of an edge, but found " + Cursor.quote(row.text()));
            }
            weighted = weighted == null && weight && !labelled ? row : weighted;
        }
        if (rows.stream().allMatch(row -> row.fields().size() < 2)) {
            throw new BadInput(name + ": there is no graph: expected an edge, such as \"1 2\", on each line");
        }
        if (weighted != null
                && rows.stream().skip(1).anyMatch(row -> row.fields().size() == 2)) {
            throw new BadInput(
                    name, weighted.line(), "three fields, where other edges have two; give each edge its own line");
        }
        if (weighted != null) {
            warn(weighted, "took the third column for weights, and ignored it");
        }
        if (looksLikeCounts(rows)) {
            warn(rows.get(0), "read as an edge; if it counts the nodes and edges, put # in front of it");
        }
    }

    private static boolean looksLikeCounts(List<Row> rows) {
        List<String> first = rows.get(0).fields();
        if (first.size() != 2 || !first.get(1).equals(String.valueOf(rows.size() - 1))) {
            return false;
        }
        return rows.stream().allMatch(Row::isNumeric)
                && rows.stream()
                        .skip(1)
                        .flatMap(row -> row.fields().stream().limit(2))
                        .allMatch(field -> Row.number(field) <= Row.number(first.get(0)));
    }

    /** Numbers go in ascending order, and names in the order of their first use. */
    private NamedGraph build(List<Row> rows) {
        boolean numeric = rows.stream().allMatch(Row::isNumeric);
        Map<String, Integer> numbers = new HashMap<>();
        List<String> names = new ArrayList<>();
        List<String> ends = new ArrayList<>();
        for (Row row : rows) {
            for (String field : row.fields().subList(0, Math.min(2, row.fields().size()))) {
                String node = numeric ? Row.number(field).toString() : field;
                if (numbers.putIfAbsent(node, 0) == null) {
                    names.add(node);
                }
                if (row.fields().size() > 1) {
                    ends.add(node);
                }
            }
            if (names.size() > NamedGraph.MAX_NODES) {
                throw new BadInput(name, row.line(), "over the limit of " + NamedGraph.MAX_NODES + " nodes");
            }
        }
        if (numeric) {
            names.sort(Comparator.comparingLong(Long::parseLong));
        } else {
            doubt(names);
        }
        IntStream.range(0, names.size()).forEach(node -> numbers.put(names.get(node), node));
        return new NamedGraph(names, ends.stream().mapToInt(numbers::get).toArray());
    }

    /** A slip in a name makes a new node, and so quietly another graph. */
    private void doubt(List<String> names) {
        List<String> words =
                names.stream().filter(node -> Row.number(node) == null).toList();
        if (!words.isEmpty() && words.size() * 2 < names.size()) {
            warnings.accept(
                    name + ": most nodes are numbers, but " + Cursor.quote(words.get(0)) + " is read as a name");
        }
        Map<String, String> byLook = new HashMap<>();
        for (String word : words) {
            String look = Normalizer.normalize(word, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String twin = byLook.putIfAbsent(look.endsWith(".") ? look : look + ".", word);
            if (twin != null) {
                warnings.accept(name + ": " + Cursor.quote(twin) + " and " + Cursor.quote(word) + " are two nodes");
                return;
            }
        }
    }

    private void warn(Row row, String text) {
        warnings.accept(name + ":" + row.line() + ": " + text);
    }
}
