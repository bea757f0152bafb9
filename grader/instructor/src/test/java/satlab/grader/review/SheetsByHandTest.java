package satlab.grader.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static satlab.grader.review.Course.PLAIN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.formats.BadInput;

/** What several markers' sheets do, with no page. Ann and Bob have 50 of the automatic 100, and Cy has none. */
class SheetsByHandTest {
    private static final String NOTHING = PLAIN.replace("worth 50", "worth 0");

    @TempDir
    Path temp;

    private Course course;

    @BeforeEach
    void handIn() throws IOException {
        course = new Course(temp).upload("Ann", PLAIN).upload("Bob", PLAIN).upload("Cy", NOTHING);
    }

    @Test
    void aManualItemRaisesTheMaximumAndNoGradeIsExportedUntilItIsSet() throws IOException {
        course.write("ta1", "Ann,style,add,-1.5,Long line,ta1,Formula.java:5,\nAnn,Style,set,9,Clear,ta1,,\n")
                .write("ta2", "Bob,style,add,-1,Long line,ta2,Formula.java:5,\nCy,total,set,30,Oral,,,\n")
                .grade();

        assertThat(course.desk.grades("id,score,max,status,style,awaits"))
                .containsExactly("Ann 57.5 110 marked 7.5 -", "Bob 50 110 review - style", "Cy 30 110 review - -");
        assertThat(course.desk.read("canvas.csv")).contains("57.5").doesNotContain("Bob");
        assertThat(course.report("Ann")).contains("57.5</strong> / 110<");
        assertThat(course.report("Bob")).contains("/ 110 so far", "style: not marked yet");
        assertThat(course.desk.read("index.html")).contains("1 of 2 students done", "<b>7.5</b> / 10");
    }

    @Test
    void aWorksheetHasNoGradeForSomebodyWhoWaits() throws IOException {
        String worksheet = course.desk.sheet("worksheet", """
                Identifier,Full name,Email address,Grade,Maximum Grade,Feedback comments
                Participant 1,Ann,ann@example.org,,11,
                Participant 2,Bob,bob@example.org,,11,
                """);
        course.write("ta1", "Ann,style,set,10,Clear,ta1,,sealed\n").grade(worksheet);

        assertThat(course.desk.read("worksheet.csv"))
                .contains("ann@example.org,6,")
                .doesNotContainPattern("bob@example.org,\\d|50 of 110|ta1|sealed");
    }

    @Test
    void theOrderOfRowsChangesNoGradeWithoutAFlag() throws IOException {
        course.write("ta1", """
                        Ann,style,set,1,Bare,,,
                        Ann,style,add,-3,Long,,,
                        Ann,style,add,2,Neat,,,
                        Bob,style,add,2,Neat,,,
                        Bob,style,add,-3,Long,,,
                        Bob,style,set,1,Bare,,,
                        Bob,total,add,-60,Copied,,,
                        Bob,total,add,5,Talk,,,
                        """).grade();

        assertThat(course.desk.grades("id,style,score,status")).contains("Ann 0 50 marked", "Bob 0 5 review");
        assertThat(course.desk.row("Bob").get("note")).contains("order of the rows");
    }

    @Test
    void aCommentMayBeAboutAnExerciseOfAnotherDeadline() throws IOException {
        course.write("ta1", "Ann,eliminate,comment,,Good start,,,\n").grade();

        assertThat(course.report("Ann")).contains("<code>eliminate</code>", "Good start");
    }

    @Test
    void aRowThatChangesNothingIsAnnounced() throws IOException {
        String roster = course.desk.sheet("roster", "name,submitted\nAnn,2026-10-06 10:00\nBob,2026-10-06 10:00\n");
        String printed = course.write("ta1", "Ann,total,set,20,Oral,,,\nBob,total,extend,2025-10-07,Ill,,,\n")
                .write("ta2", "Ann,complement,add,-1,Copied,,,\nBob,style,set,7,Clear, but long,ta2,,\n")
                .grade(roster, "--due=2026-10-05T23:59", "--late-penalty=10");

        assertThat(printed)
                .containsPattern("ta2.csv:2: this changes nothing .*ta1.csv:2 sets total")
                .contains("ta1.csv:3: this time is not after the deadline")
                .containsPattern("ta2.csv:3: .* no comma has moved");
        assertThat(course.desk.grades("id,score,late,late_penalty")).contains("Ann 20 late 0", "Bob 46 late 11");
        assertThat(course.report("Ann")).doesNotContain("day late");
    }

