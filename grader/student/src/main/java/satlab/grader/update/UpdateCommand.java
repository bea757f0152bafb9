package satlab.grader.update;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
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
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.host.Launcher;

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
        refuseWrongWayRound(from, to, Path.of("").toRealPath());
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
        for (Exercise exercise : Rubric.standard().exercises()) {
            String path = exercise.file().path();
            if (update.kept().contains(path) && lacks(to.folder().resolve(path), exercise)) {
                out.println(
                        exercise.name() + " is not in your " + exercise.file().fileName()
                                + " yet. To add its stub, run " + Launcher.command() + " reset " + exercise.name());
            }
        }
        backup.ifPresent(zip -> out.println(Text.printable("If you had edited a given file, your copy is in " + zip)));
        return 0;
    }

    /**
     * Nothing dates a release. So when neither folder has work in it, one that has never been used is updated only from
     * inside it, or by a release that has more.
     */
    static void refuseWrongWayRound(Release from, Release to, Path current) throws IOException {
        String swapped = "If " + to.folder() + " is the new release, go to your own folder and run: "
                + to.folder().resolve("satlab") + " update";
        if (from.hasWork()) {
            throw new BadInput("nothing was changed. update copies from its own folder, " + from.folder()
                    + ", and that has your work in it. " + swapped);
        }
        boolean unproven = from.extent() < to.extent() || (from.extent() == to.extent() && !to.wasUsed());
        if (current.startsWith(from.folder()) && !to.hasWork() && unproven) {
            throw new BadInput("nothing was changed. update copies from its own folder, " + from.folder()
                    + ", which may be the older one. " + swapped + ". If it is your own folder, go there and run: "
                    + from.folder().resolve("satlab") + " update");
        }
    }

    private static boolean lacks(Path file, Exercise exercise) throws IOException {
        String text = Text.decode(Files.readAllBytes(file));
        return exercise.methods().stream().anyMatch(method -> !Splice.declares(text, method));
    }
}
