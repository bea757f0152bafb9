package satlab.grader.report;

import java.util.ArrayList;
import java.util.List;
import satlab.formats.Text;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Report;
import satlab.grader.report.view.Finding;
import satlab.grader.report.view.Findings;
import satlab.grader.report.view.Sources;
import satlab.grader.report.view.Words;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Status;

/** The report in a terminal: the scores, what went wrong, and last, where the eye rests, what to do next. */
final class TextReport {
    // One print in a small helper shows up in every exercise that calls it.
    private static final int MOST_OUTPUTS = 2;
    private static final int MOST_NOTES = 20;

    private TextReport() {}

    static String render(Report report, Sources sources, boolean colour) {
        Ink ink = new Ink(colour);
        return body(report, sources, ink) + "\n" + closing(report, ink);
    }

    /** Returns the scores, the findings and the notes. */
    static String body(Report report, Sources sources, Ink ink) {
        List<String> parts = new ArrayList<>();
        if (Unmarked.cause(report).isEmpty()) {
            parts.add(ScoreTable.render(report, ink));
            Paragraphs paragraphs = new Paragraphs(sources, ink);
            for (Finding finding : Findings.of(report.exercises())) {
                parts.add(paragraphs.of(finding));
            }
            report.exercises().stream()
                    .filter(TextReport::printedAndPassed)
                    .limit(MOST_OUTPUTS)
                    .forEach(exercise -> parts.add(paragraphs.printed(exercise)));
        }
        if (!report.notes().isEmpty()) {
            parts.add(notes(report));
        }
        return String.join("\n", parts);
    }

    static String notes(Report report) {
        List<Note> notes = report.notes();
        StringBuilder out = new StringBuilder();
        for (Note note : notes.subList(0, Math.min(notes.size(), MOST_NOTES))) {
            out.append("Note: ").append(hanging(note.toString())).append('\n');
        }
        if (notes.size() > MOST_NOTES) {
            out.append("... ")
                    .append(Words.count(notes.size() - MOST_NOTES, "more note"))
                    .append('\n');
        }
        return out.toString();
    }

    /** Returns how the run was made, the score, and the next step. */
    static String closing(Report report, Ink ink) {
        String score = ink.bold("Score: " + Words.score(report.score(), report.max()));
        return ink.faint(Words.line(Words.run(report))) + "\n"
                + (report.hidden() ? "" : ink.warning(Words.PUBLIC_ONLY) + "\n")
                + score + " (" + Words.line(report.submission()) + ")\n"
                + ink.bold("Next: " + hanging(report.next())) + "\n";
    }

    private static boolean printedAndPassed(ExerciseResult exercise) {
        return exercise.status() == Status.PASSED && !exercise.output().isBlank();
    }

    private static String hanging(String text) {
        return Text.printable(text).replace("\n", "\n      ");
    }
}
