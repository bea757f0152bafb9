package satlab.grader.review;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import satlab.grader.classroom.adjust.Student;
import satlab.grader.host.Digests;

/**
 * One upload, which is read once for all who handed it in.
 *
 * @param key stands for it in the page, and names nobody
 */
record Work(String key, List<Student> members) {
    private static final int KEY_DIGITS = 12;
    private static final int SHOWN_DIGITS = 5;

    static Work of(List<Student> members) {
        return new Work(Digests.of(List.of(members.get(0).upload())).substring(0, KEY_DIGITS), members);
    }

    /** Returns the member whose files and report stand for all. */
    String first() {
        return members.get(0).id();
    }

    List<String> ids() {
        return members.stream().map(Student::id).toList();
    }

    String label(boolean blind) {
        return blind
                ? "Upload " + key.substring(0, SHOWN_DIGITS).toUpperCase(Locale.ROOT)
                : members.stream().map(Student::name).collect(Collectors.joining(" & "));
    }
}
