package satlab.grader.report;

import java.util.List;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.mark.StageResult;
import satlab.grader.report.view.Words;
import satlab.grader.verdict.Status;

/** The scores as aligned text: a line for each stage and each exercise, except that untouched ones share a line. */
final class ScoreTable {
    private static final int LINE_WIDTH = 80;
    private static final int SCORE_WIDTH = 7;
    private static final int MAX_WIDTH = 6;
    private static final int STEPS_WIDTH = 13;
    private static final int RATIO_WIDTH = 7;
    private static final int MOST_TODO_ROWS = 3;

    private final StringBuilder out = new StringBuilder();
    private final Ink ink;
    private final int nameWidth;

    private ScoreTable(Report report, Ink ink) {
        this.ink = ink;
        int widest = "Stage 1".length();
        for (StageResult stage : report.stages()) {
            for (ExerciseResult exercise : stage.exercises()) {
                widest = Math.max(widest, exercise.name().length() + 2);
            }
        }
        this.nameWidth = widest;
    }

    static String render(Report report, Ink ink) {
        ScoreTable table = new ScoreTable(report, ink);
        for (StageResult stage : report.stages()) {
            table.stage(stage);
        }
        return table.out.toString();
    }

    private void stage(StageResult stage) {
        endLine(ink.bold(cells("Stage " + stage.stage(), stage.score(), stage.max()) + Words.line(stage.title())));
        List<String> untouched = stage.exercises().stream()
                .filter(ScoreTable::untouched)
                .map(ExerciseResult::name)
                .toList();
        boolean folded = untouched.size() > MOST_TODO_ROWS;
        for (ExerciseResult exercise : stage.exercises()) {
            if (!folded || !untouched(exercise)) {
                exercise(exercise);
            } else if (exercise.name().equals(untouched.get(0))) {
                todo(untouched);
            }
        }
    }

    private void exercise(ExerciseResult exercise) {
        out.append(cells("  " + exercise.name(), exercise.score(), exercise.max()));
        String outcome = Words.line(Words.outcome(exercise));
        boolean onlyRules = exercise.status() == Status.PASSED && !exercise.flawless();
        out.append(onlyRules ? ink.warning(outcome) : ink.status(exercise.status(), outcome));
        endLine(exercise.flawless() && exercise.steps() > 0 ? ink.faint(steps(exercise)) : "");
    }

    private void todo(List<String> names) {
        String label = Words.status(Status.TODO);
        int indent = label.length() + 3;
        out.append("  ").append(ink.status(Status.TODO, label)).append(':');
        int column = indent;
        for (int i = 0; i < names.size(); i++) {
            String item = " " + Words.line(names.get(i)) + (i + 1 < names.size() ? "," : "");
            if (column + item.length() > LINE_WIDTH) {
                out.append('\n').append(" ".repeat(indent));
                column = indent;
            }
            out.append(item);
            column += item.length();
        }
        endLine("");
    }

    private String cells(String name, double score, double max) {
        return left(Words.line(name), nameWidth) + right(Points.format(score), SCORE_WIDTH) + " / "
                + left(Points.format(max) + " ", MAX_WIDTH);
    }

    private void endLine(String text) {
        out.append(text).append('\n');
    }

    private static String steps(ExerciseResult exercise) {
        String ratio = Words.ratio(exercise);
        return right(Words.number(exercise.steps()), STEPS_WIDTH) + " steps"
                + (ratio.isEmpty() ? "" : right(ratio, RATIO_WIDTH) + " model");
    }

    private static boolean untouched(ExerciseResult exercise) {
        return exercise.status() == Status.TODO
                && exercise.score() == 0
                && Words.remark(exercise).isEmpty();
    }

    static String left(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    private static String right(String text, int width) {
        return " ".repeat(Math.max(1, width - text.length())) + text;
    }
}
