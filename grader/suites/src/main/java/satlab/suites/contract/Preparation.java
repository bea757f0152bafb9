package satlab.suites.contract;

import java.util.List;
import java.util.function.Supplier;

/**
 * Builds the public cases of stages 1 to 3 ahead of time, until its thread is interrupted. A new worker runs it while
 * the compiler works on the other core. It changes no result: any other case is built when it is needed.
 */
public final class Preparation implements Runnable {
    private static final List<Supplier<List<Cases<?>>>> STAGES = List.of(
            () -> List.of(
                    FormulaCases.LITERAL,
                    FormulaCases.LITERALS,
                    FormulaCases.CLAUSE_VARIABLES,
                    FormulaCases.VARIABLES,
                    FormulaCases.PURE,
                    FormulaCases.UNIT,
                    FormulaCases.VALID_CLAUSE,
                    FormulaCases.VALID_FORMULA,
                    FormulaCases.SATISFIES,
                    FormulaCases.INTERPRETATIONS,
                    FormulaCases.SATISFIABLE),
            () -> List.of(
                    ExtendedCases.PROMOTE,
                    ExtendedCases.ELIMINATE,
                    ExtendedCases.FIRST_PURE,
                    ExtendedCases.FIRST_UNIT,
                    ExtendedCases.DECIDE,
                    ExtendedCases.PURE_LITERALS,
                    ExtendedCases.UNIT_CLAUSES,
                    ExtendedCases.BACKTRACK),
            () -> List.of(
                    SolverCases.RESOLVE,
                    SolverCases.LEARN,
                    SolverCases.SATISFY,
                    ColoringCases.ENCODE,
                    ColoringCases.DECODE));

    @Override
    public void run() {
        STAGES.stream()
                .takeWhile(stage -> goesOn())
                .forEach(stage -> stage.get().forEach(Preparation::prepare));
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
