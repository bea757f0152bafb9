package satlab.bench;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The flag that picks the solution to time. Real ones differ in speed far more than in anything else. */
final class SolutionOption {
    @Option(
            names = "--solution",
            paramLabel = "PATH",
            description = "Time this correct submission (default: the model answer).")
    private Path submission;

    Solution read() {
        return submission == null
                ? Solution.model(Path.of(System.getProperty("satlab.home", ".")))
                : Solution.submitted(submission);
    }
}
