package satlab.grader.classroom.roster;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.grader.classroom.upload.Owner;
import satlab.grader.classroom.upload.Platform;

/**
 * What is known of who a student is, and stays true all term. Any part may be empty.
 *
 * @param number the school's own number for them
 * @param userId theirs on the platform, after its name, as in {@code Canvas 5012}
 */
@API(status = API.Status.MAINTAINED)
public record Identity(String name, String email, String login, String number, String userId) {
    /** Returns what a download says of its owner. */
    public static Identity of(Owner owner) {
        return new Identity(owner.name(), "", owner.login(), "", userId(owner.platform(), owner.userId()));
    }

    public static String userId(Platform platform, String number) {
        return number.isEmpty() ? "" : platform + " " + number;
    }

    /**
     * Spells an address, login or number in one way. Letter case tells no two students apart, and a spreadsheet drops
     * the zeros in front of a number.
     */
    public static String key(String text) {
        return Names.lower(text).replaceFirst("^0+(?=\\d+$)", "");
    }

    /** Tells whether this is their name, or one of their keys. */
    public boolean isKnownAs(String text) {
        return !text.isBlank()
                && Stream.of(name, Names.givenFirst(name), email, login, number, userId, userId.replaceFirst(".* ", ""))
                        .anyMatch(part -> key(part).equals(key(text)));
    }

    /** Returns the name with whatever tells it from a namesake's. */
    public String described() {
        return Stream.of(email, login, number, userId)
                .filter(part -> !part.isEmpty() && !part.equals(shown()))
                .findFirst()
                .map(part -> shown() + " <" + part + ">")
                .orElse(shown());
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
                // A spreadsheet may have dropped the zeros that an import needs.
                key(number).equals(key(other.number)) && other.number.length() > number.length()
                        ? other.number
                        : either(number, other.number),
                either(userId, other.userId));
    }

    /** Returns the parts that no two students share, each marked with its kind. */
    List<String> keys() {
        List<String> parts = unique();
        return IntStream.range(0, parts.size())
                .filter(kind -> !parts.get(kind).isEmpty())
                // Many sites' logins are addresses.
                .mapToObj(kind -> (parts.get(kind).contains("@") ? 0 : kind) + " " + parts.get(kind))
                .distinct()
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
        return Stream.of(email, login, number, userId).map(Identity::key).toList();
    }

    static String either(String preferred, String otherwise) {
        return preferred.isEmpty() ? otherwise : preferred;
    }
}
