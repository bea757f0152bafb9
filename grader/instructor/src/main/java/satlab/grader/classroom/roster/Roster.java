package satlab.grader.classroom.roster;

import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.grader.classroom.sheet.Grid;
import satlab.grader.classroom.upload.Enrolment;
import satlab.grader.classroom.upload.Owner;
import satlab.grader.classroom.upload.Platform;
import satlab.grader.classroom.upload.Upload;

/**
 * The people that {@code --roster} and {@code --worksheet} list, each once.
 *
 * @param worksheet this assignment's, to be filled in
 * @param maxima the points of each assignment in a Canvas export, by its column's title
 */
@API(status = API.Status.MAINTAINED)
public record Roster(List<Person> people, Optional<MoodleSheet> worksheet, Map<String, Double> maxima) {
    /** Stands for having neither sheet. */
    public static final Roster NONE = new Roster(List.of(), Optional.empty(), Map.of());

    /** Reads both sheets. {@code uploads} are the download as it reads without them. */
    public static Roster read(
            Optional<Path> roster, Optional<Path> worksheet, List<Upload> uploads, Consumer<String> warn) {
        List<Owner> owners =
                uploads.stream().flatMap(upload -> upload.members().stream()).toList();
        Roster listed = roster.map(file -> list(file, owners, warn)).orElse(NONE);
        if (worksheet.isEmpty()) {
            return listed;
        }
        String file = worksheet.get().toString();
        MoodleSheet sheet = MoodleSheet.of(Grid.read(worksheet.get(), names(owners), warn), file);
        List<Person> seated = sheet.people(names(owners), false);
        if (isAnotherAssignments(seated, owners)) {
            throw new BadInput(
                    file + ": its participant numbers are not those of the download; is it another" + " assignment's?");
        }
        // Both flags may name one file, in which the numbers tell namesakes apart.
        boolean same = listed.people().stream()
                .map(Person::seat)
                .toList()
                .equals(seated.stream().map(Person::seat).toList());
        return new Roster(same ? listed.people() : join(listed.people(), seated), Optional.of(sheet), listed.maxima());
    }

    /** Reads a worksheet that is known to be this assignment's. */
    public static Roster ofWorksheet(Path file, List<Upload> uploads, Consumer<String> warn) {
        List<String> names = uploads.stream().map(Upload::name).toList();
        MoodleSheet sheet = MoodleSheet.of(Grid.read(file, names, warn), file.toString());
        return new Roster(sheet.people(names, false), Optional.of(sheet), Map.of());
    }

    /** Tells whether it says who is enrolled, so that somebody can be missing. */
    public boolean enrols() {
        return people.stream().anyMatch(Person::enrolled);
    }

    /** Returns what it can say of a file's name that reads in two ways. */
    public Enrolment enrolment() {
        return people.isEmpty() ? Enrolment.UNKNOWN : new Directory(people);
    }

    /** Warns if the worksheet seems to be in another zone than {@code due}, which is the course's deadline. */
    public void checkClock(ZonedDateTime due, Consumer<String> warn) {
        worksheet.flatMap(found -> MoodleClock.disagreement(found.sheet(), due)).ifPresent(warn);
    }

    /** Tells whether any upload may belong to a row of the worksheet. */
    public boolean seatsAnyOf(List<Upload> uploads) {
        Pairing pairing = new Pairing(uploads, people);
        return IntStream.range(0, people.size())
                .anyMatch(at -> people.get(at).seat().isPresent()
                        && !pairing.contenders(at, "").isEmpty());
    }

    private static Roster list(Path file, List<Owner> owners, Consumer<String> warn) {
        Grid grid = Grid.read(file, names(owners), warn);
        Optional<MoodleSheet> sheet = MoodleSheet.ifItIsOne(grid);
        if (sheet.isEmpty()) {
            ClassList list = ClassList.read(grid, file.toString(), owners, warn);
            return new Roster(list.people(), Optional.empty(), list.maxima());
        }
        List<Person> people = sheet.get().people(names(owners), true);
        if (isAnotherAssignments(people, owners)) {
            warn.accept(file + " is another assignment's worksheet, so it serves only as a list of students");
            return new Roster(people.stream().map(Person::unseated).toList(), Optional.empty(), Map.of());
        }
        return new Roster(people, sheet.filter(found -> !found.isOnScale()), Map.of());
    }

    /** Moodle numbers the participants anew for each assignment, so their names then stand by other numbers. */
    private static boolean isAnotherAssignments(List<Person> people, List<Owner> owners) {
        Index<Person> byName = new Index<>(
                people, person -> List.of(Names.folded(person.identity().name())));
        int balance = 0;
        for (Owner owner : owners) {
            List<Person> named = byName.find(Names.folded(owner.name()));
            if (owner.platform() == Platform.MOODLE && !named.isEmpty()) {
                balance += named.stream()
                                .anyMatch(person ->
                                        person.seat().orElseThrow().number().equals(owner.number()))
                        ? 1
                        : -1;
            }
        }
        return balance < 0;
    }

    private static List<Person> join(List<Person> listed, List<Person> seated) {
        List<List<Person>> lists = List.of(listed.stream().map(Person::unseated).toList(), seated);
        List<Person> people = new ArrayList<>();
        for (Join.Same same : Join.of(lists.stream()
                .map(list -> list.stream().map(Person::identity).toList())
                .toList())) {
            same.places().stream()
                    .map(place -> lists.get(place.list()).get(place.row()))
                    .reduce(Person::with)
                    .ifPresent(people::add);
        }
        return people;
    }

    private static List<String> names(List<Owner> owners) {
        return owners.stream().map(Owner::name).toList();
    }
}
