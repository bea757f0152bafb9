package satlab.suites.definition;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.TreeSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.formula.Clause;
import satlab.grader.verdict.Status;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Example;

/** What a definition says of a written example, with no code at all. */
class DefinitionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        eliminate(1, {{-1, 2}, {2}}) = {{2} <- {-1, 2}}             | right
        eliminate(1, {{-1, 2}, {2}}) = {{2}}                        | right
        eliminate(1, {{-1, 2}, {2}}) = {{-1, 2}}                    | wrong: the current clause {-1, 2} should not
        eliminate(1, {{2} <- {3}}) = {{2} <- {3}}                   | outside: a current clause can only have lost
        interpretations({5}) = [{-5}, {5}]                          | right
        interpretations({5}) = [{5}, {-5}, {5}]                     | wrong: {5} comes twice
        interpretations({1,2,3,4,5,6,7,8,9,10,11,12}) = []          | wrong: the stream ends after 0 of 4096
        interpretations({-5}) = []                                  | outside: variables are positive
        complement(0) = 0                                           | outside: 0 is not a literal
        satisfiesFormula({-1, 1}, {}) = true                        | outside: an interpretation holds literals
        promote(TreeSet::size).apply({{} <- {1}}) = 1               | right
        promote(Formula::formulaLiterals).apply({{} <- {1}}) = {1}  | wrong: the function must be applied
        decide([]) = []                                             | outside: the history is never empty
        decide([Nop: {}, Decide(1): {}]) = []                       | outside: a history is newest first
        backtrackToUnitClause({1, 2}, [Nop: {}]) = []               | outside: the clause must become a unit
        resolve(1, {2}, {-1}) = {2}                                 | outside: the first clause must hold
        satisfy({{1, 2}}) = Some({1})                               | right
        satisfy({{1, 2}}) = Some({2})                               | wrong: that is a model, but not the one
        satisfy({{1, 2}}) = None                                    | wrong: the formula is satisfiable
        satisfy({{-2, 1}, {-1, 2}, {1, 2}}) = Some({1, 2})          | right
        satisfy({{-2, -1}, {-2, 1}, {-1, 2}, {1, 2}}) = None        | right
        encode(nodes {1}, edges {1-2}) = {}                         | outside: nodes run from 0
        decode({-3, -2, 1, 99}, nodes {0}, edges {}) = {0: RED}     | right
        decode({11}, nodes {1}, edges {}) = {1: RED}                | outside: the interpretation must be a model
        """)
    void anExampleIsRightWrongOrOutsideTheContract(String line, String verdict) {
        Definition<?> definition = Definitions.of(new Cursor(line).word());
        Example example = definition.read(line);

        assertThat(definition
                        .outside(example.arguments())
                        .map(why -> "outside: " + why)
                        .or(() -> definition
                                .objection(example.arguments(), example.answer())
                                .map(failure -> "wrong: " + failure.why()))
                        .orElse("right"))
                .startsWith(verdict);
    }

    @Test
    void aCopyOfTheJavadocCatchesNothingThoughItsLikeDoes() {
        Definition<?> definition = Definitions.of("isUnitClause");

        assertThat(definition.caughtBy(List.of(Clause.of(1, -1)))).isEmpty();
        assertThat(definition.caughtBy(List.of(Clause.of(2, -2))))
                .anyMatch(mistake -> mistake.description().contains("counts variables"));
    }

    @Test
    void anInputThatIsOnlyTooLargeIsNotJudged() {
        List<Object> twenty = List.of(TreeSet.rangeClosed(1, 20).map(variable -> Clause.of(variable)));
        List<Object> thousand = List.of(TreeSet.rangeClosed(1, 1000).map(variable -> Clause.of(variable)));

        assertThat(Definitions.of("isSatisfiable").canJudge(twenty)).isFalse();
        assertThat(Definitions.of("satisfy").canJudge(twenty)).isTrue();
        assertThat(Definitions.of("satisfy").canJudge(thousand)).isFalse();
    }

    @Test
    void codeIsRunOnOneInput() {
        Definition<?> definition = Definitions.of("isUnitClause");
        Code throwing =
                (method, arguments) -> ((Clause) arguments[0]).literals().head() > 0;

        assertThat(definition.run(List.of(Clause.of(2)), throwing)).isEmpty();
        assertThat(definition.run(List.of(Clause.of()), throwing)).hasValueSatisfying(failure -> {
            assertThat(failure.status()).isEqualTo(Status.ERROR);
            assertThat(failure.input()).isEqualTo("isUnitClause({})");
        });
    }
}
