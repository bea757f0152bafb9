package satlab.suites.exercises.stage2;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;
import static satlab.suites.contract.Mistake.shownBy;
import static satlab.suites.contract.Shapes.formula;
import static satlab.suites.contract.Shapes.negated;
import static satlab.suites.contract.Shapes.quadratic;
import static satlab.suites.contract.Shapes.row;
import static satlab.suites.contract.Shapes.units;

import java.util.List;
import java.util.Optional;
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

/** The definition of {@code decide}. */
@Hints({
    "The smallest literal is the most negative one. A new step goes on the front of the history, and holds the"
            + " formula after the elimination. For process, ask what differs between this and the next two"
            + " exercises: how the action is chosen, and when to stop.",
    "Let process take a function from the newest formula to an Option of an action, and something that says"
            + " whether to repeat. While there is an action, it eliminates that action's literal and adds a Step.",
    "In process, use List's head and prepend, and the action's assumed. In decide, use headOption on the"
            + " formula's literals, and Option's map to make an Action.Decide."
})
@API(status = API.Status.INTERNAL)
public final class Decide extends Extending {
    @Override
    protected Cases<History> cases() {
        return histories()
                .examples("{{-2, 1}, {2, 3}}", "{{}}")
                .edges(
                        "{}",
                        "{{}}",
                        "{{2, 3}}",
                        "{{-1, 1}}",
                        "{{}, {1, 2}}",
                        "{{-3, -1}, {1, 3}}",
                        "{{1, 2}} assuming [1]",
                        "{{-3, 1}, {2, 3}} assuming [-3]",
                        "{{-2000000000, 300}, {7, 2000000000}}")
                .andAll(Small::starts)
                .random(
                        6,
                        (draw, i) -> Draw.until(
                                () -> draw.history(5, 3 + i, i % 3),
                                history ->
                                        history.newest().current().occurring().count() > 1))
                .large(Decide::large, quadratic());
    }

    @Override
    protected List<Mistake<History>> mistakes() {
        return List.of(
                answering(
                        Misconceptions.SMALLEST_VARIABLE,
                        "Try a formula with several negative literals.",
                        taking(
                                1,
                                formula -> Steps.byVariable(formula.current().occurring())
                                        .map(Move::decide))),
                answering(
                        "The code decides again and again, until no literal is left. It should add one step.",
                        "Try a formula that one decision does not settle.",
                        repeating(formula -> Steps.decision(formula).move())),
                answering(
                        "The code looks only at the first clause, which may be empty. The smallest literal is that"
                                + " of the whole formula.",
                        "Try a formula that has a conflict, and other clauses too.",
                        taking(
                                1,
                                formula -> formula.current().hasEmptyClause()
                                        ? Optional.empty()
                                        : Steps.decision(formula).move())),
                answering(
                        "The code takes its literal from the oldest step. The newest step is the first of the list.",
                        "Try a history of more than one step.",
                        input -> taking(
                                        1,
                                        newest ->
                                                Steps.decision(input.formula(0)).move())
                                .apply(input)),
                shownBy(
                        Misconceptions.FORMULA_BEFORE,
                        "Try any formula that has a literal.",
                        input -> Steps.decision(input.newest()).move().isPresent()),
                reported(
                        "The code decides on a variable, which is always positive. It should take the smallest"
                                + " literal, with its sign.",
                        taking(
                                1,
                                formula -> Steps.lowest(
                                                formula.current().occurring().unsigned())
                                        .map(Move::decide))),
                reported(
                        Misconceptions.ORIGINALS,
                        taking(
                                1,
                                formula -> Steps.lowest(formula.original().occurring())
                                        .map(Move::decide))),
                reported(
                        "The code needs a literal to decide on. If the newest formula has none, the history is"
                                + " returned as it is.",
                        taking(
                                1,
                                formula -> Optional.of(
                                        Steps.decision(formula).move().orElseThrow()))),
                reported(
                        "The code decides on the largest literal. It should take the smallest.",
                        taking(
                                1,
                                formula -> Steps.lowest(
                                                Shapes.negated(formula.current().occurring()))
                                        .map(least -> Move.decide(-least)))));
    }

    @Override
    Steps.Due due(History input, History soFar) {
        return soFar.length() == input.length()
                ? Steps.decision(soFar.newest())
                : new Steps.Due(Optional.empty(), "decide adds one step at most");
    }

    private static List<History> large(int size) {
        return List.of(
                History.start(units(row(size))),
                History.start(formula(row(size), negated(row(size)))),
                Shapes.run(size));
    }
}
