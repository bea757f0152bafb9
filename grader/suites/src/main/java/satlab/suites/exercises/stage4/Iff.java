package satlab.suites.exercises.stage4;

import java.util.List;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.referee.Trees;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Hints;
import satlab.suites.logic.Formulas;

/** The definition of {@code iff}. */
@Hints({
    "Agreeing with true is being true. What is agreeing with false? Keep the connective when neither is" + " constant.",
    "With one constant operand the result is the other operand, as it is or negated. That also covers two"
            + " constants.",
    "Negate with your own not. With no constant, make a Prop.Binary with Connective.IFF."
})
@API(status = API.Status.INTERNAL)
public final class Iff extends BinaryConstructor {
    public Iff() {
        super(Connective.IFF, "x1, x2", "x1, false", "false, false");
    }

    @Override
    List<Mistake<Formulas>> ownMistakes() {
        return List.of(
                slip(
                        Simplified.NEGATED_TWICE,
                        "Try a negation together with a constant.",
                        input -> input.all().contains(Prop.FALSE)
                                && input.all().stream().anyMatch(Prop.Not.class::isInstance),
                        input -> new Prop.Not(input.first() instanceof Prop.Not ? input.first() : input.last())),
                mixedUpWith(
                        Connective.AND,
                        "The code lets false decide the whole, as in a conjunction. To agree with false, the"
                                + " other operand has to be false.",
                        "Try false as an operand."),
                slip(
                        Simplified.COPIED,
                        "Try two operands that are no constants.",
                        input -> input.all().stream().noneMatch(Prop.Constant.class::isInstance),
                        input -> Trees.join(
                                Trees.join(input.first(), Connective.IMPLIES, input.last()),
                                Connective.AND,
                                Trees.join(input.last(), Connective.IMPLIES, input.first()))));
    }
}
