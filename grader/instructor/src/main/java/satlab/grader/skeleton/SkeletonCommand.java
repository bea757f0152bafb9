package satlab.grader.skeleton;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.formats.Text;
import satlab.grader.compile.Checkout;
import satlab.grader.compile.SubmissionCompiler;
import satlab.grader.course.Catalogue;

/** {@code satlab skeleton}. */
@Command(name = "skeleton", description = "Generate the students' version from this checkout.", sortOptions = false)
public final class SkeletonCommand implements Callable<Integer> {
    @Option(names = "--out", paramLabel = "DIR", description = "Write it into this new or empty folder.")
    private Path out;

    @Option(
            names = "--branch",
            paramLabel = "NAME",
            description = "Commit it to this branch, which has no other history.")
    private String branch;

    @Option(
            names = "--stage",
            paramLabel = "N",
            split = ",",
            description = "Release only these stages (default: as in the branch's last release, or all).")
    private List<Integer> stages;

    @Option(
            names = "--solved",
            paramLabel = "N",
            description = "Leave the stages up to N solved (default: as in the branch's last release, or none).")
    private Integer solved;

    @Option(
            names = "--fresh",
            description = "Start a new branch even though a remote has a release under another name.")
    private boolean fresh;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException, URISyntaxException {
        if ((out == null) == (branch == null)) {
            throw new BadInput("skeleton needs either --out DIR or --branch NAME");
        }
        if (solved != null && solved != 0) {
            Catalogue.stage(solved);
        }
        if (out != null && Files.exists(out) && !isEmptyFolder(out)) {
            throw new BadInput("--out " + out + " exists and is not an empty folder; nothing was written");
        }
        SubmissionCompiler.requireJdk();
        Path checkout = checkout();
        if (out != null) {
            Scope scope = scope(Scope.everything());
            write(new Export(checkout, scope).whole(Map.of()));
            say("Wrote " + described(scope) + " to " + out + ".");
            return 0;
        }
        try (Branch releases = Branch.open(checkout, branch, fresh)) {
            release(checkout, releases);
        }
        return 0;
    }

    private void release(Path checkout, Branch releases) throws IOException {
        Optional<Scope> last = releases.lastScope();
        // Otherwise a later release would turn the model answers that students have merged back into TODOs.
        Scope scope = scope(last.orElse(Scope.everything()));
        Map<String, byte[]> files =
                new Export(checkout, scope).whole(releases.lastFiles(path -> path.endsWith(Export.PLAYGROUND)));
        if (!releases.commit(files, "Release " + described(scope).replaceFirst(",$", "") + "\n")) {
            say("The branch " + branch + " is up to date.");
            return;
        }
        say("Committed " + described(scope) + " to " + branch
                + ". Push that branch alone to the students' repository.");
        if (last.isEmpty()) {
            say("This is the branch's first release. If students already have one, do not push this. Continue theirs:"
                    + " git fetch STUDENTS_URL +main:" + branch + ", and then release again.");
        } else if (!scope.stages().containsAll(last.get().stages())) {
            spec.commandLine()
                    .getErr()
                    .println("satlab: the last release had stages "
                            + Scope.listed(last.get().stages()) + ". Students keep"
                            + " their work on a stage that this one leaves out, but can no longer mark it.");
        }
    }

    private Scope scope(Scope defaults) {
        return Scope.of(stages == null ? defaults.stages() : stages, solved == null ? defaults.solved() : solved);
    }

    private static String described(Scope scope) {
        return "the students' version"
                + (scope.stages().equals(Scope.everything().stages())
                        ? ""
                        : " (--stage " + Scope.listed(scope.stages()) + ")")
                + (scope.solved() == 0 ? "" : ", solved up to stage " + scope.solved() + ",");
    }

    private void say(String text) {
        spec.commandLine().getOut().println(Text.printable(text));
    }

    private void write(Map<String, byte[]> files) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = out.resolve(file.getKey());
            if (!Files.isDirectory(path.toAbsolutePath().getParent())) {
                Files.createDirectories(path.getParent());
            }
            Outputs.write(path, stream -> stream.write(file.getValue()));
        }
        PosixFileAttributeView launcher =
                Files.getFileAttributeView(out.resolve(Export.LAUNCHER), PosixFileAttributeView.class);
        if (launcher != null) {
            launcher.setPermissions(PosixFilePermissions.fromString("rwxr-xr-x"));
        }
    }

    private static boolean isEmptyFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        }
    }

    /** Finds the instructor's checkout: the launcher's, the current folder, or the one that this jar was built in. */
    private static Path checkout() throws URISyntaxException {
        Path jar = Path.of(SkeletonCommand.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return Stream.concat(
                        Stream.of(Checkout.folder().toAbsolutePath().normalize()),
                        Stream.iterate(jar, Objects::nonNull, Path::getParent))
                .filter(folder -> Files.exists(folder.resolve("students/README.md")))
                .filter(folder -> Files.exists(folder.resolve("rubric.yaml")))
                .findFirst()
                .orElseThrow(
                        () -> new BadInput("skeleton needs the course's sources; run it in the instructor's checkout"));
    }
}
