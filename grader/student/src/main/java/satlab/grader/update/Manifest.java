package satlab.grader.update;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.grader.host.Digests;

/**
 * What a release of the students' version holds, as it is kept in {@link #PATH}.
 *
 * @param solved the last stage whose model answer is in it, or 0
 */
@API(status = API.Status.MAINTAINED)
public record Manifest(List<Integer> stages, int solved, List<Entry> files) {
    /** Its presence marks a folder or a commit as a students' version. */
    public static final String PATH = ".satlab/release";

    private static final Pattern HEAD =
            Pattern.compile("satlab release 2\nstages (\\d\\d?(?:,\\d\\d?)*)\nsolved (\\d\\d?)\n");
    private static final Pattern LINE = Pattern.compile("(yours|given) (\\p{XDigit}{64}) (.+)");

    /**
     * One file of the release.
     *
     * @param yours whether students are meant to edit it
     */
    public record Entry(String path, boolean yours, String digest) {}

    /** Reads a manifest. The answer is empty for the first format, which had a checksum and then only paths. */
    public static Optional<Manifest> parse(String text) {
        String plain = text.replace("\r\n", "\n");
        if (plain.lines().findFirst().orElse("").matches("\\p{XDigit}{1,8}")) {
            return Optional.empty();
        }
        Matcher head = HEAD.matcher(plain);
        if (!head.lookingAt()) {
            throw new BadInput(PATH, 1, "this version of satlab cannot read it");
        }
        List<Entry> files = new ArrayList<>();
        for (String line : plain.substring(head.end()).lines().toList()) {
            Matcher entry = LINE.matcher(line);
            if (!entry.matches()) {
                throw new BadInput(PATH, head.group().lines().count() + files.size() + 1, "this line is damaged");
            }
            files.add(new Entry(entry.group(3), entry.group(1).equals("yours"), entry.group(2)));
        }
        List<Integer> stages =
                Stream.of(head.group(1).split(",")).map(Integer::valueOf).toList();
        return Optional.of(new Manifest(stages, Integer.parseInt(head.group(2)), List.copyOf(files)));
    }

    /** Sums up a file's contents. Line ends make no difference, since git and editors change them. */
    public static String digest(byte[] contents) {
        return Digests.of(new String(contents, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1));
    }

    public String text() {
        return "satlab release 2\nstages "
                + stages.stream().map(String::valueOf).collect(Collectors.joining(","))
                + "\nsolved " + solved + "\n"
                + files.stream()
                        .map(file -> (file.yours() ? "yours " : "given ") + file.digest() + " " + file.path() + "\n")
                        .collect(Collectors.joining());
    }
}
