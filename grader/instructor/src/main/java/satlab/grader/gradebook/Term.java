package satlab.grader.gradebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import satlab.formats.BadInput;
import satlab.grader.classroom.folder.Mark;
import satlab.grader.classroom.folder.MarksFolder;
import satlab.grader.classroom.folder.Rulings;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.roster.Join;
import satlab.grader.classroom.roster.Names;
import satlab.grader.classroom.upload.Ids;
import satlab.grader.classroom.upload.Owner;
import satlab.grader.classroom.upload.Platform;
import satlab.grader.course.CourseFile;
import satlab.grader.report.Standing;

/** The deadlines of a term, joined into one row for each student. */
record Term(List<Deadline> deadlines, List<Student> students) {
    /**
     * One column.
     *
     * @param bonus whether it adds to the total, and not to its maximum
     * @param strays the ids of its uploads whose owner is in doubt
     */
    record Deadline(String name, double weight, boolean bonus, MarksFolder folder, List<String> strays) {
        Deadline(String name, double weight, boolean bonus, MarksFolder folder) {
            this(
                    name,
                    weight,
                    bonus,
                    folder,
                    folder.marks().stream().filter(Mark::isStray).map(Mark::id).toList());
        }
    }

    /**
     * One student's term.
     *
     * @param marks for each deadline; empty where its folder does not have them
     * @param standings for each deadline; {@code review} where it is not sure that their work is missing
     * @param percent the weighted total; empty while anything that it depends on is in doubt, or if all is excused
     * @param byName whether only their name joins the deadlines
     */
    record Student(
            String id,
            Identity who,
            List<Optional<Mark>> marks,
            List<Standing> standings,
            Standing standing,
            OptionalDouble percent,
            boolean byName,
            List<String> notes) {}

    /** A student's marks, before they are summed. */
    record Row(Join.Same same, List<Optional<Mark>> marks) {
        List<Mark> found() {
            return marks.stream().flatMap(Optional::stream).toList();
        }
    }

    /** {@code course} is {@link CourseFile#NONE} unless these are its deadlines. */
    static Term of(List<Deadline> deadlines, Rulings rulings, CourseFile course) {
        List<Row> rows = rows(deadlines, rulings);
        rows.sort(Comparator.comparing(
                row -> Ids.plain(Names.lower(row.same().identity().shown()))));
        for (String name : rulings.missing()) {
            long fits = rows.stream()
                    .filter(row -> row.found().stream()
                            .anyMatch(mark -> !mark.isStray() && mark.who().isKnownAs(name)))
                    .count();
            if (fits != 1) {
                throw new BadInput("\"" + name + "\" is given as missing, but "
                        + (fits == 0 ? "no deadline has such a student" : fits + " students are known by that"));
            }
        }
        List<Deadline> checked = withUnclaimed(deadlines, rows, rulings);
        Set<String> taken = new HashSet<>();
        List<Student> students = new ArrayList<>();
        for (Row row : rows) {
            // An id stays if every deadline has the same. Moodle's change.
            List<String> ids = row.found().stream()
                    .filter(mark -> !mark.report().isEmpty())
                    .map(Mark::id)
                    .distinct()
                    .toList();
            String id = Ids.another(
                    ids.size() == 1 ? ids.get(0) : row.same().identity().shown(), taken);
            students.add(new Total(row, checked, rulings, course).student(id));
        }
        return new Term(deadlines, students);
    }

    /**
     * Without a roster, an upload is taken for whoever its name says. If that is a group, or somebody whom no other
     * deadline's roster has, it has no owner either, and may be the work of a student who seems to have none.
     */
    private static List<Deadline> withUnclaimed(List<Deadline> deadlines, List<Row> rows, Rulings rulings) {
        boolean enrolled =
                deadlines.stream().anyMatch(deadline -> deadline.folder().hadRoster() && !deadline.bonus());
        List<Row> unclaimed = rows.stream()
                .filter(row -> !row.same().unsure())
                .filter(row ->
                        !rulings.vouchesFor(row.found().stream().map(Mark::who).toList()))
                .filter(row -> IntStream.range(0, deadlines.size())
                        .noneMatch(at -> row.marks().get(at).isPresent()
                                && deadlines.get(at).folder().hadRoster()))
                .filter(row -> enrolled
                        || (row.found().size() == 1 && isGroup(row.same().identity())))
                .toList();
        List<Deadline> checked = new ArrayList<>();
        for (int at = 0; at < deadlines.size(); at++) {
            Deadline deadline = deadlines.get(at);
            Set<String> ids = new LinkedHashSet<>(deadline.strays());
            for (Row row : unclaimed) {
                row.marks().get(at).ifPresent(mark -> ids.add(mark.id()));
            }
            checked.add(new Deadline(
                    deadline.name(), deadline.weight(), deadline.bonus(), deadline.folder(), List.copyOf(ids)));
        }
        return checked;
    }

    private static boolean isGroup(Identity who) {
        return new Owner(Platform.PLAIN, who.name(), "").isNamedLikeAGroup();
    }

    private static List<Row> rows(List<Deadline> deadlines, Rulings rulings) {
        List<List<Mark>> lists =
                deadlines.stream().map(deadline -> deadline.folder().owned()).toList();
        List<List<Identity>> people = lists.stream()
                .map(marks -> marks.stream().map(Mark::who).toList())
                .toList();
        List<Row> rows = new ArrayList<>();
        for (Join.Same same : Join.of(people, rulings.joins())) {
            // A platform knows a student by their latest address.
            Identity latest = same.places().stream()
                    .sorted(Comparator.comparingInt(Join.Place::list).reversed())
                    .map(place -> people.get(place.list()).get(place.row()))
                    .reduce(Identity::or)
                    .orElseThrow();
            Identity who = new Identity(
                    same.identity().name(),
                    latest.email(),
                    latest.login(),
                    same.identity().number(),
                    latest.userId());
            Row row = new Row(
                    new Join.Same(who, same.places(), same.unsure(), same.tie(), same.maybe()),
                    new ArrayList<>(Collections.nCopies(deadlines.size(), Optional.empty())));
            same.places()
                    .forEach(place -> row.marks()
                            .set(
                                    place.list(),
                                    Optional.of(lists.get(place.list()).get(place.row()))));
            rows.add(row);
        }
        for (int at = 0; at < deadlines.size(); at++) {
            for (Mark stray : deadlines.get(at).folder().marks()) {
                if (stray.isStray()) {
                    List<Optional<Mark>> marks =
                            new ArrayList<>(Collections.nCopies(deadlines.size(), Optional.empty()));
                    marks.set(at, Optional.of(stray));
                    rows.add(new Row(new Join.Same(stray.who(), new Join.Place(at, 0)), marks));
                }
            }
        }
        return rows;
    }

    /** Returns the weights that make up the term's maximum. */
    double weights() {
        return deadlines.stream()
                .filter(deadline -> !deadline.bonus())
                .mapToDouble(Deadline::weight)
                .sum();
    }
}
