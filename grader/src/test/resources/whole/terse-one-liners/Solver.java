package satlab.solver;

import static satlab.extended.ExtendedFormula.*;

import io.vavr.collection.*;
import io.vavr.control.Option;
import satlab.extended.*;
import satlab.formula.Clause;

public final class Solver {
    private Solver() {}

    public static Clause resolve(int l, Clause a, Clause b) {
        return b.contains(-l) ? new Clause(a.literals().remove(l).union(b.literals().remove(-l))) : b;
    }

    public static Clause learn(Clause c, List<Action> as) {
        return as.filter(Action.Unit.class::isInstance).map(Action.Unit.class::cast)
                .foldLeft(c, (d, u) -> resolve(u.literal(), u.clause(), d));
    }

    public static Result satisfy(TreeSet<Clause> f) {
        for (var h = List.of(new Step(new Action.Nop(), extendFormula(f))); ; ) {
            var e = (h = processUnitClauses(h)).head().formula();
            var as = h.map(Step::action);
            if (e.isEmpty()) return new Result(Option.of(TreeSet.ofAll(as.flatMap(Action::assumed))), h);
            var c = e.get(Clause.of()).map(o -> learn(o, as));
            if (c.exists(Clause::isEmpty)) return new Result(Option.none(), h);
            h = c.isDefined() ? backtrackToUnitClause(c.get(), h)
                    : firstPureLiteral(e).isEmpty() ? decide(h) : processPureLiterals(h);
        }
    }

    public static <P, S> Option<S> reduceSolve(Reduction<P, S> reduction, P problem) {
        return satisfy(reduction.encode(problem)).interpretation().map(model -> reduction.decode(model, problem));
    }
}
