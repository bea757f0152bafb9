package satlab.suites.exercises.stage2;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;
import static satlab.suites.contract.Shapes.each;
import static satlab.suites.contract.Shapes.linear;
import static satlab.suites.contract.Shapes.row;
import static satlab.suites.contract.Shapes.units;

import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.apiguardian.api.API;
import satlab.extended.Action;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Extended;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Misconceptions;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Move;
import satlab.suites.contract.Small;
import satlab.suites.contract.Steps;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Ladder;

/** The definition of {@code firstUnitClause}. */
@Hints({
    "Test the key, but report the value. The map is already sorted by key.",
    "Find the first entry whose current clause is a unit. The action takes its literal from the current clause,"
            + " and its clause from the original.",
    "Use TreeMap's find, then Option's map. An entry's key is _1 and its value is _2; head gives the only member"
            + " of a set."
})
@API(status = API.Status.INTERNAL)
public final class FirstUnitClause extends Definition<Extended> {
    @Override
    protected Cases<Extended> cases() {
        return Cases.of(Extended::read)
                .requiring(Extended::isShrunk, Extended.SHRUNK)
                .examples("{{-3} <- {-3, 5}, {1}, {2, 4}}", "{{} <- {7}, {1, 2}}")
                .edges(
                        "{}",
                        "{{}}",
                        "{{-1, 1}}",
                        "{{} <- {7}, {2}}",
                        "{{-3}, {1}}",
                        "{{-1}, {1}}",
                        "{{-3, 1}, {2}}",
                        "{{2} <- {-1, 2}}",
                        "{{1} <- {1, 4}, {2} <- {-3, 2}}",
                        "{{-2000000000} <- {-2000000000, 300}, {2000000000}}")
                .andAll(Small::extended)
                .random(
                        9,
                        (draw, i) -> Draw.until(
                                () -> draw.extended(5, 3 + i / 2),
                                formula -> Math.min(countUnits(formula), 2) == i % 3))
                .large(FirstUnitClause::large, linear());
    }

    @Override
    protected Optional<Fault> check(Extended input, Code code) {
        Option<Action> answer = call(code, input.given());
        Optional<Move> actual = answer.toJavaOptional().map(Move::of);
        Steps.Due due = Steps.unit(input);
        return Fault.unless(
                        Option.ofOptional(due.move()).map(Move::given),
                        answer,
                        () -> "among the current clauses, " + due.because())
                .map(fault -> due.move().isPresent() && actual.isPresent()
                        ? Steps.misread(fault, due.move().get(), actual.get())
                        : fault);
    }

    @Override
    protected List<Mistake<Extended>> mistakes() {
        return List.of(
                answering(
                        Misconceptions.UNIT_HOLDS_CURRENT,
                        "Try a clause that has shrunk to a unit.",
                        input -> unit(input, Comparator.naturalOrder(), now -> Move.unit(now.first(), now))),
                answering(
                        Misconceptions.ORIGINALS,
                        "Try a formula in which no original is a unit.",
                        input -> Option.ofOptional(input.originals().values().stream()
                                        .filter(was -> was.count() == 1)
                                        .findFirst())
                                .map(was -> Move.unit(was.first(), was).given())),
                answering(
                        "The code takes the literal from the original. It is the one literal that is left in the"
                                + " current clause.",
                        "Try a unit whose literal is not the smallest of its original.",
                        input -> unit(
                                input,
                                Comparator.naturalOrder(),
                                now -> Move.unit(
                                        input.originals().get(now).first(),
                                        input.originals().get(now)))),
                answering(
                        "The code takes the unit whose original is smallest. It is the current clauses that are"
                                + " compared.",
                        "Try two units whose originals come in the other order.",
                        input -> smallestBy(
                                input,
                                Comparator.comparing(now -> input.originals().get(now)))),
                answering(
                        Misconceptions.SMALLEST_VARIABLE,
                        "Try several units, some of them negative.",
                        input -> smallestBy(input, Comparator.comparing(Literals::unsigned))),
                reported(
                        "The code takes the last unit clause. It should take the smallest, which comes first.",
                        input -> smallestBy(input, Comparator.reverseOrder())),
                reported(
                        "The code takes it that there is a unit clause, as get and head do. With none, the answer"
                                + " is None.",
                        input -> Option.some(
                                Steps.unit(input).move().orElseThrow().given())),
                reported(
                        "The code asks only about the first clause. If that is no unit, a later one may be.",
                        input -> smallestBy(input, Comparator.naturalOrder())
                                .filter(any -> input.current().clauses().get(0).count() == 1)));
    }

    private static Option<Action> smallestBy(Extended input, Comparator<Literals> order) {
        return unit(
                input, order, now -> Move.unit(now.first(), input.originals().get(now)));
    }

    private static Option<Action> unit(Extended input, Comparator<Literals> order, Function<Literals, Move> action) {
        return Option.ofOptional(input.current().only(clause -> clause.count() == 1).clauses().stream()
                        .min(order))
                .map(action)
                .map(Move::given);
    }

    static long countUnits(Extended formula) {
        return formula.current().clauses().stream()
                .filter(clause -> clause.count() == 1)
                .count();
    }

    private static List<Extended> large(int size) {
        List<Literals> pairs =
                each(row(size), literal -> Literals.of(literal, size + 1)).clauses();
        List<Extended> cases = new ArrayList<>(List.of(Extended.start(new Cnf(pairs))));
        for (int place : Ladder.places(size)) {
            Map<Literals, Literals> originals = new TreeMap<>(cases.get(0).originals());
            originals.remove(pairs.get(place));
            originals.put(Literals.of(pairs.get(place).first()), row(size));
            cases.add(new Extended(originals));
        }
        cases.add(Small.shrunk(units(row(size))));
        return cases;
    }
}
