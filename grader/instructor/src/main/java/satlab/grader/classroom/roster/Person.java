package satlab.grader.classroom.roster;

import static satlab.grader.classroom.roster.Identity.either;

import java.util.Optional;

/**
 * Somebody on a roster or a worksheet. A text that the sheet does not give is empty.
 *
 * @param upload the id or name of their upload, where the instructor has settled that by hand
 * @param submitted when they handed in, as the sheet spells it
 * @param enrolled whether {@code --roster} lists them, and not only {@code --worksheet}
 * @param seat their row in this assignment's Moodle worksheet
 */
public record Person(
        Identity identity, String group, String upload, String submitted, boolean enrolled, Optional<Seat> seat) {

    /**
     * A row of a Moodle worksheet.
     *
     * @param line where it is in the file
     * @param word what stands before the number, such as {@code Participant}
     * @param number holds for this assignment alone
     */
    public record Seat(long line, String word, String number, boolean draft, boolean locked) {}

    /** Adds what a worksheet says of the same student. */
    Person with(Person other) {
        return new Person(
                identity.or(other.identity),
                either(other.group, group),
                either(upload, other.upload),
                either(submitted, other.submitted),
                enrolled,
                other.seat);
    }

    /** Drops what another assignment's worksheet says about that assignment. */
    Person unseated() {
        return new Person(identity, group, upload, seat.isPresent() ? "" : submitted, enrolled, Optional.empty());
    }
}
