package satlab.grader.report;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.report.view.Sources;
import satlab.grader.report.view.Words;
import satlab.grader.source.Submission;

/**
 * What an instructor's changes and the deadline made of an automatic mark. A report stays as it was marked, and is
 * shown with this beside it.
 *
 * @param score empty for a student who is excused, or has no mark
 * @param changes in the order in which they were applied
 */
public record FinalMark(OptionalDouble score, boolean excused, List<Change> changes) {
    /** Leaves any report as it is. */
    public static final FinalMark UNCHANGED = new FinalMark(OptionalDouble.empty(), false, List.of());

    /**
     * One step from the automatic mark to the final one.
     *
     * @param item {@code total}, {@code stageN} or an exercise
     * @param value points, days or a time, as it is shown
     * @param before the item's points; empty if there were none, or if the step is not about points
     */
    public record Change(
            String item, Kind kind, String value, OptionalDouble before, OptionalDouble after, String reason) {
        /** The actions of the adjustments sheet, and lateness. */
        public enum Kind {
            SET,
            ADD,
            EXTEND,
            EXCUSE,
            LATE;

            @Override
            public String toString() {
                return name().toLowerCase(Locale.ROOT);
            }
        }

        /** Says what was done, without the reason. */
        public String what() {
            String deed = switch (kind) {
                case SET -> item + " set to " + value;
                case ADD -> item + " " + value;
                case EXTEND -> "extension: " + value;
                case EXCUSE -> item + " excused";
                case LATE -> value + " late";
            };
            return before.isEmpty() || after.isEmpty() || (kind == Kind.LATE && before.equals(after))
                    ? deed
                    : deed + ", from " + Points.format(before.getAsDouble())
                            + (kind == Kind.SET ? "" : " to " + Points.format(after.getAsDouble()));
        }

        @Override
        public String toString() {
            return Words.line(what() + " (" + reason + ")");
        }
    }

    public FinalMark {
        changes = List.copyOf(changes);
    }

    /** Returns {@code report.json}, whose {@code score} stays the automatic mark. */
    public String json(Report report) {
        return ReportJson.write(report, this);
    }

    /** Returns the student's page. */
    public String html(Report report, Submission submission) {
        return StudentPage.render(report, new Sources(submission.files()), this);
    }

    /** Returns the report as plain text, with the final mark first if it was changed. */
    public String text(Report report) {
        String marked = Format.TEXT.render(report, new Submission(report.submission(), List.of(), List.of()), false);
        return changes.isEmpty()
                ? marked
                : "Final mark: " + shown(report) + "\n"
                        + changes.stream().map(change -> "  " + change + "\n").collect(Collectors.joining())
                        + "\nThe automatic mark follows.\n\n" + marked;
    }

    /** Returns the mark as in {@code 94.5 / 100}, or the reason that there is none. */
    public String shown(Report report) {
        if (changes.isEmpty()) {
            return Words.score(report.score(), report.max());
        }
        return score.isPresent() ? Words.score(score.getAsDouble(), report.max()) : excused ? "excused" : "not marked";
    }
}
