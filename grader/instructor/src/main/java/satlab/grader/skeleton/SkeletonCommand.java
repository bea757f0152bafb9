package satlab.grader.skeleton;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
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
            names = "--solved",
            paramLabel = "N",
            description = "Leave the stages up to N solved (default: as in the branch's last release, or none).")
    private Integer solved;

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
        if (solved == null) {
            // Otherwise a later release would turn the model answers that students have merged back into TODOs.
            solved = branch == null ? 0 : Branch.lastSolved(checkout, branch);
        }
        Map<String, byte[]> files = Export.of(checkout, solved);
        PrintWriter result = spec.commandLine().getOut();
        String what = "the students' version" + (solved == 0 ? "" : ", solved up to stage " + solved + ",");
        if (out != null) {
            write(files);
            result.println(Text.printable("Wrote " + what + " to " + out + "."));
        } else if (Branch.commit(checkout, branch, files, "Release " + what.replaceFirst(",$", "") + "\n")) {
            result.println(
                    "Committed " + what + " to " + branch + ". Push that branch alone to the students' repository.");
        } else {
            result.println("The branch " + branch + " is up to date.");
        }
        return 0;
    }

    private void write(Map<String, byte[]> files) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = out.resolve(file.getKey());
            if (!Files.isDirectory(path.toAbsolutePath().getParent())) {
                Files.createDirectories(path.getParent());
            }
            Files.write(path, file.getValue(), StandardOpenOption.CREATE_NEW);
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
