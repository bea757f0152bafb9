package satlab.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static satlab.grader.classroom.Desk.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.collect.Uploads;

class GradebookTest {
    private static final String MOODLE = "_assignsubmission_file/Formula.java";

    @TempDir
    Path temp;

    private Desk desk;
    private Path book;

    @BeforeEach
    void open() {
        desk = new Desk(temp);
        book = temp.resolve("book");
    }

    @Test
    void weighsTheDeadlinesAndTellsMissingFromExcusedAndUnmarked() throws IOException {
        String roster = desk.sheet("roster", "name\nann\nbob\ncid\ndan\neve\n");
        desk.files("ann/Formula.java", "bob/Formula.java", "cid/Formula.java", "dan/Formula.java");
        Path one = deadline("one", roster);
        desk.download(new Uploads().with("ann/Formula.java", Desk.worth(50)).with("dan/work.pdf", "%PDF"));
        Path two = deadline("two", roster, desk.adjustments("cid,total,excuse,,Ill\nann,total,add,40,Appeal\n"));

        assertThat(gradebook(one, two, "--weights=1,3", "--out-of=20")).contains("dan (no total)");

        assertThat(table("id,one,two,two status,percent,score,status"))
                .containsExactly(
                        "ann 10 90 marked 70 14 marked",
                        "bob 20 - missing 5 1 marked",
                        "cid 30 - excused 30 6 marked",
                        "dan 40 - not-marked - - not-marked",
                        "eve - - missing 0 0 missing");
        assertThat(Desk.table(book.resolve("canvas.csv"), "Student,satlab term"))
                .containsExactly("Points Possible 20", "ann 14", "bob 1", "cid 6", "eve 0");
        assertThat(book.resolve("index.html")).content().contains("href=\"./../two/students/ann/report.html\"");
    }

    @Test
    void joinsMoodleFoldersWhoseNumbersDiffer() throws IOException {
        desk.files("Ann_1" + MOODLE, "Bob_2" + MOODLE);
        Path one = deadline("one");
        desk.files("Bob_1" + MOODLE, "Ann_7" + MOODLE, "Cid_2" + MOODLE);

        assertThat(gradebook(one, deadline("two"))).contains("only the name joins");
        assertThat(table("name,one,two")).containsExactly("Ann 10 20", "Bob 20 10", "Cid - 30");
    }

    @Test
    void namesakesAreJoinedByAddressOrNotAtAll() throws IOException {
        String sheet = "Identifier,Full name,Email address,Grade,Maximum Grade\n"
                + "Participant 1,Sam,%s@example.org,,10\nParticipant 2,Sam,%s@example.org,,10\n";
        desk.files("Sam_1" + MOODLE, "Sam_2" + MOODLE);

        gradebook(deadline("one"), deadline("two"));
        assertThat(table("score,status")).hasSize(4).containsOnly("- review");

        gradebook(
                deadline("one", desk.sheet("roster", sheet.formatted("x", "y"))),
                deadline("two", desk.sheet("worksheet", sheet.formatted("y", "x"))),
                "--weights=1,4");
        assertThat(Desk.table(book.resolve("moodle.csv"), "Email address,satlab term"))
                .containsExactlyInAnyOrder("x@example.org 18", "y@example.org 12");
    }

    @Test
    void likeNamesAreFlaggedAndAStrayUploadFindsNoOwner() throws IOException {
        desk.files("José/Formula.java", "bob/Formula.java");
        Path one = deadline("one");
        desk.files("Jose/Formula.java", "bob/Formula.java");
        Path two = deadline("two", desk.sheet("roster", "name\nJose\n"));

        assertThat(gradebook(one, two)).contains("though the names differ: José and Jose");
        assertThat(table("name,one,two,status"))
                .containsExactly("bob 20 - review", "bob - 20 review", "José 10 10 review");
    }

    @Test
    void aChangedAddressHoldsBackBothRowsUntilItIsSettled() throws IOException {
        desk.download(new Uploads().with("Ann/Formula.java", Desk.worth(100)).with("Bob/Formula.java", Desk.worth(50)));
        String roster = "name,email\nAnn,%s@example.org\nBob,bob@example.org\n";
        Path one = deadline("one", desk.sheet("roster", roster.formatted("old")));
        Path two = deadline("two", desk.sheet("roster", roster.formatted("new")));

        assertThat(gradebook(one, two)).contains("--same \"old@example.org=new@example.org\"");
        assertThat(table("name,score,status")).containsExactly("Ann - review", "Ann - review", "Bob 50 marked");
        assertThat(Desk.table(book.resolve("moodle.csv"), "Email address")).containsExactly("bob@example.org");
        assertThat(book.resolve("index.html")).content().contains("<small class=\"apart\">new@example.org");

        gradebook(one, two, "--same=old@example.org=new@example.org");
        assertThat(table("email,score,status"))
                .containsExactly("new@example.org 100 marked", "bob@example.org 50 marked");

        gradebook(one, two, "--different=old@example.org=new@example.org", "--missing=old@example.org");
        assertThat(table("email,score")).contains("old@example.org 50", "new@example.org -");
        assertThat(run(2, "gradebook", one, two, "--out", book, "--missing=Ann"))
                .contains("2 students");
    }

