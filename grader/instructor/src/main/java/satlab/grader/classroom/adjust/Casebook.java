package satlab.grader.classroom.adjust;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.formats.Outputs;

/**
 * The folder {@code review/} among the marks: all that the review page needs beside the reports, and what the next run
 * must remember about the sheets. It holds no private note, and nothing in it is handed back.
 */
@API(status = API.Status.INTERNAL)
public final class Casebook {
    /** Where the review page writes, inside the marks folder, if the run had no folder of sheets. */
    public static final String OWN_SHEETS = "adjustments";

    static final int FORMAT = 1;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .build();

    private final Path marks;

    /**
     * The class as a whole. Paths are relative to the marks folder, with {@code /} between their parts.
     *
     * @param deadline its name in the course file, or empty
     * @param folder where the markers' sheets belong, or empty
     * @param sheets the files and folders that the run read
     * @param javadoc the lines of the given Javadoc, by the name of each stage file
     * @param applied the rows that the run applied, by the id of their student
     */
    public record Contents(
            int format,
            String title,
            String deadline,
            String zone,
            String folder,
            List<String> sheets,
            List<Item> items,
            List<Task> tasks,
            Map<String, String> javadoc,
            List<Student> students,
            Map<String, List<Applied>> applied) {}

    /** An exercise, and where students write it. */
    public record Task(String name, String file, List<String> methods) {}

    /**
     * A row that a run applied.
     *
     * @param subject its item and action, which an edit of its value or reason leaves alone
     */
    public record Applied(String sheet, String subject, String deed) {}

    public Casebook(Path marks) {
        this.marks = marks;
    }

    /** Returns times that change whenever a run writes anything here. */
    public List<FileTime> written() {
        return Stream.of(index(), file("any").getParent())
                .map(path -> FileTime.fromMillis(path.toFile().lastModified()))
                .toList();
    }

    private Path index() {
        return marks.resolve("review").resolve("class.json");
    }

    /** Returns what the last whole run left, if it was one that keeps this folder. */
    public Optional<Contents> contents() {
        Optional<Contents> contents = read(index(), Contents.class);
        if (contents.isPresent() && contents.get().format() > FORMAT) {
            throw new BadInput(index() + ": a later satlab wrote this; use that one");
        }
        return contents;
    }

    public Optional<Dossier> dossier(String id) {
        return read(file(id), Dossier.class);
    }

    void store(Dossier dossier) {
        write(file(dossier.id()), dossier);
    }

    void store(Contents contents) {
        write(index(), contents);
    }

    /** Spells a path so that it still holds when the marks and the sheets are moved together. */
    String relative(Path path) {
        try {
            Path from = Outputs.real(marks);
            Path to = Outputs.real(path);
            Path way = from.getRoot().equals(to.getRoot()) ? from.relativize(to) : to;
            return way.toString().replace(way.getFileSystem().getSeparator(), "/");
        } catch (IOException e) {
            // A pipe has no place, and nothing could read it again.
            return "";
        }
    }

    private Path file(String id) {
        return marks.resolve("review").resolve("students").resolve(id + ".json");
    }

    /** A link is not followed out of the marks folder, which may have come from somebody else. */
    private <T> Optional<T> read(Path file, Class<T> type) {
        try {
            return Files.isRegularFile(file) && file.toRealPath().startsWith(marks.toRealPath())
                    ? Optional.ofNullable(JSON.readValue(Files.readString(file), type))
                    : Optional.empty();
        } catch (JacksonException | CharacterCodingException e) {
            throw new BadInput(file + ": it is damaged; delete it, and run grade-class again");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(Path file, Object value) {
        try {
            byte[] bytes = (JSON.writeValueAsString(value) + "\n").getBytes(UTF_8);
            if (Files.isSymbolicLink(file)) {
                Files.delete(file);
            }
            if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
                Files.createDirectories(file.getParent());
                Outputs.write(file, out -> out.write(bytes));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
