package satlab.tools.course;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.testing.Solutions;

class CourseTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            throw new satlab.formula.Todo("learn");                      | TODO: learn is not written yet
            return Option.of(1).map(x -> List.<Clause>of().head()).get(); | learn threw NoSuchElementException: head of
            return conflict.without(conflict);                           | compile
            """)
    void namesTheStudentsLine(String body, String cause) {
        Solutions edited = Solutions.model().body("Solver.learn", body);
        long line = edited.text("Solver")
                        .lines()
                        .takeWhile(text -> !text.contains(body))
                        .count()
                + 1;
        Run run = solve(edited, "Solver", "course");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains("Solver.java:" + line, cause);
    }

    @Test
    void allowsDeepRecursionAndAvoidsVavrsFault() {
        Solutions edited = Solutions.model()
                .add("Solver", "private static int deep(int n) { return n == 0 ? 0 : 1 + deep(n - 1); }")
                .body("Solver.satisfy", """
                        deep(300_000);
                        TreeSet<Integer> left = TreeSet.rangeClosed(1, 12).diff(TreeSet.of(8)).diff(TreeSet.of(1));
                        left = List.of(TreeSet.of(8), TreeSet.of(1)).foldLeft(left.add(1).add(8), TreeSet::diff);
                        throw new satlab.formula.Todo("size " + left.size());
                        """);
        assertThat(solve(edited, "Solver", "course").err()).contains("size 10");
    }

    @Test
    void stopsAnEndlessLoop() throws InterruptedException {
        Solutions edited = Solutions.model().body("Solver.satisfy", "while (true) {}");
        Run run = Run.asStudent(
                edited, "Solver", "solve", Run.example("learning.cnf"), "--engine=course", "--timeout=0.3");
        assertThat(run.exit()).isZero();
        assertThat(run.out()).isEqualTo("s UNKNOWN\n");
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals("search")) {
                thread.join(30_000);
                assertThat(thread.isAlive()).isFalse();
            }
        }
    }

    @Test
    void aWrongYesIsRefused() {
        Solutions edited = Solutions.model().body("Formula.satisfiesFormula", "return true;");
        Run run = Run.asStudent(edited, "Formula", "solve", Run.example("pigeons.cnf"), "--engine=naive");
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Formula.isSatisfiable gave a wrong model: the clause {");
    }

    @Test
    void theNaiveEngineGetsAModelFromYesAndNoAlone() {
        Solutions edited = Solutions.model().body("Formula.isSatisfiable", """
                        return interpretations(formulaVariables(formula))
                                .exists(i -> formula.forAll(c -> i.exists(c::contains)));
                        """);
        assertThat(solve(edited, "Formula", "naive").exit()).isEqualTo(10);
    }

    private static Run solve(Solutions edited, String file, String engine) {
        return Run.asStudent(edited, file, "solve", Run.example("learning.cnf"), "--engine", engine);
    }
}
