package satlab.grader.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import satlab.formats.Text;
import satlab.grader.cli.Tty.Size;
import satlab.grader.course.Catalogue;
import satlab.grader.host.Launcher;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Report;
import satlab.grader.mark.StageResult;
import satlab.grader.report.Ink;
import satlab.grader.report.view.Audience;
import satlab.grader.report.view.Finding;
import satlab.grader.report.view.Finding.Fact;
import satlab.grader.report.view.Finding.Kind;
import satlab.grader.report.view.Findings;
import satlab.grader.report.view.Sources;
import satlab.grader.report.view.Tip;
import satlab.grader.report.view.Words;
import satlab.grader.verdict.Status;

/** What {@code --watch} shows: the progress, one finding, and the keys. It touches no terminal. */
final class Screen {
    // On a shorter terminal, the rows go to the finding and not to the stages.
    private static final int ROWS_FOR_STAGES = 18;
    private static final int MOST_OUTPUTS = 2;
    private static final int MOST_TIPS = 3;

    private final Ink ink;
    private final boolean singleKeys;
    private Optional<Report> report = Optional.empty();
    private Sources sources = new Sources(List.of());
    private List<Finding> findings = List.of();
    private String status = "";
    private String complaint = "";
    private int selected;
    private int hints;
    private int top;
    private int nextTop;
    private boolean showHint;

    Screen(Ink ink, boolean singleKeys) {
        this.ink = ink;
        this.singleKeys = singleKeys;
    }

    void marking() {
        status = "marking...";
    }

    /** Shows why there is no new report, until there is one. */
    void complain(String text) {
        complaint = text;
        status = "";
        top = 0;
    }

    /** Stays with the exercise on show while it fails, unless something more urgent has come up. */
    void show(Report marked, Sources files) {
        Optional<String> before = current().map(Screen::exercise);
        report = Optional.of(marked);
        sources = files;
        findings = findings(marked);
        complain("");
        selected = 0;
        for (int i = findings.size() - 1; i >= 0; i--) {
            Finding finding = findings.get(i);
            if (before.equals(Optional.of(exercise(finding))) && urgency(finding) == urgency(findings.get(0))) {
                selected = i;
            }
        }
        hints = before.equals(current().map(Screen::exercise)) ? hints : 0;
    }

    /** Acts on a key, and ignores one that means nothing. */
    void press(char key) {
        switch (key) {
            case 'n' -> move(1);
            case 'p' -> move(-1);
            case 'm', ' ' -> top = nextTop;
            case 'h' -> {
                hints = Math.min(hints + 1, allHints().size());
                showHint = hints > 0;
            }
            default -> {}
        }
    }

    /** Returns text that fits the size, with no line feed after its last row, which would scroll. */
    String frame(Size size) {
        Rows head = new Rows(size.columns(), ink);
        boolean roomy = size.rows() >= ROWS_FOR_STAGES && report.isPresent();
        progress(head, roomy);
        Rows body = new Rows(size.columns(), ink);
        // Where keys need Enter, it moves the cursor down one more row.
        int room = Math.max(1, size.rows() - head.count() - (roomy ? 1 : 0) - (singleKeys ? 1 : 2));
        body(body, room);
        top = top < body.count() ? top : 0;
        int end = Math.min(top + room, body.count());
        nextTop = end < body.count() ? end : 0;
        if (roomy) {
            head.line(outOfSight(), ink::warning);
        }
        String keys = keys(body.count() - end, size.columns() - 1);
        return head.text(0, head.count()) + body.text(top, end) + "\n".repeat(room - (end - top)) + ink.faint(keys);
    }

    /** Returns the line to leave in the terminal's history. */
    Optional<String> summary() {
        return report.map(marked -> "Score: " + Words.score(marked.score(), marked.max())
                + (marked.hidden() ? "" : " on the public cases"));
    }

    private void progress(Rows rows, boolean roomy) {
        int notes = notes().size();
        String counted = notes == 0 ? "" : ", " + Words.count(notes, "note") + " below";
        rows.line((summary().orElse("") + counted + "  " + status).strip(), ink::bold);
        if (roomy) {
            report.get().stages().forEach(stage -> rows.line(stage(stage), text -> text));
        }
    }

    /** Fills the row above the finding with what scrolling hides: its heading, or the first note. */
    private String outOfSight() {
        if (top > 0) {
            return current().map(this::heading).orElse("");
        }
        return nextTop == 0 ? "" : notes().stream().findFirst().map(Words::line).orElse("");
    }

    private List<String> notes() {
        return report.stream()
                .flatMap(marked -> Audience.atTerminal(marked).notes(marked).stream())
                .map(note -> "Note: " + Text.printable(note.toString()))
                .toList();
    }

