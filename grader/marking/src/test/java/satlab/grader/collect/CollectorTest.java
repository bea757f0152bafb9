package satlab.grader.collect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.Alternative;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Note;
import satlab.testing.Solutions;

class CollectorTest {
    static final String FORMULA = "package satlab.formula;\n\n// Ştefan's\npublic class Formula {}\n";
    private static final String OWN_PATH = "formula/src/main/java/satlab/formula/Formula.java";
    private static final Path REPOSITORY = Solutions.ROOT;

    @TempDir
    Path temp;

    @Test
    void theRepositoryGivesItsOwnStageFilesAndNothingElse() {
        Submission submission = Collector.collect(REPOSITORY);
        assertThat(submission.files())
                .extracting(SourceFile::path)
                .containsExactlyElementsOf(
                        Catalogue.files().stream().map(StageFile::path).toList());
        assertThat(submission.notes()).isEmpty();
    }

    @Test
    void everyPackagingGivesTheSameFiles() throws IOException {
        Uploads loose = new Uploads();
        Uploads checkout = new Uploads()
                .with("pom.xml", "<edited/>")
                .with("rubric.yaml", "edited")
                .with("formula/src/test/java/satlab/formula/Formula.java", FORMULA)
                .with(".satlab/Formula.java", FORMULA)
                .with("formula/target/classes/Formula.java", FORMULA)
                .with(".git/Formula.java", FORMULA)
                .with(".idea/Formula.java", FORMULA)
                .with("__MACOSX/._Formula.java", "\0\5\26\7")
                .with(OWN_PATH + "~", FORMULA)
                .with(OWN_PATH + ".orig", FORMULA);
        Submission model = Collector.collect(REPOSITORY);
        for (SourceFile file : model.files()) {
            loose.with(file.fileName(), file.text());
            checkout.with(file.path(), file.text());
        }
        int count = 0;
        for (Uploads files : List.of(loose, checkout)) {
            Uploads wrapped = new Uploads().under("my work/final/", files);
            ByteArrayOutputStream bzip2 = new ByteArrayOutputStream();
            files.tar(new CompressorStreamFactory().createCompressorOutputStream("bzip2", bzip2));
            for (Path upload : List.of(
                    files.in(temp.resolve("a" + count++)),
                    wrapped.in(temp.resolve("a" + count++)),
                    file("a.zip", wrapped.zip()),
                    file("a.tar.gz", wrapped.tarGz()),
                    file("a.tar.bz2", bzip2.toByteArray()),
                    file("really-a-zip.rar.bin", files.zip()),
                    file("b.zip", new Uploads().with("in/a.zip", files.zip()).zip()),
                    file("c.zip", new Uploads().with("a.tgz", files.tarGz()).zip()))) {
                Submission found = Collector.collect(upload);
                assertThat(texts(found)).as("%s", upload).isEqualTo(texts(model));
                assertThat(found.notes()).as("%s", upload).isEmpty();
            }
        }
    }

