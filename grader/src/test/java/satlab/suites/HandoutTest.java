package satlab.suites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.course.Rule;
import satlab.grader.course.Stage;
import satlab.grader.mark.Points;
import satlab.testing.Solutions;

/** What students are told about points and rules is what the rubric says. */
class HandoutTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `(\\w+)` \\| ([\\d.]+) \\|(.*)\\|$");

    private final String handout = Solutions.read(Solutions.ROOT.resolve("stages.md"));
    private final Rubric rubric = Rubric.standard();

    static Stream<Integer> stages() {
        return Catalogue.stages().stream().map(Stage::number);
    }

    @ParameterizedTest
    @MethodSource("stages")
    void aChapterHasItsFilesCommandPointsAndRules(int number) {
        Stage stage = Catalogue.stage(number);
        String chapter = first("(?s)\n## Stage " + number + ":(.*?)\n## ", handout);
        assertThat(chapter).contains("./satlab grade --stage " + number);
        stage.files().forEach(file -> assertThat(chapter).contains("`" + file.path() + "`"));
        String common = first("- Rules for every exercise: (.*)", chapter);
        List<String> rows = ROW.matcher(chapter)
                .results()
                .map(row -> row.group(1) + " " + row.group(2) + " " + rules(common + "," + row.group(3)))
                .toList();
        assertThat(rows)
                .isEqualTo(stage.exercises().stream()
                        .map(exercise -> exercise.name() + " "
                                + Points.format(rubric.of(exercise).points()) + " " + rules(exercise))
                        .toList());
    }

    @Test
    void eachRuleHasItsCost() {
        for (Rule rule : Rule.values()) {
            assertThat(first("(?m)^\\| " + rule + " \\|.*\\| (\\S+)% \\|$", handout))
                    .isEqualTo(Points.format(rubric.costs().get(rule)));
        }
    }

    @Test
    void theJavadocOfTheCourseListsTheSameRules() {
        for (Exercise exercise : Catalogue.exercises()) {
            if (!Catalogue.stage(exercise.stage()).elective()
                    && !exercise.methods().isEmpty()) {
                String source = Solutions.model().text(exercise.file().simpleName());
                String common = first("The rules (.*) hold for every exercise", source);
                String before = first("(?s)(.*)\n    public [^\n]* " + exercise.name() + "\\(", source);
                String comment = before.substring(before.lastIndexOf("/**"));
                String own = comment.contains("Rules:") ? first("Rules: (.*)\\.", comment) : "";
                assertThat(rules(common.replace(" and ", ",") + "," + own.replaceAll("\\{@code (\\w+)}", "$1")))
                        .as(exercise.name())
                        .isEqualTo(rules(exercise));
            }
        }
    }

    private String rules(Exercise exercise) {
        List<String> rules = new ArrayList<>();
        rubric.of(exercise).rules().forEach(rule -> rules.add(rule.toString()));
        rubric.of(exercise).uses().forEach(method -> rules.add("uses " + method));
        return rules(String.join(",", rules));
    }

    private static String rules(String listed) {
        return Stream.of(listed.replace("`", "").split(","))
                .map(String::strip)
                .filter(rule -> !rule.isEmpty() && !rule.equals("none"))
                .sorted()
                .collect(Collectors.joining(", "));
    }

    private static String first(String pattern, String text) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        assertThat(found.find()).as("something like %s", pattern).isTrue();
        return found.group(1);
    }
}
