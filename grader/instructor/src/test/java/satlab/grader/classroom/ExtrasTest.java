package satlab.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.collect.Uploads;
import satlab.testing.Solutions;

class ExtrasTest {
    @TempDir
    Path temp;

    @Test
    void questionsAreAddedWithoutMarkingAgainAndNeverGoBackToStudents() throws IOException {
        String code = Solutions.model()
                .body(
                        "Formula.isValidClause",
                        "boolean one = clause.literals().exists(l -> clause.contains(-l)); // <b>\nreturn one;")
                .text("Formula");
        Path source = new Uploads()
                .with("Student A_11_assignsubmission_file/Formula.java", code)
                .in(temp.resolve("class"));
        Path out = temp.resolve("marks");
        Desk.run(0, "grade-class", source, "--out", out, "--exercise=isValidClause");

        assertThat(Desk.run(0, "grade-class", source, "--out", out, "--exercise=isValidClause", "--questions"))
                .contains("0 done now");

        assertThat(out.resolve("students/Student-A-11/questions.html"))
                .content()
                .contains("../../questions/Student-A-11.html")
                .doesNotContain("isValidClause");
        assertThat(out.resolve("questions/index.html")).content().contains("boolean one");
        assertThat(out.resolve("questions/Student-A-11.html"))
                .content()
                .contains("isValidClause", "&lt;b&gt;")
                .containsSubsequence("boolean one", "Answers, for the examiner only");
        assertThat(Runs.feedback(out).values()).singleElement().asString().doesNotContain("examiner");
    }

    @Test
    void sourcesHoldTheStubsAndJustThisClass() throws IOException {
        Desk desk = new Desk(temp).files("ann/src/formula (1).java", "bob/Formula.java");
        Path sources = temp.resolve("sources");
        desk.mark("--sources=" + sources);

        assertThat(sources.resolve("submissions/ann/Formula.java")).hasContent(Desk.worth(10));
        assertThat(sources.resolve("base/Solver.java")).content().contains("// TODO");

        desk.files("ann/Formula.java", "cat/Formula.java").mark("--sources=" + sources);
        assertThat(sources.resolve("submissions/bob")).doesNotExist();
    }

    @Test
    void sourcesKeepEarlierYearsWhereverTheyArePut() throws IOException {
        Desk desk = new Desk(temp).files("ann/Formula.java", "bob/Formula.java");
        Path sources = temp.resolve("sources");
        desk.mark("--sources=" + sources);
        new Uploads()
                .with("earlier/bob/Formula.java", "old")
                .with("submissions/cat/Formula.java", "old")
                .in(sources);

        desk.mark("--sources=" + sources);
        desk.files("ann/Formula.java", "cat/Formula.java");
        assertThatThrownBy(() -> desk.mark("--sources=" + sources)).hasMessageContaining("move it to");

        assertThat(sources.resolve("earlier/bob/Formula.java")).hasContent("old");
        assertThat(sources.resolve("submissions/cat/Formula.java")).hasContent("old");
    }

    @Test
    void sourcesThatDoNotParseAreMendedOrListed() throws IOException {
        String code = "package satlab.formula;\nclass Formula {\n int a() { return 1; }%s\n int b() { return 2; }\n}\n";
        Path sources = temp.resolve("sources");
        new Desk(temp)
                .download(new Uploads()
                        .with("ann/Formula.java", code.formatted("}"))
                        .with("bob/Formula.java", code.formatted(" int c() {"))
                        .with("cid/Formula.java", code.formatted(" for (;; ((")))
                .mark("--sources=" + sources);

        assertThat(sources.resolve("submissions/ann/Formula.java"))
                .content()
                .isEqualToIgnoringWhitespace(code.formatted(""));
        assertThat(sources.resolve("submissions/bob/Formula.java"))
                .content()
                .isEqualToIgnoringWhitespace(code.formatted(" int c() {}"));
        assertThat(sources.resolve("submissions/cid/Formula.java")).doesNotExist();
        assertThat(sources.resolve("not-compared.txt")).hasContent("cid/Formula.java");
    }

    @Test
    void sourcesNeverGoIntoSomebodyElsesFolder() throws IOException {
        Desk desk = new Desk(temp).files("ann/Formula.java", "bob/Formula.java");
        Path mine =
                Files.writeString(Files.createDirectory(temp.resolve("mine")).resolve("Notes.java"), "mine");

        assertThat(Desk.run(2, "grade-class", desk.source, "--out", desk.out, "--sources", mine.getParent()))
                .contains("was not written by --sources");
        assertThat(desk.out).doesNotExist();
    }
}
