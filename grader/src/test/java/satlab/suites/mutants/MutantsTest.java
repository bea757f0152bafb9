package satlab.suites.mutants;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.StageFile;
import satlab.grader.source.SourceFile;
import satlab.grader.verdict.Status;
import satlab.grader.worker.Build;
import satlab.grader.worker.Worker;
import satlab.testing.Solutions;
import satlab.testing.WholeSolution;

/**
 * Caps, skips and bounds each collection and loop of several right solutions. The public cases must catch each such
 * mutant, unless {@code equivalent.yaml} says why it is still right. A seeded few are tried, and all of them with
 * {@code -Dsatlab.mutants=all}, or all of one solution with its name.
 */
@Tag("slow")
class MutantsTest {
    private static final String ASKED = System.getProperty("satlab.mutants", "");
    private static final int SAMPLE = 4;
    private static final List<Integer> LIMITS = List.of(100, 30, 10, 5);
    private static final Worker WORKER = new Worker();
    private static final Map<String, Map<String, List<String>>> EQUIVALENT =
            new Yaml().load(MutantsTest.class.getResourceAsStream("equivalent.yaml"));

    @AfterAll
    static void stopTheWorker() {
        WORKER.close();
    }

    static Stream<String> solutions() {
        return ASKED.isEmpty() || ASKED.equals("all") ? EQUIVALENT.keySet().stream() : Stream.of(ASKED);
    }

    @ParameterizedTest
    @MethodSource("solutions")
    void everyMutantIsCaughtOrEquivalent(String name) throws IOException {
        List<SourceFile> files = (name.equals("model")
                        ? Solutions.model().submission(name)
                        : WholeSolution.named(name).submission())
                .files();
        List<Mutant> mutants = new ArrayList<>(Mutator.of(files));
        mutants.removeIf(MutantsTest::isGiven);
        int derived = mutants.size();
        List<String> equivalent = EQUIVALENT.getOrDefault(name, Map.of()).values().stream()
                .flatMap(List::stream)
                .toList();
        assertThat(equivalent).allMatch(listed -> mutants.stream().anyMatch(mutant -> is(mutant, listed)));
        mutants.removeIf(mutant -> equivalent.stream().anyMatch(listed -> is(mutant, listed)));
        Map<String, Integer> tally = new TreeMap<>(Map.of("equivalent", derived - mutants.size()));
        if (ASKED.isEmpty()) {
            Collections.shuffle(mutants, new Random(1));
            mutants.subList(SAMPLE, mutants.size()).clear();
        }

        List<String> survivors = new ArrayList<>();
        for (Mutant mutant : mutants) {
            int limit = LIMITS.stream()
                    .filter(one -> isCaught(files, mutant, one))
                    .findFirst()
                    .orElse(0);
            tally.merge("caught at " + limit, 1, Integer::sum);
            if (limit == 0) {
                survivors.add(mutant.place() + " " + mutant.kind());
            }
            if (!ASKED.isEmpty() && limit < LIMITS.get(0)) {
                System.out.println(limit + " " + mutant.place() + " " + mutant.kind());
            }
        }

        if (!ASKED.isEmpty()) {
            System.out.println(name + ": " + derived + " mutants, " + tally);
        }
        assertThat(survivors).isEmpty();
    }

    private static boolean isGiven(Mutant mutant) {
        StageFile file = Catalogue.file(mutant.file().className()).orElseThrow();
        return file.api().stream().anyMatch(method -> method.getName().equals(mutant.method()))
                && Catalogue.exercises().stream()
                        .noneMatch(exercise -> exercise.methods().contains(mutant.method()));
    }

    /** A line of the list names a method, a site in it, or one mutant of that site. */
    private static boolean is(Mutant mutant, String listed) {
        return (mutant.place() + " " + mutant.kind() + " ").startsWith(listed + " ");
    }

    /** In an exercise, that exercise must fail. In a helper, one of its file's must. */
    private static boolean isCaught(List<SourceFile> files, Mutant mutant, int limit) {
        StageFile file = Catalogue.file(mutant.file().className()).orElseThrow();
        Build build = WORKER.compile(
                files.stream()
                        .map(one -> one.equals(mutant.file()) ? mutant.withLimit(limit) : one)
                        .toList(),
                file.stage());
        List<String> all = Catalogue.stage(file.stage()).exercises().stream()
                .filter(exercise -> exercise.file().equals(file))
                .map(Exercise::name)
                .toList();
        return (all.contains(mutant.method()) ? List.of(mutant.method()) : all)
                .stream().anyMatch(exercise -> {
                    Status status =
                            WORKER.run(build, exercise, 1, false, List.of()).status();
                    assertThat(status)
                            .as("%s %s", mutant.place(), build.notes())
                            .isIn(Status.PASSED, Status.FAILED, Status.ERROR, Status.OVER_BUDGET);
                    return status != Status.PASSED;
                });
    }
}
