package satlab.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import satlab.grader.classroom.sheet.Csv;
import satlab.grader.classroom.upload.Ids;
import satlab.grader.classroom.upload.Platform;
import satlab.grader.collect.Uploads;

/**
 * On every platform, each mark lands on its owner's row or is flagged, and never on another's. Every student has a
 * mark of their own, by which it is followed into each file. {@code -Dclasses=500} tries more classes.
 */
class AwkwardClassesTest {
    private static final int CLASSES = Integer.getInteger("classes", 8);
    private static final int SIZE = 12;
    private static final List<String> WORDS = List.of(
            "Ana", "Aña", "ANA", "Pop", "Li", "Lia", "Na", "O'Neil", "ONeil", "Ana-Pop", "de la", "李", "Иван", "Team",
            "10", "101", "1.11", "11.1", "Late", "a_b", "=1", "A - B");
    private static final List<String> LOGINS = List.of("a", "b", "smith", "a_smith", "1", "10", "pop", "a.pop", "late");
    private static final Pattern WORTH =
            Pattern.compile("(?:<strong>|Score:? +|Total:? +)(\\d+)(?:</strong>)? ?/ ?100");

    @TempDir
    Path temp;

    /** {@code seat} is Moodle's number for this assignment, and {@code user} the one that the others keep. */
    private record Student(String first, String last, String login, int user, int seat, int mark, boolean handsIn) {
        String name() {
            return first + " " + last;
        }

        String email() {
            return login + "@example.org";
        }
    }

    @ParameterizedTest
    @EnumSource
    void noMarkReachesAnotherStudent(Platform platform) throws IOException {
        int handedIn = 0;
        int landed = 0;
        for (int seed = 0; seed < CLASSES; seed++) {
            Random random = new Random(31L * seed + platform.name().hashCode());
            List<Student> students = students(random);
            // Every other class has only a list of names and addresses, which leaves more to guess.
            boolean export = seed % 2 == 0;
            Desk desk = new Desk(Files.createTempDirectory(temp, "class"));
            Uploads download = new Uploads();
            Set<String> folders = new HashSet<>();
            students.stream()
                    .filter(Student::handsIn)
                    .forEach(student ->
                            download.with(path(platform, student, random, folders), Desk.worth(student.mark())));
            desk.download(download).mark(desk.sheet("roster", roster(export ? platform : Platform.PLAIN, students)));

            String which = platform + ", seed " + seed + ": " + students + "\n" + desk.read("grades.csv");
            landed += checkGrades(desk, students, which);
            checkImports(desk, students, which);
            checkFeedback(desk, platform, students, which);
            handedIn += (int) students.stream().filter(Student::handsIn).count();
        }
        // Flagging everybody would be safe too, and of no use.
        assertThat(landed).isGreaterThan(handedIn * 3 / 5);
    }

    private static List<Student> students(Random random) {
        List<String> words = new ArrayList<>(WORDS);
        Collections.shuffle(words, random);
        List<Integer> numbers = new ArrayList<>(List.of(1, 2, 10, 11, 12, 101, 110, 111, 1011, 2026, 5014, 5015));
        Collections.shuffle(numbers, random);
        int turn = random.nextInt(SIZE);
        Set<String> logins = new HashSet<>();
        List<Student> students = new ArrayList<>();
        while (students.size() < SIZE) {
            String login = LOGINS.get(random.nextInt(LOGINS.size()))
                    + (random.nextBoolean() ? "_" + LOGINS.get(random.nextInt(LOGINS.size())) : "");
            int at = students.size();
            if (logins.add(login)) {
                students.add(new Student(
                        words.get(random.nextInt(8)),
                        words.get(random.nextInt(8)),
                        login,
                        numbers.get(at),
                        numbers.get((at + turn) % SIZE),
                        21 + at,
                        at < 3 || random.nextInt(4) > 0));
            }
        }
        return students;
    }

    /** Names the file as the platform would, with what it does to a name. */
    private static String path(Platform platform, Student student, Random random, Set<String> folders) {
        return switch (platform) {
            case PLAIN ->
                (random.nextBoolean() && folders.add(student.name()) ? student.name() : student.login())
                        + "/Formula.java";
            case MOODLE ->
                student.name().replace('_', ' ').replace("'", "") + "_" + student.seat() + "_assignsubmission_file"
                        + (random.nextBoolean() ? "/" : "_") + "Formula.java";
            case CANVAS ->
                (student.last() + student.first())
                                .toLowerCase(Locale.ROOT)
                                .replaceAll(" (\\d)", "_$1")
                                .replaceAll("[^\\p{L}\\p{N}_-]", "")
                        + (random.nextInt(4) == 0 ? "_LATE_" : "_") + student.user() + "_" + (880_000 + student.mark())
                        + (random.nextInt(4) == 0 ? "_10_" : "_") + "Formula.java";
            case BLACKBOARD -> "Lab_1_" + student.login() + "_attempt_2026-10-05-09-30-00_Formula.java";
            case BRIGHTSPACE ->
                student.user() + "-9 - " + student.name() + " - Oct 5, 2026 930 AM"
                        + (random.nextBoolean() ? "/" : " - ") + "Formula.java";
            case ILIAS ->
                "Sheet 1/Abgaben/"
                        + Ids.plain(student.last() + "_" + student.first()).replaceAll("[^\\w.-]", "_") + "_"
                        + student.login() + "_" + student.user() + "/Formula.java";
        };
    }

