package satlab.suites.exercises.stage4;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import satlab.logic.Prop;
import satlab.referee.PropTable;
import satlab.referee.Trees;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.logic.Formulas;

/** Judges an answer that must be simplified: any such formula with the right meaning passes. */
final class Simplified {
    static final String NEGATED_TWICE =
            "The code negates what is a negation already. The two should cancel, and only the"
                    + " smart constructor of a negation checks that.";
    static final String CONSTANT_LEFT_IN =
            "The code leaves a constant as an operand. It should remove it, and a constant need"
                    + " not be the object Prop.TRUE or Prop.FALSE.";
    static final String COPIED = "The code writes an equivalence with other connectives, which copies its operands. It"
            + " should keep the connective.";

    private static final int MOST_GROWTH = 100;

    private Simplified() {}

    static Optional<Fault> fault(Prop meaning, Prop answer) {
        List<Prop> given = Trees.nodes(meaning);
        int limit = MOST_GROWTH * given.size();
        List<Prop> nodes = Trees.nodes(answer, limit);
        String expected = "a simplified formula that means " + Formulas.show(meaning);
        if (nodes.size() == limit) {
            return Optional.of(
                    Fault.of(expected, "over " + limit + " nodes", "the answer is far larger than what it was given"));
        }
        Function<String, Fault> because = why -> Fault.of(expected, Formulas.show(answer), why);
        return new PropTable(Trees.differ(meaning, answer))
                .model()
                .map(row -> {
                    boolean value = new PropTable(meaning).holds(row::contains);
                    return because.apply("under " + Literals.of(row) + " it should be " + value + ", but is " + !value);
                })
                .or(() -> unsimplified(nodes).map(part -> {
                    boolean twice = part instanceof Prop.Not not && not.operand() instanceof Prop.Not;
                    String why = twice ? " a negation is negated" : " a constant is an operand";
                    return because.apply("in " + Formulas.show(part) + why)
                            .when(true, twice ? NEGATED_TWICE : CONSTANT_LEFT_IN);
                }))
                .or(() -> occurrences(nodes) <= occurrences(given)
                        ? Optional.empty()
                        : Optional.of(because.apply("it has " + occurrences(nodes) + " occurrences of variables, from "
                                        + occurrences(given))
                                .when(true, COPIED)));
    }

    /** Finds the last of these nodes that has a constant for an operand, or negates a negation. */
    static Optional<Prop> unsimplified(List<Prop> nodes) {
        return nodes.stream()
                .filter(node -> Trees.operands(node).stream()
                        .anyMatch(operand -> operand instanceof Prop.Constant
                                || (node instanceof Prop.Not && operand instanceof Prop.Not)))
                .reduce((outer, inner) -> inner);
    }

    private static long occurrences(List<Prop> nodes) {
        return nodes.stream().filter(Prop.Variable.class::isInstance).count();
    }
}
