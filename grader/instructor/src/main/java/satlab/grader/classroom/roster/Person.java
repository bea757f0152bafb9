package satlab.grader.classroom.roster;

import static satlab.grader.classroom.roster.Identity.either;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Somebody on a roster or a worksheet. A text that the sheet does not give is empty.
 *
 * @param upload the id or name of their upload, where the instructor has settled that by hand
 * @param submitted when they handed in, as the sheet spells it
 * @param enrolled whether {@code --roster} lists them, and not only {@code --worksheet}
 * @param seat their row in this assignment's Moodle worksheet
 * @param github their handle there. It finds their clone, and is no login on any other platform
 */
@API(status = API.Status.MAINTAINED)
public record Person(
        Identity identity,
        String group,
        String upload,
        String submitted,
        boolean enrolled,
        Optional<Seat> seat,
        String github) {
    /** Makes somebody with no GitHub handle. */
    public Person(
            Identity identity, String group, String upload, String submitted, boolean enrolled, Optional<Seat> seat) {
        this(identity, group, upload, submitted, enrolled, seat, "");
    }

    /**
     * A row of a Moodle worksheet.
     *
     * @param line where it is in the file
     * @param word what stands before the number, such as {@code Participant}
     * @param number holds for this assignment alone
     * @param inGroup whether the assignment is handed in by groups
     */
    public record Seat(long line, String word, String number, boolean draft, boolean locked, boolean inGroup, Due due) {
        /** Makes the row of a student who works alone, and has no deadline of their own. */
        public Seat(long line, String word, String number, boolean draft, boolean locked) {
            this(line, word, number, draft, locked, false, new Due(List.of(), true));
        }
    }

    /**
     * The deadlines that a platform gives one student, of which the latest holds.
     *
     * @param times as the sheet spells them
     * @param named whether the sheet's words say that they are deadlines, and not only where they stand
     */
    public record Due(List<String> times, boolean named) {}

    /** Adds what a worksheet says of the same student. */
    Person with(Person other) {
        return new Person(
                identity.or(other.identity),
                either(other.group, group),
                either(upload, other.upload),
                either(submitted, other.submitted),
                enrolled,
                other.seat,
                github);
    }

    /** Drops what another assignment's worksheet says about that assignment. */
    Person unseated() {
        return new Person(
                identity, group, upload, seat.isPresent() ? "" : submitted, enrolled, Optional.empty(), github);
    }
}
