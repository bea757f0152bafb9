package satlab.grader.classroom.upload;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.apiguardian.api.API;
import satlab.grader.collect.Part;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;

/**
 * All that one student, or one group, handed in.
 *
 * @param id the name of their folder of reports
 * @param members the owner alone, or for a team the members that the download names
 * @param late whether the platform says that any of it came late
 * @param submitted the time of the latest attempt, where the names give one; else empty
 * @param folder what the platform called the latest attempt, where it takes feedback under that name; else empty
 * @param doubts why it may not be this owner's
 */
@API(status = API.Status.MAINTAINED)
public record Upload(
        String id,
        Owner owner,
        List<Owner> members,
        List<Part> parts,
        boolean late,
        String submitted,
        String folder,
        List<String> doubts) {
    public String name() {
        return owner.name();
    }

    /** Returns it with the time of the latest attempt that gave one of these files. */
    public Upload asMarked(Submission marked) {
        List<String> paths = marked.files().stream().map(SourceFile::path).toList();
        if (paths.isEmpty() || !paths.stream().allMatch(this::isOfEarlierAttempt)) {
            return this;
        }
        long latest = parts.stream().mapToLong(Part::order).max().orElseThrow();
        long used = parts.stream()
                .filter(part -> part.order() < latest && paths.stream().anyMatch(path -> path.startsWith(part.path())))
                .mapToLong(Part::order)
                .max()
                .orElseThrow();
        // The order of an attempt is its time on the platform's clock.
        String time = LocalDateTime.ofEpochSecond(used, 0, ZoneOffset.UTC).toString();
        return new Upload(id, owner, members, parts, late, time, folder, doubts);
    }

    /** Tells whether a collected file, given by its path, comes from an attempt before the latest. */
    public boolean isOfEarlierAttempt(String path) {
        long latest = parts.stream().mapToLong(Part::order).max().orElse(0);
        return !submitted.isEmpty()
                && parts.stream().anyMatch(part -> part.order() < latest && path.startsWith(part.path()));
    }
}
