package satlab.grader.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import satlab.grader.mark.ExampleTally;
import satlab.grader.mark.Report;

class WrongExamplesTest {
    @Test
    void studentsAreCountedOnceForAnExampleWhateverItsVariables() {
        List<ClassRow> rows = List.of(
                row("a", "isUnitClause({}) = true<b>", "isUnitClause({-1, 1}) = true", "isUnitClause({-2, 2}) = true"),
                row("b", "isUnitClause({-30, 30}) = true"),
                row("c", "isUnitClause({-1, 2}) = true"));

        assertThat(WrongExamples.commonest(rows))
                .map(example -> example.count() + " " + example.text())
                .containsExactly("2 ({-1, 1}) = true", "1 ({}) = true<b>", "1 ({-1, 2}) = true");
        assertThat(ClassPage.render("lab", rows)).contains("Commonest wrong examples", "true&lt;b&gt;");
        assertThat(ClassPage.render("lab", List.of(row("d")))).doesNotContain("Commonest wrong examples");
    }

    private static ClassRow row(String name, String... examples) {
        List<ExampleTally.Wrong> wrong = Stream.of(examples)
                .map(example -> new ExampleTally.Wrong(1, example, "why"))
                .toList();
        List<ExampleTally> tallies = List.of(new ExampleTally("isUnitClause", 0, wrong, 0, 3));
        return ClassRow.of(
                name, new Report(1, name, 1, 0, 10, true, false, List.of("worker"), List.of(), List.of(), "", tallies));
    }
}
