package satlab.grader.report;

import java.io.IOException;
import java.nio.file.Path;
import org.apiguardian.api.API;
import satlab.grader.mark.ExampleTally;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Report;
import satlab.grader.mark.StageResult;
import satlab.grader.verdict.Advice;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.GroupResult;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Violation;

/**
 * The stored form of a report, described in {@code docs/reports.md}. The keys are spelled out here, so that renaming
 * a field in Java cannot change the format.
 */
@API(status = API.Status.STABLE)
public final class ReportJson {
    private ReportJson() {}

    /** Returns the JSON. Equal reports give equal text. */
    public static String write(Report report) {
        return write(report, FinalMark.UNCHANGED);
    }

    static String write(Report report, FinalMark mark) {
        return Json.document(report, (json, same) -> {
            report(json, same);
            if (!mark.isAutomatic()) {
                json.points("finalScore", mark.score())
                        .flag("excused", mark.excused())
                        .objects("adjustments", mark.changes(), ReportJson::change);
            }
            if (!mark.manual().isEmpty()) {
                json.points("finalMax", mark.max(report)).objects("manual", mark.manual(), ReportJson::manual);
            }
            if (!mark.comments().isEmpty()) {
                json.objects("comments", mark.comments(), ReportJson::comment);
            }
        });
    }

    /** Reads a stored report, or throws {@code BadInput} if the file is damaged or of a later format. */
    public static Report read(Path file) {
        return ReportJsonReader.read(file);
    }

    private static void report(Json json, Report report) throws IOException {
        json.whole("format", report.format())
                .text("submission", report.submission())
                .whole("seed", report.seed())
                .points("score", report.score())
                .points("max", report.max())
                .flag("hidden", report.hidden())
                .flag("carryForward", report.carryForward())
                .texts("layers", report.layers())
                .objects("stages", report.stages(), ReportJson::stage)
                .objects("notes", report.notes(), ReportJson::note)
                .text("next", report.next());
        if (!report.examples().isEmpty()) {
            json.objects("examples", report.examples(), ReportJson::examples);
        }
    }

    private static void examples(Json json, ExampleTally tally) throws IOException {
        json.text("name", tally.name())
                .whole("right", tally.right())
                .objects(
                        "wrong",
                        tally.wrong(),
                        (out, wrong) -> out.whole("line", wrong.line())
                                .text("example", wrong.example())
                                .text("why", wrong.why()))
                .whole("caught", tally.caught())
                .whole("mistakes", tally.mistakes());
    }

    private static void stage(Json json, StageResult stage) throws IOException {
        json.whole("stage", stage.stage())
                .text("title", stage.title())
                .points("score", stage.score())
                .points("max", stage.max())
                .objects("exercises", stage.exercises(), ReportJson::exercise);
    }

    private static void exercise(Json json, ExerciseResult exercise) throws IOException {
        json.text("name", exercise.name())
                .points("score", exercise.score())
                .points("max", exercise.max())
                .text("status", exercise.status().toString())
                .text("message", exercise.message())
                .objects("violations", exercise.violations(), ReportJson::violation);
        place(json, exercise.place()).objects("groups", exercise.groups(), ReportJson::group);
        if (exercise.failure().isPresent()) {
            json.object("failure", exercise.failure().get(), ReportJson::failure);
        }
        json.texts("blockedBy", exercise.blockedBy())
                .texts("carried", exercise.carried())
                .whole("steps", exercise.steps())
                .whole("modelSteps", exercise.modelSteps())
                .text("output", exercise.output());
        if (!exercise.failingCallees().equals(exercise.blockedBy())) {
            json.texts("failingCallees", exercise.failingCallees());
        }
        if (!exercise.advice().isEmpty()) {
            json.objects("advice", exercise.advice(), ReportJson::advice);
        }
    }

    private static void advice(Json json, Advice advice) throws IOException {
        place(json.text("kind", advice.kind().toString()), advice.place()).text("text", advice.text());
    }

    private static void violation(Json json, Violation violation) throws IOException {
        json.text("rule", violation.rule())
                .text("file", violation.file())
                .whole("line", violation.line())
                .text("reason", violation.reason())
                .points("percent", violation.percent());
    }

    private static void group(Json json, GroupResult group) throws IOException {
        json.text("name", group.name()).whole("weight", group.weight()).flag("passed", group.passed());
    }

    private static void failure(Json json, Failure failure) throws IOException {
        json.text("status", failure.status().toString())
                .text("input", failure.input())
                .text("java", failure.java())
                .text("expected", failure.expected())
                .text("actual", failure.actual())
                .text("why", failure.why())
                .text("mistake", failure.mistake());
        if (!failure.test().isEmpty()) {
            json.text("test", failure.test());
        }
        place(json, failure.place()).text("output", failure.output()).whole("size", failure.size());
    }

    private static void note(Json json, Note note) throws IOException {
        place(json.text("text", note.text()), note.place()).flag("review", note.review());
        if (note.staffOnly()) {
            json.flag("staffOnly", true);
        }
    }

    private static void change(Json json, FinalMark.Change change) throws IOException {
        json.text("item", change.item())
                .text("action", change.kind().toString())
                .text("value", change.value())
                .points("before", change.before())
                .points("after", change.after())
                .text("reason", change.reason());
    }

    private static void manual(Json json, FinalMark.Manual item) throws IOException {
        json.text("name", item.name())
                .points("score", item.points())
                .points("max", item.max())
                .flag("awaited", item.awaited());
    }

    private static void comment(Json json, FinalMark.Comment comment) throws IOException {
        place(json, comment.place())
                .text("state", comment.state().toString())
                .text("item", comment.item())
                .points("points", comment.points())
                .text("text", comment.text());
    }

    private static Json place(Json json, Place place) throws IOException {
        return json.text("file", place.file()).whole("line", place.line());
    }
}
