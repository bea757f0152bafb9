package satlab.solver;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import satlab.extended.Action;
import satlab.extended.ExtendedFormula;
import satlab.extended.Step;
import satlab.formula.Clause;

public final class Solver {
    private Solver() {}

    private sealed interface State {}

    private record Running(List<Step> history) implements State {}

    private record Finished(Result result) implements State {}

    public static Clause resolve(int literal, Clause first, Clause second) {
        var rest = second.without(-literal);
        return rest.equals(second) ? second : new Clause(rest.literals().addAll(first.without(literal).literals()));
    }

    public static Clause learn(Clause conflict, List<Action> newestFirst) {
        return newestFirst.foldLeft(conflict, (derived, action) -> {
            if (!(action instanceof Action.Unit unit)) {
                return derived;
            }
            return resolve(unit.literal(), unit.clause(), derived);
        });
    }

    public static Result satisfy(TreeSet<Clause> formula) {
        State state = new Running(List.of(new Step(new Action.Nop(), ExtendedFormula.extendFormula(formula))));
        while (state instanceof Running running) {
            state = next(ExtendedFormula.processUnitClauses(running.history()));
        }
        return ((Finished) state).result();
    }

    private static State next(List<Step> history) {
        var formula = history.head().formula();
        var actions = history.map(Step::action);
        if (formula.isEmpty()) {
            return new Finished(new Result(Option.some(TreeSet.ofAll(actions.flatMap(Action::assumed))), history));
        }
        if (formula.get(Clause.of()) instanceof Option.Some<Clause> conflict) {
            var learned = learn(conflict.get(), actions);
            return learned.isEmpty()
                    ? new Finished(new Result(Option.none(), history))
                    : new Running(ExtendedFormula.backtrackToUnitClause(learned, history));
        }
        var purified = ExtendedFormula.processPureLiterals(history);
        return new Running(purified.head().action() instanceof Action.Pure && purified.size() != history.size()
                ? purified
                : ExtendedFormula.decide(history));
    }

    public static <P, S> Option<S> reduceSolve(Reduction<P, S> reduction, P problem) {
        return satisfy(reduction.encode(problem)).interpretation().map(model -> reduction.decode(model, problem));
    }
}
