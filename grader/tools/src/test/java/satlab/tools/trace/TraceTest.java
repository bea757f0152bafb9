package satlab.tools.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.testing.Browser;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

class TraceTest {
    private static final Path LEARNING = Run.example("learning.cnf");

    @TempDir
    Path folder;

    @Test
    void theManualShowsTheRealRunOfTheWorkedExample() {
        Run run = Run.of("solve", LEARNING, "--trace");
        assertThat(run.out()).contains("c Learned {5, 7}\nc Backjump to Decide -7, undoing 4 steps\n");
        assertThat(Solutions.read(Solutions.ROOT.resolve("docs/solving.md"))).contains(run.out());
    }

    @Test
    void aLongRunIsCappedWithANoticeAndStillAnswered() {
        assertThat(Run.of("solve", LEARNING, "--trace", "--trace-limit=2").out())
                .startsWith("c Start with 9 clauses\nc Decide -7\nc Events left out: 15;")
                .endsWith("s SATISFIABLE\nv 1 2 -3 -4 5 6 -7 0\n");
    }

    @Test
    void learningFromTheEmptyClauseIsShownAndRefuted() {
        Run run = trace(Solutions.model().replace("Solver.satisfy", "learn(conflict.get(),", "learn(Clause.of(),"));
        assertThat(run.out())
                .contains("c Conflict on {1, 2}, but learn starts from {}\nc Learned {}\nc satisfy found no model")
                .doesNotContain("\ns ");
        assertThat(run.err()).contains("says unsatisfiable, but this is a model: {");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(folder.resolve("trace.html")).content().contains("went wrong");
    }

    @Test
    void stepsThatAreThrownAwayAreNotShown() {
        Run run = trace(Solutions.model()
                .replace("Solver.satisfy", "while (true) {", "ExtendedFormula.decide(history); while (true) {"));
        String note = "c What decide returned is thrown away: the history is as before\n";
        assertThat(run.out()).startsWith("c Start with 9 clauses\n" + note + "c Decide -7\nc Decide -6\n");
    }

    @Test
    void recursionAndCaughtExceptionsChangeNothing() {
        Solutions edited = Solutions.model().body("Solver.learn", """
                        try {
                            return learn(newestFirst.head() instanceof Action.Unit unit
                                    ? resolve(unit.literal(), unit.clause(), conflict) : conflict, newestFirst.tail());
                        } catch (java.util.NoSuchElementException end) {
                            return conflict;
                        }
                        """).replace("Solver.satisfy", "while (true) {", """
                        try { resolve(1, null, null); } catch (NullPointerException e) { formula = null; }
                        while (true) {
                        """);
        assertThat(trace(edited).out())
                .isEqualTo(Run.of("solve", LEARNING, "--trace").out());
    }

    @Test
    void thePageStepsThroughRightAndWrongRuns() throws IOException {
        try (Browser browser = Browser.start(folder)) {
            Path page = folder.resolve("right.html");
            Run.of("solve", Files.copy(LEARNING, folder.resolve("a&amp;'b.cnf")), "--trace-html", page);
            stepThroughTheWorkedExample(browser.open(page, Browser.DESKTOP));

            Run run = trace(Solutions.model().body("Solver.satisfy", """
                    List<Step> start = List.of(new Step(new Action.Nop(), ExtendedFormula.extendFormula(formula)));
                    ExtendedFormula.decide(ExtendedFormula.decide(start));
                    ExtendedFormula.decide(start);
                    ExtendedFormula.backtrackToUnitClause(learn(Clause.of(8, 9), List.empty()), start);
                    learn(null, List.empty());
                    ExtendedFormula.decide(start.append(null));
                    throw new IllegalStateException("</script><script>alert(1)</script>");
                    """));
            assertThat(run.out())
                    .contains(
                            "Without a backjump, what was passed to decide goes on from the start",
                            "No clause is empty, yet learn is called on {8, 9}",
                            "learn was given other actions than the history's: []",
                            "Backjump to an empty history",
                            "Learned null",
                            "There is a null in what was passed to decide");
            browser.open(folder.resolve("trace.html"), Browser.PHONE);
            for (String line : run.out().lines().toList()) {
                assertThat(text(browser, "#what")).isEqualTo(line.substring(1).strip());
                assertThat(browser.overflows()).isFalse();
                browser.press("ArrowRight");
            }
            assertThat(text(browser, "#what")).contains("satisfy did not return", "<script>alert(1)");
            assertThat(browser.problems()).isEmpty();
        }
    }

    private static void stepThroughTheWorkedExample(Browser browser) {
        assertThat(text(browser, "h1")).isEqualTo("a&amp;'b.cnf");
        assertThat(text(browser.press("ArrowRight"), "#clauses s")).isEqualTo("7");
        assertThat(text(browser.press("c"), "#clauses .empty")).isEqualTo("{1, 2}");
        browser.press("ArrowRight").press("ArrowRight").press("ArrowRight");
        assertThat(text(browser, "#derivation .clause")).isEqualTo("{1, 2} {-1, 2} {2} {-2, 5, 7} {5, 7}");
        assertThat(text(browser.press("ArrowRight"), "#clauses .learned.unit")).isEqualTo("{5, 7}");
        assertThat(text(browser, "#history li:not(.undone) b")).isEqualTo("Decide -7 Nop");
        assertThat(text(browser.press("End"), "#tally")).isEqualTo("0 of 10 left");
        assertThat(text(browser.press("ArrowLeft"), "#position")).isEqualTo("17 / 18");
        assertThat(text(browser.press("Home"), "#tally")).isEqualTo("9 of 9 left");
        assertThat(browser.overflows()).isFalse();
        assertThat(browser.problems()).isEmpty();
    }

    private static String text(Browser browser, String selector) {
        return browser.eval("[...document.querySelectorAll('" + selector + "')].map(e => e.textContent).join(' ')");
    }

    private Run trace(Solutions edited) {
        return Run.asStudent(
                edited, "Solver", "solve", LEARNING, "--trace", "--trace-html", folder.resolve("trace.html"));
    }
}
