package satlab.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.collect.Collector;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.Submission;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

class PackTest {
    private static final String FOLDER = "formula/src/main/java/satlab/formula/";
    private static final String HELPER =
            "package satlab.formula;\r\nclass Signs { static int flip(int n) { return -n; } }";

    @TempDir
    Path checkout;

    @Test
    void holdsTheRequiredStagesAndTheirHelpersAsSavedAndMarksThem() throws Exception {
        Checkouts.write(
                checkout,
                Checkouts.untouched(1, 2, 3, 4, 5, 6).body("Formula.complement", "return Signs.flip(literal);"));
        Checkouts.write(checkout, FOLDER + "Signs.java", HELPER);
        Checkouts.write(
                checkout, FOLDER + "Clause.java", Solutions.read(Solutions.ROOT.resolve(FOLDER + "Clause.java")));
        Checkouts.write(
                checkout, "formula/src/test/java/satlab/formula/PlaygroundTest.java", "class PlaygroundTest {}");

        Run run = Checkouts.run(checkout, "pack");

        Path zip = checkout.resolve("submission.zip");
        try (ZipFile read = new ZipFile(zip.toFile())) {
            assertThat(read.stream().map(ZipEntry::getName))
                    .containsAll(
                            Catalogue.coreFiles().stream().map(StageFile::path).toList())
                    .hasSize(Catalogue.coreFiles().size() + 1)
                    .allMatch(run.out()::contains);
            assertThat(read.getInputStream(read.getEntry(FOLDER + "Signs.java")))
                    .hasBinaryContent(HELPER.getBytes("UTF-8"));
        }
        String digest =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(zip)));
        assertThat(run.out()).contains("Score: 2 / 300", digest, "Write literalVariable");
        assertThat(run.exit()).isZero();
    }

    @Test
    void anElectiveIsTakenWholeOnceOneExerciseIsBegun() throws IOException {
        Checkouts.write(checkout, Checkouts.untouched(4, 5, 6).body("Trail.checkpoint", "return 0;"));

        Work work = new Work(Collector.collect(checkout));

        assertThat(work.stages()).containsExactly(1, 2, 3, 5);
        assertThat(pack().files())
                .hasSize(9)
                .containsKey(Solutions.fileOf("Dpll").path());
    }

    @Test
    void neitherTheClockNorAnEarlierPackChangesTheBytes() throws IOException {
        Checkouts.write(checkout, Checkouts.untouched(1));
        byte[] stubs = pack().zip();
        Checkouts.write(checkout, Solutions.model());
        Files.write(checkout.resolve("submission.zip"), pack().zip());

        Checkouts.write(checkout, Checkouts.untouched(1));
        Files.setLastModifiedTime(checkout.resolve(FOLDER + "Formula.java"), FileTime.fromMillis(0));

        assertThat(pack().zip()).isEqualTo(stubs);
        assertThat(Collector.collect(checkout).notes()).isEmpty();
    }

    @Test
    void aCopyThatIsNewerOrBetterIsNamed() throws IOException {
        Checkouts.write(checkout, Solutions.model().body("Formula.complement", "return 1;"));
        Path copy = Checkouts.write(
                checkout, FOLDER + "Formula-LAPTOP-7Q2.java", Solutions.model().text("Formula"));
        Files.setLastModifiedTime(copy, FileTime.fromMillis(0));
        Submission found = Collector.collect(checkout);

        assertThat(LeftOut.warnings(checkout, found, 10, other -> 10)).isEmpty();
        assertThat(LeftOut.warnings(checkout, found, 10, other -> 12))
                .containsExactly(FOLDER + "Formula-LAPTOP-7Q2.java is not in the zip, but would score 12.");

        Files.setLastModifiedTime(copy, FileTime.fromMillis(System.currentTimeMillis() + 5000));
        assertThat(LeftOut.warnings(checkout, found, 10, other -> 10))
                .singleElement()
                .asString()
                .contains("is newer");
    }

    @Test
    void overwritesNothingButAPack() throws IOException {
        Checkouts.write(checkout, Solutions.model());
        byte[] pack = pack().zip();
        Path earlier = Files.write(checkout.resolve(".earlier.zip"), pack);
        Path cut = Files.write(checkout.resolve(".cut.zip"), Arrays.copyOf(pack, pack.length / 2));
        Path addedTo = Files.write(checkout.resolve(".added.zip"), pack);
        try (FileSystem zip = FileSystems.newFileSystem(addedTo)) {
            Files.writeString(zip.getPath("essay.txt"), "my only copy");
        }

        assertThat(Pack.isPack(earlier)).isTrue();
        for (Path other : List.of(cut, addedTo, checkout.resolve("pom.xml"))) {
            byte[] before = Files.readAllBytes(other);
            Run run = Checkouts.run(checkout, "pack", "--out", other);
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("not an earlier pack").hasLineCount(1);
            assertThat(other).hasBinaryContent(before);
        }
    }

    private Pack pack() throws IOException {
        return Pack.of(checkout, new Work(Collector.collect(checkout)).files());
    }
}
