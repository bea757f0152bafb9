package satlab.grader.mark;

import java.util.List;
import org.apiguardian.api.API;
import satlab.grader.verdict.Note;

/**
 * The marks of one submission. It holds no time or path of the run, so marking again gives an equal report. Scores
 * have at most two decimals. Any text may quote the submission.
 *
 * @param format the version of this shape, as stored in JSON
 * @param hidden whether the hidden suites ran; if not, the marks are from the public cases only
 * @param layers the containment that was on, such as {@code allowlist} and {@code bubblewrap}
 * @param next the one thing for the student to do next
 * @param examples how the student's own examples were judged, for each exercise that has any
 */
@API(status = API.Status.STABLE)
public record Report(
        int format,
        String submission,
        long seed,
        double score,
        double max,
        boolean hidden,
        boolean carryForward,
        List<String> layers,
        List<StageResult> stages,
        List<Note> notes,
        String next,
        List<ExampleTally> examples) {
    /** The current value of {@code format}. */
    public static final int FORMAT = 1;

    /** Makes the report of a submission without examples. */
    public Report(
            int format,
            String submission,
            long seed,
            double score,
            double max,
            boolean hidden,
            boolean carryForward,
            List<String> layers,
            List<StageResult> stages,
            List<Note> notes,
            String next) {
        this(format, submission, seed, score, max, hidden, carryForward, layers, stages, notes, next, List.of());
    }

    /** Returns the same marks, under another name. */
    public Report named(String name) {
        return new Report(format, name, seed, score, max, hidden, carryForward, layers, stages, notes, next, examples);
    }

    /** Returns the exercises of all stages, in the course's order. */
    public List<ExerciseResult> exercises() {
        return stages.stream().flatMap(stage -> stage.exercises().stream()).toList();
    }
}
