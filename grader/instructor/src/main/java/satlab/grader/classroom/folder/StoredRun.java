package satlab.grader.classroom.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.grader.classroom.adjust.Casebook;
import satlab.grader.classroom.upload.Digest;
import satlab.grader.course.CourseFile.Deadline;

/**
 * A folder's {@code run.json}, as any release wrote it. What that release did not write is empty.
 *
 * @param deadline its name in the course file
 * @param policy the checksum that {@link #policyOf} gave then
 */
@API(status = API.Status.INTERNAL)
public record StoredRun(
        String version,
        String grader,
        String deadline,
        String policy,
        Optional<Long> seed,
        boolean hidden,
        boolean carryForward,
        List<String> exercises,
        Map<String, String> flags) {
    public static final String FILE = "run.json";

    /** Returns nothing if there is no such file, as in a folder of the first release. */
    public static Optional<StoredRun> read(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        JsonNode run;
        try {
            run = new ObjectMapper().readTree(Files.readAllBytes(file));
        } catch (IOException e) {
            throw damaged(file);
        }
        if (!run.isObject()) {
            throw damaged(file);
        }
        List<String> exercises = new ArrayList<>();
        run.path("exercises").forEach(name -> exercises.add(name.asText()));
        Map<String, String> flags = new TreeMap<>();
        run.path("flags")
                .properties()
                .forEach(flag -> flags.put(flag.getKey(), flag.getValue().asText()));
        return Optional.of(new StoredRun(
                run.path("version").asText(),
                run.path("grader").asText(),
                run.path("deadline").asText(),
                run.path("policy").asText(),
                Optional.of(run.path("seed")).filter(JsonNode::isIntegralNumber).map(JsonNode::asLong),
                run.path("hidden").asBoolean(),
                run.path("carryForward").asBoolean(),
                exercises,
                flags));
    }

    private static BadInput damaged(Path file) {
        return new BadInput(file + " is damaged");
    }

    /** Returns a checksum of a deadline's terms and sheets, by which the gradebook sees that its marks are older. */
    public static String policyOf(Deadline deadline) throws IOException {
        List<String> parts = new ArrayList<>(Stream.of(
                        deadline.stages(),
                        deadline.exercises(),
                        deadline.due(),
                        deadline.late(),
                        deadline.carryForward(),
                        deadline.manual())
                .map(Object::toString)
                .toList());
        List<Path> inputs = new ArrayList<>();
        Stream.of(deadline.rubric(), deadline.roster(), deadline.worksheet())
                .forEach(file -> file.ifPresent(inputs::add));
        for (Path folder : List.of(deadline.adjustments(), deadline.marks().resolve(Casebook.OWN_SHEETS))) {
            inputs.addAll(sheetsIn(folder));
        }
        for (Path file : inputs.stream().filter(Files::isRegularFile).toList()) {
            // A checkout on Windows may have other line ends.
            parts.add(new String(Files.readAllBytes(file), ISO_8859_1).replace("\r", ""));
        }
        return Digest.of(parts);
    }

    /** Lists the sheets in a folder, which may be absent. */
    public static List<Path> sheetsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.filter(StoredRun::isSheet).sorted().toList();
        }
    }

    private static boolean isSheet(Path file) {
        return Files.isRegularFile(file) && file.getFileName().toString().matches("(?i)[^.~].*\\.(csv|tsv|xlsx?|ods)");
    }
}
