package satlab.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import satlab.formats.BadInput;
import satlab.formats.CnfReader;
import satlab.formats.GraphReader;
import satlab.formats.Text;
import satlab.grader.classroom.adjust.Adjustments;
import satlab.grader.classroom.roster.Entries;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.roster.Roster;
import satlab.grader.classroom.sheet.Times;
import satlab.grader.collect.Collector;
import satlab.grader.compile.SubmissionCompiler;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Rubric;
import satlab.grader.course.StageFile;
import satlab.grader.mark.Examples;
import satlab.grader.mark.Plan;
import satlab.grader.report.ReportJson;
import satlab.grader.rules.Rules;
import satlab.grader.source.ExamplesFile;
import satlab.grader.source.SourceFile;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Status;
import satlab.logic.Parser;
import satlab.logic.SyntaxError;

/** The readers of users' files. Each must give a result or one clear error, whatever the bytes. */
public enum Reader {
    FORMULA,
    GRAPH,
    LOGIC,
    RUBRIC,
    ROSTER,
    ADJUSTMENTS,
    UPLOAD,
    SOURCE,
    EXAMPLES,
    REPORT;

    private static final List<Entry> CLASS = List.of(new Entry(
            "a",
            new Identity("Student A", "a@example.org", "", "", ""),
            Optional.empty(),
            List.of(),
            List.of(),
            false,
            true,
            List.of()));
    private static final SubmissionCompiler COMPILER = new SubmissionCompiler();

    /** Jazzer's way in. It runs in a folder of its own. */
    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        valueOf(System.getProperty("satlab.fuzz").toUpperCase(Locale.ROOT)).refusal(bytes, Path.of("input"));
    }

    /** Returns the error that a user would see, if there is one. Any other exception is a finding. */
    Optional<String> refusal(byte[] bytes, Path scratch) throws IOException {
        try {
            read(bytes, scratch);
            return Optional.empty();
        } catch (BadInput | SyntaxError refused) {
            if (refused.getMessage().isBlank() || refused.getMessage().endsWith(": null")) {
                throw new IllegalStateException("the message names no cause", refused);
            }
            return Optional.of(refused.getMessage());
        }
    }

    private void read(byte[] bytes, Path file) throws IOException {
        switch (this) {
            case FORMULA -> CnfReader.read(new ByteArrayInputStream(bytes), "input", warning -> {});
            case GRAPH -> GraphReader.read(new ByteArrayInputStream(bytes), "input", warning -> {});
            case LOGIC -> Parser.parse(new String(bytes, UTF_8), atom -> 1 + atom.length());
            case RUBRIC -> Rubric.read(Files.write(file, bytes));
            case ROSTER -> {
                Roster roster =
                        Roster.read(Optional.of(Files.write(file, bytes)), Optional.empty(), List.of(), warning -> {});
                Entries.of(List.of(), roster).forEach(entry -> Times.readings(entry.submitted(), ZoneOffset.UTC));
            }
            case ADJUSTMENTS -> Adjustments.read(Files.write(file, bytes), CLASS, Plan.ofStages(1), warning -> {});
            case UPLOAD -> Collector.collect(Files.write(file, bytes));
            case SOURCE -> {
                StageFile first = Catalogue.stage(1).files().get(0);
                SourceFile source = new SourceFile(first.fileName(), first.className(), Text.decode(bytes));
                COMPILER.compile(List.of(source), List.of(first), Rules::read);
            }
            case EXAMPLES -> {
                // With no code written, only a check that threw asks for a look.
                ExamplesFile examples = new ExamplesFile("input", Text.decode(bytes), List.of());
                Examples.of(examples, Plan.ofStages(1)).notes(null, null, exercise -> Status.TODO).stream()
                        .filter(Note::review)
                        .forEach(note -> {
                            throw new IllegalStateException(note.toString());
                        });
            }
            default -> ReportJson.read(Files.write(file, bytes));
        }
    }
}
