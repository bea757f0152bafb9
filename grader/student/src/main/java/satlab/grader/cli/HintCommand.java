package satlab.grader.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.grader.collect.Collector;
import satlab.grader.compile.Checkout;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.host.Launcher;
import satlab.grader.mark.Grader;
import satlab.grader.mark.NextStep;
import satlab.grader.mark.Report;
import satlab.grader.report.view.Words;
import satlab.grader.verdict.Status;

/** {@code satlab hint}. */
@Command(name = "hint", description = "Show a hint for an exercise.")
@API(status = API.Status.MAINTAINED)
public final class HintCommand implements Runnable {
    private static final int WIDTH = 78;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "EXERCISE",
            description = "Its name, such as isPureLiteral (default: the one to work on next).")
    private String name;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "N",
            description = "Show the first N hints. Each gives more away (default: 1).")
    private Integer count;

    @Option(names = "--stage", paramLabel = "N", description = "Look for the next exercise in this stage alone.")
    private Integer stage;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        if (name != null && count == null && name.matches("\\d{1,9}")) {
            count = Integer.valueOf(name);
            name = null;
        }
        if (count != null && count < 1) {
            throw new BadInput("hints are counted from 1");
        }
        if (name != null && stage != null) {
            throw new BadInput("give an exercise or --stage, not both");
        }
        PrintWriter out = spec.commandLine().getOut();
        (name == null ? next(out) : Optional.of(named(name))).ifPresent(exercise -> show(exercise, out));
    }

    private void show(Exercise exercise, PrintWriter out) {
        out.println(exercise.name() + " (stage " + exercise.stage() + ", "
                + exercise.file().path() + ")");
        int all = exercise.hints().size();
        if (all == 0) {
            out.println();
            out.println("It has no hints. Work through its Javadoc's examples by hand, and then run: "
                    + Launcher.command() + " grade --exercise " + exercise.name());
            return;
        }
        int shown = count == null ? 1 : Math.min(count, all);
        for (String hint : exercise.hints().subList(0, shown)) {
            out.println();
            Wrap.words(hint, WIDTH).forEach(line -> out.println("  " + line));
        }
        out.println();
        out.println("Hint " + shown + " of " + all + ". "
                + (shown == all
                        ? "That is the last."
                        : "For the next: " + Launcher.command() + " hint " + exercise.name() + " " + (shown + 1)));
    }

    /** Marks the checkout to find the exercise, and says so if there is none or if a hint is not what it needs. */
    private Optional<Exercise> next(PrintWriter out) {
        Report report;
        try (Grader grader = new MarkingOptions().grader(Commands.complaints(spec))) {
            Work work = new Work(Collector.collect(Checkout.folder()));
            report = Commands.grade(grader, work.checkout(), Work.plan(stage == null ? work.stages() : List.of(stage)));
        }
        Optional<Exercise> next = NextStep.exercise(report);
        if (next.isEmpty()) {
            out.println("No hint is needed: you have " + Words.score(report.score(), report.max()) + ".");
            out.println("Next: " + Launcher.local(report.next()));
        } else {
            report.exercises().stream()
                    .filter(result -> result.name().equals(next.get().name()))
                    .filter(result -> result.status() == Status.NOT_COMPILED)
                    .forEach(result -> out.println("First make it compile: " + Words.line(result.message()) + "\n"));
        }
        return next;
    }

    /** A helper that students design has no hint of its own; it is met in the first exercise that needs it. */
    private static Exercise named(String name) {
        Rubric rubric = Rubric.standard();
        if (!Catalogue.helpers().contains(name)) {
            return rubric.require(Catalogue.exercise(name));
        }
        return Catalogue.exercises().stream()
                .filter(exercise -> rubric.of(exercise).uses().contains(name))
                .findFirst()
                .orElseGet(() -> Catalogue.exercise(name));
    }
}
