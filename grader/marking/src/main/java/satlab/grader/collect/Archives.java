package satlab.grader.collect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZUtils;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.ProxyInputStream;
import satlab.formats.BadInput;
import satlab.grader.collect.Item.Kind;

/** Opens a student's archive in memory, within the limits. A class apart, so that its libraries load only on need. */
final class Archives {
    private static final int DECODER_KILOBYTES = 128 << 10;

    /** Takes each entry of an archive. */
    interface Listener {
        void entry(String path, Kind kind, long size, long modified, ArchiveItem.Content content);
    }

    private final ArchiveItem root = ArchiveItem.folder("");
    private final String where;
    private final Limits limits;
    private long kept;

    private Archives(String where, Limits limits) {
        this.where = where;
        this.limits = limits;
    }

    /** Tells an archive by its first bytes. The library's factories would also name formats that are not read. */
    static Optional<FileType> detect(byte[] head) {
        if (ZipArchiveInputStream.matches(head, head.length)) {
            return Optional.of(FileType.ZIP);
        }
        if (GzipCompressorInputStream.matches(head, head.length)
                || BZip2CompressorInputStream.matches(head, head.length)
                || XZUtils.matches(head, head.length)) {
            return Optional.of(FileType.COMPRESSED);
        }
        if (TarArchiveInputStream.matches(head, head.length)) {
            return Optional.of(FileType.TAR);
        }
        return SevenZFile.matches(head, head.length) ? Optional.of(FileType.SEVEN_ZIP) : Optional.empty();
    }

    /**
     * Returns an archive's entries as one folder.
     *
     * @throws IOException if it is damaged
     * @throws BadInput if it is past a limit, or has an entry that points outside
     */
    static Item open(byte[] bytes, FileType type, Item file, String where, Limits limits) throws IOException {
        Archives archive = new Archives(where, limits);
        try {
            switch (type) {
                case ZIP -> new Zip(new SeekableInMemoryByteChannel(bytes), Optional.empty()).list(archive::add);
                case SEVEN_ZIP -> archive.readSevenZip(bytes);
                case TAR -> archive.readTar(new ByteArrayInputStream(bytes));
                default -> archive.readCompressed(bytes, file);
            }
        } catch (BadInput e) {
            throw e;
        } catch (RuntimeException e) {
            // The library meets some kinds of damage with unchecked exceptions.
            throw new IOException(e);
        }
        return archive.root;
    }

    private void add(String path, Kind kind, long size, long modified, ArchiveItem.Content content) {
        admit(path, size);
        int made = root.add(path, kind, size, modified, content);
        limits.entries(where, kind == Kind.FOLDER ? Math.max(0, made - 1) : made);
    }

    private void admit(String path, long size) {
        if (ArchiveItem.escapes(path)) {
            throw Upload.escape(where, path);
        }
        limits.entries(where, 1);
        limits.expand(where, size);
    }

    /** Adds an entry of an archive that can be read only in order, keeping its bytes if the walk may ask for them. */
    private void addStreamed(String path, long size, long modified, ArchiveItem.Content content) throws IOException {
        admit(path, size);
        FileType type = FileType.ofName(path.substring(path.lastIndexOf('/') + 1));
        int wanted = type.isArchive() ? Limits.ARCHIVE_BYTES : Limits.SOURCE_BYTES;
        boolean keep = type.matters() && size <= wanted && !path.contains(".git/");
        kept += keep ? size : 0;
        if (kept > Limits.ARCHIVE_BYTES) {
            throw Limits.tooLarge(where, "its sources and inner archives are larger than", Limits.ARCHIVE_BYTES);
        }
        byte[] bytes = content.read((int) Math.min(size, keep ? size : FileType.HEAD_BYTES));
        ArchiveItem.Content held = limit -> Arrays.copyOf(bytes, Math.min(limit, bytes.length));
        limits.entries(where, root.add(path, Kind.FILE, size, modified, held));
    }

    private void readCompressed(byte[] bytes, Item file) throws IOException {
        try (InputStream in = new BufferedInputStream(new CompressorStreamFactory(true, DECODER_KILOBYTES)
                .createCompressorInputStream(new ByteArrayInputStream(bytes)))) {
            in.mark(FileType.HEAD_BYTES);
            FileType inner = FileType.ofContent(in.readNBytes(FileType.HEAD_BYTES), FileType.TEXT);
            in.reset();
            if (inner == FileType.TAR) {
                readTar(in);
            } else {
                byte[] one = in.readNBytes((inner.isArchive() ? Limits.ARCHIVE_BYTES : Limits.SOURCE_BYTES) + 1);
                add(file.name().replaceFirst("\\.\\w+$", ""), Kind.FILE, one.length, file.modified(), limit -> one);
            }
        }
    }

    private void readTar(InputStream in) throws IOException {
        // The library holds an entry's headers in memory, so they get a limit of their own.
        Metered metered = new Metered(in);
        try (TarArchiveInputStream tar = new TarArchiveInputStream(metered, ISO_8859_1.name())) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                metered.allow(entry.getSize());
                String path = tarName(entry.getName());
                long modified = entry.getLastModifiedTime().toMillis();
                byte[] target = entry.getLinkName().getBytes(UTF_8);
                if (entry.isSymbolicLink() || entry.isLink()) {
                    add(path, Kind.LINK, entry.getSize(), modified, limit -> target);
                } else if (entry.isDirectory()) {
                    add(path, Kind.FOLDER, entry.getSize(), modified, limit -> target);
                } else {
                    addStreamed(path, entry.getRealSize(), modified, tar::readNBytes);
                }
            }
            // A compressor checks its checksum only at the very end, after the padding.
            metered.readNBytes(Limits.MB / 2);
        }
    }

    /** Plain headers were read byte for byte; extended ones are decoded already. */
    private static String tarName(String name) {
        if (!ISO_8859_1.newEncoder().canEncode(name)) {
            return name;
        }
        byte[] bytes = name.getBytes(ISO_8859_1);
        return new String(bytes, CodePages.isUtf8(bytes) ? UTF_8 : CodePages.ofNames(List.of(bytes)));
    }

    private void readSevenZip(byte[] bytes) throws IOException {
        try (SevenZFile archive = SevenZFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .setMaxMemoryLimitKiB(DECODER_KILOBYTES)
                .get()) {
            for (SevenZArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                if (entry.isDirectory()) {
                    admit(entry.getName(), 0);
                    continue;
                }
                long modified = entry.getHasLastModifiedDate()
                        ? entry.getLastModifiedTime().toMillis()
                        : 0;
                addStreamed(entry.getName(), entry.getSize(), modified, length -> {
                    byte[] content = new byte[length];
                    for (int at = 0; at < length; ) {
                        int count = archive.read(content, at, length - at);
                        if (count < 0) {
                            throw new IOException("an entry ends early");
                        }
                        at += count;
                    }
                    return content;
                });
            }
        }
    }

    /** Fails once more has been read than one entry and the next one's headers can take. */
    private final class Metered extends ProxyInputStream {
        private long left = Limits.MB;
        private long total;

        Metered(InputStream in) {
            super(in);
        }

        void allow(long size) {
            left = size + Limits.MB;
        }

        @Override
        protected void afterRead(int count) {
            left -= count;
            total += count;
            if (left < 0 || total > 2L * Limits.EXPANDED_BYTES) {
                throw Limits.tooLarge(where, "an entry's header is larger than", Limits.MB);
            }
        }
    }
}
