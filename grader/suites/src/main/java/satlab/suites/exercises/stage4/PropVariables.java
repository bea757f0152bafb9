package satlab.suites.exercises.stage4;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.referee.PropTable;
import satlab.referee.Trees;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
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

/** The definition of {@code propVariables}. */
@Hints({
    "Recurse, with one case for each kind of node. A negation changes nothing here.",
    "A constant has no variables, a variable has one, and a binary node has those of both sides. Joining"
            + " two sets at every node can be slow on a deep formula.",
    "Pass the set found so far to a helper, and use TreeSet's add at each variable. Or join the sides"
            + " with union, not addAll."
})
@API(status = API.Status.INTERNAL)
public final class PropVariables extends Definition<Formulas> {
    private static final Mistake<Formulas> SIGNED = Mistake.shownBy(
            "The code gives a negated variable a minus sign. A variable is positive, even under a" + " negation.",
            "Try a negated variable.",
            input -> hasNegated(input.first(), false));

    @Override
    protected Cases<Formulas> cases() {
        List<Formulas> fixed = Formulas.andEvery(1, "x30 & ~(x1 | x30)", "x2 | true", "x1000001 & x65537 & x1");
        Sample<Formulas> any = new Sample<>("variables", fixed, 100, Formulas::mixed);
        Sample<Formulas> small = any.map(Formulas::lowered);
        return Formulas.cases(1)
                .documenting("x30 & ~(x1 | x30)", "x2 | true", "false")
                .drawn(Group.of("formulas", 4), small)
                .drawn(Large.numbers(1), any)
                .drawn(Large.inputs(5), Large.ladder(java(), PropVariables::distinct, LargeProps.sizes()))
                .tryingMistakesOn(small::open);
    }

    @Override
    protected Optional<Fault> check(Formulas input, Code code) {
        TreeSet<Integer> answer = call(code, input.first());
        return Fault.between(Literals.of(occurring(input.first())), Literals.of(answer))
                .map(fault -> fault.when(answer.exists(number -> number < 0), SIGNED));
    }

    @Override
    protected List<Mistake<Formulas>> mistakes() {
        return List.of(
                SIGNED,
                Mistake.answering(
                        "The code simplifies the formula first. A variable counts even if it cannot affect"
                                + " the value.",
                        "Try a variable beside a constant that decides the formula.",
                        input -> occurring(Folding.all(input.first()))),
                Mistake.answering(
                        "The code does not look under a negation. The variables there count too.",
                        "Try a variable that occurs only under a negation.",
                        input -> occurring(
                                Props.rewritten(input.first(), node -> node instanceof Prop.Not ? Prop.TRUE : node))),
                Mistake.answering(
                        "The code keeps only the variables of a left operand, as when the result of a union"
                                + " is thrown away. It should join those of both.",
                        "Try different variables on the two sides.",
                        input -> occurring(Props.rewritten(
                                input.first(), node -> node instanceof Prop.Binary binary ? binary.left() : node))));
    }

    private static TreeSet<Integer> occurring(Prop formula) {
        return new PropTable(formula).variables();
    }

    private static boolean hasNegated(Prop node, boolean negated) {
        return (negated && node instanceof Prop.Variable)
                || Trees.operands(node).stream()
                        .anyMatch(part -> hasNegated(part, negated ^ (node instanceof Prop.Not)));
    }

    private static List<Formulas> distinct(Random random, int size) {
        int first = 1 + random.nextInt(99);
        List<Prop> formulas = new ArrayList<>(LargeProps.rows(size, Connective.OR, i -> new Prop.Variable(first + i)));
        formulas.add(LargeProps.negated(size, new Prop.Variable(first)));
        return formulas.stream().map(Formulas::of).toList();
    }
}
