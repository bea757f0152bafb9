package satlab.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.grader.cli.Tty.Size;
import satlab.grader.course.Catalogue;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Report;
import satlab.grader.report.Ink;
import satlab.grader.report.view.Sources;
import satlab.testing.Solutions;

class ScreenTest {
    private static final Size USUAL = new Size(24, 80);
    private static final Solutions WRONG = Checkouts.untouched(2, 3)
            .body("Formula.isNegative", "System.out.println(\"\\033[2J\\t\" + \"long \".repeat(300)); return true;")
            .body("Formula.satisfiesFormula", "return formula.size() < 2;");

    private static Report wrong;
    private static Report broken;

    @BeforeAll
    static void mark() {
        try (Grader grader = new Grader()) {
            wrong = grader.grade(WRONG.submission("a"), Work.plan(List.of()));
            broken = grader.grade(WRONG.body("Solver.resolve", "return 1").submission("a"), Work.plan(List.of()));
        }
    }

    @Test
    void showsTheProgressAndOneFailureAtATime() {
        Screen screen = screen(true);
        assertThat(screen.frame(USUAL))
                .contains("Stage 1  [##x########x#x]", "Stage 2  [........]", "WRONG ANSWER  isNegative", "n next")
                .doesNotContain("satisfiesFormula");

        assertThat(after(screen, "n"))
                .contains("WRONG ANSWER  satisfiesFormula")
                .doesNotContain("isNegative");
        assertThat(after(screen, "nn")).contains("TODO  promote");
        assertThat(after(screen, "ppp")).contains("WRONG ANSWER  isNegative");
    }

    @Test
    void eachHintIsBroughtIntoViewAndTheRestCanBePagedTo() {
        Screen screen = screen(true);
        assertThat(screen.frame(USUAL)).contains("m more").doesNotContain("hint 1/3");
        for (String hint : Catalogue.exercise("isNegative").hints()) {
            assertThat(after(screen, "h")).containsIgnoringWhitespaces(hint);
        }
        assertThat(screen.frame(USUAL)).contains("m top", "WRONG ANSWER").doesNotContain("h hint", "expected");
        assertThat(after(screen, "m")).contains("expected");
    }

    @Test
    void aSaveKeepsThePlaceUnlessItDoesNotCompile() {
        Screen screen = screen(true);
        after(screen, "nh");

        screen.show(wrong, new Sources(List.of()));
        assertThat(screen.frame(USUAL)).contains("WRONG ANSWER  satisfiesFormula", "hint 1/3");

        screen.show(broken, new Sources(List.of()));
        assertThat(screen.frame(USUAL)).contains("NOT COMPILED  resolve").doesNotContain("hint 1/3");
    }

    @ParameterizedTest
    @CsvSource({"24, 80, true", "24, 80, false", "60, 200, true", "12, 50, true", "8, 24, true", "3, 8, true"})
    void everyFrameFits(int rows, int columns, boolean singleKeys) {
        Screen screen = screen(singleKeys);
        for (char key : "xmmmhhhmnhmnnhhhp".toCharArray()) {
            screen.press(key);
            String frame = screen.frame(new Size(rows, columns));
            int used = frame.lines()
                    .mapToInt(line -> Math.max(1, (line.length() + columns - 1) / columns))
                    .sum();
            assertThat(used).as(frame).isEqualTo(singleKeys ? rows : rows - 1);
            assertThat(frame).contains("q quit").doesNotContain("\033", "\t");
        }
    }

    @Test
    void theJavaLineStaysOneLineToCopy() {
        String java = wrong.exercises().get(11).failure().orElseThrow().java();
        Screen screen = screen(true);
        screen.press('n');

        assertThat(java.length()).isGreaterThan(45);
        assertThat(screen.frame(new Size(40, 45))).contains(java);
    }

    private static Screen screen(boolean singleKeys) {
        Screen screen = new Screen(new Ink(false), singleKeys);
        screen.show(wrong, new Sources(WRONG.submission("a").files()));
        return screen;
    }

    private static String after(Screen screen, String keys) {
        keys.chars().forEach(key -> screen.press((char) key));
        return screen.frame(USUAL);
    }
}
