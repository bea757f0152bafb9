package satlab.grader.review;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import satlab.grader.classroom.adjust.Student;
import satlab.grader.classroom.upload.Ids;

/** Takes some students' names, addresses and numbers out of a text, in any case and with or without accents. */
final class Blind {
    static final String MASK = "\u2592\u2592\u2592";

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern HUMPS = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\D)(?=\\d)|(?<=\\d)(?=\\D)");
    private static final Pattern ADDRESS =
            Pattern.compile("[\\p{L}\\p{N}._+-]{1,64}@[\\p{L}\\p{N}-]{1,64}\\.[\\p{L}.]{2,64}");
    private static final String JAVA = "max min long short math list set map tree string stream option head tail java";
    private static final int SHORTEST_PART = 3;
    private static final int SHORTEST_INSIDE = 6;

    /** Hides nothing. */
    static final Blind OFF = new Blind(List.of(), "");

    private final Set<String> names = new HashSet<>();
    private final List<String> unmistakable;
    private final Set<String> vocabulary = new HashSet<>();

    /** {@code given} has the course's own words. Hiding the {@code max} of {@code Math.max} would give Max away. */
    Blind(List<Student> students, String given) {
        for (Student student : students) {
            Stream.of(student.handles(), student.groupHandles(), List.of(student.upload()))
                    .flatMap(List::stream)
                    .map(handle -> words(handle.replaceFirst("@.*", "")))
                    .forEach(words -> {
                        names.addAll(words);
                        names.add(String.join("", words));
                    });
        }
        names.removeIf(name -> name.length() < 2 || name.matches("\\d\\d"));
        // Some scripts put no space around a name.
        unmistakable = names.stream()
                .filter(name -> name.length() >= SHORTEST_INSIDE || Character.isIdeographic(name.codePointAt(0)))
                .toList();
        vocabulary.addAll(words(JAVA + " " + given));
    }

    /** Hides them in prose, such as a comment or a message. */
    String text(String text) {
        return names.isEmpty() ? text : hide(ADDRESS.matcher(text).replaceAll(MASK), false);
    }

    /** Hides them in code, but for words that any solution might have. */
    String code(String code) {
        return names.isEmpty() ? code : hide(code, true);
    }

    private String hide(String text, boolean code) {
        return WORD.matcher(text).replaceAll(word -> isName(word.group(), code) ? MASK : word.group());
    }

    private boolean isName(String word, boolean code) {
        String whole = fold(word);
        if (code && (whole.length() < SHORTEST_PART || whole.matches("\\d{1,4}") || vocabulary.contains(whole))) {
            return false;
        }
        return names.contains(whole)
                || unmistakable.stream().anyMatch(whole::contains)
                || HUMPS.splitAsStream(word)
                        .map(Blind::fold)
                        .anyMatch(part ->
                                part.length() >= SHORTEST_PART && names.contains(part) && !vocabulary.contains(part));
    }

    private static List<String> words(String text) {
        return WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(Blind::fold)
                .toList();
    }

    private static String fold(String word) {
        return (word.chars().allMatch(c -> c < 0x80) ? word : Ids.plain(word)).toLowerCase(Locale.ROOT);
    }
}
