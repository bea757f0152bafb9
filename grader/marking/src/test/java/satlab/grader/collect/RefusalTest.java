package satlab.grader.collect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static satlab.grader.collect.CollectorTest.FORMULA;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.formats.BadInput;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;

class RefusalTest {
    private static final int SIZE_IN_DIRECTORY = 24;

    @TempDir
    Path temp;

    private final Uploads good = new Uploads().with("Formula.java", FORMULA);

    @Test
    void namesWhatWasHandedInInstead() throws IOException {
        byte[] zip = good.zip();
        assertRefused("a.zip", new Uploads().with("Formula.class", "\312\376").zip(), "compiled .class file");
        assertRefused("a.pdf", "%PDF-1.7".getBytes(UTF_8), "a.pdf is a PDF");
        assertRefused("Formula.java", "%PDF-1.7".getBytes(UTF_8), "Formula.java is a PDF");
        assertRefused("a.rar", "Rar!\32\7".getBytes(UTF_8), "RAR");
        assertRefused("a.zip", "Rar!\32\7".getBytes(UTF_8), "RAR");
        assertRefused("a.docx", zip, "word processor");
        assertRefused("a.zip", new byte[0], "a.zip is empty");
        assertRefused("a.zip", new Uploads().zip(), "nothing in it");
        assertRefused("a.zip", Arrays.copyOf(zip, zip.length / 2), "cut short");
        assertRefused("a.tgz", Arrays.copyOf(good.tarGz(), 60), "cut short");
        assertRefused("Main.java", "class Main {}".getBytes(UTF_8), "no file declares any of the classes Formula");
        assertRefused(Files.createDirectory(temp.resolve("empty")), "no source files");
        assertRefused(new Uploads().with("target/Formula.class", "").in(temp.resolve("built")), "compiled .class");
        assertRefused(temp.resolve("absent"), "no such file");
    }

    @Test
    void refusesAWholeClass() throws IOException {
        Uploads download = new Uploads().under("A_1_assignsubmission_file/", good);
        assertRefused(
                "a.zip", download.under("B_2_assignsubmission_file/", good).zip(), "grade-class");
    }

    @Test
    void flagsADamagedArchiveBesideGoodFiles() throws IOException {
        Submission found = Collector.collect(good.with("rest.zip", "PK\3\4").in(temp));
        assertThat(found.files()).hasSize(1);
        assertThat(found.notes())
                .singleElement()
                .matches(note -> note.review() && note.text().contains("rest.zip"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x.java", "/tmp/x.java", "a/../../x", "..\\x", "C:\\x.java", "target/../../x"})
    void refusesAnEntryThatPointsOutside(String entry) throws IOException {
        good.with(entry, "x");
        assertRefused("a.zip", good.zip(), "points outside");
        assertRefused("a.tgz", good.tarGz(), "points outside");
    }

    @Test
    void followsNoLinkOut() throws IOException {
        Path other = good.in(temp.resolve("other"));
        Path mine = Files.createDirectory(temp.resolve("mine"));
        Files.createSymbolicLink(mine.resolve("src"), other);
        assertRefused(mine, "src is a link to something outside");
        Files.createSymbolicLink(mine.resolve("Formula.java"), Path.of("../other/Formula.java"));
        assertRefused(mine, "Formula.java: refused, because it is a link");

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            ZipArchiveEntry link = new ZipArchiveEntry("src/Formula.java");
            link.setUnixMode(UnixStat.LINK_FLAG | UnixStat.DEFAULT_LINK_PERM);
            zip.putArchiveEntry(link);
            zip.write("../../other/Formula.java".getBytes(UTF_8));
            zip.closeArchiveEntry();
        }
        assertRefused("a.zip", bytes.toByteArray(), "it is a link");
    }

    @Test
    void passesOverLinksWithin() throws IOException {
        Path mine = new Uploads().under("src/", good).in(temp);
        Files.createSymbolicLink(mine.resolve("Formula.java"), Path.of("src/Formula.java"));
        Files.createSymbolicLink(mine.resolve("src/loop"), Path.of(".."));
        Submission found = Collector.collect(mine);
        assertThat(found.files()).extracting(SourceFile::path).containsExactly("src/Formula.java");
        assertThat(found.notes()).isEmpty();
    }

    @Test
    void refusesPastEachLimit() throws IOException {
        assertRefused("a.zip", withStatedSize(good.zip(), Limits.EXPANDED_BYTES + 1), "expands to more than");
        byte[] large = new Uploads()
                .with("Formula.java", FORMULA + " ".repeat(Limits.SOURCE_BYTES))
                .zip();
        assertRefused("a.zip", large, "larger than the limit of 1 MB");
        assertRefused("a.zip", withStatedSize(large, FORMULA.length()), "not what the zip says");
        assertRefused("a.zip", new Uploads().under("a/".repeat(5000), good).zip(), "folders are nested deeper");
        assertRefused("a.tgz", tarWithHeaderOf(3 * Limits.MB), "header is larger");

        String names =
                IntStream.rangeClosed(0, Limits.NAMES).mapToObj(i -> " A" + i).collect(Collectors.joining());
        assertRefused("Formula.java", (FORMULA + names).getBytes(UTF_8), "names of classes");

        byte[] nested = good.zip();
        for (int depth = 1; depth <= Limits.ARCHIVE_DEPTH; depth++) {
            assertThat(Collector.collect(Files.write(temp.resolve("a.zip"), nested))
                            .files())
                    .hasSize(1);
            nested = new Uploads().with("a.zip", nested).zip();
        }
        assertRefused("a.zip", nested, "archives are nested deeper");

        for (int i = 0; i < Limits.ENTRIES; i++) {
            good.with("f" + i + ".png", "");
        }
        assertRefused("a.zip", good.zip(), "more files and folders than the limit");
    }

    @Test
    void aDamagedArchiveGivesItsTrueTextOrACause() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (byte[] archive : List.of(good.zip(), good.tarGz())) {
            for (int round = 0; round < 300; round++) {
                byte[] damaged = archive.clone();
                damaged[random.nextInt(damaged.length)] ^= (byte) (1 + random.nextInt(255));
                try {
                    assertThat(Collector.collect(Files.write(temp.resolve("a.zip"), damaged))
                                    .files())
                            .extracting(SourceFile::text)
                            .containsExactly(FORMULA);
                } catch (BadInput e) {
                    refused++;
                }
            }
        }
        assertThat(refused).isBetween(100, 590);
    }

    private static byte[] tarWithHeaderOf(int length) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            TarArchiveEntry entry = new TarArchiveEntry("Formula.java");
            entry.addPaxHeader("note", "a".repeat(length));
            tar.putArchiveEntry(entry);
            tar.closeArchiveEntry();
        }
        return bytes.toByteArray();
    }

    private static byte[] withStatedSize(byte[] zip, int size) {
        int directory = new String(zip, ISO_8859_1).lastIndexOf("PK\1\2");
        return ByteBuffer.wrap(zip.clone())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(directory + SIZE_IN_DIRECTORY, size)
                .array();
    }

    private void assertRefused(String name, byte[] bytes, String cause) throws IOException {
        assertRefused(Files.write(temp.resolve(name), bytes), cause);
    }

    private static void assertRefused(Path upload, String cause) {
        assertThatThrownBy(() -> Collector.collect(upload))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }
}
