package satlab.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.mark.Grader;
import satlab.grader.mark.MachineFault;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.source.Submission;

/** What the student's commands share. */
final class Commands {
    private Commands() {}

    /** Returns a way to say something on standard error. */
    static Consumer<String> complaints(CommandSpec spec) {
        return text -> spec.commandLine().getErr().println("satlab: " + Text.printable(text));
    }

    /** Marks, and refuses in one line if the machine cannot. */
    static Report grade(Grader grader, Submission submission, Plan plan) {
        try {
            return grader.grade(submission, plan);
        } catch (MachineFault fault) {
            throw new BadInput(fault.getMessage());
        }
    }

    /** Makes the folder for {@code --out}, unless a slip of the hand has named a source file. */
    static void prepare(Path out) throws IOException {
        if (out.toString().toLowerCase(Locale.ROOT).endsWith(".java")) {
            throw new BadInput("--out " + out + " is the name of a source file; choose another name");
        }
        Path folder = out.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }
}
