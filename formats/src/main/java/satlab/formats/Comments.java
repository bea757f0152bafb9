package satlab.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Warns where a graph's skipped lines look like edges, because a node's name starts as a comment does. */
final class Comments {
    private static final int MOST_READ = 1000;
    private static final Pattern MARKED_NAME = Pattern.compile("[#%][\\p{L}\\p{N}].{0,500}");
    private static final Pattern GAP = Pattern.compile("[\\s,;:]++");

    private record Suspect(int line, List<String> words) {}

    private final GraphText file;
    private final List<Suspect> suspects = new ArrayList<>();

    Comments(GraphText file) {
        this.file = file;
    }

    /** Takes a line that was skipped, without the blanks around it. */
    void skipped(int line, String text) {
        if (suspects.size() < MOST_READ && MARKED_NAME.matcher(text).matches()) {
            suspects.add(new Suspect(line, List.of(GAP.split(text))));
        }
    }

    /** Warns once, given the words of the lines that were read. */
    void doubt(Words read) {
        if (suspects.isEmpty()) {
            return;
        }
        Set<String> wanted = new HashSet<>();
        for (Suspect suspect : suspects) {
            wanted.addAll(suspect.words());
            wanted.add(suspect.words().get(0).substring(1));
        }
        List<String> known = IntStream.range(0, read.size())
                .mapToObj(read::text)
                .filter(wanted::contains)
                .toList();
        Set<String> nodes = new HashSet<>(known);
        suspects.stream()
                .filter(suspect -> isEdge(suspect.words(), nodes))
                .findFirst()
                .ifPresent(suspect -> file.warn(
                        suspect.line(),
                        "took " + file.quote(suspect.line()) + " and any line like it for a comment; if "
                                + Cursor.quote(suspect.words().get(0)) + " is a node, put it in double quotes"));
    }

    /** An edge that was struck out on purpose starts with a number, or with the name of a node, behind its mark. */
    private static boolean isEdge(List<String> words, Set<String> nodes) {
        String first = words.get(0);
        if (nodes.contains(first)
                || (words.size() > 1 && MARKED_NAME.matcher(words.get(1)).matches())) {
            return true;
        }
        String bare = first.substring(1);
        return words.size() > 1
                && nodes.contains(words.get(1))
                && Words.numberOf(words.get(1)) == Words.NONE
                && !nodes.contains(bare);
    }
}
