package satlab.grader.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import satlab.formats.Text;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.report.view.Finding;
import satlab.grader.report.view.Finding.Fact;
import satlab.grader.report.view.Finding.Kind;
import satlab.grader.report.view.Findings;
import satlab.grader.report.view.Sources;
import satlab.grader.report.view.Tip;
import satlab.grader.report.view.Words;

/** Lays findings out as plain text, for the terminal and for every platform that shows text. */
record Paragraphs(Sources sources, Ink ink) {
    private static final int LABEL_WIDTH = 10;
    private static final int MOST_LINES = 40;
    private static final int MOST_PRINTED_LINES = 10;

    /** Returns a heading, the reason, and the evidence. */
    String of(Finding finding) {
        String label = finding.label().toUpperCase(Locale.ROOT);
        String place =
                finding.place().known() ? "  " + Words.line(finding.place().toString()) : "";
        return ink.heading(finding, label) + "  " + ink.bold(Words.line(finding.subject())) + place + "\n"
                + body(finding);
    }

    /** Returns the reason and the evidence, for where the platform supplies the heading. */
    String body(Finding finding) {
        return finding.evidence(sources).stream().map(this::row).collect(Collectors.joining());
    }

    /** Returns all that there is to say about one exercise. */
    String of(ExerciseResult exercise) {
        List<String> paragraphs = Findings.of(exercise).stream().map(this::of).toList();
        if (!paragraphs.isEmpty()) {
            return String.join("\n", paragraphs);
        }
        String ratio = Words.ratio(exercise);
        String steps = Words.count(exercise.steps(), "step") + ", " + ratio + " as many as the model answer\n";
        return Text.printable(exercise.message()) + "\n" + (ratio.isEmpty() ? "" : steps);
    }

    String of(Tip tip) {
        return ink.bold(tip.heading()) + "\n"
                + row(new Fact("line " + tip.place().line(), sources.line(tip.place()), Kind.VALUE))
                + row(new Fact("note", tip.text(), Kind.PROSE));
    }

    /** Returns what an exercise printed while it passed: whoever prints is debugging, and wants to see it. */
    String printed(ExerciseResult exercise) {
        String output = Text.printable(exercise.output()).stripTrailing();
        return ink.bold("OUTPUT  " + Words.line(exercise.name())) + "  on its last case\n"
                + row(new Fact("printed", output, Kind.OUTPUT));
    }

    private String row(Fact fact) {
        // The bar keeps whatever was printed from passing for a line of the report.
        boolean printed = fact.kind() == Kind.OUTPUT;
        String bar = printed ? ink.faint("| ") : "";
        List<String> lines = fact.text().lines().toList();
        int shown = Math.min(lines.size(), printed ? MOST_PRINTED_LINES : MOST_LINES);
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < shown; i++) {
            String label = ScoreTable.left(i == 0 ? fact.label() + " " : "", LABEL_WIDTH);
            String text = fact.kind() == Kind.ADVICE ? ink.warning(lines.get(i)) : lines.get(i);
            out.append("  ").append(ink.faint(label)).append(bar).append(text).append('\n');
        }
        if (shown < lines.size()) {
            String rest = "... " + Words.count(lines.size() - shown, "more line");
            out.append(" ".repeat(LABEL_WIDTH + 2)).append(ink.faint(rest)).append('\n');
        }
        return out.toString();
    }
}
