package satlab.grader.collect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Files by path, to be written out as a folder or packed as an archive. */
public final class Uploads {
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    public Uploads with(String path, String text) {
        return with(path, text.getBytes(UTF_8));
    }

    public Uploads with(String path, byte[] bytes) {
        files.put(path, bytes);
        return this;
    }

    public Uploads under(String prefix, Uploads others) {
        others.files.forEach((path, bytes) -> files.put(prefix + path, bytes));
        return this;
    }

    /** Names are written as UTF-8, whatever the locale of this JVM. */
    public Path in(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            String escaped =
                    HexFormat.of().withPrefix("%").formatHex(file.getKey().getBytes(UTF_8));
            Path path = Path.of(URI.create(folder.toUri() + escaped.replace("%2f", "/")));
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
        return folder;
    }

    public byte[] zip() throws IOException {
        return zip(UTF_8);
    }

    public byte[] zip(Charset names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    public byte[] tarGz() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        tar(new GZIPOutputStream(bytes));
        return bytes.toByteArray();
    }

    void tar(OutputStream out) throws IOException {
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(out, UTF_8.name())) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(file.getKey(), true);
                entry.setSize(file.getValue().length);
                tar.putArchiveEntry(entry);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
        }
    }
}