    @Test
    void latenessIsAShareOfTheMaximumWithItsManualItems() throws IOException {
        String roster = course.desk.sheet("roster", "name,submitted\nAnn,2026-10-06 10:00\nBob,2026-10-05 10:00\n");
        course.write("ta1", "Ann,style,set,10,Clear,,,\nBob,style,excuse,,Misprint,,,\n")
                .grade(roster, "--due=2026-10-05T23:59", "--late-penalty=10");

        assertThat(course.desk.grades("id,score,status")).contains("Ann 49 marked", "Bob 55 marked");
    }

    @Test
    void pointsAboveTheMaximumAreCalledABonus() throws IOException {
        String printed = course.write("ta1", "Ann,style,set,10,Clear,,,\nAnn,total,add,56,Talk,,,\n")
                .grade();

        assertThat(printed).contains("above its maximum of 110", "manual item");
        assertThat(course.report("Ann")).contains("116</strong> / 110 with a bonus of 6");
    }

    @Test
    void aCommentStandsByItsLineAndFollowsItOrSaysThatItChanged() throws IOException {
        course.grade();
        course.write("ta1", "Ann,complement,comment,,`-x <b>` is enough,ta1,Formula.java:5,\n");
        // The new upload comes before any run has met the comment.
        course.upload("Ann", PLAIN.replace("public final", "\n\npublic final")).grade();
        assertThat(course.report("Ann"))
                .containsPattern(
                        "data-line=\"7\">.*-literal;.*\\s*<p class=\"remark comment\"><code>-x &lt;b&gt;</code> is")
                .contains("had this line elsewhere");

        course.upload("Ann", PLAIN.replace("-literal", "0 - literal")).grade();
        assertThat(course.report("Ann")).containsOnlyOnce("is enough").contains("a new upload has changed that line");

        course.upload("Ann", PLAIN).grade();
        assertThat(course.report("Ann")).contains("is enough").doesNotContain("earlier upload");
    }

    @Test
    void resolveClearsOnlyWhatItsWriterSaw() throws IOException {
        String rows = "Cy,style,excuse,,Nothing to read,,,\nCy,total,resolve,,It is the right file,ta2,,\n";
        course.grade();
        course.write("ta2", rows).grade();
        assertThat(course.desk.row("Cy")).containsEntry("status", "marked").containsEntry("note", "");

        course.grade("--due=2026-10-05");
        assertThat(course.desk.row("Cy").get("note"))
                .contains("time of the upload")
                .doesNotContain("No points");

        assertThat(course.upload("Cy", NOTHING + "// again\n").grade()).contains("ta2.csv:3: Cy has a new upload");
        assertThat(course.desk.row("Cy").get("note")).contains("No points");
        course.write("ta2", "").grade();
        course.write("ta2", rows).grade();
        assertThat(course.desk.row("Cy")).containsEntry("status", "review");

        course.write("ta2", rows + "Cy,total,resolve,,It is the right file,ta2,,\n")
                .grade();
        assertThat(course.desk.row("Cy")).containsEntry("status", "marked");
    }

    @Test
    void aMarkForAnEarlierUploadCountsAndAsksForALook() throws IOException {
        course.write("ta1", "Ann,style,set,7,Clear,,,\n").grade();
        course.upload("Ann", PLAIN + "// again\n").grade();

        assertThat(course.desk.grades("id,score,status")).contains("Ann 57 review");
        assertThat(course.desk.row("Ann").get("note")).isEqualTo("style was marked by hand on an earlier upload");
    }

