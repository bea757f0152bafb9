package satlab.bench;

import java.nio.file.Path;
import picocli.CommandLine.Option;
import satlab.grader.compile.Checkout;

/** The flag that picks the solution to time. Real ones differ in speed far more than in anything else. */
final class SolutionOption {
    @Option(
            names = "--solution",
            paramLabel = "PATH",
            description = "Time this correct submission (default: the model answer).")
    private Path submission;

    Solution read() {
        return submission == null ? Solution.model(Checkout.folder()) : Solution.submitted(submission);
    }
}
