package satlab.grader.classroom.roster;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import satlab.grader.classroom.upload.Ids;

/** The ways in which one name is spelled by a sheet, a platform and a person who names a folder. */
@API(status = API.Status.MAINTAINED)
public final class Names {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern NOT_BETWEEN_DIGITS = Pattern.compile("(?<!\\d) | (?!\\d)");
    private static final Pattern NOT_IN_MOODLE_FILES = Pattern.compile("[\\p{Cntrl}&<>\"`|':\\\\/]");
    private static final Pattern ENTITY = Pattern.compile("(?:amp|lt|gt|quot|apos|#0?39);");
    private static final int MOST_WORDS = 8;

    private Names() {}

    /** Changes nothing but the kind and number of spaces. */
    public static String exact(String name) {
        return SPACES.matcher(name).replaceAll(" ").strip();
    }

    public static String lower(String name) {
        return exact(name).toLowerCase(Locale.ROOT);
    }

    /** Turns {@code Pop, Ana} into {@code Ana Pop}. */
    public static String givenFirst(String name) {
        int comma = name.indexOf(',');
        return exact(comma < 0 ? name : name.substring(comma + 1) + " " + name.substring(0, comma));
    }

    /**
     * Returns what Moodle leaves of a name, whether it is taken from a sheet or from a file's name. Moodle escapes a
     * group's name as HTML before it drops the ampersands, so {@code A & B} arrives as {@code A amp; B}.
     */
    static String inMoodleFile(String name) {
        String spaced = name.replace('_', ' ');
        return exact(NOT_IN_MOODLE_FILES
                .matcher(ENTITY.matcher(spaced).replaceAll(""))
                .replaceAll(""));
    }

    /** Drops case, accents and punctuation. Numbers stay apart, so that team 1.11 is not team 11.1. */
    static String folded(String name) {
        return squeezed(words(name));
    }

    /** Returns the folded name with each of its words first, and with its words sorted. Like names share one. */
    public static Set<String> loose(String name) {
        List<String> words = words(name);
        Set<String> forms = new HashSet<>(Set.of(squeezed(words)));
        // Swapping numbers makes another name.
        if (words.size() <= MOST_WORDS && name.chars().noneMatch(Character::isDigit)) {
            forms.add(squeezed(words.stream().sorted().toList()));
            for (int first = 1; first < words.size(); first++) {
                forms.add(squeezed(words.subList(first, words.size())) + squeezed(words.subList(0, first)));
            }
        }
        forms.remove("");
        return forms;
    }

    static boolean alike(String one, String other) {
        return loose(one).stream().anyMatch(loose(other)::contains);
    }

    /**
     * Tells whether a name in a download may be a listed one. Sites add to the first, and a legacy code page puts
     * question marks in the second. That is too weak to find a person by, but it confirms a number.
     */
    static boolean agrees(String downloaded, String listed) {
        if (listed.contains("?")) {
            String pattern =
                    Pattern.quote(folded(listed.replace("?", "\u02AC"))).replace("\u02AC", "\\E.?\\Q");
            return listed.chars().filter(c -> c == '?').count() > MOST_WORDS
                    ? downloaded.length() == listed.length()
                    : folded(downloaded).matches(pattern);
        }
        List<String> words = words(inMoodleFile(listed));
        return alike(downloaded, listed)
                || (!words.isEmpty() && words(downloaded).containsAll(words));
    }

    static List<String> words(String name) {
        return Arrays.stream(BETWEEN_WORDS.split(Ids.plain(name).toLowerCase(Locale.ROOT)))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static String squeezed(List<String> words) {
        return NOT_BETWEEN_DIGITS.matcher(String.join(" ", words)).replaceAll("");
    }
}
