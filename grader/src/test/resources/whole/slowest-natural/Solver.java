package satlab.solver;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import satlab.extended.Action;
import satlab.extended.ExtendedFormula;
import satlab.extended.Step;
import satlab.formula.Clause;
import satlab.formula.Formula;

public final class Solver {
    private Solver() {}

    public static Clause resolve(int literal, Clause first, Clause second) {
        if (Formula.isPureLiteral(literal, TreeSet.of(second))) {
            return second;
        }
        return new Clause(Formula.formulaLiterals(TreeSet.of(first.without(literal), second.without(-literal))));
    }

    public static Clause learn(Clause conflict, List<Action> newestFirst) {
        return List.range(0, newestFirst.size())
                .filter(i -> newestFirst.get(i) instanceof Action.Unit)
                .map(i -> (Action.Unit) newestFirst.get(i))
                .foldLeft(conflict, (c, u) -> resolve(u.literal(), u.clause(), c));
    }

    private static TreeSet<Clause> clauses(List<Step> history) {
        return ExtendedFormula.baseFormula(history.get(0).formula());
    }

    private static Clause learned(List<Step> history) {
        List<Action> actions = List.empty();
        for (int i = 0; i < history.size(); i++) {
            actions = actions.append(history.get(i).action());
        }
        return learn(history.get(0).formula().filterKeys(c -> c.isEmpty()).values().get(0), actions);
    }

    public static Result satisfy(TreeSet<Clause> formula) {
        List<Step> history = List.of(new Step(new Action.Nop(), ExtendedFormula.extendFormula(formula)));
        while (true) {
            history = ExtendedFormula.processUnitClauses(history);
            if (clauses(history).size() == 0) {
                TreeSet<Integer> model = TreeSet.empty();
                for (int i = 0; i < history.size(); i++) {
                    model = TreeSet.ofAll(history.get(i).action().assumed()).addAll(model);
                }
                return new Result(Option.some(model), history);
            } else if (clauses(history).filter(c -> c.isEmpty()).size() > 0) {
                if (learned(history).isEmpty()) {
                    return new Result(Option.none(), history);
                }
                history = ExtendedFormula.backtrackToUnitClause(learned(history), history);
            } else if (!ExtendedFormula.processPureLiterals(history).equals(history)) {
                history = ExtendedFormula.processPureLiterals(history);
            } else {
                history = ExtendedFormula.decide(history);
            }
        }
    }

    public static <P, S> Option<S> reduceSolve(Reduction<P, S> reduction, P problem) {
        return satisfy(reduction.encode(problem)).interpretation().map(model -> reduction.decode(model, problem));
    }
}
