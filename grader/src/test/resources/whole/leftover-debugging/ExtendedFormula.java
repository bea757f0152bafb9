package satlab.extended;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import satlab.formula.Clause;
import satlab.formula.Formula;

public final class ExtendedFormula {
    private static final Logger LOG = Logger.getLogger(ExtendedFormula.class.getName());

    private ExtendedFormula() {}

    public static TreeMap<Clause, Clause> extendFormula(TreeSet<Clause> formula) {
        return formula.foldLeft(TreeMap.<Clause, Clause>empty(), (extended, clause) -> extended.put(clause, clause));
    }

    public static TreeSet<Clause> baseFormula(TreeMap<Clause, Clause> extended) {
        return TreeSet.ofAll(extended.keySet());
    }

    public static <A> Function<TreeMap<Clause, Clause>, A> promote(Function<TreeSet<Clause>, A> function) {
        return e -> function.apply(baseFormula(e));
    }

    public static TreeMap<Clause, Clause> eliminate(int literal, TreeMap<Clause, Clause> extended) {
        TreeMap<Clause, Clause> out = extended.filterKeys(c -> !c.contains(literal)).mapKeys(c -> c.without(-literal));
        LOG.finest(() -> String.format("eliminate %d: %d -> %d clauses", literal, extended.size(), out.size()));
        return out;
    }

    public static Option<Integer> firstPureLiteral(TreeMap<Clause, Clause> extended) {
        return promote(f -> Formula.formulaLiterals(f).find(l -> Formula.isPureLiteral(l, f)))
                .apply(extended)
                .peek(l -> LOG.fine("pure " + l));
    }

    public static Option<Action.Unit> firstUnitClause(TreeMap<Clause, Clause> extended) {
        return extended.find(e -> Formula.isUnitClause(e._1)).map(e -> new Action.Unit(e._1.literals().head(), e._2));
    }

    private static List<Step> process(
            List<Step> history, boolean repeat, Function<TreeMap<Clause, Clause>, Option<Action>> finder) {
        do {
            Option<Action> action = finder.apply(history.head().formula());
            if (action.isEmpty()) {
                break;
            }
            LOG.log(Level.FINE, "step {0}: {1}", new Object[] {history.size(), action.get()});
            TreeMap<Clause, Clause> next = eliminate(action.get().assumed().get(), history.head().formula());
            history = history.prepend(new Step(action.get(), next));
        } while (repeat);
        return history;
    }

    public static List<Step> decide(List<Step> history) {
        return process(history, false, e -> Formula.formulaLiterals(baseFormula(e)).min().map(Action.Decide::new));
    }

    public static List<Step> processPureLiterals(List<Step> history) {
        return process(history, true, e -> firstPureLiteral(e).map(Action.Pure::new));
    }

    public static List<Step> processUnitClauses(List<Step> history) {
        return process(history, true, e -> firstUnitClause(e).map(u -> u));
    }

    public static List<Step> backtrackToUnitClause(Clause clause, List<Step> history) {
        List<Step> rev = history.reverse();
        List<Clause> cs = rev.scanLeft(clause, (c, s) -> s.action().assumed().map(l -> c.without(-l)).getOrElse(c));
        int idx = cs.tail().indexWhere(Formula::isUnitClause);
        if (LOG.isLoggable(Level.FINE)) {
            LOG.fine("back to " + idx + " via " + cs.mkString(" > "));
        }
        // was take(idx), off by one
        return rev.take(idx + 1).zipWith(cs.tail(), (s, c) -> new Step(s.action(), s.formula().put(c, clause)))
                .reverse();
    }
}
