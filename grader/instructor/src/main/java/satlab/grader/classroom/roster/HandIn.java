package satlab.grader.classroom.roster;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.grader.classroom.sheet.Moment;

/**
 * What the platform says of one student's times, in the course's zone.
 *
 * @param deadline the last instant of the latest deadline that it gives them, such as an extension
 * @param doubt why that may not be their deadline. It matters only if they are late without it
 */
@API(status = API.Status.INTERNAL)
public record HandIn(Moment submitted, Optional<ZonedDateTime> deadline, Optional<String> doubt) {
    static HandIn of(Entry entry, ZoneId zone) {
        List<Person.Due> dues = entry.people().stream()
                .flatMap(person -> person.seat().stream())
                .map(Person.Seat::due)
                .toList();
        List<Moment> times = dues.stream()
                .flatMap(due -> due.times().stream())
                .map(text -> Moment.read(text, zone))
                .toList();
        Optional<Moment> latest = times.stream()
                .filter(time -> time.end().isPresent())
                .max(Comparator.comparing(time -> time.end().orElseThrow().toInstant()));
        Optional<String> doubt = times.stream()
                .filter(time -> time.end().isEmpty())
                .findFirst()
                .map(time -> "Moodle may give them more time, but \"" + time.text() + "\" cannot be read; download the"
                        + " worksheet in English, or give an extend")
                .or(() -> latest.filter(time -> !dues.stream().allMatch(Person.Due::named))
                        .map(time -> "\"" + time.text() + "\" on the worksheet was taken for their deadline; to be"
                                + " sure, download it in English"))
                .or(() -> latest.filter(time -> dues.stream().distinct().count() > 1)
                        .map(time -> "Moodle gives the group's members different deadlines, and the latest was taken;"
                                + " give the worksheet as --roster, and each gets their own"));
        return new HandIn(Moment.read(entry.submitted(), zone), latest.flatMap(Moment::end), doubt);
    }
}
