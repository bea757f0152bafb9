package satlab.grader.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;

/** {@code satlab hint}. */
@Command(name = "hint", description = "Show a hint for an exercise.")
public final class HintCommand implements Runnable {
    @Parameters(paramLabel = "EXERCISE", description = "Its name, such as isPureLiteral.")
    private String name;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        Exercise exercise = Catalogue.helpers().contains(name) ? firstToUse(name) : Catalogue.exercise(name);
        PrintWriter out = spec.commandLine().getOut();
        out.println(exercise.name() + " (stage " + exercise.stage() + ", "
                + exercise.file().path() + ")");
        out.println();
        out.print(exercise.hint().strip().replaceAll("(\\S.{0,97})(?:\\s+|$)", "  $1\n"));
    }

    /** A helper that students design has no hint of its own; it is met in the first exercise that needs it. */
    private static Exercise firstToUse(String helper) {
        Rubric rubric = Rubric.standard();
        return Catalogue.exercises().stream()
                .filter(exercise -> rubric.of(exercise).uses().contains(helper))
                .findFirst()
                .orElseGet(() -> Catalogue.exercise(helper));
    }
}
