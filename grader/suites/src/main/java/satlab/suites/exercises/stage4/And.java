package satlab.suites.exercises.stage4;

import java.util.List;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Hints;
import satlab.suites.logic.Formulas;

/** The definition of {@code and}. */
@Hints({
    "Which constant leaves a conjunction as it is, and which decides it? Either operand may be one.",
    "true leaves the other operand, and false makes the whole false. Make a new node only when neither"
            + " operand is a constant.",
    "Test each side with instanceof Prop.Constant and read its value. The new node is a Prop.Binary with"
            + " Connective.AND."
})
@API(status = API.Status.INTERNAL)
public final class And extends BinaryConstructor {
    public And() {
        super(Connective.AND, "x1, x2", "x1, true", "false, x2");
    }

    @Override
    List<Mistake<Formulas>> ownMistakes() {
        return List.of(
                mixedUpWith(
                        Connective.OR,
                        "The code lets true decide the whole, as in a disjunction. In a conjunction it is"
                                + " false that decides.",
                        "Try a constant together with a variable."),
                slip(
                        "The code drops a constant and keeps the other operand, whichever the constant is."
                                + " Only true may be dropped.",
                        "Try each constant, not only one of them.",
                        input -> input.all().contains(Prop.FALSE),
                        input -> input.first() instanceof Prop.Constant ? input.last() : input.first()));
    }
}
