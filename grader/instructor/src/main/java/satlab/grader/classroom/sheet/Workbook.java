package satlab.grader.classroom.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Opens an .xlsx or .ods file. Neither library limits what it unpacks, so that is measured here first. */
final class Workbook {
    private static final int MAX_UNPACKED_BYTES = 48 << 20;
    private static final String DAMAGED =
            "it is damaged, or has a password; open it in a spreadsheet, and save it as CSV, .xlsx or .ods";

    private Workbook() {}

    static List<Tab> tabs(byte[] file) throws IOException {
        Map<String, byte[]> parts = parts(file);
        try {
            if (parts.containsKey("xl/workbook.xml")) {
                return Xlsx.tabs(file, parts);
            }
            if (parts.containsKey("content.xml")) {
                return Ods.tabs(new String(parts.get("content.xml"), UTF_8));
            }
        } catch (XMLStreamException | RuntimeException e) {
            // The libraries let through whatever exception a broken file causes.
            throw new IOException(DAMAGED, e);
        }
        throw new IOException("it is a zip with no sheet in it; save it as CSV, .xlsx or .ods");
    }

    /** Returns the files in the zip, by their names in lower case. */
    private static Map<String, byte[]> parts(byte[] file) throws IOException {
        Map<String, byte[]> parts = new TreeMap<>();
        int left = MAX_UNPACKED_BYTES;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] bytes = in.readNBytes(left);
                    left -= bytes.length;
                    parts.put(entry.getName().toLowerCase(Locale.ROOT), bytes);
                }
            }
        } catch (IOException | RuntimeException e) {
            throw new IOException(DAMAGED, e);
        }
        if (left == 0) {
            throw new IOException("it expands past the limit of " + (MAX_UNPACKED_BYTES >> 20) + " MB");
        }
        return parts;
    }
}
