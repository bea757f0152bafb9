package satlab.grader.collect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apiguardian.api.API;
import satlab.formats.BadInput;

/** An open zip, whose entries are read on demand, from any thread. */
@API(status = API.Status.MAINTAINED)
public final class Zip implements Closeable {
    private final ZipFile file;
    private final List<ZipArchiveEntry> entries;
    private final Optional<Charset> codePage;

    Zip(SeekableByteChannel channel, Optional<Charset> names) throws IOException {
        file = ZipFile.builder()
                .setSeekableByteChannel(channel)
                .setIgnoreLocalFileHeader(true)
                .get();
        entries = Collections.list(file.getEntries());
        List<byte[]> legacy = entries.stream()
                .map(Zip::nameBytes)
                .filter(name -> !CodePages.isUtf8(name))
                .toList();
        codePage = legacy.isEmpty() ? Optional.empty() : names.or(() -> Optional.of(CodePages.ofNames(legacy)));
    }

    /**
     * Opens the zip of a whole class. The limits of an upload apply to each student's part, when it is collected.
     *
     * @param names the code page of names that are not in UTF-8, or empty to guess it
     */
    public static Zip ofClass(Path path, Optional<Charset> names) throws IOException {
        Item item = Item.of(path);
        if (item.kind() != Item.Kind.FILE
                || FileType.ofContent(item.read(FileType.HEAD_BYTES), FileType.OTHER) != FileType.ZIP) {
            throw new BadInput(path + ": a class must be a folder or a zip; unpack any other archive first");
        }
        SeekableByteChannel channel = Files.newByteChannel(path);
        try {
            Zip zip = new Zip(channel, names);
            if (zip.entries.size() <= Limits.CLASS_ENTRIES) {
                return zip;
            }
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw new BadInput(path + ": the zip is damaged or cut short; download it again");
        }
        channel.close();
        throw new BadInput(path + ": more entries than the limit of " + Limits.CLASS_ENTRIES + " for a class");
    }

    /** Returns the code page in which names are read, if any is not in UTF-8. */
    public Optional<Charset> codePage() {
        return codePage;
    }

    /** Returns the entries, as one folder. */
    public Item root() {
        ArchiveItem root = ArchiveItem.folder("");
        list(root::add);
        return root;
    }

    void list(Archives.Listener listener) {
        for (ZipArchiveEntry entry : entries) {
            byte[] bytes = nameBytes(entry);
            String name = new String(bytes, CodePages.isUtf8(bytes) ? UTF_8 : codePage.orElseThrow());
            Item.Kind kind = name.endsWith("/") || name.endsWith("\\") ? Item.Kind.FOLDER : Item.Kind.FILE;
            listener.entry(
                    name,
                    entry.isUnixSymlink() ? Item.Kind.LINK : kind,
                    entry.getSize(),
                    entry.getTime(),
                    limit -> read(entry, limit));
        }
    }

    /** Some tools write a name twice: in a legacy code page, and in UTF-8 in an extra field. */
    private static byte[] nameBytes(ZipArchiveEntry entry) {
        return entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField unicode
                        && unicode.getNameCRC32() == checksum(entry.getRawName())
                ? unicode.getUnicodeName()
                : entry.getRawName();
    }

    private synchronized byte[] read(ZipArchiveEntry entry, int limit) throws IOException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new IOException("it is protected by a password");
        }
        byte[] bytes;
        // One byte past the stated size is enough to show that the size is a lie.
        try (InputStream in = file.getInputStream(entry)) {
            bytes = in.readNBytes((int) Math.min(limit, entry.getSize() + 1));
        } catch (RuntimeException | NoClassDefFoundError e) {
            // The library looks for Zstandard's decoder, which is not in the jar, only when an entry needs it.
            throw new IOException("it is damaged, or packed by an unusual method", e);
        }
        if (bytes.length < limit && (bytes.length != entry.getSize() || checksum(bytes) != entry.getCrc())) {
            throw new IOException("it is damaged: its size or checksum is not what the zip says");
        }
        return bytes;
    }

    private static long checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return crc.getValue();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
