package satlab.grader.classroom;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.classroom.folder.MarksFolder;
import satlab.grader.classroom.folder.StoredRun;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.mark.Plan;

/**
 * Whose marks a folder holds, so that one deadline's never replace another's by mistake. A deadline of the course file
 * writes this down before it marks anyone, so a run that is stopped goes on with the same seed.
 *
 * @param deadline its name in the course file; empty for a run with flags alone
 */
record Claim(String deadline, List<String> exercises, Optional<Long> seed) {
    static final String FILE = "deadline.json";

    /** Too many to try out, and few enough for JavaScript and spreadsheets to keep exactly. */
    private static final long SEEDS = 100_000_000_000_000L;

    /** Returns what the folder holds so far, if anything. */
    static Optional<Claim> of(Path folder, Consumer<String> warn) throws IOException {
        for (String name : List.of(FILE, StoredRun.FILE)) {
            try {
                Optional<StoredRun> run = StoredRun.read(folder.resolve(name));
                if (run.isPresent()) {
                    return run.map(found -> new Claim(found.deadline(), found.exercises(), found.seed()));
                }
            } catch (BadInput damaged) {
                warn.accept(folder.resolve(name) + " cannot be read, and is replaced");
            }
        }
        // The first release named the exercises only in the header of its grades.
        Path grades = folder.resolve(MarksFolder.GRADES);
        return Files.isRegularFile(grades)
                ? Text.decode(Files.readAllBytes(grades))
                        .lines()
                        .findFirst()
                        .map(header -> new Claim("", List.of(header.split("\\W", -1)), Optional.empty()))
                : Optional.empty();
    }

    static Claim of(String deadline, Plan plan) {
        return new Claim(deadline, plan.exercises().stream().map(Exercise::name).toList(), Optional.of(plan.seed()));
    }

    static long drawSeed() {
        return new SecureRandom().nextLong(SEEDS, 2 * SEEDS);
    }

    /** A deadline may gain a stage in the course file. A folder without a name has only its stages to go by. */
    boolean admits(Claim next) {
        return stages().isEmpty()
                || (overlaps(next)
                        && (deadline.isEmpty()
                                ? stages().equals(next.stages())
                                : deadline.equalsIgnoreCase(next.deadline)));
    }

    boolean overlaps(Claim next) {
        return !Collections.disjoint(exercises, next.exercises);
    }

    BadInput refusal(Path folder, Claim next) {
        boolean sameStages = stages().equals(next.stages());
        String advice = !deadline.isEmpty() && next.deadline.isEmpty() && sameStages
                ? "give --deadline " + deadline
                : "choose another --out";
        String other = deadline.equals(next.deadline) && sameStages ? "other exercises" : next.toString();
        return new BadInput(folder + " holds the marks of " + this + ", and this run is of " + other + "; " + advice
                + ", or give --replace to write over them");
    }

    private List<Integer> stages() {
        return Catalogue.exercises().stream()
                .filter(exercise -> exercises.contains(exercise.name()))
                .map(Exercise::stage)
                .distinct()
                .toList();
    }

    void write(Path folder) throws IOException {
        if (deadline.isEmpty()) {
            Files.deleteIfExists(folder.resolve(FILE));
            return;
        }
        ObjectNode json = new ObjectMapper().createObjectNode();
        json.put("format", 1).put("deadline", deadline).put("seed", seed.orElseThrow());
        exercises.forEach(json.putArray("exercises")::add);
        OutputFolder.write(folder.resolve(FILE), json + "\n");
    }

    @Override
    public String toString() {
        String stages = (stages().size() == 1 ? "stage " : "stages ")
                + stages().stream().map(String::valueOf).collect(Collectors.joining(", "));
        return deadline.isEmpty() ? stages : deadline + " (" + stages + ")";
    }
}
