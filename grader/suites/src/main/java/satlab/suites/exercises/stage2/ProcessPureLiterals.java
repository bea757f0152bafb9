package satlab.suites.exercises.stage2;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Shapes.quadratic;
import static satlab.suites.contract.Shapes.row;
import static satlab.suites.contract.Shapes.units;

import java.util.List;
import org.apiguardian.api.API;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Draw;
import satlab.suites.contract.History;
import satlab.suites.contract.Misconceptions;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Move;
import satlab.suites.contract.Shapes;
import satlab.suites.contract.Small;
import satlab.suites.contract.Steps;
import satlab.suites.definition.Hints;

/** The definition of {@code processPureLiterals}. */
@Hints({
    "Look for the next pure literal in the newest formula each time, because a step can make or remove one.",
    "Leave the repeating to process. Give it a function that finds the next pure literal and wraps it as an"
            + " action.",
    "Use Option's map on the result of firstPureLiteral, to make an Action.Pure."
})
@API(status = API.Status.INTERNAL)
public final class ProcessPureLiterals extends Extending {
    @Override
    protected Cases<History> cases() {
        return histories()
                .examples("{{-2}, {1, 2}}", "{{-1}, {1}}")
                .edges(
                        "{}",
                        "{{}}",
                        "{{-1, 1}}",
                        "{{}, {1}, {2}}",
                        // The first step removes the second pure literal.
                        "{{1, 2}}",
                        "{{-3}, {1}}",
                        // The first step makes a pure literal that is smaller than the one that was waiting.
                        "{{-3}, {1, 3}, {2}}",
                        "{{-2, -1}, {1, 2}, {2, 3}} assuming [1]",
                        "{{-2000000000}, {300, 2000000000}}")
                .andAll(Small::starts)
                .random(
                        6,
                        (draw, i) -> Draw.until(
                                () -> draw.history(6, 4 + i, i % 3),
                                history -> Math.min(
                                                history.newest()
                                                        .current()
                                                        .onlyOneSign()
                                                        .count(),
                                                2)
                                        == (i == 1 ? 0 : 2)))
                .large(ProcessPureLiterals::large, quadratic());
    }

    @Override
    protected List<Mistake<History>> mistakes() {
        return List.of(
                answering(
                        Misconceptions.ONE_STEP,
                        "Try a formula that needs several steps.",
                        taking(1, formula -> Steps.pure(formula).move())),
                answering(
                        Misconceptions.LISTS_ONCE,
                        "Try a step that changes which literals are pure.",
                        listing(formula -> formula.current().onlyOneSign().list().stream()
                                .map(Move::pure)
                                .toList())),
                answering(
                        "The code records a pure literal as a Decide. Its action is Pure.",
                        "Try any formula with a pure literal.",
                        repeating(formula ->
                                Steps.lowest(formula.current().onlyOneSign()).map(Move::decide))),
                answering(
                        Misconceptions.STOPS_AT_CONFLICT,
                        "Try a formula that has a conflict.",
                        repeating(formula -> Steps.pure(formula)
                                .move()
                                .filter(any -> !formula.current().hasEmptyClause()))),
                answering(
                        Misconceptions.SMALLEST_VARIABLE,
                        "Try several pure literals, some of them negative.",
                        repeating(formula -> Steps.byVariable(formula.current().onlyOneSign())
                                .map(Move::pure))));
    }

    @Override
    Steps.Due due(History input, History soFar) {
        return untilNoneIsLeft(input, soFar, Steps.pure(soFar.newest()));
    }

    private static List<History> large(int steps) {
        return List.of(History.start(units(row(steps))), Shapes.run(steps));
    }
}
