package satlab.grader.report;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import satlab.formats.Text;
import satlab.grader.mark.Report;
import satlab.grader.report.view.Finding;
import satlab.grader.report.view.Findings;
import satlab.grader.report.view.Sources;
import satlab.grader.report.view.Words;

/** What a GitHub Actions step prints: the text report with workflow commands switched off, then annotations. */
final class GitHubLog {
    private static final int MOST_PER_LEVEL = 10;

    // The runner cuts a message at 4,096 characters.
    private static final int LONGEST_MESSAGE = 4000;

    private GitHubLog() {}

    static String render(Report report, Sources sources) {
        String token = UUID.randomUUID().toString();
        StringBuilder out = new StringBuilder("::stop-commands::" + token + "\n")
                .append(TextReport.render(report, sources))
                .append("::" + token + "::\n");
        Optional<String> unmarked = Unmarked.sentence(report);
        if (unmarked.isPresent()) {
            out.append(command("error", "title=satlab", unmarked.get()));
        } else {
            List<Finding> findings = Findings.of(report.exercises());
            for (String level : List.of("error", "warning")) {
                findings.stream()
                        .filter(finding -> finding.brokenRule() == level.equals("warning"))
                        .limit(MOST_PER_LEVEL)
                        .forEach(finding -> out.append(annotation(level, finding, sources)));
            }
        }
        String title =
                "Score " + Words.score(report.score(), report.max()) + (report.hidden() ? "" : " on the public cases");
        return out.append(command("notice", "title=" + property(title), "Next: " + report.next()))
                .toString();
    }

    private static String annotation(String level, Finding finding, Sources sources) {
        int line = finding.place().line();
        String place = sources.path(finding.place())
                .map(path -> "file=" + property(path) + (line > 0 ? ",line=" + line : "") + ",")
                .orElse("");
        String title = property(finding.subject() + ": " + finding.label());
        String message = new Paragraphs(sources, Ink.PLAIN).body(finding);
        return command(level, place + "title=" + title, message.stripTrailing().stripIndent());
    }

    private static String command(String level, String properties, String message) {
        return "::" + level + " " + properties + "::" + data(Words.cut(Text.printable(message), LONGEST_MESSAGE))
                + "\n";
    }

    private static String property(String value) {
        return data(Text.printable(value)).replace(":", "%3A").replace(",", "%2C");
    }

    /** Takes printable text, which holds no carriage return. */
    private static String data(String text) {
        return text.replace("%", "%25").replace("\n", "%0A");
    }
}
