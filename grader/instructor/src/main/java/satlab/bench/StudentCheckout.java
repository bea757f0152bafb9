package satlab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import satlab.formats.BadInput;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.SourceFile;

/** The students' version in a scratch folder, where {@code mvn -o test} is the peer that marking is measured beside. */
record StudentCheckout(Path folder) {
    private static final Duration CAP = Duration.ofMinutes(10);
    private static final int QUOTED_CHARACTERS = 1500;

    /** Also runs the tests once with the network, since this machine may lack the plugins of the students' build. */
    static StudentCheckout create(Path folder, Solution solution) throws IOException {
        succeeded("satlab skeleton", TimedRun.of(Satlab.command("skeleton", "--out", folder.toString()), CAP));
        StudentCheckout checkout = new StudentCheckout(folder);
        checkout.put(solution);
        checkout.maven("test");
        return checkout;
    }

    /** A helper goes into the module that has its package, or else into the first. */
    void put(Solution solution) throws IOException {
        for (SourceFile source : solution.files()) {
            StageFile neighbour = Catalogue.file(source.className())
                    .or(() -> Catalogue.files().stream()
                            .filter(file -> source.className().startsWith(file.packageName() + "."))
                            .findFirst())
                    .orElse(Catalogue.files().get(0));
            Path file = folder.resolve(neighbour.module() + "/src/main/java")
                    .resolve(source.className().replace('.', '/') + ".java");
            Files.createDirectories(file.getParent());
            Files.writeString(file, source.text());
        }
    }

    /** Compiles what has changed and runs the public suites of the default stages, which must pass. */
    TimedRun mavenTest() throws IOException {
        return maven("-o", "test");
    }

    private TimedRun maven(String... arguments) throws IOException {
        String suites = Catalogue.stages().stream()
                .filter(stage -> !stage.elective())
                .map(stage -> "Stage" + stage.number() + "Suite")
                .collect(Collectors.joining(","));
        String maven = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
        ProcessBuilder builder = new ProcessBuilder(maven, "-B", "-q", "-Dtest=" + suites).directory(folder.toFile());
        builder.command().addAll(List.of(arguments));
        return succeeded("mvn " + String.join(" ", arguments), TimedRun.of(builder, CAP));
    }

    /** Refuses to report the time of a run that failed. */
    static TimedRun succeeded(String what, TimedRun run) {
        if (run.capped() || run.exitCode() != 0) {
            String output = run.output();
            throw new BadInput(what + (run.capped() ? " took too long" : " failed") + ":\n"
                    + output.substring(Math.max(0, output.length() - QUOTED_CHARACTERS)));
        }
        return run;
    }
}
