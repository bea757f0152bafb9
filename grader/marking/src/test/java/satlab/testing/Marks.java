package satlab.testing;

import java.util.List;
import satlab.grader.course.Rubric;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.source.Submission;

/** Marks on one warm worker for all tests, as a class is marked. The worker ends with this JVM. */
public final class Marks {
    private static final Grader GRADER = new Grader();

    private Marks() {}

    public static synchronized Report of(Submission submission, Plan plan) {
        return GRADER.grade(submission, plan);
    }

    /** Marks the named exercises, hidden cases included. */
    public static Report of(Solutions solution, String... exercises) {
        return of(solution.submission("sample"), plan(false, exercises));
    }

    public static Plan plan(boolean carryForward, String... exercises) {
        return new Plan(Plan.select(List.of(), List.of(exercises)), Rubric.standard(), 1, true, carryForward);
    }

    public static ExerciseResult exercise(Report report, String name) {
        return report.exercises().stream()
                .filter(result -> result.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Lists the exercises that lost points. */
    public static List<String> losers(Report report) {
        return report.exercises().stream()
                .filter(result -> result.score() < result.max())
                .map(ExerciseResult::name)
                .toList();
    }

    /** Returns the number of the first line that holds some text. */
    public static int lineOf(String source, String text) {
        if (!source.contains(text)) {
            throw new IllegalArgumentException("there is no " + text);
        }
        return source.substring(0, source.indexOf(text)).split("\n", -1).length;
    }
}
