package satlab.grader.course;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.formats.BadInput;

/** Here and not in the reader's module, since only the instructor's edition can tell that a stage does not exist. */
class CourseFileTest {
    private static final String WHOLE = """
            format: 1
            name: Programming Paradigms, autumn 2026
            contact:
            zone: europe/bucharest
            hints: 2
            platform: Moodle 4.10
            roster: sheets/class.csv
            late: {penalty: 10%, grace: 1h30m, cap: 50, free-days: 3}
            students: {same: [a, b], different: [[c, d], [e, f]], missing: g}
            deadlines:
              lab1: {stages: 1, due: 2026-10-05}
              lab2: {stages: [2, 3], due: 2026-11-02T21:59Z, carry-forward: yes, manual: {style: 10}, late: {cap: 20}}
              more: {stages: [4], bonus: true, weight: 0.2, roster: more.csv}
            """;

    @TempDir
    Path temp;

    @Test
    void readsEveryKeyHoweverTheFileWasSaved() throws IOException {
        Files.writeString(temp.resolve("course.yaml"), WHOLE.replace("\n", "\r\n"), UTF_16);

        CourseFile course = CourseFile.find(temp, Path.of("elsewhere"));

        assertThat(course.name()).contains("Programming Paradigms, autumn 2026");
        assertThat(course.contact()).isEmpty();
        assertThat(course.hints()).hasValue(2);
        assertThat(course.platform().orElseThrow().isAtLeast(4, 5)).isTrue();
        assertThat(course.students())
                .isEqualTo(new CourseFile.Students(
                        List.of(List.of("a", "b")), List.of(List.of("c", "d"), List.of("e", "f")), List.of("g")));
        assertThat(course.deadline("LAB1").due())
                .contains(ZonedDateTime.parse("2026-10-05T23:59:59+03:00[Europe/Bucharest]"));
        CourseFile.Deadline second = course.deadline("lab2");
        assertThat(second.due()).contains(ZonedDateTime.parse("2026-11-02T23:59:59+02:00[Europe/Bucharest]"));
        assertThat(second.late()).isEqualTo(new LatePolicy(10, Duration.ofMinutes(90), 20, 3));
        assertThat(second.manual()).isEqualTo(Map.of("style", 10.0));
        assertThat(second.carryForward()).isTrue();
        assertThat(second.roster()).contains(temp.resolve("sheets/class.csv"));
        assertThat(second.marks()).isEqualTo(temp.resolve("marks/lab2"));
        assertThat(course.deadline("more").roster()).contains(temp.resolve("more.csv"));
        assertThatThrownBy(() -> course.deadline("lab 2")).hasMessageContaining("did you mean lab2?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format: 1        | format: 2         | :1: this satlab reads course format 1
            zone:            | timezone:         | :4: unknown name "timezone"; did you mean zone?
            bucharest        | Bucarest          | did you mean Europe/Bucharest?
            europe/bucharest | EST               | :4: "EST" is not a zone
            europe/bucharest | ''                | :11: this time is in no zone
            hints: 2         | hints: 4          | :5: hints must be a whole number from 0 to 3
            Moodle 4.10      | Moddle            | did you mean moodle?
            1h30m            | 15                | :8: grace needs its unit
            10%              | 110               | :8: penalty must be a number from 0 to 100
            free-days        | free_days         | did you mean free-days?
            [a, b]           | [a, b, c, d]      | :9: same needs a list for each case
            2026-10-05       | 05/10/2026        | :11: due must be a time such as
            2026-10-05       | 2026-02-30        | :11: due must be a time such as
            stages: 1        | stages: 9         | :11:
            stages: 1,       | ''                | :11: lab1 does not say what is handed in
            lab1:            | ../lab1:          | :11: a deadline's name is also its folder's
            lab1:            | term:             | :11: marks/term is the gradebook's folder
            lab1:            | LAB2:             | :12: lab2 is given twice
            style            | total             | :12: total already names an item
            cap: 20          | free-days: 1      | it is set for the whole course
            0.2              | 0,2               | :13: unknown name "2"; between braces a comma ends a value
            bonus: true      | bonus: maybe      | :13: bonus must be true or false
            """)
    void aFaultGetsItsLineAndAdvice(String right, String wrong, String message) throws IOException {
        Path file = Files.writeString(temp.resolve("course.yaml"), WHOLE.replace(right, wrong));

        assertThatThrownBy(() -> CourseFile.read(file))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }
}
