package satlab.grader.update;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.compile.Checkout;

/** {@code satlab update}. It runs from the new release, because the student's own may be too old to have it. */
@Command(name = "update", description = "Bring your own folder up to this release, and keep your work.")
final class UpdateCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "Your own folder (default: the current one).")
    private Path folder = Path.of(".");

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Release from = Release.in(Checkout.folder().toRealPath());
        Release to = Release.in(folder.toRealPath());
        if (from.folder().equals(to.folder())) {
            throw new BadInput("download the new release into another folder, and run its launcher from your own"
                    + " folder, as in: ../new-release/satlab update");
        }
        Update update = Update.of(from, to);
        Optional<Path> backup = update.apply();
        PrintWriter out = spec.commandLine().getOut();
        out.println(Text.printable("Updated " + to.folder() + ": "
                + update.copied().size() + " files written, " + update.removed().size() + " removed."));
        for (String path : update.kept()) {
            boolean changed = from.files().containsKey(path)
                    && !from.files().get(path).equals(to.files().get(path));
            out.println(Text.printable("Kept your " + path
                    + (changed ? "; the release has a new version of it, in case you want it" : "")));
        }
        backup.ifPresent(zip -> out.println(Text.printable("If you had edited a given file, your copy is in " + zip)));
        return 0;
    }
}
