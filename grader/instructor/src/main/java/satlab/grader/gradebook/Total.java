package satlab.grader.gradebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.grader.classroom.folder.FreeDays;
import satlab.grader.classroom.folder.Mark;
import satlab.grader.classroom.folder.Rulings;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.roster.Join;
import satlab.grader.course.CourseFile;
import satlab.grader.gradebook.Term.Deadline;
import satlab.grader.gradebook.Term.Row;
import satlab.grader.gradebook.Term.Student;
import satlab.grader.report.Standing;

/** Sums one student's term. Whatever could make the total wrong holds it back, with a note on how to settle that. */
final class Total {
    private static final int NAMED = 3;

    private final Row row;
    private final List<Deadline> deadlines;
    private final CourseFile course;
    private final boolean stray;
    private final boolean vouched;
    private final List<String> notes = new ArrayList<>();
    private final Set<Standing> counted = EnumSet.noneOf(Standing.class);
    private final List<Standing> standings = new ArrayList<>();
    private boolean held;
    private double earned;
    private double weights;

    Total(Row row, List<Deadline> deadlines, Rulings rulings, CourseFile course) {
        this.row = row;
        this.deadlines = deadlines;
        this.course = course;
        this.stray = row.found().stream().anyMatch(Mark::isStray);
        this.vouched = rulings.vouchesFor(row.found().stream().map(Mark::who).toList());
    }

    Student student(String id) {
        checkWho();
        for (int at = 0; at < deadlines.size(); at++) {
            add(deadlines.get(at), row.marks().get(at));
        }
        List<String> names = deadlines.stream().map(Deadline::name).toList();
        Optional<String> outdated = FreeDays.outdated(
                course, names, name -> names.contains(name) ? row.marks().get(names.indexOf(name)) : Optional.empty());
        if (outdated.isPresent() && !held) {
            hold(outdated.get() + ": their free days have changed since it was marked; run grade-class for it again,"
                    + " with any --same written under students in the course file");
        }
        Standing standing = standing();
        boolean totalled = !held && standing != Standing.EXCUSED && standing != Standing.NOT_MARKED;
        return new Student(
                id,
                row.same().identity(),
                row.marks(),
                standings,
                standing,
                totalled ? OptionalDouble.of(earned / weights) : OptionalDouble.empty(),
                row.same().tie() != Join.Tie.KEY,
                notes);
    }

    private void checkWho() {
        Join.Same same = row.same();
        held = stray;
        if (same.unsure()) {
            List<String> others = same.maybe().stream().map(Total::key).toList();
            String pair = key(same.identity()) + "=" + (others.isEmpty() ? "OTHER" : others.get(0));
            hold(
                    others.isEmpty() || others.contains(key(same.identity()))
                            ? "another row may be the same student; mark each deadline with a --roster that has"
                                    + " addresses"
                            : "another row may be the same student: " + some(others) + "; settle it with --same \""
                                    + pair + "\", or --different");
        }
        if (same.tie() == Join.Tie.LIKE_NAME) {
            List<String> names = row.found().stream()
                    .map(mark -> mark.who().shown())
                    .distinct()
                    .toList();
            hold("taken for one student, though the names differ: " + String.join(" and ", names)
                    + "; settle it with --same \"" + names.get(0) + "=" + names.get(names.size() - 1)
                    + "\", or --different");
        }
    }

    private void add(Deadline deadline, Optional<Mark> mark) {
        Standing standing = mark.map(Mark::standing).orElse(Standing.MISSING);
        if (mark.isEmpty() && (stray || row.same().unsure())) {
            // The mark may be in the other row, and the note on that says how to settle it.
            standings.add(Standing.REVIEW);
            return;
        }
        boolean counts = deadline.weight() > 0 && standing != Standing.EXCUSED;
        Optional<String> doubt = counts && !stray ? doubt(deadline, mark) : Optional.empty();
        standings.add(doubt.isPresent() ? Standing.REVIEW : standing);
        if (doubt.isPresent()) {
            hold(deadline.name() + ": " + doubt.get());
        } else if (standing == Standing.MISSING ? !deadline.bonus() : standing != Standing.MARKED) {
            String note = mark.map(Mark::note)
                    .filter(any -> standing != Standing.MISSING)
                    .orElse("");
            notes.add(deadline.name() + ": " + (note.isEmpty() ? standing.label() : note));
        }
        if (counts && !(deadline.bonus() && standing == Standing.MISSING)) {
            counted.add(standing);
            weights += deadline.bonus() ? 0 : deadline.weight();
            earned += deadline.weight()
                    * mark.map(found -> found.percent().orElse(0)).orElse(0.0);
        }
    }

    /** A 0 for missing work needs as much proof as any other mark. */
    private Optional<String> doubt(Deadline deadline, Optional<Mark> mark) {
        if (mark.filter(found -> found.standing() != Standing.MISSING).isPresent()) {
            return mark.map(found -> found.sum().awaits())
                    .filter(items -> !items.isEmpty())
                    .map(items -> "the mark awaits " + items)
                    .or(() -> mark.map(Mark::note).filter(note -> namesAny(note, deadline.strays())));
        }
        String zero = ", or count it as 0 with --missing \"" + key(row.same().identity()) + "\"";
        if (vouched) {
            return Optional.empty();
        }
        if (!deadline.strays().isEmpty()) {
            return Optional.of("they have no upload, but " + some(deadline.strays()) + " has no owner; give it one in"
                    + " the roster's column \"upload\"" + zero);
        }
        if (mark.isPresent()) {
            return mark.filter(found -> !found.sure()).map(found -> found.note() + "; mend the roster" + zero);
        }
        // Only those who take an elective need be on its roster.
        return Optional.of("they are not on its roster; add them there, join them to another row with --same" + zero)
                .filter(any -> deadline.folder().hadRoster() && !deadline.bonus());
    }

    /** An upload with no owner may be a second one of theirs, and their row then names it. */
    private static boolean namesAny(String note, List<String> ids) {
        return !Collections.disjoint(List.of(note.split(" ", -1)), ids);
    }

    private void hold(String note) {
        held = true;
        notes.add(note);
    }

    private Standing standing() {
        if (held) {
            return Standing.REVIEW;
        }
        if (weights == 0) {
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

    /** Returns what names a student best. */
    static String key(Identity who) {
        return Stream.of(who.email(), who.login(), who.number())
                .filter(key -> !key.isEmpty())
                .findFirst()
                .orElse(who.shown());
    }

    private static String some(List<String> names) {
        return names.stream().limit(NAMED).collect(Collectors.joining(", "))
                + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "");
    }
}
