package satlab.formats;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The two columns, counted from 0, that hold the ends of each edge; and what their names tell about that. */
record Columns(int from, int to) {
    static final Columns FIRST_TWO = new Columns(0, 1);

    private static final int MAX_NAMES = 1000;
    private static final List<Pair> PAIRS = List.of(
            Pair.of("source", "target"),
            Pair.of("from", "to"),
            Pair.of("source|src|from|origin|orig", "target|tgt|trg|to|dst|dest|destination|sink"),
            Pair.of("start", "end"),
            Pair.of("tail", "head"),
            Pair.of("parent", "child"));
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern EXTRA = Pattern.compile("|unnamed\\d*+|(edge|row|link)?(id|index|idx|no|nr|num|number"
            + "|key|label|type|weights?)|edge|w|cost|length|dist(ance)?|capacity|value|count|time(stamp)?|date");

    /** Finds two columns with names such as {@code source} and {@code target}, or {@code from_id} and {@code to_id}. */
    static Optional<Columns> named(List<String> header) {
        List<String> names = plain(header);
        // The first two come first, because "source" may also be where a row came from.
        return Optional.of(names.subList(0, Math.min(2, names.size())))
                .flatMap(Columns::paired)
                .or(() -> paired(names));
    }

    /** Finds two columns with names such as {@code node1} and {@code node2}, or {@code exam_a} and {@code exam_b}. */
    static Optional<Columns> numbered(List<String> header) {
        List<String> names = plain(header);
        for (int from = 0; from < names.size(); from++) {
            String name = names.get(from);
            boolean lettered =
                    name.matches("(node|vertex|id)a") || header.get(from).matches(".++(?<=[ _][aA]|\\p{Ll}A)");
            boolean counted = name.length() > 2 && (lettered || name.matches(".*\\D1"));
            // R calls its unnamed columns V1 and V2, or X1 and X2.
            if ((counted && !EXTRA.matcher(stem(name)).matches()) || name.matches("id[1a]|[vx]1")) {
                int to = names.indexOf(stem(name) + (lettered ? "b" : "2"));
                if (to >= 0) {
                    return Optional.of(new Columns(Math.min(from, to), Math.max(from, to)));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the columns that are not named as a weight, an index or the like. */
    static int[] notExtra(List<String> header) {
        List<String> names = plain(header);
        return matching(names, EXTRA.asMatchPredicate().negate());
    }

    /** Returns a name without its last character, in lower case and without punctuation. */
    static String stem(String name) {
        String plain = plain(name);
        return plain.substring(0, Math.max(0, plain.length() - 1));
    }

    private static Optional<Columns> paired(List<String> names) {
        for (Pair pair : PAIRS) {
            int[] from = matching(names, pair.from.asMatchPredicate());
            int[] to = matching(names, pair.to.asMatchPredicate());
            if (from.length == 1 && to.length == 1) {
                return Optional.of(new Columns(Math.min(from[0], to[0]), Math.max(from[0], to[0])));
            }
        }
        return Optional.empty();
    }

    private static int[] matching(List<String> names, Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(column -> test.test(names.get(column)))
                .toArray();
    }

    private static List<String> plain(List<String> header) {
        return header.stream().limit(MAX_NAMES).map(Columns::plain).toList();
    }

    private static String plain(String name) {
        return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private record Pair(Pattern from, Pattern to) {
        static Pair of(String from, String to) {
            return new Pair(withAffixes(from), withAffixes(to));
        }

        private static Pattern withAffixes(String words) {
            return Pattern.compile("(node|vertex|id)?(" + words + ")(node|vertex)?(id|name)?");
        }
    }
}
