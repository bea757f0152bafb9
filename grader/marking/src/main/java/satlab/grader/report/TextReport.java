package satlab.grader.report;

import java.util.ArrayList;
import java.util.List;
import satlab.formats.Text;
import satlab.grader.host.Launcher;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Report;
import satlab.grader.report.view.Audience;
import satlab.grader.report.view.Finding;
import satlab.grader.report.view.Findings;
import satlab.grader.report.view.Sources;
import satlab.grader.report.view.Tip;
import satlab.grader.report.view.Words;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Status;

/** The report in a terminal: the scores, what went wrong, and last, where the eye rests, what to do next. */
final class TextReport {
    // One print in a small helper shows up in every exercise that calls it.
    private static final int MOST_OUTPUTS = 2;
    private static final int MOST_NOTES = 20;
    private static final int MOST_TIPS = 3;

    private TextReport() {}

    /** Returns the report for whoever ran the command here, with the command that works here. */
    static String forTerminal(Report report, Sources sources, boolean colour) {
        Ink ink = new Ink(colour);
        Audience reader = Audience.atTerminal(report);
        return body(report, sources, ink, reader) + "\n" + closing(report, ink, reader, Launcher.local(report.next()));
    }

    /** Returns the report for a student who reads it elsewhere, as on a platform. */
    static String render(Report report, Sources sources) {
        return body(report, sources, Ink.PLAIN) + "\n" + closing(report, Ink.PLAIN);
    }

    /** Returns the scores, the findings and a student's notes. */
    static String body(Report report, Sources sources, Ink ink) {
        return body(report, sources, ink, Audience.STUDENT);
    }

    private static String body(Report report, Sources sources, Ink ink, Audience reader) {
        List<String> parts = new ArrayList<>();
        if (Unmarked.cause(report).isEmpty()) {
            parts.add(ScoreTable.render(report, ink));
            if (Words.comparesSteps(report)) {
                parts.add(ink.faint(Words.STEPS) + "\n");
            }
            Paragraphs paragraphs = new Paragraphs(sources, ink);
            // Before the findings, which matter more and so stay nearer the end.
            List<Tip> tips = Tip.of(report.exercises());
            tips.stream().limit(MOST_TIPS).forEach(tip -> parts.add(paragraphs.of(tip)));
            if (tips.size() > MOST_TIPS) {
                String more = Words.count(tips.size() - MOST_TIPS, "more piece") + " of advice";
                parts.add(ink.faint("... " + more + "; --exercise NAME or --format html shows the rest") + "\n");
            }
            for (Finding finding : Findings.of(report.exercises())) {
                parts.add(paragraphs.of(finding));
            }
            report.exercises().stream()
                    .filter(TextReport::printedAndPassed)
                    .limit(MOST_OUTPUTS)
                    .forEach(exercise -> parts.add(paragraphs.printed(exercise)));
        }
        if (!reader.notes(report).isEmpty()) {
            parts.add(notes(reader.notes(report)));
        }
        return String.join("\n", parts);
    }

    /** Returns the notes that a student is shown. */
    static String notes(Report report) {
        return notes(Audience.STUDENT.notes(report));
    }

    private static String notes(List<Note> notes) {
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

    /** Tells a student which cases ran, the score, and the next step. */
    static String closing(Report report, Ink ink) {
        return closing(report, ink, Audience.STUDENT, report.next());
    }

    private static String closing(Report report, Ink ink, Audience reader, String next) {
        String score = ink.bold(
                Unmarked.cause(report).isPresent()
                        ? "Not marked"
                        : "Score: " + Words.score(report.score(), report.max()));
        boolean saidBelow = reader == Audience.STUDENT && !report.hidden();
        return (saidBelow ? "" : ink.faint(Words.line(reader.run(report))) + "\n")
                + (report.hidden() ? "" : ink.warning(Words.PUBLIC_ONLY) + "\n")
                + score + " (" + Words.line(report.submission()) + ")\n"
                + ink.bold("Next: " + hanging(next)) + "\n";
    }

    private static boolean printedAndPassed(ExerciseResult exercise) {
        return exercise.status() == Status.PASSED && !exercise.output().isBlank();
    }

    private static String hanging(String text) {
        return Text.printable(text).replace("\n", "\n      ");
    }
}