    @Test
    void readsSevenZipAndWindowsSeparators() throws IOException {
        Path archive = temp.resolve("work.7z");
        try (SevenZOutputFile out = new SevenZOutputFile(archive.toFile())) {
            SevenZArchiveEntry entry = new SevenZArchiveEntry();
            entry.setName("src\\Formula.java");
            out.putArchiveEntry(entry);
            out.write(FORMULA.getBytes(UTF_8));
            out.closeArchiveEntry();
        }
        assertThat(Collector.collect(archive))
                .isEqualTo(new Submission(
                        "work",
                        List.of(new SourceFile("work.7z/src/Formula.java", "satlab.formula.Formula", FORMULA)),
                        List.of()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Formula-1.java", "Formula (2).java", "formula.java", "Formula.java.txt", "x.JAVA", "Formula"})
    void findsAFileByItsClass(String name) throws IOException {
        Submission found = collect(new Uploads().with(name, FORMULA).with("notes.txt", "my class Formula is done"));
        assertThat(found.files()).containsExactly(new SourceFile(name, "satlab.formula.Formula", FORMULA));
        assertThat(found.notes()).singleElement().asString().contains(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1250"})
    void readsAnyEncodingAndLineEnd(String encoding) throws IOException {
        for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            byte[] bytes = (mark + FORMULA.replace("\n", "\r\n")).getBytes(Charset.forName(encoding));
            assertThat(texts(Collector.collect(file("Formula.java", bytes))).values())
                    .containsExactly(FORMULA);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "package hw1;", "package main.java.satlab\n.formula;", "package my-work", "// package a;"})
    void mendsThePackageWithoutMovingALine(String line) throws IOException {
        String text = "/* mine */\n" + line + "\n\npublic class Formula {\n}\n";
        Submission found = collect(new Uploads().with("Formula.java", text));
        String mended = found.files().get(0).text();
        assertThat(new Outline(mended).packageName()).isEqualTo("satlab.formula");
        assertThat(mended.lines().toList().indexOf("public class Formula {"))
                .isEqualTo(text.lines().toList().indexOf("public class Formula {"));
        assertThat(found.notes()).singleElement().asString().contains("package line");
    }

    @ParameterizedTest
    @ValueSource(strings = {"public class Formula { void f() {", "public class Formula }}", "public clas Formula { }"})
    void takesAFileThatDoesNotCompile(String body) throws IOException {
        String text = "package satlab.formula;\n" + body;
        assertThat(texts(collect(new Uploads().with("Formula.java", text))).values())
                .containsExactly(text);
    }

    @Test
    void ignoresTheNameInCommentsStringsAndNestedClasses() throws IOException {
        String other = "// class Solver {\nclass Other { String s = \"class Solver {\"; class Solver {} }";
        Submission found = collect(new Uploads().with("Formula.java", FORMULA).with("Other.java", other));
        assertThat(found.files()).extracting(SourceFile::path).containsExactly("Formula.java");
    }

    @Test
    void prefersTheOwnPathToANewerCopy() throws IOException {
        Path folder = new Uploads()
                .with(OWN_PATH, FORMULA)
                .with("Formula.java", FORMULA + "// later")
                .with("backup/" + OWN_PATH, FORMULA + "// kept")
                .in(temp);
        Files.setLastModifiedTime(folder.resolve(OWN_PATH), FileTime.fromMillis(0));
        assertPicked(Collector.collect(folder), OWN_PATH, "own path");
    }

    @Test
    void elsePrefersTheLatestUpload() throws IOException {
        Path folder = new Uploads()
                .with("Formula-10.java", FORMULA + "// 10")
                .with("Formula-2.java", FORMULA + "// 2")
                .with("notes-99.txt", FORMULA + "// pasted")
                .with("Formula.java", FORMULA)
                .in(temp);
        assertPicked(Collector.collect(folder), "Formula-10.java", "latest");
        Files.setLastModifiedTime(
                folder.resolve("Formula.java"), FileTime.fromMillis(System.currentTimeMillis() + 3_600_000));
        assertPicked(Collector.collect(folder), "Formula.java", "latest");
    }

    @Test
    void prefersWorkToAnUntouchedStub() throws IOException {
        String stub = Catalogue.stage(1).exercises().stream()
                .map(exercise -> "int %s(int x) {\n// TODO\nthrow new Todo(\"%<s\");\n}\n".formatted(exercise.name()))
                .collect(Collectors.joining("", "package satlab.formula;\npublic class Formula {\n", "}\n"));
        Uploads files = new Uploads().with(OWN_PATH, stub).with("Formula.java", FORMULA);
        assertPicked(collect(files), "Formula.java", "untouched stub");

        Submission begun = collect(files.with(OWN_PATH, stub.replace("throw new Todo(\"complement\")", "return -x")));
        assertPicked(begun, OWN_PATH, "own path");
        assertThat(begun.notes()).allMatch(Note::review);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "backup-10-01/Formula.java",
                "2026-10-01/Formula.java",
                "v-2/Formula.java",
                "old/" + OWN_PATH,
                "Formula - Copy (2).java",
                "FormulaOld.java"
            })
    void aBackupIsNotMarkedButIsKeptAsAnAlternative(String path) throws IOException {
        String older = FORMULA.replace("{}", "{ int older; }");

        Submission found = collect(new Uploads().with("Formula.java", FORMULA).with(path, older));

        assertThat(found.files()).extracting(SourceFile::path).containsExactly("Formula.java");
        assertThat(found.alternatives())
                .containsExactly(new Alternative(
                        List.of(path), 1, List.of(new SourceFile(path, "satlab.formula.Formula", older))));
    }

    @Test
    void aFolderOfCopiesIsAlsoAnAlternativeAsAWhole() throws IOException {
        String solver = "package satlab.solver; public class Solver {}";
        Uploads files = new Uploads()
                .with("Formula.java", FORMULA)
                .with("Solver.java", solver)
                .with("a/Formula.java", FORMULA.replace("{}", "{ int a; }"))
                .with("a/Solver.java", solver.replace("{}", "{ int a; }"))
                .with("b/Solver.java", solver + " // only a comment");

        assertThat(collect(files).alternatives())
                .extracting(other -> other.stage() + " " + other.copies())
                .containsExactly("1 [a/Formula.java]", "3 [a/Solver.java]", "1 [a/Formula.java, a/Solver.java]");
    }

    @Test
    void aPackIsPassedOverOnlyWithinItsCheckout() throws IOException {
        ByteArrayOutputStream pack = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(pack)) {
            zip.setComment(Collector.PACK_COMMENT);
            zip.putNextEntry(new ZipEntry("Solver.java"));
            zip.write("package satlab.solver; public class Solver {}".getBytes(UTF_8));
        }
        Uploads packed = new Uploads().with("out/submission.zip", pack.toByteArray());

        assertThat(collect(new Uploads().with(OWN_PATH, FORMULA).under("", packed))
                        .files())
                .hasSize(1);
        assertThat(collect(new Uploads().with("Formula.java", FORMULA).under("", packed))
                        .files())
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Solver.docx", "solver (1).pdf", "Solver.java.orig", "Mine.java"})
    void asksForALookAtWhatMayBeAMissingStageFile(String name) throws IOException {
        String renamed = "class Mine { Clause resolve(int l) { } Clause learn(Clause c) { } }";

        Submission found = collect(new Uploads().with("Formula.java", FORMULA).with(name, renamed));

        assertThat(found.notes())
                .allMatch(Note::review)
                .singleElement()
                .asString()
                .contains("Solver.java: ", name);
    }

    @Test
    void saysNothingOfEqualCopies() throws IOException {
        assertThat(collect(new Uploads().with("a/Formula.java", FORMULA).with("b/Formula.java", FORMULA))
                        .notes())
                .isEmpty();
    }

    private static void assertPicked(Submission found, String path, String reason) {
        assertThat(found.files()).extracting(SourceFile::path).containsExactly(path);
        assertThat(found.notes().get(0).text()).contains("marked " + path + " and not ", reason);
    }

    private Submission collect(Uploads files) throws IOException {
        return Collector.collect(files.in(Files.createTempDirectory(temp, "upload")));
    }

    private Path file(String name, byte[] bytes) throws IOException {
        return Files.write(temp.resolve(name), bytes);
    }

    private static Map<String, String> texts(Submission submission) {
        return submission.files().stream().collect(Collectors.toMap(SourceFile::className, SourceFile::text));
    }
}
