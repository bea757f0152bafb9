package satlab.solver;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import satlab.extended.ExtendedFormula;
import satlab.extended.Histories;
import satlab.extended.Step;
import satlab.formula.Clause;

/** One run of the solver. */
final class Search {
    private List<Step> history;

    Search(TreeSet<Clause> formula) {
        history = Histories.start(formula);
    }

    Result run() {
        while (propagate()) {
            if (Histories.newest(history).containsKey(Clause.of())) {
                if (!recover()) {
                    return new Result(Option.none(), history);
                }
            } else if (ExtendedFormula.firstPureLiteral(Histories.newest(history)).isDefined()) {
                history = ExtendedFormula.processPureLiterals(history);
            } else {
                history = ExtendedFormula.decide(history);
            }
        }
        return new Result(Option.some(Histories.assumed(history)), history);
    }

    private boolean propagate() {
        history = ExtendedFormula.processUnitClauses(history);
        return Histories.newest(history).nonEmpty();
    }

    private boolean recover() {
        Clause learned = Solver.learn(Histories.newest(history).apply(Clause.of()), history.map(Step::action));
        if (learned.isEmpty()) {
            return false;
        }
        history = ExtendedFormula.backtrackToUnitClause(learned, history);
        return true;
    }
}
