package satlab.grader.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Status;
import satlab.grader.verdict.Violation;
import satlab.testing.Marks;
import satlab.testing.Solutions;
import satlab.testing.WholeSolution;

class RulesTest {
    @TestFactory
    Stream<DynamicTest> eachCaseBreaksTheRuleThatItNamesAndNoOther() throws IOException {
        try (InputStream in = RulesTest.class.getResourceAsStream("cases.yaml")) {
            List<Map<String, String>> cases = new Yaml().load(in);
            return cases.stream().map(terms -> DynamicTest.dynamicTest(terms.get("name"), () -> check(terms)));
        }
    }

    @Test
    void aHelperInAFileOfItsOwnIsHeldToTheRules() {
        List<SourceFile> files = new ArrayList<>(Solutions.model()
                .body("Formula.isValidClause", "return Tools.valid(clause);")
                .submission("")
                .files());
        files.add(new SourceFile("Tools.java", "satlab.formula.Tools", """
                package satlab.formula;
                class Tools {
                    static boolean valid(Clause c) {
                        for (int l : c.literals()) if (c.contains(-l)) return true;
                        return false;
                    }
                }
                """));

        Report report = Marks.of(new Submission("sample", files, List.of()), Marks.plan(false, "isValidClause"));

        assertThat(report.score()).isEqualTo(0.75 * report.max());
        assertThat(report.exercises().get(0).violations())
                .extracting(violation -> violation.file() + ":" + violation.line())
                .containsExactly("Tools.java:4");
    }

    @ParameterizedTest
    @MethodSource("satlab.testing.WholeSolution#all")
    void aWholeRightSolutionIsNotChargedAndWastesNoCall(WholeSolution solution) {
        Map<String, Reading> readings = Readings.of(solution.submission().files());

        for (Exercise exercise : Plan.select(solution.stages(), List.of())) {
            Reading reading = readings.get(exercise.name());
            Rubric.Entry terms = Rubric.standard().of(exercise);
            assertThat(reading.unfinished()).as(exercise.name()).isFalse();
            assertThat(reading.findings())
                    .noneMatch(finding -> finding.sure() && terms.rules().contains(finding.rule()));
            assertThat(reading.reached()).as(exercise.name()).containsAll(terms.uses());
            assertThat(reading.doubtfulUses(terms.uses())).isEmpty();
        }
    }

    private static void check(Map<String, String> terms) {
        Map<String, String> edits = new LinkedHashMap<>(terms);
        edits.keySet().removeAll(List.of("name", "exercise", "breaks", "doubt"));
        Solutions solution = Solutions.model().edit(edits);

        Report report = Marks.of(solution, terms.get("exercise"));

        ExerciseResult result = report.exercises().get(0);
        assertThat(result.status())
                .as("%s: %s", terms.get("name"), result.message())
                .isEqualTo(Status.PASSED);
        assertThat(result.violations())
                .as(terms.get("name"))
                .extracting(Violation::rule)
                .isEqualTo(Stream.ofNullable(terms.get("breaks")).toList());
        for (Violation violation : result.violations()) {
            String text = solution.text(violation.file().replace(".java", ""));
            assertThat(text.lines().toList().get(violation.line() - 1))
                    .contains(violation.rule().equals("uses") ? " " + result.name() + "(" : "// here");
            assertThat(result.score()).isEqualTo(result.max() * (1 - violation.percent() / 100));
        }
        if (terms.containsKey("doubt")) {
            assertThat(report.notes())
                    .anyMatch(note -> note.review() && note.text().contains(terms.get("doubt")));
        } else if (!terms.containsKey("breaks")) {
            assertThat(report.notes()).as(terms.get("name")).isEmpty();
        }
    }
}
