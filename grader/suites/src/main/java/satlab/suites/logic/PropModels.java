package satlab.suites.logic;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.logic.Prop;
import satlab.referee.PropTable;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;

/** Judges an answer to "has this formula a model?". */
@API(status = API.Status.INTERNAL)
public final class PropModels {
    /** The mistake of taking an empty model for none. */
    public static final String EMPTY_MODEL = "The code takes an empty interpretation for no model at all. A formula"
            + " that needs no variable has the empty one for a model, if it is true.";

    private PropModels() {}

    /** Accepts any model, and {@code None} only where there is none. */
    public static Optional<Fault> fault(Formulas input, Option<TreeSet<Integer>> answer) {
        PropTable table = new PropTable(input.first());
        Optional<TreeSet<Integer>> witness = input.witness(table);
        if (answer.isEmpty()) {
            return witness.map(model -> Fault.of(expected(witness), "None", "the formula is satisfiable")
                    .when(Folding.all(input.first()) instanceof Prop.Constant, EMPTY_MODEL));
        }
        TreeSet<Integer> model = answer.get();
        return inconsistent(model)
                .or(() -> table.holds(model::contains)
                        ? Optional.empty()
                        : Optional.of(Fault.of(expected(witness), answer, "the formula is false under this model")));
    }

    /** Says what a right answer is, given one model or none. */
    public static String expected(Optional<TreeSet<Integer>> witness) {
        return witness.map(model -> "a model, such as " + Literals.of(model)).orElse("None");
    }

    /** Refuses an answer that is no interpretation. */
    public static Optional<Fault> inconsistent(TreeSet<Integer> model) {
        return model.find(literal -> model.contains(-literal))
                .toJavaOptional()
                .map(literal -> Fault.of(
                        "an interpretation",
                        model,
                        literal == 0 ? "0 is not a literal" : "it holds both " + literal + " and " + -literal));
    }
}
