package satlab.grader.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Rubric;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Plan;

/** The flags that decide a mark, shared by every command that marks. */
@API(status = API.Status.MAINTAINED)
public final class MarkingOptions {
    @Option(
            names = "--stage",
            paramLabel = "N",
            split = ",",
            description = "Mark this stage; repeatable (default: 1 to 3).")
    private List<Integer> stages = new ArrayList<>();

    @Option(names = "--exercise", paramLabel = "NAME", split = ",", description = "Mark this exercise; repeatable.")
    private List<String> exercises = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Draw the hidden cases from this seed (default: 1).")
    private long seed = 1;

    @Option(
            names = "--rubric",
            paramLabel = "FILE",
            description = "Take points and rules from this copy of rubric.yaml.")
    private Path rubric;

    @Option(names = "--public", description = "Leave out the hidden suites.")
    private boolean publicOnly;

    @Option(
            names = "--carry-forward",
            description = "Let the model answer stand in for the exercises that each one calls.")
    private boolean carryForward;

    @Option(names = "--require-bubblewrap", description = "Refuse to mark unless the code runs in bubblewrap.")
    private boolean requireBubblewrap;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    /** Starts a grader. Any thread may call this, and each warning is given once however many graders meet it. */
    public Grader grader(Consumer<String> warnings) {
        return new Grader(requireBubblewrap, warning -> {
            if (warned.add(warning)) {
                warnings.accept(warning);
            }
        });
    }

    /** Returns the file that {@code --rubric} names, or null. */
    Path rubricFile() {
        return rubric;
    }

    /** Checks the flags and reads the rubric. */
    public Plan plan() {
        boolean instructor = Catalogue.instructorEdition();
        if (carryForward && !instructor) {
            throw new BadInput("--carry-forward needs the model answer, which the students' version does not have");
        }
        Rubric terms = rubric == null ? Rubric.standard() : Rubric.read(rubric, this::warn);
        exercises.forEach(name -> terms.require(Catalogue.exercise(name)));
        Plan plan = new Plan(Plan.select(stages, exercises), terms, seed, instructor && !publicOnly, carryForward);
        if (plan.exercises().isEmpty()) {
            throw new BadInput("there is nothing to mark: the rubric sets no exercise there");
        }
        return plan;
    }

    private void warn(String warning) {
        if (command != null && warned.add(warning)) {
            Commands.complaints(command).accept(warning);
        }
    }
}
