package satlab.suites.exercises.stage4;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.referee.Trees;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;
import satlab.suites.logic.Folding;
import satlab.suites.logic.Formulas;
import satlab.suites.logic.Large;
import satlab.suites.logic.LargeProps;
import satlab.suites.logic.Props;
import satlab.suites.logic.Sample;

/** The definition of {@code simplify}. */
@Hints({
    "Work from the leaves up. Once the operands are simplified, what do the smart constructors promise?",
    "Simplify the operands by recursion, then build the node again with the smart constructor for its"
            + " kind. A leaf stays as it is.",
    "Switch on a Prop.Binary's connective to choose among your and, or, implies and iff. A Prop.Not goes"
            + " to your not."
})
@API(status = API.Status.INTERNAL)
public final class Simplify extends Definition<Formulas> {
    @Override
    protected Cases<Formulas> cases() {
        List<Formulas> fixed =
                Formulas.andEvery(2, "~~x1 & (x2 | false)", "~(x1 ==> true)", "x1 & ~x1", "~~~x1", "~(~x1 & true)");
        return Formulas.cases(1)
                .documenting("~~x1 & (x2 | false)", "~(x1 ==> true)", "x1 & ~x1")
                .drawn(Group.of("small formulas", 1), new Sample<>("simplify", fixed, 200, (r, i) -> any(r, i / 40)))
                .drawn(Group.of("larger formulas", 1), new Sample<>("simplify more", 100, (r, i) -> any(r, 5 + i / 3)))
                .drawn(Large.INPUTS, Large.ladder(java(), Simplify::deep, LargeProps.sizes()))
                .tryingMistakesOn(new Sample<Formulas>("simplify", 200, (r, i) -> any(r, i / 20))::open);
    }

    @Override
    protected Optional<Fault> check(Formulas input, Code code) {
        return Simplified.fault(input.first(), call(code, input.first()));
    }

    @Override
    protected List<Mistake<Formulas>> mistakes() {
        return List.of(
                Mistake.answering(
                        "The code rebuilds only the top node. It should simplify the operands first.",
                        "Try a constant that lies two levels down.",
                        input -> Folding.top(input.first())),
                Mistake.answering(
                        "The code does not go into the operand of a negation. It should simplify that too.",
                        "Try something to simplify under a negation.",
                        input -> entering(input.first(), (node, index) -> node instanceof Prop.Binary)),
                Mistake.answering(
                        "The code simplifies only the left of two operands. It should simplify both.",
                        "Try something to simplify in a right operand.",
                        input -> entering(input.first(), (node, index) -> index == 0)),
                Mistake.answering(
                        "The code rebuilds a negation with a new Prop.Not. It should use the smart"
                                + " constructor, as the operand may have become a constant or a negation.",
                        "Try a negated constant, or a double negation.",
                        input -> Props.rewritten(
                                input.first(), node -> node instanceof Prop.Not ? node : Folding.top(node))));
    }

    /** Folds a formula, going only into some of each node's operands. */
    private static Prop entering(Prop node, BiPredicate<Prop, Integer> entered) {
        List<Prop> parts = new ArrayList<>(Trees.operands(node));
        for (int i = 0; i < parts.size(); i++) {
            parts.set(i, entered.test(node, i) ? entering(parts.get(i), entered) : parts.get(i));
        }
        return Folding.top(Props.rebuilt(node, parts));
    }

    /** In a row of equivalences, every leaf shows in the meaning. */
    private static List<Formulas> deep(Random random, int size) {
        Prop usual = new Prop.Variable(1 + random.nextInt(9));
        List<Prop> formulas =
                new ArrayList<>(List.of(LargeProps.negated(size, usual), LargeProps.negated(size + 1, usual)));
        formulas.addAll(LargeProps.withOne(size, Connective.IFF, usual, Prop.parse("~~x10 & true")));
        formulas.addAll(LargeProps.withOne(size, Connective.AND, usual, new Prop.Constant(false)));
        return formulas.stream().map(Formulas::of).toList();
    }

    private static Formulas any(Random random, int size) {
        return Formulas.of(Props.random(random, size, Props.ALL, Props.withConstants(random)));
    }
}
