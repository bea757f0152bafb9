package satlab.suites.electives;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.dpll.Dpll;
import satlab.dpll.Observer;
import satlab.formula.Clause;
import satlab.grader.course.Catalogue;
import satlab.grader.verdict.Failure;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Definitions;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Example;
import satlab.testing.Solutions;

/** Judges each {@code call(...)  =  result} in the electives' Javadoc and chapters as a student's example is judged. */
class DocumentedExamplesTest {
    // The calls on a store, which need its state, are indented further. They are fixed cases of its definition.
    private static final Pattern EXAMPLE = Pattern.compile("(?m)^(?: {5}\\* )?((\\w+)\\(.*\\) {2,}= {2}.*)$");

    private static final String HANDOUT = Solutions.read(Solutions.ROOT.resolve("stages.md"));

    @Test
    void theJavadocsAreRightAndCatchNothing() {
        List<MatchResult> examples = Catalogue.files().stream()
                .filter(file -> file.stage() >= 4 && file.stage() <= 6)
                .flatMap(file -> EXAMPLE.matcher(Solutions.read(Solutions.ROOT.resolve(file.path())))
                        .results())
                .toList();
        assertThat(examples).hasSizeGreaterThan(50).allSatisfy(found -> {
            Definition<?> definition = definition(found.group(2));
            assertThat(verdict(found.group(1))).as(found.group(1)).isEqualTo("right");
            assertThat(definition.caughtBy(definition.read(found.group(1)).arguments()))
                    .as(found.group(1))
                    .isEmpty();
        });
    }

    @Test
    void theHandoutsAreRight() {
        assertThat(EXAMPLE.matcher(HANDOUT.substring(HANDOUT.indexOf("## Electives")))
                        .results())
                .hasSizeGreaterThan(10)
                .allSatisfy(found ->
                        assertThat(verdict(found.group(1))).as(found.group(1)).isEqualTo("right"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            and(x1, x2) = x2 & x1                                       ; right
            implies(x1, x2) = ~x1 | x2                                  ; right
            or(x1, true) = x1 | true                                    ; a constant is an operand
            not(~~x1) = ~x1                                             ; must be simplified already
            satisfiable(x1 | x2) = Some({2})                            ; right
            satisfiable(x1 & x2) = Some({2})                            ; false under this model
            eval({-1, 1}, x1) = true                                    ; its complement
            toCnf(x1 & x2) = [{2}, {1}]                                 ; right
            toCnf(x1 & x2) = [{-3, 1}, {-3, 2}]                         ; yet the clauses allow that
            toCnf(x1 | x2 | x3 | x4 | x5 | x6 | x7) = []                ; not judged
            intersects([2, 1], [1]) = true                              ; must ascend
            search({{1, 2}}) = Some({2})                                ; right
            search({{-1, 1}}) = Some({})                                ; shares no literal
            solveProp(x1 | x2) = Some({1, 3})                           ; variable 3 is not in the formula
            atMostOne([1, 2, 3], 4) = [{-1, -2}, {-1, -3}, {-2, -3}]    ; right
            atMostOne([1, 2, 3], 4) = [{-1, -2}, {-2, -3}]              ; allow that just {1, 3}
            atMostOne([1, 2], 2) = [{-1, -2}]                           ; firstFresh
            shortestPlan(Puzzle.of("1 2", "1 | 2")) = [2 onto table]    ; right
            shortestPlan(Puzzle.of("1 2", "1")) = [2 onto table]        ; a shorter plan exists
            """)
    void aStudentsExampleIsJudgedByTheContract(String line, String verdict) {
        assertThat(verdict(line)).contains(verdict);
    }

    @Test
    void eachElectiveThatTakesExamplesHasThreeToSixMistakes() {
        assertThat(Catalogue.exercises().stream()
                        .filter(one -> one.stage() >= 4 && one.stage() <= 6)
                        .map(Definitions::of))
                .filteredOn(definition -> !definition.allMistakes().isEmpty())
                .hasSizeGreaterThanOrEqualTo(17)
                .allMatch(Definition::writable)
                .allSatisfy(definition -> assertThat(definition.allMistakes()).hasSizeBetween(3, 6));
    }

    @Test
    void theHandoutShowsTheRealRunOfTheSearch() {
        String clauses = "{{1, 2}, {1, 3}, {1, 4}, {-1, 2}, {-2, -1}, {-4, -3, -2}, {-4, 3}}";
        Cursor cursor = new Cursor(clauses);
        TreeSet<Clause> formula = TreeSet.ofAll(cursor.set(() -> cursor.read(Clause.class)));
        List<String> steps = new ArrayList<>();
        Dpll.search(formula, new Observer() {
            @Override
            public void assumed(int literal) {
                steps.add("assume " + literal);
            }

            @Override
            public void retracted(int literal) {
                steps.add("retract " + literal);
            }
        });
        assertThat(HANDOUT).contains(clauses);
        assertThat(Pattern.compile("(assume|retract) -?\\d").matcher(HANDOUT).results())
                .map(step -> step.group())
                .isEqualTo(steps);
    }

    private static String verdict(String line) {
        Definition<?> definition = definition(line.substring(0, line.indexOf('(')));
        Example example = definition.read(line);
        if (!definition.canJudge(example.arguments())) {
            return "not judged";
        }
        return definition
                .outside(example.arguments())
                .or(() -> definition
                        .objection(example.arguments(), example.answer())
                        .map(Failure::why))
                .orElse("right");
    }

    private static Definition<?> definition(String method) {
        return Definitions.of(method.equals("solve") ? "search" : method);
    }
}
