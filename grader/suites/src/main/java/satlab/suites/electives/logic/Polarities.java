package satlab.suites.electives.logic;

import io.vavr.collection.TreeMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.DynamicTest;
import satlab.logic.Connective;
import satlab.logic.Polarity;
import satlab.logic.Position;
import satlab.logic.Prop;
import satlab.suites.electives.Draw;
import satlab.suites.electives.Formulas;
import satlab.suites.electives.Judge;
import satlab.suites.electives.LargeProps;
import satlab.suites.electives.Occurrences;
import satlab.suites.electives.Props;
import satlab.suites.kit.Group;
import satlab.suites.kit.Trial;
import satlab.suites.kit.Wrong;

/** The exercise {@code polarities}. */
public final class Polarities {
    private static final long BUDGET = 50_000_000;

    private Polarities() {}

    public static List<DynamicTest> tests(BiFunction<Prop, Prop, TreeMap<Position, Polarity>> submitted, Draw draw) {
        Judge<Formulas> judge = Judge.of(
                "Logic.polarities(%s)",
                input -> require(input, Trial.call(() -> submitted.apply(input.first(), input.last()))));
        return List.of(
                group("negation, and, or", judge, Props.ALL.subList(0, 2), draw, "~x1, ~x1", "x3, x1 & x2"),
                group("implication", judge, Props.NO_IFF, draw, "x1, x1 ==> ~~x1"),
                group("equivalence", judge, Props.ALL, draw, "x1, ~x1 <==> x2", "x1, (x1 ==> x2) <==> x1"),
                draw.large(judge, Polarities::deep, 6, 12, 40, 130));
    }

    /** The part is at every leaf, or at one, or is itself deep and differs from a neighbour in a single leaf. */
    private static List<Formulas> deep(Random random, int size) {
        Prop part = new Prop.Variable(1 + random.nextInt(99));
        List<Prop> formulas = new ArrayList<>(LargeProps.rows(size, Connective.IMPLIES, i -> part));
        formulas.addAll(LargeProps.withOne(size, Connective.AND, Prop.TRUE, part));
        formulas.add(LargeProps.negated(size + 1, part));
        formulas.add(Props.join(LargeProps.negated(size, part), Connective.IFF, Prop.TRUE));
        List<Formulas> cases = new ArrayList<>(
                formulas.stream().map(formula -> Formulas.of(part, formula)).toList());
        Prop pair = Props.join(LargeProps.negated(size, Prop.TRUE), Connective.OR, LargeProps.negated(size, part));
        cases.add(Formulas.of(LargeProps.negated(size, part), pair));
        return cases;
    }

    private static DynamicTest group(
            String name, Judge<Formulas> judge, List<Connective> connectives, Draw draw, String... fixed) {
        return Group.of(name, 1)
                .withBudget(BUDGET)
                .test(judge, draw.cases(name, Formulas.parse(fixed), 120, (r, i) -> any(r, i / 10, connectives)));
    }

    private static Formulas any(Random random, int size, List<Connective> connectives) {
        Prop formula = Props.random(random, size, connectives, Props.withConstants(random));
        List<Prop> nodes = Props.nodes(formula);
        // A copy, so that == does not find it.
        return Formulas.of(Prop.parse(nodes.get(random.nextInt(nodes.size())).toString()), formula);
    }

    private static void require(Formulas input, TreeMap<Position, Polarity> answer) {
        Map<Position, Polarity> expected = Occurrences.of(input.first(), input.last());
        Map<Position, Polarity> actual = new java.util.TreeMap<>();
        answer.forEach(actual::put);
        if (!expected.keySet().equals(actual.keySet())) {
            throw new Wrong(
                    show(expected),
                    show(actual),
                    "these are not the positions at which " + input.first() + " occurs",
                    actual.isEmpty() ? "The part can be any formula, and is compared with equals, not with ==." : "");
        }
        expected.forEach((position, polarity) -> {
            if (actual.get(position) != polarity) {
                throw new Wrong(
                        show(expected),
                        show(actual),
                        "the occurrence at " + position + " is " + polarity,
                        polarity == Polarity.BOTH
                                ? "Everything inside an equivalence has both polarities, however deep."
                                : "Each negation, and the left of each implication, flips the polarity so far.");
            }
        });
    }

    private static String show(Map<Position, Polarity> occurrences) {
        return Judge.brief(occurrences.toString().replace("=", ": "));
    }
}
