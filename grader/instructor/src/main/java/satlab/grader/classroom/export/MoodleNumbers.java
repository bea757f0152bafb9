package satlab.grader.classroom.export;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.roster.Names;
import satlab.grader.classroom.roster.Person.Seat;
import satlab.grader.classroom.upload.Platform;
import satlab.grader.classroom.upload.Upload;
import satlab.grader.course.CourseFile;

/**
 * The number by which Moodle gives a feedback file to a student. Where groups hand in, Moodle 4.5 reads it as a group's
 * id and releases before 4.1 as a participant's number, so either guess can reach a stranger. It is not known which
 * release between them made the change.
 */
final class MoodleNumbers {
    /** {@code id} names the folder whose report goes to that number. */
    record Address(String id, String number) {}

    private final Optional<CourseFile.Platform> release;
    private final boolean groups;
    private final boolean listed;

    MoodleNumbers(Optional<CourseFile.Platform> named, List<Entry> entries) {
        this.release = named.filter(platform ->
                Platform.of(platform) == Platform.MOODLE && !platform.release().isEmpty());
        this.listed = entries.stream().anyMatch(entry -> !entry.people().isEmpty());
        boolean seated =
                entries.stream().flatMap(MoodleNumbers::seats).findAny().isPresent();
        // A roster may make a pair of two students where Moodle knows only the one who handed in.
        Set<String> participants = entries.stream()
                .filter(MoodleNumbers::isUploader)
                .map(MoodleNumbers::number)
                .collect(Collectors.toSet());
        this.groups = entries.stream().flatMap(MoodleNumbers::seats).anyMatch(Seat::inGroup)
                || entries.stream()
                        .filter(entry -> isMoodles(entry) && (entry.sure() || !seated))
                        .anyMatch(entry ->
                                number(entry).isEmpty() || (entry.group() && !participants.contains(number(entry))));
    }

    /** Tells whether the upload has both this student's name and their participant number. */
    private static boolean isUploader(Entry entry) {
        return isMoodles(entry)
                && seats(entry).anyMatch(seat -> seat.number().equals(number(entry)))
                && !Collections.disjoint(
                        Names.loose(entry.upload().orElseThrow().name()), Names.loose(entry.name()));
    }

    /** Returns where an entry's report can safely go, which may be nowhere. */
    List<Address> of(Entry entry) {
        Upload upload = entry.upload().orElseThrow();
        List<Address> participants =
                seats(entry).map(seat -> new Address(entry.id(), seat.number())).toList();
        List<Address> downloaded =
                number(entry).isEmpty() ? List.of() : List.of(new Address(upload.id(), number(entry)));
        if (!groups) {
            return participants.isEmpty() ? downloaded : participants;
        }
        if (readsGroupIds()) {
            return downloaded;
        }
        // A download that is numbered by participant comes from a release that takes those numbers back.
        boolean alone = !entry.group() && participants.equals(downloaded);
        return readsParticipants() || alone ? participants : List.of();
    }

    /** Says how more reports could go back, or what was assumed. */
    Optional<String> advice(boolean someAreLeft) {
        String how = "say which release it is, as in --platform \"moodle 4.5\" or in course.yaml";
        if (!groups) {
            return Optional.of("with no worksheet, feedback.zip takes each upload for one student's. If groups handed"
                            + " in, do not upload it, but " + how)
                    .filter(unused -> !listed && release.isEmpty());
        }
        if (!someAreLeft || readsGroupIds()) {
            return Optional.empty();
        }
        if (readsParticipants()) {
            return Optional.of("this release of Moodle needs each member's number; give the worksheet as --roster");
        }
        return Optional.of(
                release.isEmpty()
                        ? "some releases of Moodle would give a group's report to the wrong person; " + how
                        : "it is not known how Moodle 4.1 to 4.4 read a group's number, so groups get no report");
    }

    private boolean readsGroupIds() {
        return release.filter(known -> known.isAtLeast(4, 5)).isPresent();
    }

    /** A bare "moodle 4" may be any 4.x. */
    private boolean readsParticipants() {
        return release.filter(
                        known -> !known.isAtLeast(4, 1) && !known.release().equals(List.of(4)))
                .isPresent();
    }

    private static boolean isMoodles(Entry entry) {
        return entry.upload()
                .filter(upload -> upload.owner().platform() == Platform.MOODLE)
                .isPresent();
    }

    /** The default group has none. */
    private static String number(Entry entry) {
        return isMoodles(entry) ? entry.upload().orElseThrow().owner().number() : "";
    }

    private static Stream<Seat> seats(Entry entry) {
        return entry.people().stream().flatMap(person -> person.seat().stream());
    }
}
