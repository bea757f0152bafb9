package satlab.grader.course;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds what a misspelt word of the course file was meant to be. */
final class CourseFileWords {
    private static final int LONGEST = 60;

    private CourseFileWords() {}

    /** Returns the end of a complaint: the nearest of the known words, or else all of them. */
    static String advice(String word, Collection<String> known) {
        return nearest(word, known)
                .map(near -> "; did you mean " + near + "?")
                .orElse("; expected one of " + String.join(", ", known));
    }

    static Optional<String> nearest(String word, Collection<String> known) {
        String given = plain(word);
        if (given.length() > LONGEST) {
            return Optional.empty();
        }
        return known.stream()
                .filter(other -> distance(given, plain(other)) <= Math.min(2, given.length() / 2)
                        || (Math.min(given.length(), other.length()) > 2
                                && (given.contains(plain(other)) || plain(other).contains(given))))
                .min(Comparator.comparingInt((String other) -> distance(given, plain(other)))
                        .thenComparing(Comparator.naturalOrder()));
    }

    private static String plain(String word) {
        return word.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    /** Counts the letters to add, drop or change. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int changed = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(changed, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[to.length()];
    }
}
