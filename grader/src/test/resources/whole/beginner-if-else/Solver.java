package satlab.solver;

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
        if (second.contains(-literal) == false) {
            return second;
        }
        TreeSet<Integer> answer = TreeSet.empty();
        for (int x : first.literals()) {
            if (x != literal) {
                answer = answer.add(x);
            }
        }
        for (int y : second.literals()) {
            if (y != -literal) {
                answer = answer.add(y);
            }
        }
        return new Clause(answer);
    }

    public static Clause learn(Clause conflict, List<Action> newestFirst) {
        return newestFirst.foldLeft(conflict, (soFar, action) -> {
            if (action instanceof Action.Unit) {
                Action.Unit unit = (Action.Unit) action;
                return resolve(unit.literal(), unit.clause(), soFar);
            } else {
                return soFar;
            }
        });
    }

    public static Result satisfy(TreeSet<Clause> formula) {
        Step firstStep = new Step(new Action.Nop(), ExtendedFormula.extendFormula(formula));
        List<Step> history = List.of(firstStep);
        Result result = null;
        while (result == null) {
            history = ExtendedFormula.processUnitClauses(history);
            TreeMap<Clause, Clause> current = history.head().formula();
            Clause emptyClause = new Clause(TreeSet.empty());
            if (current.size() == 0) {
                TreeSet<Integer> model = TreeSet.empty();
                for (Step step : history) {
                    if (step.action().assumed().isDefined()) {
                        model = model.add(step.action().assumed().get());
                    }
                }
                result = new Result(Option.some(model), history);
            } else if (current.containsKey(emptyClause)) {
                Clause original = current.get(emptyClause).get();
                Clause learned = learn(original, history.map(s -> s.action()));
                if (learned.isEmpty()) {
                    result = new Result(Option.none(), history);
                } else {
                    history = ExtendedFormula.backtrackToUnitClause(learned, history);
                }
            } else if (ExtendedFormula.firstPureLiteral(current).isDefined()) {
                history = ExtendedFormula.processPureLiterals(history);
            } else {
                history = ExtendedFormula.decide(history);
            }
        }
        return result;
    }

    public static <P, S> Option<S> reduceSolve(Reduction<P, S> reduction, P problem) {
        return satisfy(reduction.encode(problem)).interpretation().map(model -> reduction.decode(model, problem));
    }
}
