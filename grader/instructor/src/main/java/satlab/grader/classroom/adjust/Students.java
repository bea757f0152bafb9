package satlab.grader.classroom.adjust;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.roster.Index;
import satlab.grader.classroom.roster.Names;
import satlab.grader.classroom.sheet.Sheet;
import satlab.grader.classroom.sheet.Sheet.Row;
import satlab.grader.classroom.upload.Upload;

/** Finds whom a row of the sheet names. A name that is only like a student's is suggested, and never taken. */
final class Students {
    private static final int LISTED = 5;

    private final Index<Entry> byId;
    private final Index<Entry> byUpload;
    private final Index<Entry> exactly;
    private final Index<Entry> inAnyCase;
    private final Index<Entry> loosely;

    Students(List<Entry> entries) {
        byId = new Index<>(entries, entry -> List.of(entry.id()));
        byUpload = new Index<>(
                entries,
                entry -> entry.upload().stream()
                        .filter(upload -> entry.group())
                        .flatMap(upload -> Stream.of(upload.id(), upload.name()))
                        .toList());
        exactly = new Index<>(entries, entry -> handles(entry).toList());
        inAnyCase =
                new Index<>(entries, entry -> handles(entry).map(Names::lower).toList());
        loosely = new Index<>(
                entries,
                entry -> handles(entry)
                        .flatMap(handle -> Names.loose(handle).stream())
                        .toList());
    }

    /** Returns one student, or each member of one group. */
    List<Entry> find(String student, Sheet sheet, Row row) {
        List<Entry> found = Stream.of(
                        byId.find(student), exactly.find(Names.exact(student)), inAnyCase.find(Names.lower(student)))
                .filter(entries -> !entries.isEmpty())
                .findFirst()
                .orElse(List.of());
        List<Entry> members = byUpload.find(student);
        if (found.isEmpty()
                && members.stream()
                                .map(entry -> entry.upload().orElseThrow().id())
                                .distinct()
                                .count()
                        == 1) {
            return members;
        }
        // An id made of a name, as Sam is, must not hide that two students have that name.
        List<Entry> namesakes = exactly.find(Names.exact(student));
        boolean hidesNamesake = found.size() == 1 && found.get(0).upload().isEmpty() && namesakes.size() > 1;
        if (found.size() > 1 || hidesNamesake) {
            throw sheet.fault(
                    row,
                    "\"" + student + "\" could be " + ids(hidesNamesake ? namesakes : found)
                            + "; write an id or an email address that only one has");
        }
        if (found.isEmpty()) {
            List<Entry> like = loosely.find(Names.loose(student));
            throw sheet.fault(
                    row,
                    "there is no student \"" + student + "\"; "
                            + (like.isEmpty()
                                    ? "write an id from grades.csv, and give --roster for somebody with no upload"
                                    : "did you mean " + ids(like) + "?"));
        }
        return found;
    }

    private static Stream<String> handles(Entry entry) {
        Identity who = entry.identity();
        return Stream.concat(
                        Stream.of(entry.id(), who.name(), Names.givenFirst(who.name()), who.email(), who.login()),
                        Stream.concat(
                                Stream.of(who.number(), who.userId().replaceFirst(".* ", "")),
                                entry.upload().filter(upload -> !entry.group()).map(Upload::name).stream()))
                .map(Names::exact);
    }

    private static String ids(List<Entry> entries) {
        return entries.stream().limit(LISTED).map(Entry::id).collect(Collectors.joining(" or "));
    }
}
