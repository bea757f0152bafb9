package satlab.grader.classroom.adjust;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.roster.Index;
import satlab.grader.classroom.roster.Names;
import satlab.grader.classroom.sheet.Sheet;
import satlab.grader.classroom.sheet.Sheet.Row;

/** Finds whom a row of the sheet names. A name that is only like a student's is suggested, and never taken. */
final class Students {
    private static final int LISTED = 5;

    private final Index<Student> byId;
    private final Index<Student> byUpload;
    private final Index<Student> exactly;
    private final Index<Student> inAnyCase;
    private final Index<Student> loosely;

    Students(List<Student> students) {
        byId = new Index<>(students, student -> List.of(student.id()));
        byUpload = new Index<>(students, Student::groupHandles);
        exactly = new Index<>(students, Student::handles);
        inAnyCase = new Index<>(
                students,
                student -> student.handles().stream().map(Identity::key).toList());
        loosely = new Index<>(
                students,
                student -> student.handles().stream()
                        .flatMap(handle -> Names.loose(handle).stream())
                        .toList());
    }

    /** Returns one student, or each member of one group. */
    List<Student> find(String student, Sheet sheet, Row row) {
        List<Student> found = Stream.of(
                        byId.find(student), exactly.find(Names.exact(student)), inAnyCase.find(Identity.key(student)))
                .filter(entries -> !entries.isEmpty())
                .findFirst()
                .orElse(List.of());
        List<Student> members = byUpload.find(student);
        if (found.isEmpty() && members.stream().map(Student::upload).distinct().count() == 1) {
            return members;
        }
        // An id made of a name, as Sam is, must not hide that two students have that name.
        List<Student> namesakes = exactly.find(Names.exact(student));
        boolean hidesNamesake = found.size() == 1 && found.get(0).upload().isEmpty() && namesakes.size() > 1;
        if (found.size() > 1 || hidesNamesake) {
            throw sheet.fault(
                    row,
                    "\"" + student + "\" could be " + ids(hidesNamesake ? namesakes : found)
                            + "; write an id or an email address that only one has");
        }
        if (found.isEmpty()) {
            List<Student> like = loosely.find(Names.loose(student));
            throw sheet.fault(
                    row,
                    "there is no student \"" + student + "\"; "
                            + (like.isEmpty()
                                    ? "write an id from grades.csv, and give --roster for somebody with no upload"
                                    : "did you mean " + ids(like) + "?"));
        }
        return found;
    }

    private static String ids(List<Student> entries) {
        return entries.stream().limit(LISTED).map(Student::id).collect(Collectors.joining(" or "));
    }
}
