package satlab.grader.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import satlab.formats.Text;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.mark.StageResult;
import satlab.grader.source.ExamplesFile;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;
import satlab.grader.verdict.Violation;

/** The phrases that all formats share. None depends on the locale. */
@API(status = API.Status.MAINTAINED)
public final class Words {
    /** Said of every run without the hidden suites. */
    public static final String PUBLIC_ONLY =
            "Only the public cases ran. The instructor's run adds hidden ones, so the final mark may be lower.";

    /** Explains the steps and their {@link #ratio}. */
    public static final String STEPS = "Steps are calls and loop turns. 1.0x model is as many as the model answer"
            + " takes;\n2.0x is twice as many. An exercise that passes loses no points for them.";

    private Words() {}

    /** Names a status as a student would. */
    public static String status(Status status) {
        return switch (status) {
            case PASSED -> "passed";
            case FAILED -> "wrong answer";
            case TODO -> "TODO";
            case ERROR -> "exception";
            case OVER_BUDGET -> "over budget";
            case FORBIDDEN -> "forbidden";
            case NOT_COMPILED -> "not compiled";
        };
    }

    /** Sums an exercise up: its status, the failing exercises that it calls, and the rules that it breaks. */
    public static String outcome(ExerciseResult exercise) {
        String remark = remark(exercise);
        return status(exercise.status(), exercise.place()) + (remark.isEmpty() ? "" : ", " + remark);
    }

    /** Names the status of what is at a place. Examples that earn less than all their points are not wrong. */
    public static String status(Status status, Place place) {
        return status == Status.FAILED && place.file().equals(ExamplesFile.NAME) ? "incomplete" : status(status);
    }

    /** Returns what {@link #outcome} adds to the status, which may be nothing. */
    public static String remark(ExerciseResult exercise) {
        List<String> parts = new ArrayList<>();
        if (!exercise.blockedBy().isEmpty()) {
            parts.add("needs " + list(exercise.blockedBy()));
        }
        if (exercise.status() == Status.PASSED && !exercise.carried().isEmpty()) {
            parts.add("with the model's " + list(exercise.carried()));
        }
        if (!exercise.violations().isEmpty()) {
            parts.add("breaks " + list(rules(exercise)));
        }
        return String.join(", ", parts);
    }

    /** Returns the rules that an exercise breaks, each once. */
    public static List<String> rules(ExerciseResult exercise) {
        return exercise.violations().stream().map(Violation::rule).distinct().toList();
    }

    public static String title(StageResult stage) {
        return "Stage " + stage.stage() + ": " + stage.title();
    }

    public static String score(double score, double max) {
        return Points.format(score) + " / " + Points.format(max);
    }

    /** Rounds down, so that only full marks read as 100. Nothing out of nothing is 0. */
    public static int percent(double score, double max) {
        return max <= 0 ? 0 : (int) (Math.round(score * 100) * 100 / Math.max(1, Math.round(max * 100)));
    }

    /** Says how the run was made, which is what an appeal needs to repeat it. It has the seed, so it is for staff. */
    public static String run(Report report) {
        return run(report, ", seed " + report.seed());
    }

    static String run(Report report, String seed) {
        return cases(report) + seed
                + (report.carryForward() ? ", with carry-forward" : "") + "."
                + (report.layers().isEmpty() ? "" : " Containment: " + String.join(", ", report.layers()) + ".");
    }

    static String cases(Report report) {
        return report.hidden() ? "Public and hidden cases" : "Public cases";
    }

    /** Tells whether a report shows any {@link #ratio}, and so needs {@link #STEPS}. */
    public static boolean comparesSteps(Report report) {
        return report.exercises().stream().anyMatch(exercise -> !ratio(exercise).isEmpty());
    }

    /** Compares steps with the model answer's, as in {@code 1.4x}; empty unless both are known. */
    public static String ratio(ExerciseResult exercise) {
        if (exercise.steps() <= 0 || exercise.modelSteps() <= 0) {
            return "";
        }
        long tenths = Math.round(10.0 * exercise.steps() / exercise.modelSteps());
        if (tenths == 0) {
            return "<0.1x";
        }
        return tenths >= 100 ? number(Math.round(tenths / 10.0)) + "x" : tenths / 10 + "." + tenths % 10 + "x";
    }

    /** Writes a count with commas between its thousands. */
    public static String number(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** Counts things whose plural takes an s. */
    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Joins as in "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Names some exercises, or counts them if they are many. */
    public static String subject(List<String> exercises) {
        return exercises.size() <= 3 ? list(exercises) : count(exercises.size(), "exercise");
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Makes text printable and keeps it on one line, for names and headings. */
    public static String line(String text) {
        return Text.printable(text).replace('\n', ' ').replace('\t', ' ');
    }

    /** Shortens text to {@code longest} characters and an ellipsis, never inside a surrogate pair. */
    public static String cut(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(longest - 1)) ? longest - 1 : longest) + " ...";
    }
}
