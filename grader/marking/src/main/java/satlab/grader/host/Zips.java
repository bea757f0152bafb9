package satlab.grader.host;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apiguardian.api.API;
import satlab.formats.Outputs;

/** Writes a zip, one entry in memory at a time. The same entries give the same bytes, at any time and in any zone. */
@API(status = API.Status.INTERNAL)
public final class Zips implements Outputs.Contents {
    /** The date of every entry. */
    public static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final int EXECUTABLE = 0755;

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private boolean compressed = true;
    private String comment = "";

    private record Entry(int mode, Outputs.Contents contents) {}

    /** Adds a file, which is read when the zip is written. A name that ends in a slash is a folder. */
    public Zips add(String name, Outputs.Contents contents) {
        int mode = name.endsWith("/")
                ? UnixStat.DIR_FLAG | UnixStat.DEFAULT_DIR_PERM
                : UnixStat.FILE_FLAG | UnixStat.DEFAULT_FILE_PERM;
        entries.put(name, new Entry(mode, contents));
        return this;
    }

    public Zips add(String name, byte[] contents) {
        return add(name, out -> out.write(contents));
    }

    /** Adds a file that unpacks as an executable. */
    public Zips addProgram(String name, byte[] contents) {
        entries.put(name, new Entry(UnixStat.FILE_FLAG | EXECUTABLE, out -> out.write(contents)));
        return this;
    }

    /** Makes the bytes the same on every JDK too: two versions of zlib may compress one text differently. */
    public Zips uncompressed() {
        compressed = false;
        return this;
    }

    public Zips comment(String text) {
        comment = text;
        return this;
    }

    public byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writeTo(bytes);
        return bytes.toByteArray();
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(CloseShieldOutputStream.wrap(out))) {
            zip.setComment(comment);
            for (Map.Entry<String, Entry> entry : entries.entrySet()) {
                write(zip, entry.getKey(), entry.getValue());
            }
        }
    }

    /** Compresses first, so that the entry's size stands before its data, where every reader of zips finds it. */
    private void write(ZipArchiveOutputStream zip, String name, Entry entry) throws IOException {
        ByteArrayOutputStream contents = new ByteArrayOutputStream();
        entry.contents().writeTo(contents);
        byte[] plain = contents.toByteArray();
        boolean deflate = compressed && plain.length > 0;
        byte[] stored = deflate ? deflated(plain) : plain;
        CRC32 checksum = new CRC32();
        checksum.update(plain);
        ZipArchiveEntry header = new ZipArchiveEntry(name);
        header.setUnixMode(entry.mode());
        header.setTimeLocal(DATE);
        header.setMethod(deflate ? ZipEntry.DEFLATED : ZipEntry.STORED);
        header.setSize(plain.length);
        header.setCompressedSize(stored.length);
        header.setCrc(checksum.getValue());
        zip.addRawArchiveEntry(header, new ByteArrayInputStream(stored));
    }

    private static byte[] deflated(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        try (OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
            out.write(plain);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }
}
