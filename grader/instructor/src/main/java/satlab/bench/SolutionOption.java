package satlab.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;
import satlab.formats.BadInput;
import satlab.grader.compile.Checkout;

/** The flags that pick the solutions to time. Real ones differ in speed far more than in anything else. */
final class SolutionOption {
    @Option(
            names = "--solution",
            paramLabel = "PATH",
            description = "Time this correct submission (default: the model answer).")
    private Path submission;

    @Option(
            names = "--solutions",
            paramLabel = "FOLDER",
            description = "Time the correct submissions in this folder, each in a folder of its own.")
    private Path folder;

    Solution read() throws IOException {
        return readAll().get(0);
    }

    List<Solution> readAll() throws IOException {
        if (submission != null && folder != null) {
            throw new BadInput("give --solution or --solutions, not both");
        }
        if (folder != null) {
            return Solution.allIn(folder);
        }
        return List.of(submission == null ? Solution.model(Checkout.folder()) : Solution.submitted(submission));
    }
}
