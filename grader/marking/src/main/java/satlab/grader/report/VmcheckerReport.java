package satlab.grader.report;

import java.util.ArrayList;
import java.util.List;
import satlab.grader.mark.Report;
import satlab.grader.report.view.Sources;
import satlab.grader.report.view.Words;

/**
 * The log that vmchecker-next reads. It takes the first {@code Total:} for the grade, and ignores both the fraction
 * and the denominator, so the last line gives a whole percentage and no other line may look like it.
 */
final class VmcheckerReport {
    // Moodle shows 300 lines. The rest is left for the image's wrapper and for warnings.
    private static final int MOST_LINES = 290;

    private VmcheckerReport() {}

    static String render(Report report, Sources sources) {
        List<String> closing = TextReport.closing(report, Ink.PLAIN).lines().toList();
        List<String> lines = new ArrayList<>(
                TextReport.body(report, sources, Ink.PLAIN).lines().toList());
        int room = Math.max(0, MOST_LINES - closing.size() - 3);
        if (lines.size() > room) {
            int dropped = lines.size() - room;
            lines.subList(room, lines.size()).clear();
            lines.add("... " + Words.count(dropped, "more line") + "; run ./satlab grade to see everything");
        }
        lines.add("");
        lines.addAll(closing);
        return inert(String.join("\n", lines)) + "\nTotal: " + Words.percent(report.score(), report.max()) + "/100\n";
    }

    /** Spells out one character of whatever the platform looks for. Moodle shows the log as HTML. */
    private static String inert(String text) {
        return text.replace("Total:", "Total\\u003a")
                .replace("VMCK_NEXT_", "VMCK\\u005fNEXT_")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
