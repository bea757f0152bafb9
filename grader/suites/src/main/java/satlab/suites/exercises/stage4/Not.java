package satlab.suites.exercises.stage4;

import java.util.List;
import org.apiguardian.api.API;
import satlab.logic.Prop;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Hints;
import satlab.suites.logic.Formulas;
import satlab.suites.logic.Sample;

/** The definition of {@code not}. */
@Hints({
    "There are three cases. Use instanceof to ask whether the operand is a Prop.Constant or a Prop.Not.",
    "A constant becomes the other constant. A negation loses its sign. Only in the third case do you make"
            + " a new node.",
    "A Prop.Constant has value, and a Prop.Not has operand. Look only at the top of the operand: do not" + " recurse."
})
@API(status = API.Status.INTERNAL)
public final class Not extends SmartConstructor {
    @Override
    protected Cases<Formulas> cases() {
        Sample<Formulas> small = new Sample<>(
                "not",
                Formulas.parse("x1", "~x1", "true"),
                40,
                (random, i) -> Formulas.of(operand(random, i % KINDS, i / 10)));
        return ofSimplified(1)
                .documenting("x1", "~x1", "true")
                .drawn(SMALL, small)
                .drawn(
                        constantTime(2 * KINDS),
                        new Sample<>(
                                "large not", 2 * KINDS, (random, i) -> Formulas.of(operand(random, i % KINDS, LARGE))))
                .tryingMistakesOn(small::open);
    }

    @Override
    Prop node(Formulas operands) {
        return new Prop.Not(operands.first());
    }

    @Override
    protected List<Mistake<Formulas>> mistakes() {
        return List.of(
                slip(
                        "The code negates what is a negation already. The two should cancel.",
                        "Try an operand that is a negation.",
                        input -> input.first() instanceof Prop.Not,
                        this::node),
                slip(
                        Simplified.CONSTANT_LEFT_IN,
                        "Try a constant.",
                        input -> input.first() instanceof Prop.Constant,
                        this::node),
                slip(
                        "The code answers false for either constant. Each should become the other.",
                        "Try each of the two constants.",
                        input -> input.first() instanceof Prop.Constant,
                        input -> Prop.FALSE));
    }
}
