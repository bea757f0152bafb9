package satlab.grader.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;

/** The harmless text that was mended in one file. It gives one note for each kind, however many lines there are. */
@API(status = API.Status.MAINTAINED)
public final class Mends {
    private static final int LINES_LISTED = 5;

    private final Map<String, NavigableSet<Integer>> lines = new LinkedHashMap<>();

    /** Records one, as in {@code add("a Markdown fence is not Java", 1)}. */
    public void add(String what, int line) {
        lines.computeIfAbsent(what, key -> new TreeSet<>()).add(line);
    }

    public List<Note> notes(String fileName) {
        return lines.entrySet().stream()
                .map(kind -> new Note(
                        kind.getKey() + others(kind.getValue()) + "; it costs nothing here, but javac will refuse it",
                        new Place(fileName, kind.getValue().first()),
                        false))
                .toList();
    }

    private static String others(NavigableSet<Integer> all) {
        int count = all.size() - 1;
        if (count == 0) {
            return "";
        }
        return (count == 1 ? " (also on line " : " (also on lines ")
                + all.stream().skip(1).limit(LINES_LISTED).map(String::valueOf).collect(Collectors.joining(", "))
                + (count > LINES_LISTED ? " and " + (count - LINES_LISTED) + " more)" : ")");
    }
}
