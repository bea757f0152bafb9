package satlab.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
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
                int one = 1; System.out.println("printed " + one);
                "sound " + List.range(0, 40).forAll(n -> List.range(0, 40).forAll(m -> {
                \tvar left = TreeSet.range(0, n).diff(TreeSet.range(0, m).filter(k -> k % 3 != 0));
                \treturn left.foldLeft(left, TreeSet::remove).isEmpty(); }))
                Formula.complement(1)""");

        assertThat(run.out()).contains("printed 1", "sound true").endsWith("==> 42\n");
        assertThat(run.err())
                .containsPattern("Formula.java:\\d+ does not compile: .*literl")
                .containsPattern("Formula.java:\\d+ does not compile: ';' expected")
                .contains("cannot compile: nonsense(1)");
        assertThat(run.exit()).isEqualTo(1);
    }

    @Test
    void theJavaLineOfEveryExerciseCanBePasted() throws IOException {
        Solutions broken = Checkouts.throwing(Solutions.model(), "IllegalStateException", 1, 2, 3, 4, 5, 6);
        List<String> lines;
        try (Grader grader = new Grader()) {
            lines = grader
                    .grade(broken.submission("a"), new Plan(Catalogue.exercises(), Rubric.standard(), 1, false, false))
                    .exercises()
                    .stream()
                    .flatMap(result -> result.failure().stream())
                    .map(Failure::java)
                    .toList();
        }
        assertThat(lines).hasSameSizeAs(Catalogue.exercises()).doesNotContain("");

        Run run = evaluate(Map.of(), String.join("\n", lines));

        assertThat(run.err()).isEmpty();
        assertThat(run.out().lines()).hasSizeGreaterThanOrEqualTo(lines.size());
        assertThat(run.exit()).isZero();
    }

    private static Run evaluate(Map<String, byte[]> compiled, String input) throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        try (ReplClasses classes = new ReplClasses(compiled)) {
            int exit = new Repl(classes, new PrintWriter(out), new PrintWriter(err))
                    .evaluate(new BufferedReader(new StringReader(input)));
            return new Run(exit, out.toString(), err.toString());
        }
    }
}
