package satlab.extended;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.function.Function;
import satlab.formula.Clause;
import satlab.formula.Formula;

/** Questions about a history. */
public final class Histories {
    private Histories() {}

    public static List<Step> start(TreeSet<Clause> formula) {
        return List.of(new Step(new Action.Nop(), ExtendedFormula.extendFormula(formula)));
    }

    public static TreeMap<Clause, Clause> newest(List<Step> history) {
        return history.head().formula();
    }

    public static TreeSet<Integer> assumed(List<Step> history) {
        return history.foldLeft(TreeSet.<Integer>empty(), (all, step) -> all.addAll(step.action().assumed()));
    }

    static Clause shrink(Clause clause, Step step) {
        return new Clause(clause.literals().removeAll(step.action().assumed().map(Formula::complement)));
    }

    static List<Step> process(
            List<Step> history, int limit, Function<TreeMap<Clause, Clause>, Option<? extends Action>> finder) {
        for (int done = 0; done < limit; done++) {
            Action action = finder.apply(newest(history)).getOrNull();
            if (action == null) {
                break;
            }
            int literal = action.assumed().get();
            history = history.prepend(new Step(action, ExtendedFormula.eliminate(literal, newest(history))));
        }
        return history;
    }
}
