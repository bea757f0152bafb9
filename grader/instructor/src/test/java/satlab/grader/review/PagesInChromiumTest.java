package satlab.grader.review;

import static org.assertj.core.api.Assertions.assertThat;
import static satlab.grader.review.Course.PLAIN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.testing.Browser;

/** The review page and the class page, used as people use them. */
@Tag("slow")
class PagesInChromiumTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String SHOWN =
            "[...document.querySelectorAll('.students tbody tr:not([hidden]) th')].map(c => c.innerText).join()";

    @TempDir
    static Path profile;

    private static Browser browser;

    @TempDir
    Path temp;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start(profile);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void aDeadlineIsMarkedFromTheKeyboardAlone() throws IOException {
        Course course =
                new Course(temp).upload("Ann", PLAIN).upload("Bob", PLAIN).upload("Cy", PLAIN.replace("50", "0"));
        course.grade();
        try (Session page = course.review("ta1")) {
            open(page);
            assertThat(text("#left")).isEqualTo("3 of 3 left");
            keys("jjjjc", "Say `why`", "Tab", "2", "Enter");
            assertThat(text("#saved")).isEqualTo("Saved in ta1.csv");
            assertThat(text(".current .comment code")).isEqualTo("why");
            keys("d", "jjjj1", "m", "9", "Enter", "n");
            assertThat(text("#flags")).contains("No points");
            keys("r", "Right file", "Enter", "d");
            assertThat(text("#left")).isEqualTo("Nothing left");

            keys("v");
            browser.click("#list a[href$='/complement']");
            keys("jje", " not", "Enter", "kkc", "For all", "Enter");
            assertThat(browser.problems()).isEmpty();
        }
        course.grade();

        assertThat(course.desk.grades("id,score,status"))
                .containsExactly("Ann 58 marked", "Bob 57 marked", "Cy 10 marked");
        assertThat(course.report("Bob")).contains("<code>why</code> not", "For all");
        assertThat(course.report("Cy")).contains("For all").doesNotContain("why</code>", "Right file");
    }

    @Test
    void whatStudentsWroteStaysTextAndACommentOutlivesTheServer() throws IOException {
        Course course = new Course(temp)
                .upload("Ann", PLAIN.replace("// worth", "// " + MARKUP + " // worth"))
                .upload("Bob", PLAIN);
        course.write("lead", "Ann,total,comment,," + MARKUP + "," + MARKUP + ",Formula.java:4," + MARKUP + "\n")
                .grade(course.desk.sheet("roster", "name,upload\n" + MARKUP + ",Ann\n"));
        try (Session page = course.review("ta1")) {
            open(page);
            assertThat(text("main")).contains(MARKUP);
            assertThat(browser.eval("document.images.length")).isEqualTo("0");
            String background = "getComputedStyle(document.documentElement).backgroundColor";
            assertThat(browser.eval(background)).isNotEqualTo(browser.dark(true).eval(background));

            browser.click(".line[data-line='5'] .code");
            keys("Half a thought");
            browser.click("#list li:last-child a");
            assertThat(text("#saved")).contains("Save or cancel");
            assertThat(browser.problems()).isEmpty();
        }
        keys("Enter");
        assertThat(text("#banners")).contains("Not saved", "has stopped");
        assertThat(browser.eval("document.getElementById('text').value")).isEqualTo("Half a thought");
        assertThat(Files.exists(course.sheet("ta1"))).isFalse();
        keys("Escape");
    }

    @Test
    void theClassPageFindsTellsApartAndIsAsItWasLeftOnBack() throws IOException {
        Course course = new Course(temp)
                .upload("l1", PLAIN)
                .upload("s1", PLAIN.replace("50", "70"))
                .upload("s2", PLAIN.replace("50", "90"));
        String roster = course.desk.sheet("roster", """
                name,email,upload,submitted
                Łukasz,first@example.org,l1,2026-10-01 10:00
                Sam,sam1@example.org,s1,2026-10-07 10:00
                Sam,sam2@example.org,s2,2026-10-01 10:00
                """);
        course.write("ta1", "first@example.org,style,set,5,Fine,,,\n").grade(roster, "--due=2026-10-05");
        Path index = course.marks().resolve("index.html");

        browser.open(index, 390).click("#filter");
        assertThat(browser.overflows()).isFalse();
        type("lukasz");
        assertThat(browser.eval(SHOWN)).isEqualTo("Łukasz");

        browser.open(course.marks().resolve("students/l1/report.html"), 390)
                .open(index, 390)
                .click(".narrow [value=late]");
        assertThat(browser.eval(SHOWN)).contains("sam1@").doesNotContain("sam2@", "ukasz");

        browser.click(".narrow [value=late]")
                .click(".students th:last-child button")
                .click("#filter");
        type("sam @example");
        String left = browser.eval(SHOWN);
        assertThat(left).matches("Sam sam2@.*,Sam sam1@.*");
        browser.loading(() -> browser.click(".students tbody a.name")).loading(() -> browser.eval("history.back()"));
        assertThat(browser.eval(SHOWN)).isEqualTo(left);
        assertThat(browser.eval("document.getElementById('filter').value")).isEqualTo("sam @example");
        assertThat(browser.problems()).isEmpty();
    }

    private static void open(Session page) {
        browser.open(page.address(), Browser.DESKTOP);
        settle();
    }

    /** Presses named keys, and types anything else, and lets the page finish after each. */
    private static void keys(String... all) {
        settle();
        for (String keys : all) {
            if (keys.matches("Enter|Tab|Escape")) {
                browser.press(keys);
            } else {
                type(keys);
            }
            settle();
        }
    }

    private static void type(String text) {
        text.chars().forEach(c -> browser.press(Character.toString(c)));
    }

    private static void settle() {
        browser.eval("(async () => { while (document.body.ariaBusy !== 'false')"
                + " await new Promise(r => setTimeout(r, 10)); })()");
    }

    private static String text(String selector) {
        return browser.eval("document.querySelector('" + selector + "').innerText");
    }
}
