package satlab.tools.solve;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import satlab.formula.Clause;
import satlab.formula.Formula;
import satlab.tools.course.Calls;

/** Stage 1. {@code isSatisfiable} says only yes or no, so the model is the interpretation it was seen to accept. */
final class NaiveEngine extends StudentEngine implements Calls.Listener {
    private final AtomicLong tried = new AtomicLong();
    private TreeSet<?> candidate;
    private TreeSet<?> accepted;
    private int depth;

    @Override
    public String name() {
        return "Formula.isSatisfiable";
    }

    @Override
    Option<TreeSet<Integer>> search(TreeSet<Clause> formula) throws Exception {
        return Calls.watch(this, () -> {
            if (!Formula.isSatisfiable(formula)) {
                return Option.none();
            }
            return Option.some(accepted != null ? accepted.map(Integer.class::cast) : byQuestions(formula));
        });
    }

    /** For a solution that does without {@code satisfiesFormula}: fixes one variable at a time, and asks again. */
    private static TreeSet<Integer> byQuestions(TreeSet<Clause> formula) {
        TreeSet<Integer> model = TreeSet.empty();
        TreeSet<Clause> narrowed = formula;
        for (Clause clause : formula) {
            for (int literal : clause.literals()) {
                if (!model.contains(literal) && !model.contains(-literal)) {
                    int chosen = Formula.isSatisfiable(narrowed.add(Clause.of(literal))) ? literal : -literal;
                    model = model.add(chosen);
                    narrowed = narrowed.add(Clause.of(chosen));
                }
            }
        }
        return model;
    }

    @Override
    public void entered(String exercise, Object[] arguments) {
        if (depth++ == 0) {
            candidate = arguments[0] instanceof TreeSet<?> interpretation ? interpretation : null;
            tried.incrementAndGet();
        }
    }

    @Override
    public void returned(Object result) {
        if (--depth == 0 && result instanceof Boolean satisfied && satisfied) {
            accepted = candidate;
        }
    }

    @Override
    public void threw() {
        depth--;
    }

    @Override
    public Map<String, Long> counts() {
        return Map.of("interpretations", tried.get());
    }
}
