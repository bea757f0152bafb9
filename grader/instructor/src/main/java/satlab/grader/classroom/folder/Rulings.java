package satlab.grader.classroom.folder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.roster.Join;
import satlab.grader.course.CourseFile;

/**
 * What the instructor has settled about who is who from one deadline to the next.
 *
 * @param missing those who handed in nothing wherever they have no upload
 */
@API(status = API.Status.INTERNAL)
public record Rulings(List<Join.Ruling> joins, List<String> missing) {
    public static Rulings of(CourseFile.Students students) {
        List<Join.Ruling> joins = new ArrayList<>();
        students.same().forEach(names -> pairs(names, true, joins));
        students.different().forEach(names -> pairs(names, false, joins));
        return new Rulings(joins, students.missing());
    }

    private static void pairs(List<String> names, boolean same, List<Join.Ruling> joins) {
        for (int one = 0; one < names.size(); one++) {
            for (int other = one + 1; other < names.size(); other++) {
                joins.add(new Join.Ruling(names.get(one), names.get(other), same));
            }
        }
    }

    public Rulings and(Rulings more) {
        return new Rulings(
                Stream.concat(joins.stream(), more.joins.stream()).toList(),
                Stream.concat(missing.stream(), more.missing.stream()).toList());
    }

    /** Leaves out those about somebody who is not among these, as one who joins at a later deadline is not. */
    public Rulings about(List<Identity> people, Consumer<String> unknown) {
        List<String> strangers = Stream.concat(
                        joins.stream().flatMap(ruling -> Stream.of(ruling.one(), ruling.other())), missing.stream())
                .distinct()
                .filter(name -> people.stream().noneMatch(who -> who.isKnownAs(name)))
                .toList();
        strangers.forEach(unknown);
        return new Rulings(
                joins.stream()
                        .filter(ruling -> !strangers.contains(ruling.one()) && !strangers.contains(ruling.other()))
                        .toList(),
                missing.stream().filter(name -> !strangers.contains(name)).toList());
    }

    /** Tells whether the student who is known in these ways is one of {@link #missing}. */
    public boolean vouchesFor(List<Identity> known) {
        return missing.stream().anyMatch(name -> known.stream().anyMatch(who -> who.isKnownAs(name)));
    }
}
