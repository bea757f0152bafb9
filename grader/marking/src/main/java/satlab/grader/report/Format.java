package satlab.grader.report;

import java.util.Locale;
import java.util.Map;
import org.apiguardian.api.API;
import satlab.grader.mark.Report;
import satlab.grader.report.view.Sources;
import satlab.grader.source.Submission;

/** The ways to write a report. Each loads only its own classes, so text never pays for JSON or templates. */
@API(status = API.Status.MAINTAINED)
public enum Format {
    TEXT,
    JSON,
    HTML,
    JUNIT,
    GRADESCOPE,
    GITHUB,
    VMCHECKER;

    /**
     * Returns the whole document, ending in a line feed.
     *
     * @param submission supplies the source lines and paths that the report points at
     * @param colour whether text may use ANSI colours; the other formats ignore it
     */
    public String render(Report report, Submission submission, boolean colour) {
        Sources sources = new Sources(submission.files());
        return switch (this) {
            case TEXT -> TextReport.forTerminal(report, sources, colour);
            case JSON -> ReportJson.write(report);
            case HTML -> StudentPage.render(report, sources);
            case JUNIT -> JunitReport.render(report, sources);
            case GRADESCOPE -> GradescopeReport.render(report, sources);
            case GITHUB -> GitHubLog.render(report, sources);
            case VMCHECKER -> VmcheckerReport.render(report, sources);
        };
    }

    /** Writes what a platform takes from files named in the environment: GitHub's step summary and outputs. */
    public void publish(Report report, Submission submission, Map<String, String> environment) {
        if (this == GITHUB) {
            GitHubStep.publish(report, new Sources(submission.files()), environment);
        }
    }

    /** Tells whether a platform waits for this format, and so needs a result even for an {@link Unmarked} upload. */
    public boolean answersUnmarked() {
        return this != TEXT && this != JSON && this != HTML;
    }

    /** Returns the exit code for an {@link Unmarked} upload: 0 where a failed job would hide the result. */
    public int unmarkedExitCode() {
        return this == GRADESCOPE || this == VMCHECKER ? 0 : 2;
    }

    /** Returns the spelling of {@code --format}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
