package satlab.grader.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static satlab.grader.review.Course.PLAIN;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the page's edits do to the sheet, and that nothing is lost on the way. */
class EditsTest {
    private static final String RESPELLED = """
            package satlab.formula;
            public final class Formula { // worth 50
                public static int complement(int x) { return -x; }
            }
            """;

    @TempDir
    Path temp;

    private Course course;
    private Session page;
    private JsonNode ann;

    @BeforeEach
    void open() throws IOException {
        course = new Course(temp)
                .upload("Ann", PLAIN)
                .upload("Bob", RESPELLED)
                .upload("Cy", PLAIN.replace("-literal", "0").replace("50", "0"));
        course.grade();
        page = course.review("ta1");
        ann = page.upload("Ann");
    }

    @AfterEach
    void close() {
        page.close();
    }

    @Test
    void oneCommentReachesEqualAnswersAndChangesForAll() throws IOException {
        JsonNode groups = page.json("exercise/complement").get("blocks");
        assertThat(groups.findValuesAsText("title")).containsExactly("2 students", "1 student");
        for (int click = 0; click < 2; click++) {
            page.save(
                    ann,
                    "COMMENT",
                    "exercise",
                    "complement",
                    "group",
                    groups.at("/0/group"),
                    "line",
                    5,
                    "text",
                    "Terse",
                    "item",
                    "style",
                    "points",
                    "1");
        }
        assertThat(sheet())
                .containsOnlyOnce("Ann,style,add,-1,Terse,ta1,Formula.java:5,")
                .contains("Bob,style,add,-1,Terse,ta1,Formula.java:3,");

        JsonNode reusable = page.json("class").at("/reusable/0/key");
        page.save(page.upload("Cy"), "COMMENT", "line", 3, "reusable", reusable);
        page.save(ann, "CHANGE", "reusable", reusable, "text", "Too terse", "item", "style", "points", "2,5");
        for (String name : page.labels()) {
            page.save(page.upload(name), "SET", "item", "style", "points", "10");
        }
        course.grade();

        assertThat(course.desk.grades("id,style")).containsExactly("Ann 7.5", "Bob 7.5", "Cy 7.5");
        assertThat(course.report("Bob")).contains("Too terse").doesNotContain("ta1");
    }

    @Test
    void aPairIsReadOnceAndBothGetTheMarkButNeitherSeesTheOthersChanges() throws IOException {
        String roster = course.desk.sheet("roster", "name,group\nDee,Red\nEd,Red\n");
        course.upload("Red", PLAIN)
                .write("lead", "Ed,total,add,1,For the talk,,,\n")
                .grade(roster);
        JsonNode pair = page.upload("Dee & Ed");
        page.save(pair, "COMMENT", "line", 5, "text", "Terse", "item", "style", "points", "1");
        page.save(pair, "SET", "item", "style", "points", "8");
        assertThat(page.upload("Dee & Ed").findValues("rows")).hasSize(2).allMatch(rows -> rows.size() == 2);
        course.grade(roster);

        assertThat(course.desk.grades("name,score")).contains("Dee 57", "Ed 58");
        assertThat(course.report("Red")).contains("Terse").doesNotContain("For the talk");
    }

