package satlab.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import satlab.grader.course.Catalogue;
import satlab.grader.source.Submission;

/**
 * A right or wrong solution from {@code src/test/resources/solutions}; {@code docs/suites.md} has the format.
 *
 * @param loses the exercise that must lose points, unless the solution is right
 * @param mistake words that the named mistake must contain, or the empty text if none may be named
 * @param status the status that the exercise must have
 * @param under the percentage of that exercise's points that it must stay under
 */
public record StoredSolution(
        String name,
        Optional<String> loses,
        Optional<String> mistake,
        Optional<String> status,
        int under,
        Map<?, ?> edits) {
    private static final Set<String> KEYS = Set.of("loses", "mistake", "status", "under", "edits");

    /** Reads every file of the folder. */
    public static List<StoredSolution> all() {
        LoaderOptions strict = new LoaderOptions();
        strict.setAllowDuplicateKeys(false);
        List<StoredSolution> all = new ArrayList<>();
        try (Stream<Path> files = Files.list(Solutions.ROOT.resolve("grader/src/test/resources/solutions"))) {
            for (Path file : files.sorted().toList()) {
                Map<String, Map<String, Object>> entries = new Yaml(strict).load(Solutions.read(file));
                entries.forEach((name, entry) -> all.add(read(name, entry)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return all;
    }

    public Submission submission() {
        return Solutions.model().edit(edits).submission(name);
    }

    /** Returns the stages that its edits can affect: the whole course, and each elective that it edits. */
    public List<Integer> stages() {
        return edits.keySet().stream()
                .map(target -> Solutions.fileOf((String) target).stage())
                .flatMap(stage -> Catalogue.stage(stage).elective() ? Stream.of(stage) : Stream.of(1, 2, 3))
                .distinct()
                .toList();
    }

    private static StoredSolution read(String name, Map<String, Object> entry) {
        if (!KEYS.containsAll(entry.keySet())) {
            throw new IllegalArgumentException("\"" + name + "\" has a key that is not one of " + KEYS);
        }
        return new StoredSolution(
                name,
                Optional.ofNullable((String) entry.get("loses")),
                Optional.ofNullable((String) entry.get("mistake")),
                Optional.ofNullable((String) entry.get("status")),
                (Integer) entry.getOrDefault("under", 100),
                (Map<?, ?>) entry.get("edits"));
    }

    @Override
    public String toString() {
        return name;
    }
}
