package satlab.tools.compare;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.TreeSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.formula.Clause;
import satlab.testing.Browser;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

class CompareCommandTest {
    /** An island has six colourings, and n pigeons fill n holes in n! ways. */
    @Test
    void searchRepeatsItselfForEachColouringAndEachArrangement() {
        assertThat(searches(Family.ALL.head())).containsExactly(6L, 36L, 216L, 1296L, 7776L, 46_656L);
        assertThat(searches(Family.ALL.last())).containsExactly(2L, 6L, 24L, 120L, 720L);
    }

    @Test
    void tryingEverythingCountsOnlyWhatFails() {
        assertThat(new Baselines(TreeSet.of(Clause.of(1, -2), Clause.of(3))).everything())
                .isEqualTo(new Count(5, Count.Kind.COUNTED));
    }

    @Test
    void showsWhatLearningSavesInTheTableAndOnThePage(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("compare.html");
        String table = Run.of("compare", "--html", page).exits(0).replaceAll(" +", " ");
        assertThat(table)
                .contains(" 1 21 2,097,152 36 6\n", " 2 30 (1,073,741,824) 216 6\n", " 4 20 1,048,576 24 24\n");
        try (Browser browser = Browser.start(folder)) {
            browser.open(page, Browser.PHONE);
            assertThat(browser.eval("'' + document.querySelectorAll('.chart .search circle').length"))
                    .isEqualTo("11");
            assertThat(browser.overflows()).isFalse();
            assertThat(browser.problems()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            learn   | throw new satlab.formula.Todo("learn");                        | learn is not written yet
            learn   | System.exit(0); return conflict;                               | must not end the program
            satisfy | return new Result(Option.some(TreeSet.empty()), List.empty()); | a formula that has none
            satisfy | return new Result(Option.none(), List.empty());                | without calling learn
            """)
    void aSolverThatIsNotReadyGetsNoNumberButAReason(String exercise, String body, String reason) {
        assertThat(compare(exercise, body)).contains(reason, " 46,656 - ", " 2 6 64 2 - ");
    }

    @Test
    @Tag("slow")
    void anEndlessSolverIsStopped() {
        assertThat(compare("satisfy", "while (true) {}")).contains(" 2 6 64 2 stopped at 0 ", "the time limit");
    }

    private static String compare(String exercise, String body) {
        return Run.asStudent(Solutions.model().body("Solver." + exercise, body), "Solver", "compare")
                .exits(0)
                .replaceAll("\\s+", " ");
    }

    private static List<Long> searches(Family family) {
        return family.sizes()
                .map(size ->
                        new Baselines(family.formula().apply(size)).search().deadEnds())
                .toJavaList();
    }
}
