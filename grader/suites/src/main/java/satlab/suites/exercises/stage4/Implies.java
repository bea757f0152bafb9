package satlab.suites.exercises.stage4;

import java.util.List;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.referee.Trees;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Hints;
import satlab.suites.logic.Folding;
import satlab.suites.logic.Formulas;

/** The definition of {@code implies}. */
@Hints({
    "Write out the four cases of one constant operand. One of them needs a negation: which of your"
            + " methods makes one safely?",
    "From false, anything follows, and true follows from anything. From true, the result is the right"
            + " side. To imply false is to deny the left side.",
    "Negate with your own not, never with a new Prop.Not, or a double negation can appear. With no"
            + " constant, keep Connective.IMPLIES."
})
@API(status = API.Status.INTERNAL)
public final class Implies extends BinaryConstructor {
    public Implies() {
        super(Connective.IMPLIES, "x1, x2", "false, x2", "~x1, false");
    }

    @Override
    List<Mistake<Formulas>> ownMistakes() {
        return List.of(
                slip(
                        Simplified.NEGATED_TWICE,
                        "Try a negation that implies false.",
                        input -> input.first() instanceof Prop.Not
                                && input.last().equals(Prop.FALSE),
                        input -> new Prop.Not(input.first())),
                slip(
                        "The code treats a constant on the right as if it stood on the left. An implication"
                                + " is not symmetric.",
                        "Try a variable that implies a constant.",
                        input -> !(input.first() instanceof Prop.Constant) && input.last() instanceof Prop.Constant,
                        input -> Folding.top(Trees.join(input.last(), Connective.IMPLIES, input.first()))),
                slip(
                        "The code answers false when the left is false. From false anything follows, so it"
                                + " should answer true.",
                        "Try a false premise.",
                        input -> input.first().equals(Prop.FALSE),
                        input -> Prop.FALSE));
    }
}
