package satlab.grader.mark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.report.Format;
import satlab.grader.report.ReportJson;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;
import satlab.testing.Marks;
import satlab.testing.Solutions;

class ExplanationsTest {
    private static final String COLLECTS_AGAIN = "return !formulaLiterals(formula).contains(-literal);";
    private static final String ASKS_FOR_EACH = """
            TreeSet<Clause> formula = baseFormula(extended);
            return Formula.formulaLiterals(formula)
                    .filter(literal -> Formula.isPureLiteral(literal, TreeSet.ofAll(extended.keySet())))
                    .headOption();""";

    @Test
    void aWrongAnswerIsTracedToTheLineThatOneChangeMends() {
        Solutions solution = Solutions.model().body("Formula.isUnitClause", """
                int size = clause.literals().size();
                return size <= 1;""");

        ExerciseResult result = mark(solution, "isUnitClause");

        assertThat(result.failure().orElseThrow().place()).isEqualTo(place(solution, "Formula", "size <= 1"));
        assertThat(result.advice().get(0).text()).endsWith("Check the comparison.");
    }

    @Test
    void orToTheLineThatOnlyFailingInputsRun() {
        Solutions solution = Solutions.model().body("Formula.clauseVariables", """
                if (clause.literals().exists(literal -> literal < 0)) {
                    return TreeSet.empty();
                }
                return clause.literals();""");

        assertThat(mark(solution, "clauseVariables").failure().orElseThrow().place())
                .isEqualTo(place(solution, "Formula", "return TreeSet.empty();"));
    }

    @Test
    void whereNoLineTellsThemApartNoneIsNamed() {
        ExerciseResult result =
                mark(Solutions.model().body("Formula.clauseVariables", "return clause.literals();"), "clauseVariables");

        assertThat(result.failure().orElseThrow().place()).isEqualTo(Place.NONE);
        assertThat(result.advice()).isEmpty();
    }

    @Test
    void aCalleeIsBlamedOnlyIfTheFailingRunMetItsFault() {
        Solutions callee =
                Solutions.model().body("Formula.complement", "return literal > 1_000_000 ? literal : -literal;");
        String right = "return !formula.exists(clause -> clause.contains(complement(literal)));";

        ExerciseResult victim = mark(callee.body("Formula.isPureLiteral", right), "isPureLiteral");
        ExerciseResult culprit = mark(callee.body("Formula.isPureLiteral", right.replace("!", "")), "isPureLiteral");

        assertThat(victim.blockedBy()).containsExactly("complement");
        assertThat(culprit.blockedBy()).isEmpty();
        assertThat(culprit.failingCallees()).containsExactly("complement");
    }

    @Test
    void aCalleeThatNeverReturnsIsBlamedThoughItGaveNoWrongAnswer() {
        Solutions solution = Solutions.model()
                .body("Formula.complement", "if (literal == 1) return 0; while (literal != 0) {} return 0;")
                .body("Formula.isPositive", "return complement(literal * 2) < 0;");

        assertThat(mark(solution, "isPositive").blockedBy()).containsExactly("complement");
    }

    @Test
    void theFirstErrorsWithLambdasGetATip() {
        Solutions solution = Solutions.model()
                .body("Formula.formulaLiterals", "return formula.map(clause -> clause.literals());")
                .body("Formula.isUnitClause", "int n = 0; clause.literals().forEach(l -> n = n + 1); return n == 1;")
                .body("Formula.clauseVariables", "return clause.literals().map(l -> { Math.abs(l); });")
                .body("Formula.isPositive", "return Tuple.of(literal)._1 > 0;");

        Report report = Marks.of(solution, "isPositive", "formulaLiterals", "clauseVariables", "isUnitClause");

        assertThat(Marks.exercise(report, "formulaLiterals").message()).endsWith("use flatMap");
        assertThat(Marks.exercise(report, "isUnitClause").message()).contains("with foldLeft");
        assertThat(Marks.exercise(report, "clauseVariables").message()).contains("needs a return");
        assertThat(Marks.exercise(report, "isPositive").message()).endsWith("add import io.vavr.Tuple;");
    }

