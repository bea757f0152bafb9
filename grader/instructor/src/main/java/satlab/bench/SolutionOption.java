package satlab.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;
import satlab.grader.compile.Checkout;

/** The flag that picks the solution to time. Real ones differ in speed far more than in anything else. */
final class SolutionOption {
    @Option(
            names = "--solution",
            paramLabel = "PATH",
            description = "Time this correct submission (default: the model answer, or all the stored ones).")
    private Path submission;

    Solution read() {
        return submission == null ? Solution.model(Checkout.folder()) : Solution.submitted(submission);
    }

    /** Returns the one that is named, or else the stored solutions. */
    List<Solution> readOrStored() throws IOException {
        return submission == null ? Solution.stored(Checkout.folder()) : List.of(read());
    }
}
