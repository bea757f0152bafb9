package satlab.solver;

import static satlab.extended.ExtendedFormula.*;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import satlab.extended.Action;
import satlab.extended.Step;
import satlab.formula.Clause;

/** A sample submission. Its satisfy learns from the empty clause, and ThreeColoring is not handed in. */
public final class Solver {
    public static Clause resolve(int literal, Clause first, Clause second) {
        return second.contains(-literal)
                ? new Clause(first.without(literal).literals().addAll(second.without(-literal).literals()))
                : second;
    }

    public static Clause learn(Clause conflict, List<Action> newestFirst) {
        return newestFirst.foldLeft(conflict, (clause, action) ->
                action instanceof Action.Unit unit ? resolve(unit.literal(), unit.clause(), clause) : clause);
    }

    public static Result satisfy(TreeSet<Clause> formula) {
        List<Step> history = processUnitClauses(List.of(new Step(new Action.Nop(), extendFormula(formula))));
        while (!history.head().formula().isEmpty()) {
            Clause first = history.head().formula().head()._1;
            if (first.isEmpty()) {
                Clause learned = learn(first, history.map(Step::action));
                if (learned.isEmpty()) {
                    return new Result(Option.none(), history);
                }
                history = backtrackToUnitClause(learned, history);
            } else {
                List<Step> next = processPureLiterals(history);
                history = next.size() > history.size() ? next : decide(history);
            }
            history = processUnitClauses(history);
        }
        return new Result(Option.some(TreeSet.ofAll(history.flatMap(step -> step.action().assumed()))), history);
    }

    public static <P, S> Option<S> reduceSolve(Reduction<P, S> reduction, P problem) {
        return satisfy(reduction.encode(problem)).interpretation().map(model -> reduction.decode(model, problem));
    }
}
