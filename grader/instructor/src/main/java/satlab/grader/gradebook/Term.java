package satlab.grader.gradebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.roster.Join;
import satlab.grader.classroom.roster.Names;
import satlab.grader.classroom.upload.Ids;
import satlab.grader.gradebook.MarksFolder.Mark;
import satlab.grader.report.Standing;

/** The deadlines of a term, joined into one row for each student. */
record Term(List<Deadline> deadlines, List<Student> students) {
    /** {@code name} is that of its column. */
    record Deadline(String name, double weight, MarksFolder folder) {}

    /**
     * One student's term.
     *
     * @param marks for each deadline; empty where its folder does not have them
     * @param percent the weighted total; empty while any of their work is not marked, or if all is excused
     * @param sure whether these are known to be all of one student's marks
     * @param byName whether only their name joins the deadlines
     */
    record Student(
            String id,
            Identity who,
            List<Optional<Mark>> marks,
            Standing standing,
            OptionalDouble percent,
            boolean sure,
            boolean byName,
            List<String> notes) {}

    static Term of(List<Deadline> deadlines) {
        List<List<Mark>> lists = new ArrayList<>();
        List<Join.Same> strays = new ArrayList<>();
        for (Deadline deadline : deadlines) {
            // An upload whose owner is in doubt must not find one here.
            lists.add(deadline.folder().marks().stream()
                    .sorted(Comparator.comparing(Term::isStray))
                    .toList());
            List<Mark> marks = lists.get(lists.size() - 1);
            IntStream.range(0, marks.size())
                    .filter(row -> isStray(marks.get(row)))
                    .forEach(row ->
                            strays.add(new Join.Same(marks.get(row).who(), new Join.Place(lists.size() - 1, row))));
        }
        List<Join.Same> all = new ArrayList<>(Join.of(lists.stream()
                .map(marks -> marks.stream()
                        .filter(mark -> !isStray(mark))
                        .map(Mark::who)
                        .toList())
                .toList()));
        all.addAll(strays);
        all.sort(Comparator.comparing(
                same -> Ids.plain(Names.lower(same.identity().shown()))));

        Set<String> taken = new HashSet<>();
        List<Student> students = new ArrayList<>();
        for (Join.Same same : all) {
            List<Optional<Mark>> marks = new ArrayList<>(Collections.nCopies(deadlines.size(), Optional.empty()));
            same.places()
                    .forEach(place -> marks.set(
                            place.list(), Optional.of(lists.get(place.list()).get(place.row()))));
            // An id stays if every deadline has the same. Moodle's change.
            List<String> ids = marks.stream()
                    .flatMap(Optional::stream)
                    .filter(mark -> !mark.report().isEmpty())
                    .map(Mark::id)
                    .distinct()
                    .toList();
            String id =
                    Ids.another(ids.size() == 1 ? ids.get(0) : same.identity().shown(), taken);
            students.add(student(id, same, marks, deadlines));
        }
        return new Term(deadlines, students);
    }

    private static boolean isStray(Mark mark) {
        return !mark.sure() && !mark.report().isEmpty();
    }

    static Standing standing(Optional<Mark> mark) {
        return mark.map(Mark::standing).orElse(Standing.MISSING);
    }

    private static Student student(String id, Join.Same same, List<Optional<Mark>> marks, List<Deadline> deadlines) {
        List<String> notes = new ArrayList<>();
        if (same.unsure()) {
            notes.add("another row may be the same student; mark each deadline with a --roster that has addresses");
        }
        boolean alike = same.tie() == Join.Tie.LIKE_NAME;
        if (alike) {
            notes.add("taken for one student, though the names differ: "
                    + marks.stream()
                            .flatMap(Optional::stream)
                            .map(mark -> mark.who().shown())
                            .distinct()
                            .collect(Collectors.joining(" and ")));
        }
        boolean sure = !same.unsure();
        double earned = 0;
        double weights = 0;
        Set<Standing> counted = new HashSet<>();
        for (int at = 0; at < deadlines.size(); at++) {
            Deadline deadline = deadlines.get(at);
            Optional<Mark> mark = marks.get(at);
            Standing standing = standing(mark);
            String note = mark.map(Mark::note).orElse("");
            if (standing != Standing.MARKED) {
                notes.add(deadline.name() + ": " + (note.isEmpty() ? standing.label() : note));
            }
            sure &= mark.map(Mark::sure).orElse(true);
            if (standing != Standing.EXCUSED && deadline.weight() > 0) {
                counted.add(standing);
                weights += deadline.weight();
                earned += deadline.weight()
                        * mark.map(found -> found.percent().orElse(0)).orElse(0.0);
            }
        }
        Standing overall = overall(counted, sure);
        Standing standing = alike && overall == Standing.MARKED ? Standing.REVIEW : overall;
        boolean totalled = standing == Standing.MARKED || (standing == Standing.REVIEW && sure);
        OptionalDouble percent = totalled ? OptionalDouble.of(earned / weights) : OptionalDouble.empty();
        return new Student(id, same.identity(), marks, standing, percent, sure, same.tie() != Join.Tie.KEY, notes);
    }

    private static Standing overall(Set<Standing> counted, boolean sure) {
        if (!sure) {
            return Standing.REVIEW;
        }
        if (counted.isEmpty()) {
            return Standing.EXCUSED;
        }
        if (counted.equals(Set.of(Standing.MISSING))) {
            return Standing.MISSING;
        }
        if (counted.contains(Standing.NOT_MARKED)) {
            return Standing.NOT_MARKED;
        }
        return counted.contains(Standing.REVIEW) ? Standing.REVIEW : Standing.MARKED;
    }
}
