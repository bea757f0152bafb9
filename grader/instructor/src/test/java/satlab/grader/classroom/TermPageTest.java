package satlab.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.collect.Uploads;
import satlab.testing.Browser;

/** The gradebook's page, opened from disk in Chromium. */
@Tag("slow")
class TermPageTest {
    private static final String SHOWN =
            "[...document.querySelectorAll('.term tbody tr')].filter(row => row.offsetHeight)";
    private static final String TOTALS = SHOWN + ".map(row => row.querySelector('.total').textContent).join()";

    @Test
    void isSearchedSortedAndLeftAndFitsAPhone(@TempDir Path temp) throws IOException {
        Desk desk = new Desk(temp)
                .download(new Uploads()
                        .with("l/Formula.java", Desk.worth(71))
                        .with("x/Formula.java", Desk.worth(90))
                        .with("y/Formula.java", Desk.worth(40)));
        String roster = desk.sheet("roster", """
                name,email,upload,submitted
                Łukasz <b>Student</b>,l@example.org,l,2026-10-05 12:00
                Student Twin,x@example.org,x,2026-10-06 12:00
                Student Twin,y@example.org,y,2026-10-05 12:00
                """);
        desk.course("""
                late: {penalty: 10}
                deadlines:
                  lab1: {stages: [1], due: 2026-10-05}
                  lab2: {stages: [1]}
                  lab3: {stages: [1]}
                  a-long-name-for-lab4: {stages: [1]}
                """);
        desk.deadline(
                "lab1",
                roster,
                desk.adjustments("l@example.org,total,add,2,Appeal\nl@example.org,total,extend,1,Ill\n"));
        for (String name : new String[] {"lab2", "lab3", "a-long-name-for-lab4"}) {
            desk.deadline(name, roster);
        }
        Desk.run(0, "gradebook", "--course", temp);

        try (Browser browser = Browser.start(temp)) {
            browser.open(temp.resolve("marks/term/index.html"), 390);
            assertThat(browser.eval("document.querySelector('.term').innerText"))
                    .contains("<b>Student</b>", "x@example.org", "1 day late: \u221210", "extension", "staff: +2");
            assertThat(browser.overflows()).isFalse();
            assertThat(browser.eval("""
                    [...document.querySelectorAll('.term td')].filter(cell =>
                      cell.scrollWidth > cell.clientWidth || cell.getBoundingClientRect().right > 390).length
                    """)).isEqualTo("0");

            assertThat(find(browser, "lukasz")).isEqualTo("71.5");
            assertThat(find(browser, "y@example")).isEqualTo("40");
            find(browser, "");
            assertThat(browser.click(".narrow [value=late]").eval(TOTALS)).isEqualTo("87.5");
            browser.click(".narrow [value=late]");
            browser.click(".term th:last-child button").click(".term th:last-child button");
            assertThat(find(browser, "twin")).isEqualTo("40,87.5");

            browser.loading(() -> browser.click(".term tbody tr:not([hidden]) td a"));
            assertThat(browser.eval("location.pathname")).endsWith("/lab1/students/y/report.html");
            browser.loading(() -> browser.eval("history.back()"));
            assertThat(browser.eval(TOTALS)).isEqualTo("40,87.5");
        }
    }

    private static String find(Browser browser, String text) {
        browser.eval("{ const box = document.getElementById('filter'); box.value = '" + text
                + "'; box.dispatchEvent(new Event('input')); }");
        return browser.eval(TOTALS);
    }
}
