package satlab.solver;

import io.vavr.collection.*;
import io.vavr.control.Option;
import satlab.extended.*;
import satlab.formula.*;

// Sample: learns from the oldest action first.
public final class Solver {
    public static Clause resolve(int x, Clause with, Clause against) {
        if (!against.contains(-x)) return against;
        return new Clause(with.without(x).literals().addAll(against.without(-x).literals()));
    }
    public static Clause learn(Clause conflict, List<Action> actions) {
        return actions.reverse().foldLeft(conflict, (c, a) -> a instanceof Action.Unit u ? resolve(u.literal(), u.clause(), c) : c);
    }
    public static Result satisfy(TreeSet<Clause> cnf) { throw new Todo("satisfy"); }
    public static <P, S> Option<S> reduceSolve(Reduction<P, S> r, P problem) {
        return satisfy(r.encode(problem)).interpretation().map(model -> r.decode(model, problem));
    }
}
