package satlab.tools.solve;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import satlab.formats.BadInput;
import satlab.formats.Cnf;
import satlab.formula.Clause;

/** An engine made of exercises. Since it may be wrong, the fast engine is asked before "unsatisfiable" is believed. */
abstract class StudentEngine implements Engine {
    private static final int SHOWN_LITERALS = 40;

    /** Returns a model, which may leave variables out; or none. */
    abstract Option<TreeSet<Integer>> search(TreeSet<Clause> formula) throws Exception;

    @Override
    public final Verdict solve(Cnf cnf) throws Exception {
        TreeSet<Clause> formula = cnf.toFormula();
        Option<TreeSet<Integer>> answer = search(formula);
        if (answer == null || answer.contains(null)) {
            throw new BadInput(name() + " gave null for an answer");
        }
        if (answer.isDefined()) {
            return Verdict.Satisfiable.of(answer.get(), cnf, name());
        }
        Verdict second = new FastEngine(null).solve(cnf);
        if (second instanceof Verdict.Satisfiable model) {
            throw new BadInput(name() + " says unsatisfiable, but this is a model: " + show(model));
        }
        return second;
    }

    private static String show(Verdict.Satisfiable model) {
        return IntStream.rangeClosed(1, Math.min(SHOWN_LITERALS, model.variables()))
                .mapToObj(variable -> String.valueOf(model.literal(variable)))
                .collect(Collectors.joining(", ", "{", model.variables() > SHOWN_LITERALS ? ", ...}" : "}"));
    }
}
