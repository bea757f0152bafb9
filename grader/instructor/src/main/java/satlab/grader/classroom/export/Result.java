package satlab.grader.classroom;

import java.util.List;
import java.util.stream.Collectors;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.report.ClassRow;

/**
 * The little of a student's report that the class's files need.
 *
 * @param points for each exercise of the plan
 * @param summary the marks in one line, for a feedback field
 */
record Result(Student student, ClassRow row, List<Double> points, String summary) {
    static Result of(Student student, Report report) {
        ClassRow row = ClassRow.of(student.id(), report);
        String stages = report.stages().stream()
                .map(stage -> "stage " + stage.stage() + ": " + outOf(stage.score(), stage.max()) + ", ")
                .collect(Collectors.joining());
        return new Result(
                student,
                row,
                report.exercises().stream().map(ExerciseResult::score).toList(),
                row.cause()
                        .map(cause -> "not marked: " + cause)
                        .orElse(outOf(report.score(), report.max()) + " (" + stages + "seed " + report.seed() + ")"));
    }

    boolean marked() {
        return row.cause().isEmpty();
    }

    /** Returns the score on a scale from 0 to {@code top}. */
    double scaledTo(double top) {
        return row.max() == 0 ? 0 : row.score() * top / row.max();
    }

    private static String outOf(double score, double max) {
        return Points.format(score) + " of " + Points.format(max);
    }
}
