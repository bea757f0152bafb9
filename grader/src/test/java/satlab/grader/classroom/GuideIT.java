package satlab.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.testing.Shell;
import satlab.testing.Solutions;

/** Runs the commands of the instructor's guide, and checks what it says of their results. */
class GuideIT {
    @Test
    void theTermGoesAsTheGuideTells(@TempDir Path folder) throws IOException, InterruptedException {
        String guide = Solutions.read(Solutions.ROOT.resolve("docs/instructor.md"));
        String commands = Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(guide)
                .results()
                .map(block -> block.group(1).replace("./satlab", "java -XX:TieredStopAtLevel=1 -jar \"$JAR\""))
                .collect(Collectors.joining());
        Path sample = Files.createSymbolicLink(folder.resolve("examples"), Solutions.ROOT.resolve("examples"))
                .resolve("term");

        // A drawn seed would make this another test on every run.
        String log = Shell.bash(folder, commands.replace(" --deadline ", " --seed 48213 --deadline "))
                .exits(0);

        assertThat(log).containsSubsequence("0 done now, 3 unchanged", block(guide, "text"), "Handed in nothing:");
        assertThat(Files.readString(sample.resolve("course.yaml"))).endsWith(block(guide, "yaml"));
        assertThat(sample.resolve("appeal.csv")).hasContent(block(guide, "csv"));
        Path marks = folder.resolve("marks-sample/marks");
        assertThat(Desk.table(marks.resolve("lab2/grades.csv"), "status,late_penalty"))
                .containsExactly("marked 0", "marked 0", "missing -");
        assertThat(Desk.table(marks.resolve("lab3/grades.csv"), "status,late_penalty"))
                .containsExactly("marked 0", "marked 0", "excused -");
        assertThat(marks.resolve("lab3/students/Student-B-302/report.html"))
                .content()
                .contains("1 free day used");
        assertThat(marks.resolve("lab3/questions/Student-B-302.html")).content().contains("Repair: learn");
        assertThat(marks.resolveSibling("sources/submissions/Student-A-301/Solver.java"))
                .exists();
        List<String> rows = Runs.rows(marks.resolve("term/gradebook.csv")).stream()
                .map(row -> List.of("name", "lab1", "lab2", "lab3", "score").stream()
                        .map(column -> row.get(row.get(column).isEmpty() ? column + " status" : column))
                        .collect(Collectors.joining(" | ", "| ", " |\n")))
                .toList();
        assertThat(rows).hasSize(3);
        assertThat(guide).contains(String.join("", rows));
    }

    private static String block(String guide, String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(guide)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
