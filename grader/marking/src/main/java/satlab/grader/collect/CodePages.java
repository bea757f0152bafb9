package satlab.grader.collect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;

/** Tells which legacy code page some words are in, which neither a zip nor a CSV file records. */
@API(status = API.Status.MAINTAINED)
public final class CodePages {
    // On a tie the earlier wins; the first is the zip format's own default.
    private static final List<String> OF_NAMES =
            List.of("IBM437", "IBM850", "IBM852", "IBM866", "windows-1252", "windows-1250", "windows-1251");

    private static final int FOREIGN_RUN = 3;

    private CodePages() {}

    public static boolean isUtf8(byte[] bytes) {
        return Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
    }

    static Charset ofNames(List<byte[]> names) {
        return OF_NAMES.stream()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .min(Comparator.comparingLong(page -> names.stream()
                        .mapToLong(name -> oddities(new String(name, page)))
                        .sum()))
                .orElseThrow();
    }

    /** Counts what a wrong code page leaves in words: symbols, mixed alphabets, stray capitals and runs of accents. */
    public static int oddities(String text) {
        int count = 0;
        int accents = 0;
        char before = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean foreign = c > 0x7F;
            if ((foreign && !Character.isUpperCase(c) && !Character.isLowerCase(c)) || "ªºµƒ".indexOf(c) >= 0) {
                count += 3;
            } else if ((foreign || before > 0x7F) && Character.isLetter(c) && Character.isLetter(before)) {
                count += Character.UnicodeScript.of(c) == Character.UnicodeScript.of(before) ? 0 : 2;
                count += Character.isLowerCase(before) && Character.isUpperCase(c) ? 1 : 0;
                boolean lowerNext = i + 1 < text.length() && Character.isLowerCase(text.charAt(i + 1));
                count += Character.isUpperCase(before) && Character.isUpperCase(c) && lowerNext ? 1 : 0;
            }
            accents = foreign && Character.UnicodeScript.of(c) == Character.UnicodeScript.LATIN ? accents + 1 : 0;
            count += accents >= FOREIGN_RUN ? 1 : 0;
            before = c;
        }
        return count;
    }
}
