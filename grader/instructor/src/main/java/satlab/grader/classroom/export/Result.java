package satlab.grader.classroom.export;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.grader.classroom.adjust.Score;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.report.ClassPage;
import satlab.grader.report.ClassRow;
import satlab.grader.report.FinalMark.Change;
import satlab.grader.report.Standing;

/**
 * The little of a student's report that the class's files need.
 *
 * @param automatic what marking gave, or why it gave nothing
 * @param reported whether there is a report to link to
 */
@API(status = API.Status.MAINTAINED)
public record Result(Entry entry, ClassRow automatic, Score score, boolean reported) {
    /** Returns the final mark. Having none is not having 0. */
    public OptionalDouble total() {
        return score.mark().score();
    }

    public Standing standing() {
        if (score.mark().excused()) {
            return Standing.EXCUSED;
        }
        if (total().isEmpty()) {
            return entry.upload().isEmpty() ? Standing.MISSING : Standing.NOT_MARKED;
        }
        return reasons().isEmpty() ? Standing.MARKED : Standing.REVIEW;
    }

    /** Returns the reasons for an instructor to look at it. Why it was not marked is one, until it gets a mark. */
    public List<String> reasons() {
        return Stream.concat(flags().stream(), score.awaited().stream().map(item -> item + " is not set yet"))
                .toList();
    }

    /** Returns those of the reasons that are not just a manual item's turn to come. */
    public List<String> flags() {
        boolean unmarked = automatic.cause().isPresent();
        Stream<String> marking = !unmarked
                ? automatic.review().stream()
                : automatic.cause().stream()
                        .filter(cause -> total().isEmpty() && entry.upload().isPresent());
        Stream<String> all = score.mark().excused()
                ? entry.doubts().stream()
                : Stream.of(entry.doubts().stream(), marking, score.doubts().stream())
                        .flatMap(reasons -> reasons);
        return all.filter(reason -> !score.cleared().contains(reason)).toList();
    }

    /** Tells whether there is anything to tell the student. After a fault of the machine there is not, yet. */
    boolean isSettled() {
        return reported || total().isPresent() || score.mark().excused();
    }

    public List<String> changes() {
        return score.mark().changes().stream().map(Change::toString).toList();
    }

    /** Returns a stage's final points, if it was marked. */
    OptionalDouble stage(int number) {
        return points("stage" + number);
    }

    OptionalDouble points(String item) {
        Double points = score.mark().excused() ? null : score.points().get(item);
        return points == null ? OptionalDouble.empty() : OptionalDouble.of(points);
    }

    /** Staff settle the row of somebody who may own a stray upload when they set or excuse its total. */
    boolean isTheirs() {
        boolean settled = total().isPresent() || score.mark().excused();
        return entry.sure() || (entry.upload().isEmpty() && settled);
    }

    /** Returns what an import file may say of it. */
    public Grade grade() {
        return new Grade(
                entry.identity(),
                isTheirs() && score.awaited().isEmpty(),
                score.awaited().isEmpty() ? total() : OptionalDouble.empty(),
                automatic.max(),
                score.mark().excused());
    }

    /** Returns its line of the class page. */
    public ClassPage.Line line() {
        Identity who = entry.identity();
        return new ClassPage.Line(
                automatic,
                entry.name(),
                standing(),
                total(),
                automatic.stages().stream().map(part -> stage(part.stage())).toList(),
                flags(),
                score.mark().changes().stream()
                        .filter(change -> score.mark().manual().stream()
                                .noneMatch(item -> item.name().equals(change.item())))
                        .map(Change::toString)
                        .toList(),
                reported,
                entry.upload().isPresent() && !entry.sure(),
                Stream.of(who.email(), who.login(), who.number())
                        .filter(handle -> !handle.isEmpty())
                        .toList(),
                score.late(),
                score.mark().manual());
    }
}
