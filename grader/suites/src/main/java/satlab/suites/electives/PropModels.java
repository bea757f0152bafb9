package satlab.suites.electives;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.Optional;
import satlab.suites.kit.Wrong;

/** Judges an answer to "has this formula a model?". */
public final class PropModels {
    private PropModels() {}

    /** Accepts any model, and {@code None} only where there is none. */
    public static void require(Formulas input, Option<TreeSet<Integer>> answer) {
        TruthTable table = new TruthTable(input.first());
        Optional<TreeSet<Integer>> witness = input.witness(table);
        String expected =
                witness.map(model -> "a model, such as " + Literals.show(model)).orElse("None");
        if (answer.isDefined()) {
            Literals.requireConsistent(answer.get());
            if (!table.holds(answer.get()::contains)) {
                throw new Wrong(expected, Literals.show(answer.get()), "the formula is false under your model");
            }
        } else if (witness.isPresent()) {
            throw new Wrong(
                    expected,
                    "None",
                    "the formula is satisfiable",
                    witness.get().isEmpty()
                            ? "A formula without variables has one interpretation, the empty one."
                            : "");
        }
    }
}
