package satlab.grader.report;

import org.apiguardian.api.API;
import picocli.CommandLine.Help.Ansi.Style;
import satlab.grader.report.view.Finding;
import satlab.grader.verdict.Status;

/** Colours text for a terminal, or leaves it alone. The words always carry the meaning by themselves. */
@API(status = API.Status.MAINTAINED)
public record Ink(boolean colour) {
    static final Ink PLAIN = new Ink(false);

    public String bold(String text) {
        return paint(Style.bold, text);
    }

    public String faint(String text) {
        return paint(Style.faint, text);
    }

    public String warning(String text) {
        return paint(Style.fg_yellow, text);
    }

    public String status(Status status, String text) {
        Style style = switch (status) {
            case PASSED -> Style.fg_green;
            case TODO -> Style.fg_cyan;
            case FAILED, ERROR, OVER_BUDGET -> Style.fg_red;
            case FORBIDDEN, NOT_COMPILED -> Style.fg_magenta;
        };
        return paint(style, text);
    }

    /** Gives some text of a finding's heading that finding's colour. */
    public String heading(Finding finding, String text) {
        return bold(finding.brokenRule() ? warning(text) : status(finding.status(), text));
    }

    /** Avoids picocli's markup, which a student's own text could contain. */
    private String paint(Style style, String text) {
        return colour && !text.isEmpty() ? style.on() + text + Style.reset.on() : text;
    }
}
