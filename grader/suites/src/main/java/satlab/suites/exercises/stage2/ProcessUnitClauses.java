package satlab.suites.exercises.stage2;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Shapes.chain;
import static satlab.suites.contract.Shapes.each;
import static satlab.suites.contract.Shapes.formula;
import static satlab.suites.contract.Shapes.joined;
import static satlab.suites.contract.Shapes.row;
import static satlab.suites.contract.Shapes.units;

import java.util.List;
import org.apiguardian.api.API;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Extended;
import satlab.suites.contract.History;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Misconceptions;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Move;
import satlab.suites.contract.Shapes;
import satlab.suites.contract.Small;
import satlab.suites.contract.Steps;
import satlab.suites.definition.Hints;

/** The definition of {@code processUnitClauses}. */
@Hints({
    "It differs from processPureLiterals only in how it finds the next action. An empty clause does not stop it.",
    "Leave the repeating to process. You already have a function that finds the next Unit action.",
    "Pass firstUnitClause to process. If the types do not fit, let process accept Option<? extends Action>, or"
            + " use Option.narrow."
})
@API(status = API.Status.INTERNAL)
public final class ProcessUnitClauses extends Extending {
    private static final int MIDDLING = 36;
    // At this size the chain is twice as long, to pass a loop that is bounded at 200 or 256.
    private static final int LONGEST = 130;

    @Override
    protected Cases<History> cases() {
        return histories()
                .examples("{{-1, 2}, {1}}", "{{}, {1}}")
                .edges(
                        "{}",
                        "{{}}",
                        "{{-1, 1}}",
                        "{{-3}, {1}}",
                        "{{-1}, {1}, {2}}",
                        "{{-3, -1}, {1}, {2}}",
                        "{{-1, 2}, {1}, {2}}",
                        "{{-2, 3}, {-1, 2}, {1, 4}} assuming [1]",
                        "{{-2000000000}, {300, 2000000000}}")
                .andAll(Small::starts)
                .random(
                        6,
                        (draw, i) -> Draw.until(
                                () -> draw.history(6, 5 + i, 1 + i % 2),
                                history ->
                                        Math.min(FirstUnitClause.countUnits(history.newest()), 2) == (i == 1 ? 0 : 2)))
                .large(ProcessUnitClauses::large, 6, 12, 36, LONGEST);
    }

    @Override
    protected List<Mistake<History>> mistakes() {
        return List.of(
                answering(
                        Misconceptions.STOPS_AT_CONFLICT,
                        "Try a formula that has a conflict, or runs into one.",
                        repeating(formula -> Steps.unit(formula)
                                .move()
                                .filter(any -> !formula.current().hasEmptyClause()))),
                answering(
                        Misconceptions.ONE_STEP,
                        "Try a formula that needs several steps.",
                        taking(1, formula -> Steps.unit(formula).move())),
                answering(
                        Misconceptions.LISTS_ONCE,
                        "Try a step that changes which clauses are units.",
                        listing(formula -> unitLiterals(formula).list().stream()
                                .map(literal -> unit(literal, formula))
                                .toList())),
                answering(
                        Misconceptions.UNIT_HOLDS_CURRENT,
                        "Try a clause that shrinks to a unit.",
                        repeating(formula -> Steps.lowest(unitLiterals(formula))
                                .map(literal -> Move.unit(literal, Literals.of(literal))))),
                answering(
                        Misconceptions.SMALLEST_VARIABLE,
                        "Try several units, some of them negative.",
                        repeating(formula ->
                                Steps.byVariable(unitLiterals(formula)).map(literal -> unit(literal, formula)))));
    }

    @Override
    Steps.Due due(History input, History soFar) {
        return untilNoneIsLeft(input, soFar, Steps.unit(soFar.newest()));
    }

    private static Literals unitLiterals(Extended formula) {
        return formula.current().only(clause -> clause.count() == 1).occurring();
    }

    private static Move unit(int literal, Extended formula) {
        return Move.unit(literal, formula.originals().get(Literals.of(literal)));
    }

    private static List<History> large(int size) {
        Cnf pairs = each(row(size), literal -> Literals.of(literal, size + 1));
        return List.of(
                History.start(chain(size < LONGEST ? size : 2 * size)),
                History.start(joined(
                        pairs, formula(Literals.of(size + 2), row(size).plus(Literals.of(-size - 2))))),
                History.start(units(row(Math.min(size, MIDDLING)))),
                Shapes.run(size));
    }
}