    @Test
    void whileTrueIsBlamedOnItsOwnLine() {
        Solutions solution = Solutions.model().body("Formula.isPositive", """
                while (true) {
                    complement(literal);
                }""");

        ExerciseResult result = mark(solution, "isPositive");

        assertThat(result.failure().orElseThrow().place()).isEqualTo(place(solution, "Formula", "while (true)"));
        assertThat(result.advice()).anyMatch(advice -> advice.text().contains("`complement` is thrown away"));
    }

    @Test
    void aTodoOnOneBranchHasItsInputAndAStubHasNone() {
        String todo = "throw new satlab.formula.Todo(\"isUnitClause\");";
        Solutions half = Solutions.model()
                .body(
                        "Formula.isUnitClause",
                        "if (clause.isEmpty()) " + todo + " return clause.literals().size() == 1;");

        assertThat(Format.TEXT.render(Marks.of(half, "isUnitClause"), half.submission("sample"), false))
                .containsPattern("TODO  isUnitClause(?s).*input .*\\{}");
        assertThat(mark(half.body("Formula.isUnitClause", todo), "isUnitClause").failure())
                .hasValueSatisfying(failure -> assertThat(failure.input()).isEmpty());
    }

    @Test
    void aSlowExerciseIsToldWhereItsStepsGoInEveryFormat(@TempDir Path folder) throws IOException {
        Solutions slow = Solutions.model()
                .body("Formula.isPureLiteral", COLLECTS_AGAIN)
                .body("ExtendedFormula.firstPureLiteral", ASKS_FOR_EACH);
        int line = place(slow, "ExtendedFormula", ".filter(literal -> Formula.isPure")
                .line();

        Report report = Marks.of(slow, "firstPureLiteral");

        assertThat(report.exercises().get(0).status()).isEqualTo(Status.PASSED);
        for (Format format : List.of(Format.TEXT, Format.HTML, Format.JSON)) {
            assertThat(format.render(report, slow.submission("sample"), false))
                    .containsPattern("line " + line + " calls \\S*isPureLiteral\\S* once for each literal");
        }
        assertThat(ReportJson.read(Files.writeString(folder.resolve("report.json"), ReportJson.write(report))))
                .isEqualTo(report);
    }

    @Test
    void aRepeatedCallCostsWhatItWouldIfItRan() {
        Solutions repeated = Solutions.model()
                .body("Formula.isPureLiteral", COLLECTS_AGAIN)
                .body("ExtendedFormula.firstPureLiteral", ASKS_FOR_EACH);
        // Code that can tell two objects apart gets no memo.
        Solutions run = repeated.add("Formula", "static boolean same(Object a, Object b) { return a == b; }");

        assertThat(mark(repeated, "firstPureLiteral").steps())
                .isPositive()
                .isEqualTo(mark(run, "firstPureLiteral").steps());
    }

    @Test
    void aCallThatPrintsOrCountsIsAlwaysRun() {
        String twice = "formulaLiterals(formula); formulaLiterals(formula);";
        String slowly = "Stream.range(0, 99).size(); return formula.flatMap(Clause::literals);";
        String answer = "return !formula.exists(clause -> clause.contains(-literal));";
        Solutions prints = Solutions.model()
                .body("Formula.formulaLiterals", "System.out.print('x'); " + slowly)
                .body("Formula.isPureLiteral", twice + answer);
        Solutions counts = prints.add("Formula", "private static int calls;")
                .body("Formula.formulaLiterals", "calls++; " + slowly)
                .body("Formula.isPureLiteral", "calls = 0; " + twice + "System.out.print(calls); " + answer);

        assertThat(mark(prints, "isPureLiteral").output()).isEqualTo("xx");
        assertThat(mark(counts, "isPureLiteral").output()).isEqualTo("2");
    }

    @Test
    void aBoundThatNoCaseReachesAsksForALook() {
        Solutions solution =
                Solutions.model().body("Formula.isUnitClause", "return clause.literals().take(50_000).size() == 1;");

        assertThat(Marks.of(solution, "isUnitClause").notes())
                .anyMatch(note -> note.review() && note.text().contains("50000"));
    }

    private static ExerciseResult mark(Solutions solution, String exercise) {
        return Marks.exercise(Marks.of(solution, exercise), exercise);
    }

    private static Place place(Solutions solution, String file, String code) {
        return new Place(file + ".java", Marks.lineOf(solution.text(file), code));
    }
}
