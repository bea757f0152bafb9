package satlab.grader.collect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import org.apiguardian.api.API;

/**
 * File names that survive any locale. Under {@code LC_ALL=C} the JVM turns each non-ASCII byte of a name into U+FFFD
 * when it makes a string of it. A {@link Path} keeps the bytes, though, and its URI spells them out.
 */
@API(status = API.Status.MAINTAINED)
public final class FileNames {
    private static final char LOST = '\uFFFD';
    private static final Path PROCESS = Path.of("/proc/self");

    private FileNames() {}

    /** Returns the last name of a path, with accents composed, as macOS leaves them apart. */
    public static String of(Path path) {
        String name = path.getFileName() == null ? "" : path.getFileName().toString();
        if (isAscii(name)) {
            return name;
        }
        String uri = path.toUri().getRawPath();
        if (isAscii(uri)) {
            int end = uri.endsWith("/") ? uri.length() - 1 : uri.length();
            String escaped = uri.substring(uri.lastIndexOf('/', end - 1) + 1, end);
            byte[] bytes =
                    URLDecoder.decode(escaped.replace("+", "%2B"), ISO_8859_1).getBytes(ISO_8859_1);
            name = new String(bytes, CodePages.isUtf8(bytes) ? UTF_8 : CodePages.ofNames(List.of(bytes)));
        }
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** Makes a path of a command-line argument, recovering on Linux the bytes that the locale could not decode. */
    public static Path argument(String text) {
        boolean lost = text.indexOf(LOST) >= 0;
        boolean lostFolder = System.getProperty("user.dir").indexOf(LOST) >= 0;
        if (!(lost || lostFolder) || !Files.isDirectory(PROCESS)) {
            return Path.of(text);
        }
        try {
            Path here = PROCESS.resolve("cwd").toRealPath();
            for (String word :
                    Files.readString(PROCESS.resolve("cmdline"), ISO_8859_1).split("\0", -1)) {
                // The argument may be the value of --option=value.
                byte[] bytes = word.substring(Math.max(0, word.length() - text.length()))
                        .getBytes(ISO_8859_1);
                if (lost && new String(bytes, US_ASCII).equals(text)) {
                    String escaped =
                            HexFormat.of().withPrefix("%").formatHex(bytes).replace("%2f", "/");
                    return Path.of(URI.create((text.startsWith("/") ? "file://" : here.toUri()) + escaped));
                }
            }
            return here.resolve(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return false;
            }
        }
        return true;
    }
}