    @Test
    @Tag("slow")
    void whateverWasCalledSavedOutlivesAKill() throws IOException {
        Process server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "satlab.grader.Main",
                        "review",
                        course.marks().toString(),
                        "--marker=ta1")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<String> saved = new ArrayList<>();
        try (BufferedReader out = server.inputReader(UTF_8);
                Session remote = new Session(URI.create(out.readLine()))) {
            assertThatThrownBy(() -> {
                        while (true) {
                            String text = "Comment " + saved.size() + ".";
                            remote.save(ann, "COMMENT", "text", text);
                            saved.add(text);
                            if (saved.size() == 10) {
                                CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS)
                                        .execute(server::destroyForcibly);
                            }
                        }
                    })
                    .isInstanceOf(IOException.class);
        } finally {
            server.destroyForcibly().onExit().join();
        }
        course.grade();

        assertThat(saved).hasSizeGreaterThanOrEqualTo(10);
        assertThat(course.report("Ann")).contains(saved);
    }

    @Test
    void anyTextComesBackAsItWasTyped() throws IOException {
        for (String text :
                List.of("=SUM(A1)", "- a; b,\t\"c\"\n\n  ```\n  d\n  ```", "#1 作业 😀", "'tis 10%", "student,item")) {
            page.save(ann, "COMMENT", "text", text, "note", "@" + text);
            JsonNode remarks;
            try (Session afresh = course.review("ta1")) {
                remarks = afresh.upload("Ann").get("remarks");
            }
            assertThat(remarks.get(remarks.size() - 1).get("text").asText()).isEqualTo(text);
            assertThat(remarks.get(remarks.size() - 1).get("note").asText()).isEqualTo("@" + text);
        }
        assertThat(sheet()).contains("'=SUM");
        assertThat(page.json("class").get("notices")).isEmpty();
    }

    @Test
    void aSecondTabOrMarkerCannotUndoAMarkThatItHasNotSeen() throws IOException {
        try (Session tab = course.review("ta1");
                Session other = course.review("ta2")) {
            page.save(ann, "SET", "item", "style", "points", "7");
            tab.save(ann, "COMMENT", "text", "From the other tab");

            assertThat(tab.edit(ann, "SET", "item", "style", "points", "3").body())
                    .contains("another tab");
            assertThat(other.edit(ann, "SET", "item", "style", "points", "3").body())
                    .contains("ta1 has already");
            assertThat(sheet()).contains("style,set,7", "From the other tab");

            tab.save(
                    ann,
                    "SET",
                    "item",
                    "style",
                    "points",
                    "3",
                    "rows",
                    tab.upload("Ann").at("/manual/0/rows"));
            assertThat(sheet()).contains("style,set,3").doesNotContain("style,set,7");
        }
    }

    @Test
    void aSheetEditedByHandKeepsItsRowsAndColumns() throws IOException {
        String byHand = "Lab 1, first pass\n\nCheck;Student;Item;Action;Value;Reason\nyes;Bob;style;set;6,5;Tidy\n";
        Files.createDirectories(course.sheet("ta1").getParent());
        Files.writeString(course.sheet("ta1"), byHand);
        page.save(ann, "SET", "item", "style", "points", "7");
        JsonNode bob = page.upload("Bob");
        page.save(bob, "SET", "item", "style", "points", "6", "rows", bob.at("/manual/0/rows"));

        assertThat(sheet()).contains("yes,Bob,style,set,6,Tidy", ",Ann,style,set,7,");
        assertThat(page.json("class").get("notices").toString()).contains("outside this page", "ta1.csv.1.bak");
        assertThat(course.sheet("ta1").resolveSibling("ta1.csv.1.bak")).hasContent(byHand);
        assertThat(course.grade()).doesNotContain(".bak");
    }

    @Test
    void rowsThatASpreadsheetSavedOverAreKept() throws IOException {
        page.save(ann, "SET", "item", "style", "points", "7");
        String opened = sheet();
        page.save(ann, "COMMENT", "text", "Written meanwhile");
        Files.writeString(course.sheet("ta1"), opened);

        assertThat(page.json("class").get("notices").toString()).contains("1 row changed or went", "ta1.csv.1.bak");
        assertThat(course.sheet("ta1").resolveSibling("ta1.csv.1.bak"))
                .content()
                .contains("Written meanwhile");
    }

    @Test
    void aSheetWithAFaultIsNotWrittenOver() throws IOException {
        course.write("ta1", "Bob,style,set,six,Tidy,,,\n");

        assertThat(page.edit(ann, "COMMENT", "text", "Hello").body()).contains("ta1.csv:2: ", "Mend that");
        assertThat(page.json("class").get("problems").toString()).contains("ta1.csv:2: ");
        assertThat(sheet()).endsWith("Bob,style,set,six,Tidy,,,\n");
    }

    @Test
    void aWriteThatFailsIsToldAndLeavesTheSheetWhole() throws IOException {
        page.save(ann, "SET", "item", "style", "points", "7");
        String before = sheet();
        Path partial = course.sheet("ta1").resolveSibling(".ta1.csv.part");
        Files.createDirectories(partial.resolve("in the way"));

        Session.Reply reply = page.edit(ann, "COMMENT", "text", "Hello");
        assertThat(reply.status()).isEqualTo(500);
        assertThat(reply.body()).contains("ta1.csv could not be written");
        assertThat(sheet()).isEqualTo(before);

        // What a kill leaves is in nobody's way.
        PathUtils.deleteDirectory(partial);
        Files.writeString(partial, "student,it");
        assertThat(course.grade()).doesNotContain(".part");
        page.save(ann, "COMMENT", "text", "Hello");
        assertThat(sheet()).contains("style,set,7", "Hello");
    }

    @Test
    void aNewUploadRefusesEditsOfTheOldOne() throws IOException {
        course.upload("Ann", RESPELLED).grade();

        assertThat(page.edit(ann, "SET", "item", "style", "points", "7").body()).contains("a new upload");
        page.save(page.upload("Ann"), "SET", "item", "style", "points", "7");
    }

    @Test
    void anAssistantNeedsOnlyTheMarksAndTheirSheetRemembersWhatTheySaw(@TempDir Path home) throws IOException {
        PathUtils.copyDirectory(course.marks(), home.resolve("lab1"));
        course.upload("Cy", PLAIN.replace("-literal", "1").replace("50", "0")).grade();
        try (Session away = new Session(home.resolve("lab1"), "ta2")) {
            JsonNode cy = away.upload("Cy");
            assertThat(away.edit(cy, "RESOLVE", "text", "Seen").body()).contains("a new reason");
            away.save(cy, "RESOLVE", "text", "Seen", "flags", cy.get("flags"));
            away.save(cy, "COMMENT", "line", 5, "text", "Always zero");
            assertThat(away.upload("Cy").get("flags")).isEmpty();
        }
        course.grade("--adjustments=" + home.resolve("lab1/adjustments/ta2.csv"));

        assertThat(course.desk.row("Cy").get("note")).contains("No points");
        assertThat(course.report("Cy")).contains("Always zero", "has changed that line");
    }

    @Test
    void aCopyOfTheMarksSaysWhichSheetsDidNotComeAlong(@TempDir Path home) throws IOException {
        page.save(ann, "SET", "item", "style", "points", "7");
        course.grade();
        Path copy = home.resolve("lab1");
        PathUtils.copyDirectory(course.marks(), copy);

        assertThatThrownBy(() -> new Session(copy, "ta1")).hasMessageContaining("would take its place");
        try (Session away = new Session(copy, "ta2")) {
            assertThat(away.json("class").get("problems").toString()).contains("also applied ta1.csv");
            Files.copy(
                    course.sheet("ta1"),
                    Files.createDirectory(copy.resolve("adjustments")).resolve("ta1.csv"));
            assertThat(away.json("class").get("problems")).isEmpty();
            assertThat(away.upload("Ann").at("/manual/0/start").asText()).isEqualTo("7");
        }
    }

    private String sheet() throws IOException {
        return Files.readString(course.sheet("ta1"));
    }
}