    @Test
    void nobodyIsSurelyMissingOffTheRosterOrBesideAnUploadWithNoOwner() throws IOException {
        desk.files("ann/Formula.java", "bob/Formula.java", "cid/Formula.java");
        Path one = deadline("one", desk.sheet("roster", "name\nann\nbob\ncid\n"));
        desk.files("ann/Formula.java");
        Path two = deadline("two", desk.sheet("roster", "name\nann\nbob\n"));

        assertThat(gradebook(one, two)).contains("cid (no total): two: they are not on its roster");
        assertThat(table("name,score,two status")).containsExactly("ann 10 marked", "bob 10 missing", "cid - review");

        desk.files("ann/Formula.java", "the other one/Formula.java");
        deadline("two", desk.sheet("roster", "name\nann\nbob\ncid\n"));
        assertThat(gradebook(one, two, "--missing=cid")).contains("the-other-one has no owner");
        assertThat(Desk.table(book.resolve("canvas.csv"), "Student,satlab term"))
                .containsExactly("Points Possible 100", "ann 10", "cid 15");
    }

    @Test
    void anUploadWithNoOwnerHoldsBackWhoeverItMayBelongTo() throws IOException {
        desk.files("Ann Ash/Formula.java", "ash_ann/Formula.java", "bob/Formula.java");

        gradebook(deadline("one", desk.sheet("roster", "name\nAnn Ash\nbob\n")));

        assertThat(table("name,score")).containsExactly("Ann Ash -", "ash_ann -", "bob 30");
    }

    @Test
    void aDeadlineWithoutARosterGivesNoZeroToTheMembersOfAGroup() throws IOException {
        desk.files("ann/Formula.java", "bob/Formula.java", "cid/Formula.java");
        Path one = deadline("one", desk.sheet("roster", "name\nann\nbob\ncid\n"));
        desk.files("The Solvers/Formula.java", "cid/Formula.java");

        assertThat(gradebook(one, deadline("two"))).contains("The-Solvers has no owner");

        assertThat(table("name,score")).containsExactly("ann -", "bob -", "cid 25", "The Solvers -");
    }

    @Test
    void aMarkThatAwaitsAManualItemGivesNoTotal() throws IOException {
        desk.files("ann/Formula.java", "bob/Formula.java");

        gradebook(deadline("one", "--manual=style=25", desk.adjustments("ann,style,set,15,Clear\n")));

        assertThat(table("name,percent,status")).containsExactly("ann 20 marked", "bob - review");
    }

    @Test
    void opensAFolderOfTheLastRelease() throws IOException {
        Path old = temp.resolve("old");
        PathUtils.copyDirectory(Runs.RELEASED, old);
        // A student whose name has changed is known by their address.
        desk.files("Student Z_12" + MOODLE, "Student B_11" + MOODLE);
        Path two = deadline("two", desk.sheet("roster", """
                Identifier,Full name,Email address,Grade,Maximum Grade
                Participant 12,Student Z,a@example.org,,10
                Participant 11,Student B,b@example.org,,10
                Participant 10,Student C,c@example.org,,10
                """));

        gradebook(old, two);

        assertThat(table("email,old,two,percent"))
                .containsExactly("a@example.org 4 10 55", "b@example.org 2 20 35", "c@example.org - - -");
    }

    @Test
    void refusesWhatItCannotJoinAndWritesNothing() throws IOException {
        desk.files("ann/Formula.java");
        Path one = deadline("one");

        assertThat(run(2, "gradebook", one, one, "--out", book)).contains("given twice");
        assertThat(run(2, "gradebook", one, "--weights=1,2", "--out", book)).contains("2 numbers for 1 folder");
        assertThat(run(2, "gradebook", one, "--weights=0", "--out", book)).contains("not all 0");
        assertThat(run(2, "gradebook", one, "--out", book, "--assignment=Final Grade"))
                .contains("Canvas");
        assertThat(run(2, "gradebook", temp, "--out", book)).contains("no grades.csv");
        assertThat(run(2, "gradebook", one, "--out", one)).contains("not written by gradebook");
        Files.writeString(one.resolve("grades.csv"), "id,name,score,max,status\nann,ann,ten,100,marked\n");
        assertThat(run(2, "gradebook", one, "--out", book)).contains("grades.csv:2: the score \"ten\"");
        assertThat(book).doesNotExist();
    }

    private Path deadline(String name, String... flags) throws IOException {
        desk.out = temp.resolve(name);
        desk.mark(flags);
        return desk.out;
    }

    private String gradebook(Object... arguments) {
        return run(
                0,
                Stream.concat(Stream.of("gradebook", "--out", book), Stream.of(arguments))
                        .toArray());
    }

    private List<String> table(String columns) throws IOException {
        return Desk.table(book.resolve("gradebook.csv"), columns);
    }
}
