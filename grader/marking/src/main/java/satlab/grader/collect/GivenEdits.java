package satlab.grader.collect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.apiguardian.api.API;
import satlab.formats.Text;
import satlab.grader.course.Catalogue;
import satlab.grader.source.JavaText;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;

/** The given files that a student has edited. The grader uses its own copies, so the student must be told. */
@API(status = API.Status.MAINTAINED)
public final class GivenEdits {
    private static final String PRISTINE = "/satlab/grader/course/given/";
    private static final String EARLIER = "earlier-given.txt";
    private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+");
    private static final Pattern HEAD = Pattern.compile("\\b(?:package|import) [^;]{0,200}+;");
    private static final Pattern NOT_ASCII = Pattern.compile("[?\\P{ASCII}]++");

    private final List<Note> notes = new ArrayList<>();
    private final Map<String, String> additions = new TreeMap<>();

    /** Looks at the uploaded files that are not among those to be compiled. */
    GivenEdits(List<Candidate> candidates, List<Unit> units) {
        List<String> movedFrom = units.stream()
                .filter(Unit::moved)
                .map(unit -> unit.outline().packageName())
                .toList();
        for (Candidate file : candidates) {
            if (units.stream().noneMatch(unit -> unit.file().equals(file))) {
                file.mayDeclare().forEach(name -> compare(file, name, movedFrom));
            }
        }
    }

    List<Note> notes() {
        return notes.stream().distinct().toList();
    }

    /** Returns the added names that some code mentions, each with the file that it was added to. */
    Map<String, String> additionsIn(String code) {
        Map<String, String> mentioned = new HashMap<>(additions);
        mentioned.keySet().removeIf(name -> !code.contains(name));
        return mentioned;
    }

    /** Tells whether this class is a given one, and this text differs from it in more than comments and layout. */
    public static boolean isEdit(String className, String text) {
        String sum = checksum(text);
        return pristine(className)
                        .filter(source -> !checksum(source).equals(sum))
                        .isPresent()
                && !wasReleased(className, sum);
    }

    /** Sums up a file without its comments, layout, imports and package, and whatever an encoding can spoil. */
    static String checksum(String source) {
        CRC32 sum = new CRC32();
        sum.update(NOT_ASCII.matcher(body(source)).replaceAll("?").getBytes(UTF_8));
        return Long.toHexString(sum.getValue());
    }

    private void compare(Candidate file, String name, List<String> movedFrom) {
        String className = Given.courseType(name, Integer.MAX_VALUE).orElse("");
        String pristine = pristine(className).orElse("");
        if (pristine.isEmpty()
                || file.isExactly(pristine)
                || !file.outline().types().contains(name)) {
            return;
        }
        String declared = file.outline().packageName();
        boolean copy = className.equals(declared + "." + name) || declared.isEmpty() || movedFrom.contains(declared);
        if (!copy || !isEdit(className, file.text())) {
            return;
        }
        notes.add(new Note(
                "this given file was edited, and the edit is ignored: the grader always uses its own copy."
                        + " Put code of your own in a stage file or in a new class",
                new Place(name + ".java", 0),
                false));
        Map<String, Long> before = words(pristine);
        words(file.text()).forEach((word, count) -> {
            if (count > before.getOrDefault(word, 0L)) {
                additions.putIfAbsent(word, name + ".java");
            }
        });
    }

    private static Optional<String> pristine(String className) {
        return className.isEmpty() || Catalogue.file(className).isPresent()
                ? Optional.empty()
                : read(PRISTINE + className.replace('.', '/') + ".java");
    }

    private static boolean wasReleased(String className, String checksum) {
        return read(EARLIER).orElseThrow().lines().anyMatch((className + " " + checksum)::equals);
    }

    private static String body(String source) {
        return HEAD.matcher(JavaText.essence(source)).replaceAll("");
    }

    private static Map<String, Long> words(String source) {
        return WORD.matcher(JavaText.code(body(source)))
                .results()
                .collect(Collectors.groupingBy(MatchResult::group, Collectors.counting()));
    }

    private static Optional<String> read(String resource) {
        try (InputStream in = GivenEdits.class.getResourceAsStream(resource)) {
            return in == null ? Optional.empty() : Optional.of(Text.decode(in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
