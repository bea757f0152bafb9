package satlab.grader.bundle;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.cli.MarkingOptions;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Stage;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.report.Format;
import satlab.grader.report.Unmarked;
import satlab.grader.skeleton.StudentsJar;
import satlab.grader.source.Submission;

/** {@code satlab bundle}. */
@Command(name = "bundle", description = "Write the zip that a marking platform needs, with these marking flags in it.")
@API(status = API.Status.MAINTAINED)
public final class BundleCommand implements Callable<Integer> {
    private static final String UNFINISHED =
            "the grader did not finish. If it happens again, tell the course staff: it may be no fault of yours.";
    private static final String PRIVATE =
            "Set the assignment's maximum to %s. The zip holds the model answer, so keep it from students.";

    /** Where the bundle runs. */
    enum Platform {
        GRADESCOPE,
        VMCHECKER,
        CLASSROOM50
    }

    /** When Gradescope shows students their results. */
    enum Visibility {
        VISIBLE,
        AFTER_DUE_DATE,
        AFTER_PUBLISHED,
        HIDDEN
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PLATFORM", description = "gradescope, vmchecker or classroom50.")
    private Platform platform;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The zip to write.")
    private Path out;

    @Option(
            names = "--visibility",
            paramLabel = "WHEN",
            description = "On Gradescope: visible (default), after_due_date, after_published or hidden.")
    private Visibility visibility = Visibility.VISIBLE;

    @Mixin
    private MarkingOptions marking;

    @Override
    public Integer call() throws IOException, URISyntaxException {
        Plan plan = marking.plan();
        if (platform != Platform.GRADESCOPE && visibility != Visibility.VISIBLE) {
            throw new BadInput("--visibility is for Gradescope only");
        }
        Bundle.checkTarget(out);
        Bundle bundle = switch (platform) {
            case GRADESCOPE -> gradescope(plan);
            case VMCHECKER -> vmchecker(plan);
            case CLASSROOM50 -> classroom50(plan);
        };
        bundle.write(out);
        double max = plan.exercises().stream()
                .mapToDouble(exercise -> plan.rubric().of(exercise).points())
                .sum();
        String advice = switch (platform) {
            case GRADESCOPE -> PRIVATE.formatted(Points.format(max));
            case VMCHECKER -> PRIVATE.formatted("100");
            case CLASSROOM50 ->
                "It holds the public cases only, since the platform publishes it."
                        + " Take the marks that count from grade-class.";
        };
        spec.commandLine().getOut().println("Wrote " + Text.printable(out.toString()) + ". " + advice);
        return 0;
    }

    /** Its files are public, so it gets the students' jar, and no word of the seed. */
    private Bundle classroom50(Plan plan) throws IOException {
        for (String flag : List.of("--carry-forward", "--seed")) {
            if (spec.commandLine().getParseResult().hasMatchedOption(flag)) {
                throw new BadInput(
                        flag + " needs the model answer or the hidden cases, and a Classroom 50 bundle is public");
            }
        }
        Bundle bundle = new Bundle()
                .bytes(
                        Bundle.JAR,
                        StudentsJar.of(plan.exercises().stream()
                                .map(Exercise::stage)
                                .distinct()
                                .toList()));
        Path rubric = spec.findOption("--rubric").getValue();
        if (rubric != null) {
            bundle.copy("rubric.yaml", rubric);
        }
        Report unfinished =
                Unmarked.report("submission", new Plan(plan.exercises(), plan.rubric(), 1, false, false), UNFINISHED);
        return bundle.script(
                        "autograder.py",
                        resource("autograder.py").replace("@FLAGS@", String.join(" ", selection(plan))))
                .text(
                        "unfinished.json",
                        Format.JSON.render(unfinished, new Submission("submission", List.of(), List.of()), false));
    }

    private Bundle gradescope(Plan plan) throws IOException, URISyntaxException {
        String when = visibility.name().toLowerCase(Locale.ROOT);
        return grader("", plan, Format.GRADESCOPE)
                .script("setup.sh", resource("setup.sh"))
                .script("run_autograder", resource("run_autograder").replace("@VISIBILITY@", when));
    }

    private Bundle vmchecker(Plan plan) throws IOException, URISyntaxException {
        return grader("checker/", plan, Format.VMCHECKER).script("checker/checker.sh", resource("checker.sh"));
    }

    /** Starts a bundle with what every platform needs: the jar, the command to run it, and a result in reserve. */
    private Bundle grader(String folder, Plan plan, Format format) throws IOException, URISyntaxException {
        Bundle bundle = new Bundle().copy(folder + Bundle.JAR, runningJar());
        List<String> flags = new ArrayList<>(List.of("--format " + format));
        flags.addAll(flags(plan));
        Path rubric = spec.findOption("--rubric").getValue();
        if (rubric != null) {
            bundle.copy(folder + "rubric.yaml", rubric);
            flags.add("--rubric \"$here/rubric.yaml\"");
        }
        Submission none = new Submission("submission", List.of(), List.of());
        return bundle.script(folder + "grade.sh", resource("grade.sh").replace("@FLAGS@", String.join(" ", flags)))
                .text(
                        folder + "unfinished",
                        format.render(Unmarked.report(none.name(), plan, UNFINISHED), none, false));
    }

    /** Spells a plan's exercises out again. Every word comes from the catalogue, so none needs quoting. */
    private static List<String> selection(Plan plan) {
        List<String> flags = new ArrayList<>();
        for (Stage stage : Catalogue.stages()) {
            if (plan.hasAll(stage)) {
                flags.add("--stage " + stage.number());
            } else {
                for (Exercise exercise : stage.exercises()) {
                    if (plan.exercises().contains(exercise)) {
                        flags.add("--exercise " + exercise.name());
                    }
                }
            }
        }
        return flags;
    }

    private List<String> flags(Plan plan) {
        List<String> flags = selection(plan);
        if (spec.commandLine().getParseResult().hasMatchedOption("--require-bubblewrap")) {
            flags.add("--require-bubblewrap");
        }
        flags.add("--seed=" + plan.seed());
        if (!plan.hidden()) {
            flags.add("--public");
        }
        if (plan.carryForward()) {
            flags.add("--carry-forward");
        }
        return flags;
    }

    private static Path runningJar() throws URISyntaxException {
        Path code = Path.of(BundleCommand.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        if (!Files.isRegularFile(code)) {
            throw new BadInput(
                    "bundle packs the jar that it runs from; start it with ./satlab or java -jar satlab.jar");
        }
        return code;
    }

    private static String resource(String name) throws IOException {
        try (var in = BundleCommand.class.getResourceAsStream(name)) {
            return Text.decode(in.readAllBytes());
        }
    }
}
