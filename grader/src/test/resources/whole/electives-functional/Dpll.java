package satlab.dpll;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import satlab.formula.Clause;
import satlab.logic.Logic;
import satlab.logic.Prop;
import satlab.logic.Tseitin;

public final class Dpll {
    private Dpll() {}

    public static Option<TreeSet<Integer>> solve(TreeSet<Clause> formula) {
        return search(formula, Observer.NONE);
    }

    public static Option<TreeSet<Integer>> search(TreeSet<Clause> formula, Observer observer) {
        ClauseStore store = new ClauseStore();
        formula.forEach(store::add);
        TreeSet<Integer> variables = formula.flatMap(c -> c.literals().map(Math::abs));
        Run run = new Run(store, variables, new Trail(), new GrowableArray<>(false), observer);
        return Option.when(run.explore(List.range(0, store.size())), () -> variables.map(v -> run.holds(v) ? v : -v));
    }

    public static Option<TreeSet<Integer>> solveProp(Prop formula) {
        return solve(TreeSet.ofAll(Tseitin.toCnf(formula)))
                .map(model -> Logic.propVariables(formula).map(v -> model.contains(v) ? v : -v));
    }

    private record Run(
            ClauseStore store, TreeSet<Integer> variables, Trail trail, GrowableArray<Boolean> truth, Observer out) {
        boolean holds(int literal) {
            return truth.get(literal);
        }

        boolean open(int number) {
            return !store.get(number).literals().exists(this::holds);
        }

        int frequency(int literal) {
            return store.occurrences(literal).count(this::open);
        }

        /** Returns the clauses that lose a literal. */
        List<Integer> assume(int literal) {
            truth.set(literal, true);
            out.assumed(literal);
            trail.push(() -> {
                truth.set(literal, false);
                out.retracted(literal);
            });
            return store.occurrences(-literal);
        }

        boolean propagate(List<Integer> pending) {
            while (pending.nonEmpty()) {
                int number = pending.head();
                pending = pending.tail();
                if (open(number)) {
                    List<Integer> left = store.get(number).literals().toList().filter(l -> !holds(-l));
                    if (left.isEmpty()) {
                        return false;
                    }
                    if (left.size() == 1) {
                        pending = pending.prependAll(assume(left.head()));
                    }
                }
            }
            return true;
        }

        boolean explore(List<Integer> pending) {
            if (!propagate(pending)) {
                return false;
            }
            while (true) {
                List<Integer> live = variables.toList()
                        .filter(v -> !holds(v) && !holds(-v))
                        .flatMap(v -> List.of(v, -v))
                        .filter(l -> frequency(l) > 0);
                Option<Integer> pure = live.find(l -> frequency(-l) == 0);
                if (pure.isEmpty()) {
                    return live.maxBy(l -> frequency(l)).forAll(this::branch);
                }
                assume(pure.get());
            }
        }

        boolean branch(int literal) {
            int checkpoint = trail.checkpoint();
            if (explore(assume(literal))) {
                return true;
            }
            trail.revert(checkpoint);
            return explore(assume(-literal));
        }
    }
}
