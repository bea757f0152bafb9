package satlab.solver;

import static satlab.extended.ExtendedFormula.*;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import satlab.extended.Action;
import satlab.extended.Step;
import satlab.formula.Clause;

public final class Solver {
    private Solver() {}

    public static Clause resolve(int l, Clause c1, Clause c2) {
        return c2.contains(-l) ? new Clause(union(c1.without(l).literals(), c2.without(-l).literals())) : c2;
    }

    private static TreeSet<Integer> union(TreeSet<Integer> xs, TreeSet<Integer> ys) {
        return xs.isEmpty() ? ys : union(xs.tail(), ys.add(xs.head()));
    }

    public static Clause learn(Clause c, List<Action> as) {
        return as.foldLeft(c, (d, a) -> a instanceof Action.Unit u ? resolve(u.literal(), u.clause(), d) : d);
    }

    public static Result satisfy(TreeSet<Clause> f) {
        return go(List.of(new Step(new Action.Nop(), extendFormula(f))));
    }

    private static Result go(List<Step> h0) {
        List<Step> h = processUnitClauses(h0);
        TreeMap<Clause, Clause> ef = h.head().formula();
        if (ef.isEmpty()) {
            return new Result(Option.some(model(h)), h);
        }
        if (ef.head()._1.isEmpty()) {
            Clause c = learn(ef.head()._2, actions(h));
            return c.isEmpty() ? new Result(Option.none(), h) : go(backtrackToUnitClause(c, h));
        }
        return go(firstPureLiteral(ef).isDefined() ? processPureLiterals(h) : decide(h));
    }

    // actions [] = []; actions ((a, _) : h) = a : actions h
    private static List<Action> actions(List<Step> h) {
        return h.isEmpty() ? List.empty() : actions(h.tail()).prepend(h.head().action());
    }

    private static TreeSet<Integer> model(List<Step> h) {
        return h.isEmpty() ? TreeSet.empty() : model(h.tail()).addAll(h.head().action().assumed());
    }

    public static <P, S> Option<S> reduceSolve(Reduction<P, S> reduction, P problem) {
        return satisfy(reduction.encode(problem)).interpretation().map(model -> reduction.decode(model, problem));
    }
}
