package satlab.grader.classroom.roster;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import satlab.grader.classroom.upload.Owner;
import satlab.grader.classroom.upload.Platform;

/**
 * What is known of who a student is, and stays true all term. Any part may be empty.
 *
 * @param number the school's own number for them
 * @param userId theirs on the platform, after its name, as in {@code Canvas 5012}
 */
public record Identity(String name, String email, String login, String number, String userId) {
    /** Returns what a download says of its owner. */
    public static Identity of(Owner owner) {
        return new Identity(owner.name(), "", owner.login(), "", userId(owner.platform(), owner.userId()));
    }

    public static String userId(Platform platform, String number) {
        return number.isEmpty() ? "" : platform + " " + number;
    }

    /** Returns their user id on this platform, or an empty text. */
    public String on(Platform platform) {
        String prefix = platform + " ";
        return userId.startsWith(prefix) ? userId.substring(prefix.length()) : "";
    }

    /** Returns the name, or else whatever the student is known by. */
    public String shown() {
        return Stream.of(name, login, email, number, userId)
                .filter(part -> !part.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Fills the empty parts from another description of the same student. */
    public Identity or(Identity other) {
        return new Identity(
                either(name, other.name),
                either(email, other.email),
                either(login, other.login),
                either(number, other.number),
                either(userId, other.userId));
    }

    /** Returns the parts that no two students share, each marked with its kind. */
    List<String> keys() {
        List<String> parts = unique();
        return IntStream.range(0, parts.size())
                .filter(kind -> !parts.get(kind).isEmpty())
                .mapToObj(kind -> kind + " " + parts.get(kind))
                .toList();
    }

    /** Tells whether both have one of those parts, and it differs. */
    boolean differsFrom(Identity other) {
        List<String> mine = unique();
        List<String> theirs = other.unique();
        return IntStream.range(0, mine.size())
                .anyMatch(kind -> !mine.get(kind).isEmpty()
                        && !theirs.get(kind).isEmpty()
                        && !mine.get(kind).equals(theirs.get(kind)));
    }

    /** Returns the texts that somebody might name a folder by. */
    List<String> handles() {
        return Stream.of(name, Names.givenFirst(name), email, email.replaceFirst("@.*", ""), login, number)
                .filter(handle -> !handle.isEmpty())
                .distinct()
                .toList();
    }

    private List<String> unique() {
        return Stream.of(email, login, number, userId).map(Names::lower).toList();
    }

    static String either(String preferred, String otherwise) {
        return preferred.isEmpty() ? otherwise : preferred;
    }
}
