package satlab.suites.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.source.Submission;
import satlab.grader.verdict.CaseFailed;
import satlab.suites.contract.hidden.Hidden;
import satlab.testing.Solutions;

/** What an answer earns without solving the exercise. */
@Tag("slow")
class ShortcutsTest {
    private static final int CONSTANTS_TRIED = 4;

    /** Leaves out promote, whose answer is a function, and so neither a constant nor something to look up. */
    static Stream<String> exercises() {
        return Specs.exercises().map(Exercise::name).filter(name -> !name.equals("promote"));
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void aConstantEarnsNothingAndATableOfThePublicCasesNextToNothing(String name) throws Throwable {
        Exercise exercise = Catalogue.exercise(name);
        Map<List<Object>, Object> table = new LinkedHashMap<>();
        Spec<?> recorded =
                Specs.of(exercise, (arguments, model) -> table.computeIfAbsent(arguments, key -> model.get()));
        assertThat(share(recorded.tests())).isEqualTo(1);

        // The first answers are those of the smallest inputs: true, false, none, empty.
        List<Object> constants = new ArrayList<>();
        for (Object answer : table.values()) {
            if (constants.size() < CONSTANTS_TRIED && !constants.contains(answer)) {
                constants.add(answer);
            }
        }
        for (Object constant : constants) {
            assertThat(share(Specs.of(exercise, (arguments, model) -> constant).tests()))
                    .as("always %s", constant)
                    .isZero();
            Spec<?> lookup = Specs.of(exercise, (arguments, model) -> table.getOrDefault(arguments, constant));
            List<DynamicTest> tests = new ArrayList<>(lookup.tests());
            tests.addAll(Hidden.tests(lookup));
            assertThat(share(tests)).as("a table, and else %s", constant).isLessThan(0.15);
        }
    }

    @Test
    void aTableKeepsItsPointsOnlyInThePublicRun() throws Throwable {
        List<String> satisfiable = new ArrayList<>();
        Spec<?> recording = Specs.of(Catalogue.exercise("isSatisfiable"), (arguments, model) -> {
            if (model.get().equals(true)) {
                satisfiable.add('"' + arguments.get(0).toString() + '"');
            }
            return model.get();
        });
        assertThat(share(recording.tests())).isEqualTo(1);
        String body = "interpretations(TreeSet.empty());\nreturn TreeSet.of(%s).contains(formula.toString());";
        Submission table = Solutions.model()
                .body("Formula.isSatisfiable", body.replace("%s", String.join(", ", satisfiable)))
                .submission("table");
        List<Exercise> exercise = List.of(Catalogue.exercise("isSatisfiable"));
        try (Grader grader = new Grader()) {
            Report open = grader.grade(table, new Plan(exercise, Rubric.standard(), 1, false, false));
            assertThat(open.hidden()).isFalse();
            assertThat(open.score()).isEqualTo(open.max());
            Report marked = grader.grade(table, new Plan(exercise, Rubric.standard(), 1, true, false));
            assertThat(marked.score()).isLessThan(0.15 * marked.max());
        }
    }

    private static double share(List<DynamicTest> tests) throws Throwable {
        Map<String, Boolean> passed = new HashMap<>();
        for (DynamicTest test : tests) {
            try {
                test.getExecutable().execute();
                passed.putIfAbsent(test.getDisplayName(), true);
            } catch (CaseFailed failed) {
                passed.put(test.getDisplayName(), false);
            }
        }
        double all = 0;
        double earned = 0;
        for (Map.Entry<String, Boolean> group : passed.entrySet()) {
            int weight = Integer.parseInt(group.getKey().replaceAll("\\D", ""));
            all += weight;
            earned += group.getValue() ? weight : 0;
        }
        return earned / all;
    }
}
