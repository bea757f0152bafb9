package satlab.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
    @TempDir
    Path folder;

    @Test
    void anEarlierFileStaysUntilTheNewOneIsWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "old");
        Outputs.write(file, out -> {
            out.write(new byte[1 << 20]);
            assertThat(file).hasContent("old");
            out.close();
        });
        assertThat(file).hasSize(1 << 20);
        assertThat(folder.toFile().list()).containsExactly("f");
    }

    @Test
    void aFailureOfTheContentsKeepsItsOwnNameAndLeavesNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "old");
        assertThatThrownBy(() -> Outputs.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new NoSuchFileException("source");
                }))
                .hasMessage("source");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("f");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "an open file cannot be deleted there")
    void aDiscardedWriteFailsAndKeepsTheEarlierFile() throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "old");
        assertThatThrownBy(() -> Outputs.write(file, out -> {
                    Outputs.discardUnfinished();
                    assertThat(folder.toFile().list()).containsExactly("f");
                }))
                .isInstanceOf(FileSystemException.class);
        assertThat(file).hasContent("old");
    }

    @Test
    void anErrorNamesTheUsersFile() {
        Path lost = folder.resolve("none/f");
        assertThatThrownBy(() -> Outputs.write(lost, "x")).hasMessage(lost + ": no such file or folder");
        assertThatThrownBy(() -> Outputs.write(folder, "x")).hasMessage(folder + ": this is a folder, not a file");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsReportedEvenIfTheContentsHideIt() {
        Path full = Path.of("/dev/full");
        assertThatThrownBy(() -> Outputs.write(full, "x")).hasMessageStartingWith("/dev/full: ");
        assertThatThrownBy(() -> Outputs.write(full, out -> {
                    try (PrintWriter silent = new PrintWriter(new OutputStreamWriter(out, UTF_8))) {
                        silent.print("x");
                    }
                }))
                .isInstanceOfSatisfying(
                        FileSystemException.class,
                        e -> assertThat(Outputs.isClosedPipe(e)).isFalse());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsStay() throws IOException {
        Path file = folder.resolve("f");
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("f"));
        Outputs.write(link, "first");
        assertThat(Files.getPosixFilePermissions(file))
                .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("plain"))));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        Outputs.write(link, "second");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("second");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rwxr-----"));

        Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
        assertThatThrownBy(() -> Outputs.write(circle, "x")).hasMessageContaining("circle");
    }

    @Test
    @Timeout(60)
    @DisabledOnOs(OS.WINDOWS)
    void aNamedPipeIsWrittenAndNotReplaced() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Process reader = new ProcessBuilder("cat", pipe.toString()).start();
        try {
            Outputs.write(pipe, "through");
            assertThat(Files.isRegularFile(pipe)).isFalse();
            assertThat(reader.getInputStream()).hasContent("through");
        } finally {
            reader.destroy();
        }
    }
}