    private String heading(Finding finding) {
        String heading = finding.label().toUpperCase(Locale.ROOT) + "  " + finding.subject() + "  " + finding.place();
        return Words.line(heading).strip() + "  (" + (selected + 1) + " of " + findings.size() + ")";
    }

    private static String stage(StageResult stage) {
        StringBuilder bar = new StringBuilder();
        stage.exercises()
                .forEach(result -> bar.append(result.flawless() ? '#' : result.status() == Status.TODO ? '.' : 'x'));
        long done = stage.exercises().stream().filter(ExerciseResult::flawless).count();
        return String.format(
                Locale.ROOT,
                "Stage %d  %-16s %2d of %2d done  %12s",
                stage.stage(),
                "[" + bar + "]",
                done,
                stage.exercises().size(),
                Words.score(stage.score(), stage.max()));
    }

    private void body(Rows rows, int room) {
        if (!complaint.isEmpty()) {
            rows.paragraph("Cannot mark: " + Text.printable(complaint), ink::warning);
            rows.blank();
        }
        if (report.isEmpty()) {
            return;
        }
        Report marked = report.get();
        current()
                .ifPresentOrElse(
                        finding -> finding(rows, finding, room),
                        () -> rows.paragraph("Everything passes. Next: " + Launcher.local(marked.next()), ink::bold));
        marked.exercises().stream()
                .filter(result ->
                        result.status() == Status.PASSED && !result.output().isBlank())
                .limit(MOST_OUTPUTS)
                .forEach(result -> {
                    rows.line("OUTPUT  " + result.name() + "  on its last case", ink::bold);
                    rows.fact(
                            new Fact("printed", Text.printable(result.output()).stripTrailing(), Kind.OUTPUT));
                });
        notes().forEach(note -> rows.paragraph(note, ink::warning));
        Tip.of(marked.exercises()).stream().limit(MOST_TIPS).forEach(tip -> {
            rows.blank();
            rows.line(tip.heading(), ink::bold);
            rows.fact(new Fact("note", tip.text(), Kind.PROSE));
        });
    }

    private void finding(Rows rows, Finding finding, int room) {
        rows.paragraph(heading(finding), text -> ink.heading(finding, text));
        finding.evidence(sources).forEach(rows::fact);
        int lastHint = rows.count();
        for (int i = 0; i < hints; i++) {
            lastHint = rows.count();
            rows.fact(new Fact(
                    "hint " + (i + 1) + "/" + allHints().size(), allHints().get(i), Kind.ADVICE));
        }
        if (showHint) {
            top = Math.min(lastHint, Math.max(0, rows.count() - room));
            showHint = false;
        }
    }

    /** Quitting comes first, so that it is what a narrow terminal still shows. */
    private String keys(int rowsBelow, int width) {
        List<String> keys = new ArrayList<>(List.of("q quit"));
        if (rowsBelow > 0 || top > 0) {
            keys.add(rowsBelow > 0 ? "m more" : "m top");
        }
        if (hints < allHints().size()) {
            keys.add("h hint");
        }
        if (findings.size() > 1) {
            keys.addAll(List.of("n next", "p previous"));
        }
        keys.add(singleKeys ? "Save to mark again." : "Type a key, then Enter: ");
        while (keys.size() > 1 && String.join("  ", keys).length() > width) {
            keys.remove(keys.size() - 1);
        }
        return Wrap.cut(String.join("  ", keys), width);
    }

    private void move(int by) {
        if (findings.size() > 1) {
            selected = Math.floorMod(selected + by, findings.size());
            hints = 0;
            top = 0;
        }
    }

    private Optional<Finding> current() {
        return findings.isEmpty() ? Optional.empty() : Optional.of(findings.get(selected));
    }

    private List<String> allHints() {
        return current()
                .map(finding -> Catalogue.exercise(exercise(finding)).hints())
                .orElse(List.of());
    }

    /** Lists what is wrong, and then what is not written yet. */
    private static List<Finding> findings(Report report) {
        List<Finding> all = new ArrayList<>(Findings.of(report.exercises()));
        report.exercises().stream()
                .sorted(Comparator.comparing(result -> !result.blockedBy().isEmpty()))
                .flatMap(result -> Findings.of(result).stream())
                .filter(finding -> finding.status() == Status.TODO && !all.contains(finding))
                .forEach(all::add);
        all.sort(Comparator.comparingInt(Screen::urgency));
        return all;
    }

    private static int urgency(Finding finding) {
        return finding.status() == Status.NOT_COMPILED ? 0 : finding.status() == Status.TODO ? 2 : 1;
    }

    /** Of the exercises that one fault stops, the earliest is the one to work on. */
    private static String exercise(Finding finding) {
        return finding.exercises().get(0);
    }
}
