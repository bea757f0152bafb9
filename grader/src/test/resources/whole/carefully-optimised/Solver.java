package satlab.solver;

import io.vavr.Tuple2;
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
        TreeSet<Integer> a = first.literals().remove(literal);
        TreeSet<Integer> b = second.literals().remove(-literal);
        return new Clause(a.size() < b.size() ? b.addAll(a) : a.addAll(b));
    }

    public static Clause learn(Clause conflict, List<Action> newestFirst) {
        return newestFirst.foldLeft(
                conflict, (c, a) -> a instanceof Action.Unit u ? resolve(u.literal(), u.clause(), c) : c);
    }

    public static Result satisfy(TreeSet<Clause> formula) {
        List<Step> history = List.of(new Step(new Action.Nop(), ExtendedFormula.extendFormula(formula)));
        while (true) {
            history = ExtendedFormula.processUnitClauses(history);
            TreeMap<Clause, Clause> current = history.head().formula();
            if (current.isEmpty()) {
                break;
            }
            // The empty clause sorts first.
            Tuple2<Clause, Clause> first = current.head();
            if (first._1.isEmpty()) {
                Clause learned = learn(first._2, history.map(Step::action));
                if (learned.isEmpty()) {
                    return new Result(Option.none(), history);
                }
                history = ExtendedFormula.backtrackToUnitClause(learned, history);
            } else {
                // Pure steps only drop clauses: they make no unit and no conflict, so a decision can follow at once.
                history = ExtendedFormula.decide(ExtendedFormula.processPureLiterals(history));
            }
        }
        return new Result(Option.some(TreeSet.ofAll(history.iterator().flatMap(s -> s.action().assumed()))), history);
    }

    public static <P, S> Option<S> reduceSolve(Reduction<P, S> reduction, P problem) {
        return satisfy(reduction.encode(problem)).interpretation().map(model -> reduction.decode(model, problem));
    }
}
