package satlab.suites.exercises.stage4;

import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import satlab.logic.Prop;
import satlab.referee.Trees;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.kit.Group;
import satlab.suites.logic.Folding;
import satlab.suites.logic.Formulas;
import satlab.suites.logic.Props;

/** What the five smart constructors share. */
abstract class SmartConstructor extends Definition<Formulas> {
    static final Group SMALL = Group.of("small operands", 3);
    static final int LARGE = 500;
    static final int KINDS = 5;

    private static final long STEPS_PER_CALL = 100;

    /** Returns the plain node of these operands, which says what the answer must mean. */
    abstract Prop node(Formulas operands);

    @Override
    protected final Optional<Fault> check(Formulas input, Code code) {
        return Simplified.fault(node(input), call(code, input.all().toArray()));
    }

    static Cases<Formulas> ofSimplified(int operands) {
        return Formulas.cases(operands)
                .requiring(
                        input -> input.all().stream()
                                .allMatch(operand -> Simplified.unsimplified(Trees.nodes(operand))
                                        .isEmpty()),
                        "each operand must be simplified already");
    }

    static Group constantTime(int calls) {
        return Group.of("constant time", 1).withBudget(calls * STEPS_PER_CALL);
    }

    /** Draws true, false, a plain formula or, twice as often, a negated one. */
    static Prop operand(Random random, int kind, int size) {
        if (kind < 2) {
            // A fresh object, which == does not take for Prop.TRUE.
            return new Prop.Constant(kind == 0);
        }
        Prop plain = Props.spine(random, size, Props.ALL, 4, kind != 4);
        return kind == 2 ? plain : new Prop.Not(plain);
    }

    /** Defines a mistake by its answer to some operands. To all others it answers rightly. */
    final Mistake<Formulas> slip(
            String description, String hint, Predicate<Formulas> where, Function<Formulas, Prop> answer) {
        return Mistake.answering(
                description, hint, input -> where.test(input) ? answer.apply(input) : Folding.top(node(input)));
    }
}
