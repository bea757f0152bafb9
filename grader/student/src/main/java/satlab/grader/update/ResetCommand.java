package satlab.grader.update;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.formats.Text;
import satlab.grader.compile.Checkout;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Contract;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;

/** {@code satlab reset}. */
@Command(name = "reset", description = "Put one exercise back as it was released, and keep a copy of your version.")
final class ResetCommand implements Callable<Integer> {
    private static final int MAX_BYTES = 4 << 20;

    @Parameters(paramLabel = "EXERCISE", description = "Its name, such as isPureLiteral.")
    private String name;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Exercise exercise = Rubric.standard().require(Catalogue.exercise(name));
        if (Catalogue.instructorEdition()) {
            throw new BadInput("reset is for the students' version; here it would erase the model answer");
        }
        if (exercise.methods().isEmpty()) {
            throw new BadInput(exercise.name() + " has no code of its own, so there is nothing to put back");
        }
        Path folder = Checkout.folder();
        if (!Files.isDirectory(folder.resolve(Manifest.PATH).getParent())) {
            throw new BadInput(
                    folder.toAbsolutePath().normalize() + " is not your folder of the course; run reset there");
        }
        String released = Contract.source(exercise.file())
                .orElseThrow(() -> new BadInput("this copy of satlab has no stubs; get it again from the release"));
        reset(exercise, released, folder, spec.commandLine().getOut());
        return 0;
    }

    static void reset(Exercise exercise, String released, Path folder, PrintWriter out) throws IOException {
        String path = exercise.file().path();
        Path file = folder.resolve(path);
        if (!Files.exists(file)) {
            Files.createDirectories(file.getParent());
            Outputs.write(file, released);
            out.println(path + " was missing, so all of it is back as it was released.");
            return;
        }
        String plain = Text.read(file, MAX_BYTES);
        boolean windows = Files.readString(file, ISO_8859_1).contains("\r");
        String after = Splice.restored(plain, released, exercise);
        if (after.equals(plain)) {
            out.println(exercise.name() + " is as it was released; nothing was changed.");
            return;
        }
        // Under another ending, neither an IDE nor the grader takes the copy for a second version.
        Path copy = Backups.next(folder, "before-reset-" + exercise.name() + "-", ".bak");
        Outputs.write(copy, stream -> Files.copy(file, stream));
        Outputs.write(file, windows ? after.replace("\n", "\r\n") : after);
        out.println(exercise.name() + " is back as it was released, in " + path + ".");
        out.println("Your version of that file is in " + folder.relativize(copy) + ".");
    }
}
