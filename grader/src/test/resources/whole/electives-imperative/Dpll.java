package satlab.dpll;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import satlab.formula.Clause;
import satlab.logic.Logic;
import satlab.logic.Prop;
import satlab.logic.Tseitin;

public final class Dpll {
    private final ClauseStore store = new ClauseStore();
    private final Trail trail = new Trail();
    private final HashSet<Integer> assumed = new HashSet<>();
    private final Deque<Integer> queue = new ArrayDeque<>();
    private final Observer observer;
    private final int[] trueCount;
    private final int[] notFalse;

    private Dpll(TreeSet<Clause> formula, Observer observer) {
        this.observer = observer;
        for (Clause clause : formula) {
            store.add(clause);
        }
        trueCount = new int[store.size()];
        notFalse = new int[store.size()];
        for (int i = 0; i < store.size(); i++) {
            notFalse[i] = store.get(i).literals().size();
            if (notFalse[i] <= 1) {
                queue.add(i);
            }
        }
    }

    public static Option<TreeSet<Integer>> solve(TreeSet<Clause> formula) {
        return search(formula, Observer.NONE);
    }

    public static Option<TreeSet<Integer>> search(TreeSet<Clause> formula, Observer observer) {
        Dpll state = new Dpll(formula, observer);
        if (!state.run()) {
            return Option.none();
        }
        for (Clause clause : formula) {
            for (int literal : clause.literals()) {
                if (!state.assumed.contains(-literal)) {
                    state.assumed.add(literal);
                }
            }
        }
        return Option.some(TreeSet.ofAll(state.assumed));
    }

    public static Option<TreeSet<Integer>> solveProp(Prop formula) {
        TreeSet<Integer> own = Logic.propVariables(formula);
        return solve(TreeSet.ofAll(Tseitin.toCnf(formula))).map(m -> m.filter(l -> own.contains(Math.abs(l))));
    }

    private boolean run() {
        Deque<int[]> untried = new ArrayDeque<>();
        while (true) {
            if (!propagate()) {
                if (untried.isEmpty()) {
                    return false;
                }
                int[] decision = untried.pop();
                queue.clear();
                trail.revert(decision[0]);
                assume(-decision[1]);
                continue;
            }
            HashMap<Integer, Integer> counts = new HashMap<>();
            for (int i = 0; i < store.size(); i++) {
                if (trueCount[i] == 0) {
                    for (int literal : store.get(i).literals()) {
                        if (!assumed.contains(-literal)) {
                            counts.merge(literal, 1, Integer::sum);
                        }
                    }
                }
            }
            if (counts.isEmpty()) {
                return true;
            }
            int pure = 0;
            int best = 0;
            for (int literal : counts.keySet()) {
                if (!counts.containsKey(-literal)) {
                    pure = literal;
                }
                if (counts.get(literal) > counts.getOrDefault(best, 0)) {
                    best = literal;
                }
            }
            if (pure != 0) {
                assume(pure);
            } else {
                untried.push(new int[] {trail.checkpoint(), best});
                assume(best);
            }
        }
    }

    private boolean propagate() {
        while (!queue.isEmpty()) {
            int number = queue.poll();
            if (trueCount[number] > 0) {
                continue;
            }
            if (notFalse[number] == 0) {
                return false;
            }
            assume(store.get(number).literals().find(l -> !assumed.contains(-l)).get());
        }
        return true;
    }

    private void assume(int literal) {
        assumed.add(literal);
        observer.assumed(literal);
        for (int number : store.occurrences(literal)) {
            trueCount[number]++;
        }
        for (int number : store.occurrences(-literal)) {
            if (--notFalse[number] <= 1) {
                queue.add(number);
            }
        }
        trail.push(() -> {
            store.occurrences(literal).forEach(number -> trueCount[number]--);
            store.occurrences(-literal).forEach(number -> notFalse[number]++);
            assumed.remove(literal);
            observer.retracted(literal);
        });
    }
}
