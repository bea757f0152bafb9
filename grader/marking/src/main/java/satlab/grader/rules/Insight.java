package satlab.grader.rules;

import com.sun.source.util.TreePath;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import satlab.grader.verdict.Advice;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;

/**
 * What some code shows beyond the rules. None of it changes a mark.
 *
 * @param bounds a note for each constant that limits how often something is repeated
 * @param methods where each of an exercise's methods is declared
 */
@API(status = API.Status.INTERNAL)
public record Insight(
        List<Advice> advice, List<Loop> loops, List<Repeat> repeats, List<Note> bounds, Map<String, Place> methods)
        implements Serializable {
    static final Insight NONE = new Insight(List.of(), List.of(), List.of(), List.of(), Map.of());

    /**
     * A loop statement.
     *
     * @param start where each turn starts in the bytecode, which for {@code while (true)} is in the body
     */
    public record Loop(Place place, Place start) implements Serializable {}

    /**
     * A call that is made again and again.
     *
     * @param when as in "once for each clause"
     */
    public record Repeat(Place place, String callee, String when) implements Serializable {}

    /** Reads one declaration. A fault in giving advice must not cost the student their file. */
    static Insight of(Program program, TreePath declaration) {
        try {
            Repeats repeats = Repeats.in(program, declaration);
            return new Insight(
                    Advisor.in(program, declaration),
                    repeats.loops,
                    repeats.calls,
                    Bounds.in(program, declaration),
                    Map.of());
        } catch (RuntimeException unforeseen) {
            return NONE;
        }
    }

    Insight and(Insight other) {
        return new Insight(
                both(advice, other.advice),
                both(loops, other.loops),
                both(repeats, other.repeats),
                both(bounds, other.bounds),
                methods);
    }

    static Insight declaring(Map<String, Place> methods) {
        return new Insight(List.of(), List.of(), List.of(), List.of(), methods);
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        Set<T> all = new LinkedHashSet<>(first);
        all.addAll(second);
        return List.copyOf(all);
    }
}
