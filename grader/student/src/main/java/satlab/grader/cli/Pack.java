package satlab.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import satlab.grader.collect.Collector;
import satlab.grader.source.SourceFile;

/** A zip to hand in. The same files give the same bytes on any machine, at any time. */
record Pack(SortedMap<String, byte[]> files) {
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    // Far above what the collector accepts as source.
    private static final int MOST_BYTES = 64 << 20;

    /** Takes each file as it is saved. One that was found inside an archive is put at its class's path. */
    static Pack of(Path checkout, List<SourceFile> sources) throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (SourceFile source : sources) {
            Path saved = checkout.resolve(source.path());
            if (Files.isRegularFile(saved)) {
                files.put(source.path(), Files.readAllBytes(saved));
            } else {
                files.put(
                        source.className().replace('.', '/') + ".java",
                        source.text().getBytes(UTF_8));
            }
        }
        return new Pack(files);
    }

    /** Tells whether a file is a pack, byte for byte. One that somebody has added to is not. */
    static boolean isPack(Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
            return false;
        }
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (InputStream in = Files.newInputStream(file);
                ZipInputStream zip = new ZipInputStream(in)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getMethod() != ZipEntry.STORED) {
                    return false;
                }
                files.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException | IllegalArgumentException damaged) {
            return false;
        }
        return Arrays.equals(new Pack(files).zip(), Files.readAllBytes(file));
    }

    /** Stores the files uncompressed, because two versions of zlib may compress one text differently. */
    byte[] zip() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setComment(Collector.PACK_COMMENT);
            zip.setMethod(ZipOutputStream.STORED);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                CRC32 checksum = new CRC32();
                checksum.update(file.getValue());
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(NO_TIME);
                entry.setSize(file.getValue().length);
                entry.setCrc(checksum.getValue());
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
