package satlab.grader.classroom.adjust;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.roster.Names;
import satlab.grader.classroom.roster.Person;
import satlab.grader.classroom.upload.Upload;

/**
 * One row of the class, with all that a sheet may call it. The marks folder keeps these, so that sheets can be read
 * without the download or the roster.
 *
 * @param upload the id of their upload, which a group's members share; empty if they handed in nothing
 * @param groupHandles what names their whole group; none if they work alone
 */
@API(status = API.Status.INTERNAL)
public record Student(String id, String name, List<String> handles, String upload, List<String> groupHandles) {
    static Student of(Entry entry) {
        Identity who = entry.identity();
        List<String> handles = Stream.concat(
                        Stream.of(
                                entry.id(),
                                entry.formerId(),
                                who.name(),
                                Names.givenFirst(who.name()),
                                who.email(),
                                who.login(),
                                who.number(),
                                who.userId().replaceFirst(".* ", "")),
                        entry.upload().filter(upload -> !entry.group()).map(Upload::name).stream())
                .map(Names::exact)
                .filter(handle -> !handle.isEmpty())
                .distinct()
                .toList();
        return new Student(
                entry.id(),
                entry.name(),
                handles,
                entry.upload().map(Upload::id).orElse(""),
                entry.upload().stream()
                        .filter(upload -> entry.group())
                        .flatMap(upload -> Stream.concat(
                                Stream.of(upload.id(), upload.name()),
                                entry.people().stream().map(Person::group)))
                        .filter(handle -> !handle.isEmpty())
                        .distinct()
                        .toList());
    }
}
