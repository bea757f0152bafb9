package satlab.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.grader.compile.SubmissionCompiler;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Rubric;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Plan;
import satlab.grader.verdict.Failure;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

class ReplTest {
    @Test
    void runsWhatCompilesAndGivesEachBrokenMethodItsOwnError() throws IOException {
        Solutions student = Solutions.model()
                .body("Formula.complement", "return 42;")
                .body("Formula.isPositive", "return literl > 0;")
                .body("Formula.isNegative", "return literal < 0");
        Map<String, byte[]> classes = new SubmissionCompiler()
                .compile(student.submission("a").files(), Catalogue.coreFiles(), resolved -> "")
                .classes();

        Run run = evaluate(classes, """
                Formula.isPositive(1)
                Formula.isNegative(1)
                nonsense(1)
                eliminate(3,
                    {{2} <- {-1, 2}, {3}})  =  {}
                isUnitClause({{1}})
                var f = {{1, -2}}
                interpretations(formulaVariables(f)).take(1)
                encode(nodes {}, edges {})
                int one = 1; System.out.println("printed " + one);
                "sound " + List.range(0, 40).forAll(n -> List.range(0, 40).forAll(m -> {
                \tvar left = TreeSet.range(0, n).diff(TreeSet.range(0, m).filter(k -> k % 3 != 0));
                \treturn left.foldLeft(left, TreeSet::remove).isEmpty(); }))
                Formula.complement(1)""");

        assertThat(run.out()).contains("printed 1", "sound true").endsWith("==> 42\n");
        assertThat(run.out()).contains("==> {{2} <- {-1, 2}}", "f ==> {{-2, 1}}", "==> [{1, 2}]", "==> {}");
        assertThat(run.err())
                .contains("a clause is written like")
                .containsPattern("Formula.java:\\d+ does not compile: .*literl")
                .containsPattern("Formula.java:\\d+ does not compile: ';' expected")
                .contains("cannot compile: nonsense(1)");
        assertThat(run.exit()).isEqualTo(1);
    }

    @Tag("slow")
    @Test
    void theJavaLineOfEveryExerciseCanBePasted() throws IOException {
        Solutions broken = Checkouts.throwing(Solutions.model(), "IllegalStateException", 1, 2, 3, 4, 5, 6);
        // The warm-up's cases need the model answer or a release's record of it, and this module has neither.
        Plan plan = new Plan(Plan.select(List.of(1, 2, 3, 4, 5, 6), List.of()), Rubric.standard(), 1, false, false);
        List<String> lines;
        try (Grader grader = new Grader()) {
            lines = grader.grade(broken.submission("a"), plan).exercises().stream()
                    .flatMap(result -> result.failure().stream())
                    .map(Failure::java)
                    .toList();
        }
        assertThat(lines).hasSameSizeAs(plan.exercises()).doesNotContain("");

        Run run = evaluate(Map.of(), String.join("\n", lines));

        assertThat(run.err()).isEmpty();
        assertThat(run.out().lines()).hasSizeGreaterThanOrEqualTo(lines.size());
        assertThat(run.exit()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            isUnitClause({1})                 | isUnitClause(Clause.of(1))
            Formula.isPureLiteral(n, {})      | Formula.isPureLiteral(n,TreeSet.empty())
            TreeSet<Integer> i = {1};         | TreeSet<Integer> i = TreeSet.of(1);
            promote(TreeSet::size).apply({})  | promote(TreeSet::size).apply(TreeMap.empty())
            int[][] a = {{1}, {2}};           | int[][] a = {{1}, {2}};
            f("isUnitClause({1})") // {1}     | f("isUnitClause({1})") // {1}
            int encode(int n) { return n; }   | int encode(int n) { return n; }
            """)
    void notationBecomesJavaAndJavaStays(String typed, String java) {
        assertThat(ReplLine.toJava(typed)).isEqualToIgnoringWhitespace(java);
    }

    private static Run evaluate(Map<String, byte[]> compiled, String input) throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        try (ReplClasses classes = new ReplClasses(compiled)) {
            BufferedReader in = new BufferedReader(new StringReader(input));
            int exit = new Repl(classes, new PrintWriter(out), new PrintWriter(err)).evaluate(goingOn -> in.readLine());
            return new Run(exit, out.toString(), err.toString());
        }
    }
}
