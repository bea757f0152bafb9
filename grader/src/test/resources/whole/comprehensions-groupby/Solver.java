package satlab.solver;

import static io.vavr.API.For;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import satlab.extended.Action;
import satlab.extended.ExtendedFormula;
import satlab.extended.Step;
import satlab.formula.Clause;

public final class Solver {
    private Solver() {}

    public static Clause resolve(int literal, Clause first, Clause second) {
        return For(Option.some(first), Option.when(second.contains(-literal), second))
                .yield((a, b) -> new Clause(a.literals().remove(literal).addAll(b.literals().remove(-literal))))
                .getOrElse(second);
    }

    public static Clause learn(Clause conflict, List<Action> newestFirst) {
        return newestFirst
                .groupBy(action -> action instanceof Action.Unit)
                .getOrElse(true, List.empty())
                .map(action -> (Action.Unit) action)
                .foldLeft(conflict, (derived, unit) -> resolve(unit.literal(), unit.clause(), derived));
    }

    public static Result satisfy(TreeSet<Clause> formula) {
        List<Step> history = List.of(new Step(new Action.Nop(), ExtendedFormula.extendFormula(formula)));
        do {
            history = ExtendedFormula.processUnitClauses(history);
            TreeMap<Clause, Clause> current = history.head().formula();
            if (current.containsKey(Clause.of())) {
                Clause learned = learn(current.get(Clause.of()).get(), For(history).yield(Step::action));
                if (learned.isEmpty()) {
                    return new Result(Option.none(), history);
                }
                history = ExtendedFormula.backtrackToUnitClause(learned, history);
            } else if (ExtendedFormula.firstPureLiteral(current).isDefined()) {
                history = ExtendedFormula.processPureLiterals(history);
            } else {
                history = ExtendedFormula.decide(history);
            }
        } while (!history.head().formula().isEmpty());
        List<Integer> assumed = For(history).yield(Step::action).flatMap(Action::assumed);
        return new Result(Option.some(TreeSet.ofAll(assumed)), history);
    }

    public static <P, S> Option<S> reduceSolve(Reduction<P, S> reduction, P problem) {
        return satisfy(reduction.encode(problem)).interpretation().map(model -> reduction.decode(model, problem));
    }
}
