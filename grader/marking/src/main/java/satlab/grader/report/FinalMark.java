package satlab.grader.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.formats.Text;
import satlab.grader.course.CourseFile;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.report.view.Sources;
import satlab.grader.report.view.Words;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Place;

/**
 * What an instructor's changes and the deadline made of an automatic mark. A report stays as it was marked, and is
 * shown with this beside it.
 *
 * @param score empty for a student who is excused, or has no mark
 * @param changes in the order in which they were applied
 * @param manual the items that staff mark, which add to the report's maximum
 * @param comments what staff wrote for the student, without their names
 */
@API(status = API.Status.MAINTAINED)
public record FinalMark(
        OptionalDouble score, boolean excused, List<Change> changes, List<Manual> manual, List<Comment> comments) {
    /** Leaves any report as it is. */
    public static final FinalMark UNCHANGED = new FinalMark(OptionalDouble.empty(), false, List.of());

    /**
     * One step from the automatic mark to the final one.
     *
     * @param item {@code total}, {@code stageN}, an exercise or a manual item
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

    /**
     * An item that staff mark.
     *
     * @param awaited whether the mark is incomplete for want of it
     */
    public record Manual(String name, OptionalDouble points, double max, boolean awaited) {
        @Override
        public String toString() {
            return name + ": "
                    + (points.isPresent()
                            ? Words.score(points.getAsDouble(), max)
                            : "not marked" + (awaited ? " yet" : "") + ", out of " + Points.format(max));
        }
    }

    /**
     * A comment on the code.
     *
     * @param points what it adds to {@code item}; negative for a deduction
     * @param text with code between backquotes
     */
    public record Comment(Place place, State state, String item, double points, String text) {
        /** How it stands to the code that was marked. */
        public enum State {
            /** It is about no line that the upload has. */
            APART(""),
            IN_PLACE(""),
            MOVED("Written on an earlier upload, which had this line elsewhere."),
            CHANGED("Written on an earlier upload; a new upload has changed that line.");

            private final String caveat;

            State(String caveat) {
                this.caveat = caveat;
            }

            /** Returns what a reader should be told, if anything. */
            public String caveat() {
                return caveat;
            }

            @Override
            public String toString() {
                return name().toLowerCase(Locale.ROOT).replace('_', '-');
            }
        }

        /** Tells whether its place is the very line that it is about. */
        public boolean onLine() {
            return state == State.IN_PLACE || state == State.MOVED;
        }

        /** Says what it costs or earns, as in {@code style -1}; empty if nothing. */
        public String cost() {
            return points == 0 ? "" : item + (points > 0 ? " +" : " ") + Points.format(points);
        }

        /** Names its line, or else its item. */
        public String subject() {
            return Words.line(place.known() ? place.toString() : item.equals("total") ? "In general" : item);
        }

        @Override
        public String toString() {
            return Words.line(subject() + ": " + text + (points == 0 ? "" : " (" + cost() + ")") + " " + state.caveat)
                    .strip();
        }
    }

    /** A run of printable text, in a comment or a reason. */
    public record Span(boolean code, String text) {
        // Fences first, since they may hold single backquotes.
        private static final Pattern CODE = Pattern.compile("(?s)```(?:java)?\\n?(.+?)\\n?```|`([^`]+)`");

        /** Parts the code, which is between backquotes, from the prose. */
        public static List<Span> of(String text) {
            String all = Text.printable(text.replace("\r\n", "\n"));
            List<Span> spans = new ArrayList<>();
            int at = 0;
            for (Matcher code = CODE.matcher(all); code.find(); at = code.end()) {
                spans.add(new Span(false, all.substring(at, code.start())));
                spans.add(new Span(true, code.group(code.group(1) == null ? 2 : 1)));
            }
            spans.add(new Span(false, all.substring(at)));
            return spans;
        }
    }

    public FinalMark {
        changes = List.copyOf(changes);
        manual = List.copyOf(manual);
        comments = List.copyOf(comments);
    }

    /** Makes one with no manual item and no comment. */
    public FinalMark(OptionalDouble score, boolean excused, List<Change> changes) {
        this(score, excused, changes, List.of(), List.of());
    }

    /** Returns what a whole group may be shown: its members' mark if they have the same, and else what they share. */
    public static FinalMark shared(List<FinalMark> members) {
        if (members.stream().distinct().count() == 1) {
            return members.get(0);
        }
        String notice = "This is the automatic mark of your group's upload. Each member's grade is in the gradebook."
                + common(members, FinalMark::manual)
                        .map(item -> " " + item + ".")
                        .collect(Collectors.joining());
        Stream<Comment> first = Stream.of(new Comment(Place.NONE, Comment.State.APART, "total", 0, notice));
        List<Comment> comments =
                Stream.concat(first, common(members, FinalMark::comments)).toList();
        return new FinalMark(OptionalDouble.empty(), false, List.of(), List.of(), comments);
    }

    private static <T> Stream<T> common(List<FinalMark> members, Function<FinalMark, List<T>> part) {
        return part.apply(members.get(0)).stream()
                .filter(thing ->
                        members.stream().allMatch(member -> part.apply(member).contains(thing)));
    }

    /** Tells whether the report's own score and maximum are the final ones. */
    public boolean isAutomatic() {
        return changes.isEmpty() && manual.isEmpty();
    }

    /** Tells whether staff have yet to set a manual item. */
    public boolean isProvisional() {
        return manual.stream().anyMatch(Manual::awaited);
    }

    /** Returns the maximum, with the manual items. */
    public double max(Report report) {
        return Points.round(
                report.max() + manual.stream().mapToDouble(Manual::max).sum());
    }

    /** Says why the score is not simply a part of the maximum, if it is not. */
    public String caveat(Report report) {
        double bonus = Points.round(score.orElse(0) - max(report));
        return isProvisional() ? "so far" : bonus > 0 ? "with a bonus of " + Points.format(bonus) : "";
    }

    /** Returns the comments on one line. */
    public List<Comment> comments(Place place) {
        return comments.stream()
                .filter(comment -> comment.onLine() && comment.place().equals(place))
                .toList();
    }

    /** Returns {@code report.json}, whose {@code score} stays the automatic mark. */
    public String json(Report report) {
        return ReportJson.write(report, this);
    }

    /** Returns the student's page. */
    public String html(Report report, Submission submission) {
        return html(report, submission, CourseFile.NONE);
    }

    /** Returns the student's page, with the course's name and whom to ask. */
    public String html(Report report, Submission submission, CourseFile course) {
        return StudentPage.render(report, new Sources(submission.files()), this, course);
    }

    /** Returns the report as plain text, with the final mark first if it was changed. */
    public String text(Report report) {
        String marked = TextReport.render(report, new Sources(List.of()));
        String mark = isAutomatic()
                ? ""
                : (isProvisional() ? "Mark: " : "Final mark: ") + shown(report) + "\n" + lines(changes) + lines(manual)
                        + "\n";
        String said = comments.isEmpty() ? "" : "Comments on your code:\n" + lines(comments) + "\n";
        return (mark + said).isEmpty() ? marked : mark + said + "The automatic mark follows.\n\n" + marked;
    }

    private static String lines(List<?> things) {
        return things.stream().map(thing -> "  " + thing + "\n").collect(Collectors.joining());
    }

    /** Returns the mark as in {@code 94.5 / 100}, or the reason that there is none. */
    public String shown(Report report) {
        if (isAutomatic()) {
            return Words.score(report.score(), report.max());
        }
        return score.isPresent()
                ? (Words.score(score.getAsDouble(), max(report)) + " " + caveat(report)).strip()
                : excused ? "excused" : "not marked";
    }
}
