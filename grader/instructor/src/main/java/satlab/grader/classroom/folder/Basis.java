package satlab.grader.classroom.folder;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import satlab.formats.BadInput;

/**
 * What one mark rests on, beyond what {@code grades.csv} shows. A later run learns from it why the mark moved, and a
 * later deadline how many free days are left.
 *
 * @param upload a checksum of what was marked; empty if nothing was
 * @param adjustments a checksum of what staff changed; empty if nothing
 * @param extended whether staff or the platform moved the deadline
 * @param waived whether lateness could cost nothing, so that no free day is spent
 * @param freeDays those that it spent
 * @param latePercent of the maximum, which lateness cost
 */
@API(status = API.Status.INTERNAL)
public record Basis(
        String upload, String adjustments, boolean extended, boolean waived, int freeDays, double latePercent) {
    public static final String FILE = "run-basis.json";

    private static final ObjectMapper MAPPER =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    public Basis {
        upload = upload == null ? "" : upload;
        adjustments = adjustments == null ? "" : adjustments;
    }

    /** Returns the file, with a line for each id. */
    public static String json(Map<String, Basis> byId) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, Basis> row : new TreeMap<>(byId).entrySet()) {
            lines.add(MAPPER.writeValueAsString(row.getKey()) + ": " + MAPPER.writeValueAsString(row.getValue()));
        }
        return "{\n" + String.join(",\n", lines) + "\n}\n";
    }

    static Map<String, Basis> read(Path folder) {
        Path file = folder.resolve(FILE);
        try {
            Map<String, Basis> byId = Files.isRegularFile(file)
                    ? MAPPER.readValue(Files.readAllBytes(file), new TypeReference<Map<String, Basis>>() {})
                    : null;
            return byId == null ? Map.of() : byId;
        } catch (IOException e) {
            throw new BadInput(file + " is damaged; run grade-class for this deadline again");
        }
    }
}
