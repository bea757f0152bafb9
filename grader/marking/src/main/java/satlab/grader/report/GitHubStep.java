package satlab.grader.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.mark.StageResult;
import satlab.grader.report.view.Audience;
import satlab.grader.report.view.Finding;
import satlab.grader.report.view.Findings;
import satlab.grader.report.view.Sources;
import satlab.grader.report.view.Words;
import satlab.grader.verdict.Status;

/** A GitHub Actions step's summary, in Markdown, and its outputs. */
final class GitHubStep {
    // GitHub drops a summary of over 1 MiB whole. Half is left for the table and for the step's other commands.
    private static final int MOST_DETAIL_BYTES = 512 << 10;
    private static final int LONGEST_PHRASE = 2000;

    private GitHubStep() {}

    static void publish(Report report, Sources sources, Map<String, String> environment) {
        append(environment.getOrDefault("GITHUB_STEP_SUMMARY", ""), summary(report, sources));
        append(
                environment.getOrDefault("GITHUB_OUTPUT", ""),
                "score=" + Points.format(report.score()) + "\nmax=" + Points.format(report.max()) + "\npercent="
                        + Words.percent(report.score(), report.max()) + "\n");
    }

    private static String summary(Report report, Sources sources) {
        StringBuilder out = new StringBuilder("## satlab: " + Words.score(report.score(), report.max()) + "\n\n");
        out.append("**Next:** " + code(report.next()) + "\n\n");
        if (!report.hidden()) {
            out.append("> " + Words.PUBLIC_ONLY + "\n\n");
        }
        if (!Audience.STUDENT.notes(report).isEmpty()) {
            out.append(fenced(Words.cut(TextReport.notes(report), MOST_DETAIL_BYTES / 8)));
        }
        if (Unmarked.cause(report).isEmpty()) {
            report.stages().forEach(stage -> out.append(table(stage)));
            if (Words.comparesSteps(report)) {
                out.append(Words.STEPS + "\n\n");
            }
            out.append(details(report, sources));
        }
        return out.append("Submission " + code(report.submission()) + ". " + Audience.STUDENT.run(report) + "\n\n")
                .toString();
    }

    /** Holds only the course's own words: names of stages, exercises and rules. */
    private static String table(StageResult stage) {
        StringBuilder out = new StringBuilder("| " + Words.title(stage) + " | ")
                .append(Words.score(stage.score(), stage.max()) + " | Result | Steps vs model |\n")
                .append("| :-- | --: | :-- | --: |\n");
        for (ExerciseResult exercise : stage.exercises()) {
            out.append("| `" + exercise.name() + "` | " + Words.score(exercise.score(), exercise.max()) + " | ")
                    .append(icon(exercise) + " " + Words.outcome(exercise) + " | ")
                    .append(Words.ratio(exercise).replace("<", "&lt;") + " |\n");
        }
        return out + "\n";
    }

    private static String details(Report report, Sources sources) {
        StringBuilder out = new StringBuilder();
        int bytes = 0;
        for (Finding finding : Findings.of(report.exercises())) {
            String block = fenced(new Paragraphs(sources, Ink.PLAIN).of(finding));
            bytes += block.getBytes(UTF_8).length;
            if (bytes > MOST_DETAIL_BYTES) {
                return out + "The rest is in the step's log.\n\n";
            }
            out.append(block);
        }
        return out.toString();
    }

    private static String icon(ExerciseResult exercise) {
        if (exercise.status() == Status.PASSED) {
            return exercise.flawless() ? ":white_check_mark:" : ":warning:";
        }
        return exercise.status() == Status.TODO ? ":white_circle:" : ":x:";
    }

    private static String fenced(String text) {
        String fence = ticks(text, 3);
        return fence + "text\n" + text.stripTrailing() + "\n" + fence + "\n\n";
    }

    /** Only in code is text safe from all of Markdown, HTML, links, mentions and emoji. */
    private static String code(String text) {
        String line = Words.cut(Words.line(text), LONGEST_PHRASE);
        String ticks = ticks(line, 1);
        return ticks + " " + line + " " + ticks;
    }

    /** Returns a run of backticks that is longer than any in the text, so that the text cannot close it. */
    private static String ticks(String text, int least) {
        int needed = least;
        int run = 0;
        for (int i = 0; i < text.length(); i++) {
            run = text.charAt(i) == '`' ? run + 1 : 0;
            needed = Math.max(needed, run + 1);
        }
        return "`".repeat(needed);
    }

    private static void append(String file, String text) {
        if (file.isEmpty()) {
            return;
        }
        try {
            Files.writeString(Path.of(file), text, UTF_8, CREATE, APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
