package satlab.grader.skeleton;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.compile.SubmissionCompiler;
import satlab.grader.course.Catalogue;

/** {@code satlab skeleton}. */
@Command(name = "skeleton", description = "Generate the students' version from this checkout.", sortOptions = false)
@API(status = API.Status.MAINTAINED)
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

    @Option(
            names = "--course",
            paramLabel = "FILE",
            description = "Take the name, contact, deadlines and hints from this file (default: course.yaml).")
    private Path course;

    @Spec
    private CommandSpec spec;

    private Scope everything;

    @Override
    public Integer call() throws IOException, URISyntaxException {
        if ((out == null) == (branch == null)) {
            throw new BadInput("skeleton needs either --out DIR or --branch NAME");
        }
        if (solved != null && solved != 0) {
            Catalogue.stage(solved);
        }
        if (out != null) {
            new Folder(out).requireFree();
        }
        SubmissionCompiler.requireJdk();
        Teaching teaching = Teaching.find(course);
        everything = Scope.everything(teaching.rubric());
        if (out != null) {
            Scope scope = scope(everything);
            new Folder(out).write(new Export(teaching, scope).whole(Map.of()));
            say("Wrote " + described(scope) + " to " + out + ".");
            return 0;
        }
        try (Branch releases = Branch.open(teaching.checkout(), branch, fresh)) {
            release(teaching, releases);
        }
        return 0;
    }

    private void release(Teaching teaching, Branch releases) throws IOException {
        Optional<Scope> last = releases.lastScope();
        // Otherwise a later release would turn the model answers that students have merged back into TODOs.
        Scope scope = scope(last.orElse(everything));
        Map<String, byte[]> files = new Export(teaching, scope).whole(releases.lastFiles(Export::isEdited));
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

    private String described(Scope scope) {
        return "the students' version"
                + (scope.stages().equals(everything.stages()) ? "" : " (--stage " + Scope.listed(scope.stages()) + ")")
                + (scope.solved() == 0 ? "" : ", solved up to stage " + scope.solved() + ",");
    }

    private void say(String text) {
        spec.commandLine().getOut().println(Text.printable(text));
    }
}
