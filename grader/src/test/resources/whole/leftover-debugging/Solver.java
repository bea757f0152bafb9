package satlab.solver;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.logging.Logger;
import satlab.extended.Action;
import satlab.extended.ExtendedFormula;
import satlab.extended.Step;
import satlab.formula.Clause;

public final class Solver {
    private static final boolean DEBUG = false;
    private static final Logger LOG = Logger.getLogger("solver");

    private Solver() {}

    public static Clause resolve(int literal, Clause first, Clause second) {
        if (!second.contains(-literal)) {
            return second;
        }
        Clause out = new Clause(first.without(literal).literals().addAll(second.without(-literal).literals()));
        debug("resolve %d %s %s = %s", literal, first, second, out);
        return out;
    }

    public static Clause learn(Clause conflict, List<Action> newestFirst) {
        return newestFirst.foldLeft(
                conflict, (c, a) -> a instanceof Action.Unit u ? resolve(u.literal(), u.clause(), c) : c);
    }

    public static Result satisfy(TreeSet<Clause> formula) {
        long t0 = System.nanoTime();
        int conflicts = 0;
        List<Step> h = List.of(new Step(new Action.Nop(), ExtendedFormula.extendFormula(formula)));
        try {
            while (true) {
                h = ExtendedFormula.processUnitClauses(h);
                TreeMap<Clause, Clause> f = h.head().formula();
                if (DEBUG) {
                    System.err.println(dump(h));
                }
                if (f.isEmpty()) {
                    return new Result(Option.some(TreeSet.ofAll(h.flatMap(s -> s.action().assumed()))), h);
                }
                if (f.containsKey(Clause.of())) {
                    conflicts++;
                    Clause learned = learn(f.get(Clause.of()).get(), h.map(Step::action));
                    LOG.fine(String.format("conflict #%d, learned %s", conflicts, learned));
                    if (learned.isEmpty()) {
                        return new Result(Option.none(), h);
                    }
                    h = ExtendedFormula.backtrackToUnitClause(learned, h);
                    continue;
                }
                List<Step> before = h;
                h = ExtendedFormula.processPureLiterals(h);
                if (h == before) {
                    h = ExtendedFormula.decide(h);
                }
            }
        } finally {
            System.err.printf("satisfy: %d conflicts, %.2f ms%n", conflicts, (System.nanoTime() - t0) / 1e6);
        }
    }

    private static String dump(List<Step> h) {
        StringBuilder text = new StringBuilder();
        for (Step s : h) {
            text.append(s.action()).append(" (").append(s.formula().size()).append(")\n");
        }
        return text.toString();
    }

    private static void debug(String format, Object... args) {
        if (DEBUG) {
            System.out.println(String.format(format, args));
        }
    }

    public static <P, S> Option<S> reduceSolve(Reduction<P, S> reduction, P problem) {
        return satisfy(reduction.encode(problem)).interpretation().map(model -> reduction.decode(model, problem));
    }
}