    @Test
    void noPrivateNoteIsInTheMarksAndNoMarkerInWhatIsHandedOn() throws IOException {
        course.write("quux", """
                        Ann,style,set,7,Clear,quux,,sealed
                        Ann,total,comment,,,quux,Formula.java:5,sealed
                        Ann,total,comment,,Fine,quux,Formula.java:99,sealed
                        Cy,total,resolve,,sealed,quux,,sealed
                        """).grade();

        try (Stream<Path> files = Files.walk(course.marks())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = course.marks().relativize(file).toString();
                assertThat(Files.readString(file)).as(name).doesNotContain("sealed");
                if (name.startsWith("students") || name.endsWith(".csv")) {
                    assertThat(Files.readString(file)).as(name).doesNotContain("quux");
                }
            }
        }
    }

    @Test
    void sheetsMayAgreeOrBothAddButNotContradict() throws IOException {
        course.write("ta1", "Ann,style,set,7,Clear,ta1,,\nAnn,total,add,1,Talk,ta1,,\n")
                .write("ta2", "Ann,style,set,7,Tidy,ta2,,\nAnn,total,add,2,Quiz,ta2,,\n");
        Files.writeString(course.sheet("~$ta1"), "a spreadsheet's lock");
        Files.writeString(course.sheet("ta3").resolveSibling("ta3.numbers"), "?");
        assertThat(course.grade())
                .containsPattern("ta2.csv:3: this and .*ta1.csv:3 both add")
                .contains("ta3.numbers is not read");
        assertThat(course.desk.row("Ann")).containsEntry("score", "60");

        Path copy = Files.copy(course.sheet("ta1"), course.sheet("ta1 (conflicted copy)"));
        assertThatThrownBy(course::grade).hasMessageContainingAll("ta1.csv:3: this repeats", "copy).csv:3");
        Files.delete(copy);

        course.write("ta2", "\nAnn,style,set,8,Tidy,ta2,,\n");
        assertThatThrownBy(course::grade).hasMessageContainingAll("ta2.csv:3: this contradicts", "ta1.csv:2");
    }

    @Test
    void aRunWithOtherSheetsNamesWhatVanishes() throws IOException {
        course.write("all", "Ann,total,add,2,Talk,,,\nBob,complement,set,0,Copied,,,\n")
                .write("ta2", "Cy,style,set,1,Bare,,,\n");
        course.grade(
                "--adjustments=" + course.sheet("all"),
                "--adjustments=" + course.sheet("all").getParent());
        assertThat(course.desk.row("Ann")).containsEntry("score", "52");

        course.write("ta2", "Cy,style,set,2,Bare,,,\n");
        assertThat(course.grade("--adjustments=" + course.sheet("ta2")))
                .contains("from all.csv: Ann total add 2; Bob complement set 0", "all.csv is not applied")
                .doesNotContain("from ta2.csv", "ta2.csv is not");
    }

    @Test
    void anExtensionForHalfAPairIsAnnounced() throws IOException {
        String roster = course.desk.sheet("roster", "name,group\nDee,Red\nEd,Red\n");
        course.upload("Red", PLAIN);

        assertThat(course.write("ta1", "Dee,total,extend,2,Ill,,,\n").grade(roster))
                .contains("for Red-Dee and not for Red-Ed");
        assertThat(course.write("ta1", "Red,total,extend,2,Ill,,,\n").grade(roster))
                .doesNotContain("and not for");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ann,style,set,11,Why,,,                 | from 0 to 10
            Ann,style,set,7,5,Clear,ta1,,           | write 7.5
            Ann,design,set,1,Why,,,                 | manual: {style: 10}
            Ann,style,comment,-1,Why,,,             | is an add
            Ann,total,comment,,Why,,61,             | Formula.java:61
            Ann,total,comment,,Looks copied,,,yes   | the student would read this
            Ann,total,comment,,,,,                  | the reason is missing
            Ann,complement,resolve,,Why,,,          | must be total
            """)
    void aBadRowIsRefusedWithItsLine(String row, String problem) {
        assertThatThrownBy(() -> course.write("ta1", row + "\n").grade())
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("ta1.csv:2: ", problem);
    }
}
