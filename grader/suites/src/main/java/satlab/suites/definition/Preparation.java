package satlab.suites.definition;

import java.util.List;
import org.apiguardian.api.API;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.suites.contract.Both;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Extended;
import satlab.suites.contract.History;
import satlab.suites.contract.Input;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Numbers;

/**
 * Builds the public cases of the stages that are not elective ahead of time, until its thread is interrupted. A new
 * worker runs it while the compiler works on the other core. It changes no result: any other case is built when it is
 * needed.
 */
@API(status = API.Status.INTERNAL)
public final class Preparation implements Runnable {
    @Override
    public void run() {
        for (Exercise exercise : Catalogue.exercises()) {
            if (goesOn()
                    && exercise.stage() > 0
                    && !Catalogue.stage(exercise.stage()).elective()
                    && !exercise.methods().isEmpty()
                    && Definitions.isWritten(exercise)) {
                prepare(Definitions.of(exercise).allCases());
            }
        }
    }

    private static <I extends Input<I>> void prepare(Cases<I> cases) {
        for (Cases.Batch<I> batch : cases.batches()) {
            for (I input : goesOn() ? cases.all(batch) : List.<I>of()) {
                convert(input);
            }
        }
    }

    /** Each of these keeps its Vavr form. */
    private static void convert(Input<?> input) {
        if (input instanceof Both<?, ?> both) {
            convert(both.first());
            convert(both.second());
        } else if (input instanceof Literals literals) {
            literals.clause();
        } else if (input instanceof Numbers numbers) {
            convert(numbers.members());
        } else if (input instanceof Cnf formula) {
            formula.given();
        } else if (input instanceof Extended extended) {
            extended.given();
        } else if (input instanceof History history) {
            history.given();
        }
    }

    private static boolean goesOn() {
        return !Thread.currentThread().isInterrupted();
    }
}
