package satlab.grader.classroom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import satlab.formats.Text;
import satlab.grader.course.Exercise;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;

/** The class's marks as tables. A student who could not be marked has no score in them, which is not a score of 0. */
final class Gradebooks {
    private Gradebooks() {}

    /** Returns {@code grades.csv}. Where the comma is the decimal mark, spreadsheets expect semicolons. */
    static String grades(List<Result> results, Plan plan, boolean decimalComma) {
        DoubleFunction<String> number = value -> Points.format(value).replace('.', decimalComma ? ',' : '.');
        List<String> details = new ArrayList<>();
        plan.exercises().stream().map(Exercise::stage).distinct().forEach(stage -> details.add("stage" + stage));
        plan.exercises().forEach(exercise -> details.add(exercise.name()));
        List<String> header =
                new ArrayList<>(List.of("id", "name", "score", "max", "percent", "status", "late", "note", "report"));
        header.addAll(details);

        Csv csv = new Csv(decimalComma ? ';' : ',');
        csv.row(header);
        for (Result result : results) {
            Student student = result.student();
            boolean marked = result.marked();
            List<String> review = result.row().review();
            List<String> cells = new ArrayList<>(List.of(
                    student.id(),
                    line(student.name()),
                    marked ? number.apply(result.row().score()) : "",
                    number.apply(result.row().max()),
                    marked ? number.apply(result.scaledTo(100)) : "",
                    !marked ? "not-marked" : review.isEmpty() ? "marked" : "review",
                    student.late() ? "late" : "",
                    line(result.row().cause().orElse(String.join(" | ", review))),
                    OutputFolder.link(student)));
            if (marked) {
                result.row().stageScores().forEach(score -> cells.add(number.apply(score)));
                result.points().forEach(score -> cells.add(number.apply(score)));
            } else {
                cells.addAll(Collections.nCopies(details.size(), ""));
            }
            csv.row(cells);
        }
        return csv.toString();
    }

    /** Returns a Canvas gradebook import. It has no row for an unmarked student: a blank would erase their grade. */
    static String canvas(List<Result> results, String assignment) {
        Csv csv = new Csv(',');
        csv.row(List.of("Student", "ID", "Section", assignment));
        csv.row(List.of(
                "Points Possible", "", "", Points.format(results.get(0).row().max())));
        for (Result result : results) {
            Owner owner = result.student().owner();
            if (result.marked()) {
                // Another platform's number would be taken for the id of somebody else.
                String id = owner.platform() == Platform.CANVAS ? owner.number() : "";
                // Canvas takes any row that starts with these words for the row of maxima.
                String name = line(owner.name()).replace("Points Possible", "points possible");
                csv.row(List.of(name, id, "", Points.format(result.row().score())));
            }
        }
        return csv.toString();
    }

    /** Makes text fit one line of a table or a terminal. */
    static String line(String text) {
        return Text.printable(text).replace('\n', ' ').replace('\t', ' ');
    }
}
