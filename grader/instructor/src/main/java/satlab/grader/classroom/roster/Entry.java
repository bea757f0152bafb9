package satlab.grader.classroom.roster;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.grader.classroom.upload.Owner;
import satlab.grader.classroom.upload.Upload;
import satlab.grader.source.Submission;

/**
 * One row of the class: a student, or a group whose members no roster names.
 *
 * @param id the name of its folder of reports
 * @param upload empty for somebody who handed in nothing
 * @param owners whom the platform knows it as
 * @param people whom the sheets know it as
 * @param group whether the upload is known to be a group's
 * @param sure whether it is known whose it is. If not, no import file gives it a grade
 * @param doubts the reasons for an instructor to look at it
 * @param formerId what a sheet from an earlier release calls it. Those numbered namesakes in the roster's order
 */
@API(status = API.Status.MAINTAINED)
public record Entry(
        String id,
        Identity identity,
        Optional<Upload> upload,
        List<Owner> owners,
        List<Person> people,
        boolean group,
        boolean sure,
        List<String> doubts,
        String formerId) {
    /** Makes a row whose id every release would have given it. */
    public Entry(
            String id,
            Identity identity,
            Optional<Upload> upload,
            List<Owner> owners,
            List<Person> people,
            boolean group,
            boolean sure,
            List<String> doubts) {
        this(id, identity, upload, owners, people, group, sure, doubts, id);
    }

    public String name() {
        return identity.shown();
    }

    /** Returns when it was handed in, as a sheet or else a file's name spells it; empty if neither does. */
    public String submitted() {
        return people.stream()
                .map(Person::submitted)
                .filter(time -> !time.isEmpty())
                .findFirst()
                .or(() -> upload.map(Upload::submitted))
                .orElse("");
    }

    /** Returns when it was handed in and when the platform had it due. A time that names no zone is in this one. */
    public HandIn handIn(ZoneId zone) {
        return HandIn.of(this, zone);
    }

    /** Returns it with the time of the attempt that these files are from, if that is not the latest one. */
    public Entry asMarked(Submission marked) {
        return new Entry(
                id, identity, upload.map(own -> own.asMarked(marked)), owners, people, group, sure, doubts, formerId);
    }
}
