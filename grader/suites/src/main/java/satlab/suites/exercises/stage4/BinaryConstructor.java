package satlab.suites.exercises.stage4;

import java.util.List;
import java.util.Random;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.referee.Trees;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Parts;
import satlab.suites.logic.Folding;
import satlab.suites.logic.Formulas;
import satlab.suites.logic.Sample;

/** A smart constructor of two operands. */
abstract class BinaryConstructor extends SmartConstructor {
    private static final int PAIRS = KINDS * KINDS;

    private final Connective connective;
    private final String[] documented;

    BinaryConstructor(Connective connective, String... documented) {
        this.connective = connective;
        this.documented = documented;
    }

    /** Lists the mistakes that only this connective invites. */
    abstract List<Mistake<Formulas>> ownMistakes();

    @Override
    protected final Cases<Formulas> cases() {
        String name = exercise().name();
        List<Formulas> fixed = Formulas.parse(
                "x1, x2", "x1, true", "false, x2", "~x1, false", "x1, false", "false, false", "x1, x1", "x1, ~x1");
        Sample<Formulas> small = new Sample<>(name, fixed, 4 * PAIRS, (random, i) -> pair(random, i, i / PAIRS));
        List<Formulas> twins =
                List.of(Formulas.of(operand(new Random(1), 2, 10 * LARGE), operand(new Random(1), 2, 10 * LARGE)));
        return ofSimplified(2)
                .documenting(documented)
                .drawn(SMALL, small)
                .drawn(
                        constantTime(PAIRS + 1),
                        new Sample<>("large " + name, twins, PAIRS, (random, i) -> pair(random, i, LARGE)))
                .tryingMistakesOn(small::open);
    }

    @Override
    final Prop node(Formulas operands) {
        return Trees.join(operands.first(), connective, operands.last());
    }

    @Override
    protected final List<Mistake<Formulas>> mistakes() {
        return Parts.both(
                List.of(
                        slip(
                                "The code looks for a constant only on the left. Either operand may be one.",
                                "Try a constant as the right operand.",
                                input -> !(input.first() instanceof Prop.Constant),
                                this::node),
                        slip(
                                "The code looks for a constant only on the right. Either operand may be one.",
                                "Try a constant as the left operand.",
                                input -> !(input.last() instanceof Prop.Constant),
                                this::node)),
                ownMistakes());
    }

    /** Defines the mistake of removing a constant as another connective does. */
    final Mistake<Formulas> mixedUpWith(Connective other, String description, String hint) {
        return slip(
                description,
                hint,
                input -> input.all().stream().anyMatch(Prop.Constant.class::isInstance),
                input -> Folding.top(Trees.join(input.first(), other, input.last())));
    }

    private static Formulas pair(Random random, int index, int size) {
        return Formulas.of(operand(random, index % KINDS, size), operand(random, index / KINDS % KINDS, size));
    }
}
