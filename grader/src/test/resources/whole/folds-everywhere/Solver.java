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
        if (!second.contains(-literal)) {
            return second;
        }
        return new Clause(first.literals()
                .foldLeft(second.literals().remove(-literal), (acc, l) -> l == literal ? acc : acc.add(l)));
    }

    public static Clause learn(Clause conflict, List<Action> newestFirst) {
        return newestFirst
                .reverse()
                .foldRight(
                        conflict,
                        (a, acc) -> a instanceof Action.Unit u ? resolve(u.literal(), u.clause(), acc) : acc);
    }

    public static Result satisfy(TreeSet<Clause> formula) {
        List<Step> history = List.of(new Step(new Action.Nop(), ExtendedFormula.extendFormula(formula)));
        for (; ; ) {
            history = ExtendedFormula.processUnitClauses(history);
            TreeMap<Clause, Clause> now = history.head().formula();
            if (now.isEmpty()) {
                TreeSet<Integer> model =
                        history.foldLeft(TreeSet.<Integer>empty(), (acc, s) -> acc.addAll(s.action().assumed()));
                return new Result(Option.some(model), history);
            }
            if (now.foldLeft(false, (acc, e) -> acc || e._1.isEmpty())) {
                List<Action> actions = history.foldRight(List.<Action>empty(), (s, acc) -> acc.prepend(s.action()));
                Clause learned = learn(now.get(Clause.of()).get(), actions);
                if (learned.isEmpty()) {
                    return new Result(Option.none(), history);
                }
                history = ExtendedFormula.backtrackToUnitClause(learned, history);
            } else {
                List<Step> pure = ExtendedFormula.processPureLiterals(history);
                history = pure.size() > history.size() ? pure : ExtendedFormula.decide(history);
            }
        }
    }

    public static <P, S> Option<S> reduceSolve(Reduction<P, S> reduction, P problem) {
        return satisfy(reduction.encode(problem)).interpretation().map(model -> reduction.decode(model, problem));
    }
}
