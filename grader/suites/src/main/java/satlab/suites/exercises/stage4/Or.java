package satlab.suites.exercises.stage4;

import java.util.List;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Hints;
import satlab.suites.logic.Formulas;

/** The definition of {@code or}. */
@Hints({
    "It mirrors and, with the two constants changing places.",
    "false leaves the other operand, and true makes the whole true.",
    "Test each side with instanceof Prop.Constant and read its value. The new node is a Prop.Binary with"
            + " Connective.OR."
})
@API(status = API.Status.INTERNAL)
public final class Or extends BinaryConstructor {
    public Or() {
        super(Connective.OR, "x1, x2", "x1, true", "false, x2");
    }

    @Override
    List<Mistake<Formulas>> ownMistakes() {
        return List.of(
                mixedUpWith(
                        Connective.AND,
                        "The code lets false decide the whole, as in a conjunction. In a disjunction it is"
                                + " true that decides.",
                        "Try a constant together with a variable."),
                slip(
                        "The code drops a constant and keeps the other operand, whichever the constant is."
                                + " Only false may be dropped.",
                        "Try each constant, not only one of them.",
                        input -> input.all().contains(Prop.TRUE),
                        input -> input.first() instanceof Prop.Constant ? input.last() : input.first()));
    }
}
