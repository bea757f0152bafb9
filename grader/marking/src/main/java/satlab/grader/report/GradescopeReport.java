package satlab.grader.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Report;
import satlab.grader.mark.StageResult;
import satlab.grader.report.view.Sources;
import satlab.grader.report.view.Words;

/** Gradescope's {@code results.json}. Every text is declared plain, as its default would be read as HTML. */
final class GradescopeReport {
    private static final String HELD_BACK = "Your marks are not shown yet.\n";

    private record Test(String number, ExerciseResult exercise, String output) {}

    private GradescopeReport() {}

    static String render(Report report, Sources sources) {
        Paragraphs paragraphs = new Paragraphs(sources, Ink.PLAIN);
        List<Test> tests = new ArrayList<>();
        StringBuilder overview = new StringBuilder();
        for (StageResult stage : report.stages()) {
            overview.append(Words.line(Words.title(stage)) + ", " + Words.score(stage.score(), stage.max()) + "\n");
            int position = 0;
            for (ExerciseResult exercise : stage.exercises()) {
                tests.add(new Test(stage.stage() + "." + ++position, exercise, paragraphs.of(exercise)));
            }
        }
        String output = overview + "\n" + TextReport.notes(report) + TextReport.closing(report, Ink.PLAIN);
        return Json.document(
                report,
                (json, marks) -> json.points("score", marks.score())
                        .text("output", output)
                        .text("output_format", "text")
                        .text("test_output_format", "text")
                        .text("test_name_format", "text")
                        .text("visibility", "visible")
                        .text("stdout_visibility", "hidden")
                        .object("extra_data", marks, GradescopeReport::run)
                        .objects("tests", tests, GradescopeReport::test));
    }

    private static void run(Json json, Report report) throws IOException {
        json.whole("seed", report.seed())
                .flag("hidden", report.hidden())
                .texts("layers", report.layers())
                // Gradescope shows "output" at once. A bundle that holds the marks back puts this in its place.
                .text("output_without_marks", TextReport.notes(report) + HELD_BACK);
    }

    private static void test(Json json, Test test) throws IOException {
        ExerciseResult exercise = test.exercise();
        json.text("name", exercise.name())
                .text("number", test.number())
                .points("score", exercise.score())
                .points("max_score", exercise.max())
                .text("status", exercise.flawless() ? "passed" : "failed")
                .text("output", test.output())
                .text("output_format", "text")
                .texts("tags", List.of(exercise.status().toString()));
    }
}
