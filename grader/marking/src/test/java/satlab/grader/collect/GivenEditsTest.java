package satlab.grader.collect;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.testing.Solutions;

class GivenEditsTest {
    private static final String CLAUSE =
            Solutions.read(Solutions.ROOT.resolve("formula/src/main/java/satlab/formula/Clause.java"));
    private static final String EDITED = CLAUSE.replace("without(", "minus(");

    @TempDir
    Path temp;

    @Test
    void anEditIsNamedOnceWhereverTheFileLies() throws IOException {
        Uploads files = new Uploads().with("a/Clause.java", EDITED).with("Clause (1).java", EDITED);

        assertThat(edited(files, "satlab.formula")).containsExactly("Clause.java");
    }

    @Test
    void anEditOfALiteralCounts() {
        assertThat(Collector.isEditOfGiven("satlab.formula.Clause", CLAUSE.replace("\" is not", "\"is not")))
                .isTrue();
    }

    @Test
    void layoutCommentsAndEncodingAreNoEdit() throws IOException {
        String restyled = CLAUSE.replaceAll("(?s)/\\*\\*.*?\\*/", "// mine")
                .replace("    ", "\t")
                .replace(") {\n", " )\n{\n")
                .replace("\n", "\r\n");

        assertThat(edited(new Uploads().with("Clause.java", restyled.getBytes(UTF_16)), "satlab.formula"))
                .isEmpty();
    }

    @Test
    void aProjectMovedToAnotherPackageIsComparedToo() throws IOException {
        assertThat(edited(new Uploads().with("Clause.java", CLAUSE.replace("satlab.formula", "hw")), "hw"))
                .isEmpty();
        assertThat(edited(new Uploads().with("Clause.java", EDITED.replace("satlab.formula", "hw")), "hw"))
                .containsExactly("Clause.java");
    }

    @Test
    void anotherClassOfTheSameNameIsNoCopy() throws IOException {
        assertThat(edited(new Uploads().with("lab2/Graph.java", "package lab2; class Graph {}"), "satlab.formula"))
                .isEmpty();
    }

    /** The stored checksums stay good only as long as the way of summing does. */
    @Test
    void theListOfEarlierReleasesIsSummedAsFilesAreNow() throws IOException {
        String released = "package satlab.solver; public enum Color { RED, GREEN, BLUE }";

        assertThat(new String(
                        GivenEdits.class
                                .getResourceAsStream("earlier-given.txt")
                                .readAllBytes(),
                        "UTF-8"))
                .contains("satlab.solver.Color " + GivenEdits.checksum(released));
    }

    private List<String> edited(Uploads files, String packageName) throws IOException {
        files.with("Formula.java", "package " + packageName + "; public class Formula { Clause used; }");
        return Collector.collect(files.in(Files.createTempDirectory(temp, "upload"))).notes().stream()
                .filter(note -> note.text().contains("the edit is ignored"))
                .map(note -> note.place().file())
                .toList();
    }
}