    private static String roster(Platform platform, List<Student> students) {
        return switch (platform) {
            case MOODLE ->
                sheet(
                        "Identifier,Full name,Email address,Grade,Maximum Grade",
                        students,
                        student ->
                                List.of("Participant " + student.seat(), student.name(), student.email(), "", "100"));
            case CANVAS ->
                sheet(
                        "Student,ID,SIS Login ID,Section,Email",
                        students,
                        student -> List.of(
                                student.last() + ", " + student.first(),
                                "" + student.user(),
                                student.login(),
                                "A",
                                student.email()));
            case PLAIN -> sheet("Name,Email", students, student -> List.of(student.name(), student.email()));
            case BLACKBOARD, BRIGHTSPACE, ILIAS ->
                sheet(
                        "Last Name,First Name,Username,Email",
                        students,
                        student -> List.of(student.last(), student.first(), student.login(), student.email()));
        };
    }

    private static String sheet(String header, List<Student> students, Function<Student, List<String>> row) {
        StringBuilder text = new StringBuilder(header + "\n");
        students.forEach(student -> text.append("\"" + String.join("\",\"", row.apply(student)) + "\"\n"));
        return text.toString();
    }

    /** Returns how many marks are on their owner's row. */
    private static int checkGrades(Desk desk, List<Student> students, String which) throws IOException {
        List<Map<String, String>> rows = Runs.rows(desk.out.resolve("grades.csv"));
        int landed = 0;
        for (Student student : students) {
            List<Map<String, String>> own = where(rows, "email", student.email());
            List<Map<String, String>> marked = where(rows, "score", "" + student.mark());
            assertThat(own).as(which).hasSize(1);
            assertThat(marked).as(which).hasSize(student.handsIn() ? 1 : 0);
            if (marked.equals(own)) {
                landed++;
            } else {
                assertThat(own.get(0)).as(which).containsEntry("score", "");
                assertThat(marked)
                        .as(which)
                        .allSatisfy(row -> assertThat(row)
                                .containsAllEntriesOf(Map.of("status", "review", "owner", "unsure", "email", "")));
            }
        }
        return landed;
    }

    /** Finds the student of each row as the platform would. */
    private static void checkImports(Desk desk, List<Student> students, String which) throws IOException {
        for (String file : List.of("worksheet.csv", "canvas.csv", "blackboard.csv", "brightspace.csv")) {
            Path path = desk.out.resolve(file);
            for (Map<String, String> row : Files.exists(path) ? Runs.rows(path) : List.<Map<String, String>>of()) {
                String mark = row.getOrDefault(
                        "Grade", row.getOrDefault("satlab stage 1", row.get("satlab stage 1 Points Grade")));
                if (!mark.isEmpty() && !"Points Possible".equals(row.get("Student"))) {
                    assertThat(students.stream().filter(student -> isFoundBy(student, row)))
                            .as(file + " " + row + " of " + which)
                            .extracting(student -> "" + student.mark())
                            .containsExactly(mark);
                }
            }
        }
    }

    private static boolean isFoundBy(Student student, Map<String, String> row) {
        if (row.containsKey("Identifier")) {
            return row.get("Identifier").equals("Participant " + student.seat());
        }
        if (!row.getOrDefault("ID", "").isEmpty()) {
            return row.get("ID").equals("" + student.user());
        }
        String login = row.getOrDefault("Username", row.getOrDefault("SIS Login ID", ""));
        return login.isEmpty()
                ? Csv.unguarded(row.get("Student")).equals(student.name())
                : login.equals(student.login());
    }

    private static void checkFeedback(Desk desk, Platform platform, List<Student> students, String which)
            throws IOException {
        assertThat(Files.exists(desk.out.resolve("feedback.zip")))
                .as(which)
                .isEqualTo(platform != Platform.PLAIN && platform != Platform.BLACKBOARD);
        if (platform == Platform.PLAIN || platform == Platform.BLACKBOARD) {
            return;
        }
        Runs.feedback(desk.out).forEach((name, text) -> {
            int number = Integer.parseInt(
                    switch (platform) {
                        case BRIGHTSPACE -> name.replaceFirst("-.*", "");
                        case ILIAS -> name.split("/", -1)[1].replaceFirst(".*_", "");
                        default -> name.split("_", -1)[1];
                    });
            Matcher worth = WORTH.matcher(text);
            assertThat(worth.find()).as(text).isTrue();
            assertThat(students.stream()
                            .filter(student ->
                                    number == (platform == Platform.MOODLE ? student.seat() : student.user())))
                    .as(name + " of " + which)
                    .extracting(student -> "" + student.mark())
                    .containsExactly(worth.group(1));
        });
    }

    private static List<Map<String, String>> where(List<Map<String, String>> rows, String column, String value) {
        return rows.stream().filter(row -> row.get(column).equals(value)).toList();
    }
}
