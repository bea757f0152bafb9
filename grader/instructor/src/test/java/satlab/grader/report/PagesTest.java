package satlab.grader.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Report;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;
import satlab.testing.Browser;

/** The student's page and the class page, in Chromium. */
class PagesTest {
    private static final String TOTALS =
            "[...document.querySelectorAll('.students tbody tr:not([hidden]) td:last-child')].map(c => c.innerText)";

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start(folder);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void aViolationAndACounterexampleStandOnTheirSourceLines() throws IOException {
        open(studentPage(Samples.mixed()), Browser.DESKTOP);
        assertThat(text("#finding-1 .marked")).contains("for (Clause clause : formula) { // one \"clause\" at a time");
        assertThat(text("#finding-1 .marked + .remark")).isEqualTo("no-iteration: a for loop");
        assertThat(text("#finding-2")).contains(".forAll(", "Formula.isValidClause(Clause.of())", Samples.MISTAKE);
    }

    @Test
    void everyLinkInAStudentsPageLeadsSomewhere() throws IOException {
        open(studentPage(Samples.mixed()), Browser.DESKTOP);
        assertThat(browser.eval("[...document.links].filter(a => !document.querySelector(a.hash)).length"))
                .isEqualTo("0");
        browser.eval("document.querySelector('#finding-1 header a').click()");
        assertThat(browser.eval("document.querySelector('.listing :target').dataset.line"))
                .isEqualTo("7");
    }

    @Test
    void whatASubmissionPrintedOrIsNamedStaysText() throws IOException {
        String text = Samples.HOSTILE + "w".repeat(400);
        Report report = Samples.quoting(text);
        List<ClassRow> rows = List.of(ClassRow.of(text, report), ClassRow.of("b", Samples.unmarked(text)));
        for (String page : List.of(
                Format.HTML.render(report, Samples.submission(text, text), false),
                Format.HTML.render(Samples.unmarked(text), Samples.NOTHING, false),
                ClassPage.render(text, rows))) {
            open(page, Browser.PHONE);
            assertThat(text("main")).contains("<script>alert(1)</script>", "\\u0000");
            assertThat(browser.eval("document.querySelectorAll('img, main script, header script').length"))
                    .isEqualTo("0");
            assertThat(browser.overflows()).isFalse();
        }
    }

    @Test
    void bothPagesFitAPhoneAndFollowTheColourScheme() throws IOException {
        for (String page : List.of(studentPage(Samples.mixed()), ClassPage.render("Class", SampleClass.smallClass()))) {
            open(page, Browser.PHONE);
            assertThat(browser.overflows()).isFalse();
            String background = "getComputedStyle(document.documentElement).backgroundColor";
            String light = browser.eval(background);
            assertThat(browser.dark(true).eval(background)).isNotEqualTo(light);
        }
    }

    @Test
    void theLongestNameLeavesRoomForItsPointsOnAPhone() throws IOException {
        ExerciseResult longest = Samples.failing("backtrackToUnitClause", Status.FAILED, "wrong", Place.NONE);
        open(studentPage(Samples.report("a", List.of(), longest)), Browser.PHONE);
        assertThat(browser.eval("(t => t.scrollWidth - t.clientWidth)(document.getElementById('stage-1'))"))
                .isEqualTo("0");
    }

    @Test
    void theTableSortsByNumberFromTheKeyboardAndFilters() throws IOException {
        open(ClassPage.render("Class", SampleClass.smallClass()), Browser.DESKTOP);
        browser.eval("document.querySelector('.students th:last-child button').focus()");
        assertThat(browser.press("Enter").eval(TOTALS + ".join()")).isEqualTo("60,10.5,10.5,9,");
        assertThat(browser.press("Enter").eval(TOTALS + ".join()")).isEqualTo(",9,10.5,10.5,60");
        browser.eval("document.getElementById('filter').focus()");
        "student-c".chars().forEach(c -> browser.press(Character.toString(c)));
        assertThat(browser.eval(TOTALS + ".join()")).isEqualTo("9");
    }

    @Test
    void aClassWithNothingMarkedStillHasItsPage() throws IOException {
        open(ClassPage.render("Class", List.of(ClassRow.of("a", Samples.unmarked("only a PDF")))), Browser.DESKTOP);
        assertThat(text("#review")).contains("only a PDF", "not marked");
        open(ClassPage.render("Class", List.of()), Browser.DESKTOP);
        assertThat(text(".tiles")).contains("0 / 0");
    }

    private static String studentPage(Report report) {
        return Format.HTML.render(report, Samples.SUBMISSION, false);
    }

    private static void open(String page, int width) throws IOException {
        browser.open(Files.writeString(Files.createTempFile(folder, "page", ".html"), page), width);
        assertThat(browser.problems()).isEmpty();
    }

    private static String text(String selector) {
        return browser.eval("document.querySelector('" + selector + "').innerText");
    }
}
