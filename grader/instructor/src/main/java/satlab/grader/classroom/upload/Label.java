package satlab.grader.classroom.upload;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import satlab.grader.collect.Item;
import satlab.grader.collect.Part;

/** What the name of one file or folder at the top of a download says. Its parts are as in {@link Upload}. */
record Label(
        Owner owner,
        List<Owner> members,
        Part part,
        boolean late,
        String submitted,
        String folder,
        Optional<String> doubt) {

    /** {@code file} is the student's own name for it; null or empty if it has none. */
    static Label of(Owner owner, Item item, String file, long order) {
        Part part =
                new Part(item, file == null || file.isEmpty() ? Part.whole(item).path() : file, order);
        return new Label(owner, List.of(owner), part, false, "", "", Optional.empty());
    }

    Label late(boolean isLate) {
        return new Label(owner, members, part, isLate, submitted, folder, doubt);
    }

    /** Makes it one of the owner's attempts, of which a later one replaces an earlier one's files. */
    Label attempt(LocalDateTime time, String itsFolder) {
        Part ordered = new Part(part.item(), part.path(), time.toEpochSecond(ZoneOffset.UTC));
        return new Label(owner, members, ordered, late, time.toString(), itsFolder, doubt);
    }

    Label team(List<Owner> itsMembers) {
        return new Label(owner, itsMembers, part, late, submitted, folder, doubt);
    }

    Label doubtful(String why) {
        return new Label(owner, members, part, late, submitted, folder, Optional.of(why));
    }
}
