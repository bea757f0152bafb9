package satlab.suites.exercises.stage4;

import io.vavr.collection.TreeMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Polarity;
import satlab.logic.Position;
import satlab.logic.Prop;
import satlab.referee.Occurrences;
import satlab.referee.Trees;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;
import satlab.suites.logic.Formulas;
import satlab.suites.logic.Large;
import satlab.suites.logic.LargeProps;
import satlab.suites.logic.Props;
import satlab.suites.logic.Sample;

/** The definition of {@code polarities}. */
@Hints({
    "Write a helper that also takes the position and the polarity of the subformula that it is looking"
            + " at, and work both out for each operand on the way down.",
    "Start at the root, with positive polarity. A negation and the left of an implication swap it, and an"
            + " equivalence makes it both. Record a position wherever the subformula equals the part.",
    "Use Position.ROOT and child, Polarity's flip, and equals to compare formulas. Pass the map down, and"
            + " add to it with TreeMap's put."
})
@API(status = API.Status.INTERNAL)
public final class Polarities extends Definition<Formulas> {
    private static final long BUDGET = 50_000_000;

    @Override
    protected Cases<Formulas> cases() {
        Sample<Formulas> any = sample("equivalence", Props.ALL, "x1, ~x1 <==> x2", "x1, (x1 ==> x2) <==> x1");
        Cases<Formulas> cases = Formulas.cases(2)
                .documenting("x1, x1 ==> ~~x1", "x1, ~x1 <==> x2", "~x1, ~x1", "x3, x1 & x2")
                .tryingMistakesOn(any::open);
        for (Sample<Formulas> sample : List.of(
                sample("negation, and, or", Props.ALL.subList(0, 2), "~x1, ~x1", "x3, x1 & x2"),
                sample("implication", Props.NO_IFF, "x1, x1 ==> ~~x1"),
                any)) {
            cases.drawn(Group.of(sample.purpose(), 1).withBudget(BUDGET), sample);
        }
        return cases.drawn(Large.INPUTS, Large.ladder(java(), Polarities::deep, 6, 12, 40, 130));
    }

    @Override
    protected Optional<Fault> check(Formulas input, Code code) {
        TreeMap<Position, Polarity> answer = call(code, input.first(), input.last());
        TreeMap<Position, Polarity> expected = occurrences(input);
        Map<Position, Polarity> actual = answer.toJavaMap();
        if (!actual.keySet().equals(expected.keySet().toJavaSet())) {
            return Optional.of(
                    Fault.of(expected, answer, "these are not the positions at which " + input.first() + " occurs"));
        }
        return expected.find(entry -> actual.get(entry._1) != entry._2)
                .toJavaOptional()
                .map(entry -> Fault.of(expected, answer, "the occurrence at " + entry._1 + " is " + entry._2));
    }

    @Override
    protected List<Mistake<Formulas>> mistakes() {
        return List.of(
                misreading(
                        "The code keeps the polarity in a premise. The left of each implication flips it.",
                        "Try the part on the left of an implication.",
                        way -> way.replace(">", "")),
                misreading(
                        "The code makes the operand of a negation negative. It should flip the polarity so" + " far.",
                        "Try the part under two negations.",
                        way -> way.substring(Math.max(0, way.lastIndexOf('~')))),
                misreading(
                        "The code hands the polarity on through an equivalence. Everything inside one has"
                                + " both polarities, however deep.",
                        "Try the part inside an equivalence.",
                        way -> way.replace("=", "")),
                Mistake.answering(
                        "The code stops at the first occurrence. It should list them all.",
                        "Try a part that occurs twice.",
                        input -> occurrences(input).take(1)),
                Mistake.reported(
                        "The code never finds the part. It should compare formulas with equals, not with ==,"
                                + " and keep the map that put returns.",
                        input -> TreeMap.empty()));
    }

    private static TreeMap<Position, Polarity> occurrences(Formulas input) {
        return TreeMap.ofAll(Occurrences.of(input.first(), input.last()));
    }

    /** Defines a mistake by what it overlooks on the way down to each occurrence. */
    private static Mistake<Formulas> misreading(String description, String hint, UnaryOperator<String> seen) {
        return Mistake.answering(
                description,
                hint,
                input -> occurrences(input).replaceAll((position, right) -> {
                    String way = seen.apply(way(input.last(), position));
                    return way.contains("=")
                            ? Polarity.BOTH
                            : way.length() % 2 == 0 ? Polarity.POSITIVE : Polarity.NEGATIVE;
                }));
    }

    /** Spells the way to a position: ~ for a negation, > for the left of an implication, = for an equivalence. */
    private static String way(Prop formula, Position position) {
        StringBuilder way = new StringBuilder();
        Prop node = formula;
        for (int step : position.steps()) {
            Connective connective = node instanceof Prop.Binary binary ? binary.connective() : null;
            way.append(connective == null ? "~" : connective == Connective.IFF ? "=" : "");
            way.append(connective == Connective.IMPLIES && step == 1 ? ">" : "");
            node = Trees.operands(node).get(step - 1);
        }
        return way.toString();
    }

    private static Sample<Formulas> sample(String name, List<Connective> connectives, String... fixed) {
        return new Sample<>(name, Formulas.parse(fixed), 120, (random, i) -> {
            Prop formula = Props.random(random, i / 10, connectives, Props.withConstants(random));
            List<Prop> nodes = Trees.nodes(formula);
            // A copy, so that == does not find it.
            return Formulas.of(
                    Prop.parse(nodes.get(random.nextInt(nodes.size())).toString()), formula);
        });
    }

    /** The part is at every leaf, or at one, or is itself deep and differs from a neighbour in a single leaf. */
    private static List<Formulas> deep(Random random, int size) {
        Prop part = new Prop.Variable(1 + random.nextInt(99));
        List<Prop> formulas = new ArrayList<>(LargeProps.rows(size, Connective.IMPLIES, i -> part));
        formulas.addAll(LargeProps.withOne(size, Connective.AND, Prop.TRUE, part));
        formulas.add(LargeProps.negated(size + 1, part));
        formulas.add(Trees.join(LargeProps.negated(size, part), Connective.IFF, Prop.TRUE));
        List<Formulas> cases = new ArrayList<>(
                formulas.stream().map(formula -> Formulas.of(part, formula)).toList());
        Prop pair = Trees.join(LargeProps.negated(size, Prop.TRUE), Connective.OR, LargeProps.negated(size, part));
        cases.add(Formulas.of(LargeProps.negated(size, part), pair));
        return cases;
    }
}
