package satlab.grader.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import satlab.formats.BadInput;
import satlab.formats.Outputs;

/** A zip whose scripts unpack as executables. The same contents give the same bytes. */
final class Bundle {
    static final String JAR = "satlab.jar";

    private static final int EXECUTABLE = 0755;
    private static final int READABLE = 0644;
    private static final LocalDateTime DATE = LocalDateTime.of(2026, 1, 1, 0, 0);

    private final List<Entry> entries = new ArrayList<>();

    private record Entry(String name, int mode, Contents contents) {}

    private interface Contents {
        byte[] read() throws IOException;
    }

    /** Refuses to replace anything but an empty file or an earlier bundle. */
    static void checkTarget(Path target) throws IOException {
        if (Files.exists(target) && !(Files.isRegularFile(target) && (Files.size(target) == 0 || isBundle(target)))) {
            throw new BadInput(target + " exists and is not a bundle; give --out the name of a new zip");
        }
    }

    Bundle script(String name, String text) {
        entries.add(new Entry(name, EXECUTABLE, () -> text.getBytes(UTF_8)));
        return this;
    }

    Bundle text(String name, String text) {
        entries.add(new Entry(name, READABLE, () -> text.getBytes(UTF_8)));
        return this;
    }

    Bundle copy(String name, Path file) {
        entries.add(new Entry(name, READABLE, () -> Files.readAllBytes(file)));
        return this;
    }

    Bundle bytes(String name, byte[] contents) {
        entries.add(new Entry(name, READABLE, () -> contents));
        return this;
    }

    void write(Path target) throws IOException {
        Files.createDirectories(target.toAbsolutePath().getParent());
        // It can seek, so each entry's size stands before its data, where every reader of zips finds it.
        SeekableInMemoryByteChannel bytes = new SeekableInMemoryByteChannel();
        ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes);
        zip.setLevel(Deflater.BEST_SPEED);
        for (Entry entry : entries) {
            ZipArchiveEntry header = new ZipArchiveEntry(entry.name());
            byte[] contents = entry.contents().read();
            header.setUnixMode(UnixStat.FILE_FLAG | entry.mode());
            header.setTimeLocal(DATE);
            header.setSize(contents.length);
            zip.putArchiveEntry(header);
            zip.write(contents);
            zip.closeArchiveEntry();
        }
        zip.finish();
        Outputs.write(target, out -> out.write(bytes.array(), 0, (int) bytes.size()));
    }

    private static boolean isBundle(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(JAR) != null || zip.getEntry("checker/" + JAR) != null;
        } catch (ZipException e) {
            return false;
        }
    }
}
