package satlab.solver;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import satlab.extended.Action;
import satlab.formula.Clause;
import satlab.formula.Sets;

public final class Solver {
    private Solver() {}

    public static Clause resolve(int literal, Clause first, Clause second) {
        if (second.contains(-literal)) {
            TreeSet<Clause> parts = TreeSet.of(first.without(literal), second.without(-literal));
            return new Clause(Sets.unionOf(parts, Clause::literals));
        }
        return second;
    }

    public static Clause learn(Clause conflict, List<Action> newestFirst) {
        return newestFirst.foldLeft(
                conflict, (c, action) -> action instanceof Action.Unit u ? resolve(u.literal(), u.clause(), c) : c);
    }

    public static Result satisfy(TreeSet<Clause> formula) {
        return new Search(formula).run();
    }

    public static <P, S> Option<S> reduceSolve(Reduction<P, S> reduction, P problem) {
        return satisfy(reduction.encode(problem)).interpretation().map(model -> reduction.decode(model, problem));
    }
}
