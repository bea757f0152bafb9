package satlab.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Opens what a user names. Compression and encoding are told from the content, since names lie and pipes have none. */
final class Input {
    private static final int BUFFER = 1 << 16;
    private static final int HEAD = 512;
    private static final int XZ_MEMORY_KIB = 256 * 1024;

    private Input() {}

    static String name(Path file) {
        return isStandardInput(file) ? "stdin" : file.toString();
    }

    static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    static InputStream open(Path file) throws IOException {
        if (isStandardInput(file)) {
            return System.in;
        }
        if (Files.isDirectory(file)) {
            throw new IOException("this is a folder, not a file");
        }
        // The stream that Files gives would seek, which fails on a pipe such as the shell's <(...).
        boolean pipe = Files.exists(file) && !Files.isRegularFile(file);
        return pipe ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
    }

    /** Returns the text of a stream as bytes in which ASCII stands for itself. */
    static InputStream unpack(InputStream raw) throws IOException {
        InputStream in = new BufferedInputStream(raw, BUFFER);
        byte[] start = head(in);
        if (start.length < HEAD) {
            // It has ended, and a terminal that is read again would wait for another Ctrl-D.
            in = new ByteArrayInputStream(start);
        }
        // Commons Compress could tell these three too, but it loads nearly 200 classes to do so: 0.1 s of CPU time.
        String magic = new String(start, ISO_8859_1);
        if (magic.startsWith("\u001f\u008b")) {
            in = new BufferedInputStream(new Gzip(in).open(), BUFFER);
        } else if (magic.startsWith("\u00fd7zXZ")) {
            in = new BufferedInputStream(new Xz(in).open(), BUFFER);
        } else if (magic.startsWith("BZh") && magic.length() > 3 && Character.isDigit(magic.charAt(3))) {
            in = new BufferedInputStream(new Bzip2(in).open(), BUFFER);
        }
        byte[] head = head(in);
        Charset charset = Text.charset(head);
        if (charset.equals(UTF_8) && isBinary(head)) {
            new Packed(head).refuse();
        }
        return charset.equals(UTF_8) ? in : new Recoded(new InputStreamReader(in, charset));
    }

    static BadInput fault(String name, IOException e) {
        return new BadInput(
                name + ": " + (e instanceof EOFException ? "the compressed file is cut short" : Text.reason(e)));
    }

    private static byte[] head(InputStream in) throws IOException {
        in.mark(HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.reset();
        return head;
    }

    private static boolean isBinary(byte[] head) {
        for (byte b : head) {
            if (b >= 0 && b < '\t') {
                return true;
            }
        }
        return false;
    }

    /** The start of a file that is not text. */
    private static final class Packed {
        private final byte[] head;

        Packed(byte[] head) {
            this.head = head;
        }

        void refuse() throws IOException {
            Optional<String> archive = detect(ArchiveStreamFactory::detect);
            if (archive.isPresent() || new String(head, ISO_8859_1).startsWith("Rar!")) {
                throw new IOException(
                        "this is an archive (" + archive.orElse("rar") + "); unpack it, and name one file");
            }
            Optional<String> compression = detect(CompressorStreamFactory::detect);
            if (compression.isPresent()) {
                throw new IOException("only gzip, xz and bzip2 compression are read, and only one layer; this is "
                        + compression.get() + ", so unpack it first");
            }
        }

        private Optional<String> detect(Detector detector) {
            try {
                return Optional.of(detector.detect(new ByteArrayInputStream(head)));
            } catch (IOException unknown) {
                return Optional.empty();
            }
        }

        private interface Detector {
            String detect(InputStream in) throws IOException;
        }
    }

    private record Gzip(InputStream in) {
        InputStream open() throws IOException {
            // The JDK looks for a further member only if bytes are available, which a pipe may deny for a moment.
            InputStream patient = new BufferedInputStream(in) {
                @Override
                public synchronized int available() {
                    return 1;
                }
            };
            return new GZIPInputStream(patient, BUFFER);
        }
    }

    // A class to each library, so that the JVM loads only the one that the file needs.
    private record Xz(InputStream in) {
        InputStream open() throws IOException {
            return new XZInputStream(in, XZ_MEMORY_KIB);
        }
    }

    private record Bzip2(InputStream in) {
        InputStream open() throws IOException {
            return new BZip2CompressorInputStream(in, true);
        }
    }

    /** UTF-16 or UTF-32 text, as UTF-8. */
    private static final class Recoded extends InputStream {
        private final Reader reader;
        private byte[] chunk = {};
        private int next;

        Recoded(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return fill() ? chunk[next++] & 0xFF : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (!fill()) {
                return length == 0 ? 0 : -1;
            }
            int count = Math.min(length, chunk.length - next);
            System.arraycopy(chunk, next, target, offset, count);
            next += count;
            return count;
        }

        private boolean fill() throws IOException {
            if (next < chunk.length) {
                return true;
            }
            char[] chars = new char[BUFFER + 1];
            int count = reader.read(chars, 0, BUFFER);
            if (count < 0) {
                return false;
            }
            if (Character.isHighSurrogate(chars[count - 1])) {
                chars[count++] = (char) reader.read();
            }
            chunk = new String(chars, 0, count).getBytes(UTF_8);
            next = 0;
            return true;
        }
    }
}
