package satlab.suites.electives.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.DynamicTest;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.suites.electives.Draw;
import satlab.suites.electives.Formulas;
import satlab.suites.electives.Judge;
import satlab.suites.electives.LargeProps;
import satlab.suites.electives.Literals;
import satlab.suites.electives.Props;
import satlab.suites.electives.TruthTable;
import satlab.suites.kit.Group;
import satlab.suites.kit.Trial;
import satlab.suites.kit.Wrong;

/** The smart constructors and {@code simplify}: any simplified formula with the right meaning passes. */
public final class Simplifying {
    private static final int LARGE = 500;
    private static final int KINDS = 5;
    private static final long STEPS_PER_CALL = 100;

    private Simplifying() {}

    public static List<DynamicTest> not(UnaryOperator<Prop> not, Draw draw) {
        Judge<Formulas> judge = constructor("not", input -> not.apply(input.first()), in -> new Prop.Not(in.first()));
        return List.of(
                Group.of("small operands", 3)
                        .test(
                                judge,
                                draw.cases(
                                        "not",
                                        Formulas.parse("x1", "~x1", "true"),
                                        40,
                                        (random, i) -> Formulas.of(operand(random, i % KINDS, i / 10)))),
                Group.of("constant time", 1)
                        .withBudget(2 * KINDS * STEPS_PER_CALL)
                        .test(
                                judge,
                                draw.cases(
                                        "large not",
                                        2 * KINDS,
                                        (random, i) -> Formulas.of(operand(random, i % KINDS, LARGE)))));
    }

    public static List<DynamicTest> binary(
            String name, Connective connective, BinaryOperator<Prop> constructor, Draw draw) {
        Judge<Formulas> judge = constructor(
                name,
                input -> constructor.apply(input.first(), input.last()),
                input -> Props.join(input.first(), connective, input.last()));
        List<Formulas> fixed = Formulas.parse(
                "x1, x2", "x1, true", "false, x2", "~x1, false", "x1, false", "false, false", "x1, x1", "x1, ~x1");
        List<Formulas> twins =
                List.of(Formulas.of(operand(new Random(1), 2, 10 * LARGE), operand(new Random(1), 2, 10 * LARGE)));
        int pairs = KINDS * KINDS;
        return List.of(
                Group.of("small operands", 3)
                        .test(judge, draw.cases(name, fixed, 4 * pairs, (random, i) -> pair(random, i, i / pairs))),
                Group.of("constant time", 1)
                        .withBudget((pairs + 1) * STEPS_PER_CALL)
                        .test(judge, draw.cases("large " + name, twins, pairs, (random, i) -> pair(random, i, LARGE))));
    }

    public static List<DynamicTest> simplify(UnaryOperator<Prop> simplify, Draw draw) {
        Judge<Formulas> judge = Judge.of(
                "Logic.simplify(%s)", input -> require(input.first(), Trial.call(() -> simplify.apply(input.first()))));
        List<Formulas> fixed =
                Formulas.andEvery(2, "~~x1 & (x2 | false)", "~(x1 ==> true)", "x1 & ~x1", "~~~x1", "~(~x1 & true)");
        return List.of(
                Group.of("small formulas", 1).test(judge, draw.cases("simplify", fixed, 200, (r, i) -> any(r, i / 40))),
                Group.of("larger formulas", 1)
                        .test(judge, draw.cases("simplify more", 100, (r, i) -> any(r, 5 + i / 3))),
                draw.large(judge, Simplifying::deep, LargeProps.sizes()));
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

    private static Formulas pair(Random random, int index, int size) {
        return Formulas.of(operand(random, index % KINDS, size), operand(random, index / KINDS % KINDS, size));
    }

    /** Draws true, false, a plain formula or, twice as often, a negated one. */
    private static Prop operand(Random random, int kind, int size) {
        if (kind < 2) {
            // A fresh object, which == does not take for Prop.TRUE.
            return new Prop.Constant(kind == 0);
        }
        Prop plain = Props.spine(random, size, Props.ALL, 4, kind != 4);
        return kind == 2 ? plain : new Prop.Not(plain);
    }

    private static Judge<Formulas> constructor(
            String name, Function<Formulas, Prop> submitted, Function<Formulas, Prop> meaning) {
        return new Judge<>(
                "Logic." + name + "(%s)",
                input -> require(meaning.apply(input), Trial.call(() -> submitted.apply(input))),
                input -> input.all().stream()
                        .allMatch(operand -> unsimplified(Props.nodes(operand)).isEmpty()));
    }

    private static void require(Prop meaning, Prop answer) {
        List<Prop> given = Props.nodes(meaning);
        int limit = 100 * given.size();
        List<Prop> nodes = Props.nodes(answer, limit);
        String expected = "a simplified formula that means " + Formulas.show(meaning);
        if (nodes.size() == limit) {
            throw new Wrong(expected, "over " + limit + " nodes", "the answer is far larger than what it was given");
        }
        String actual = Formulas.show(answer);
        TruthTable difference = new TruthTable(Props.differ(meaning, answer));
        difference.model().ifPresent(row -> {
            boolean value = new TruthTable(meaning).holds(row::contains);
            throw new Wrong(
                    expected, actual, "under " + Literals.show(row) + " it should be " + value + ", but is " + !value);
        });
        unsimplified(nodes).ifPresent(part -> {
            boolean twice = part instanceof Prop.Not not && not.operand() instanceof Prop.Not;
            throw new Wrong(
                    expected,
                    actual,
                    "in " + Formulas.show(part) + (twice ? " a negation is negated" : " a constant is an operand"),
                    twice
                            ? "What is negated may be a negation already; only the smart constructor checks."
                            : "Either operand may be a constant, or both, and a constant need not be the object"
                                    + " Prop.TRUE or Prop.FALSE.");
        });
        if (occurrences(nodes) > occurrences(given)) {
            throw new Wrong(
                    expected,
                    actual,
                    "it has " + occurrences(nodes) + " occurrences of variables, from " + occurrences(given),
                    "Writing an equivalence with other connectives copies its operands.");
        }
    }

    private static Optional<Prop> unsimplified(List<Prop> nodes) {
        List<Prop> faults = new ArrayList<>();
        for (Prop node : nodes) {
            for (Prop operand : Props.operands(node)) {
                if (operand instanceof Prop.Constant || (node instanceof Prop.Not && operand instanceof Prop.Not)) {
                    faults.add(node);
                }
            }
        }
        return faults.stream().reduce((outer, inner) -> inner);
    }

    private static long occurrences(List<Prop> nodes) {
        return nodes.stream().filter(Prop.Variable.class::isInstance).count();
    }
}
