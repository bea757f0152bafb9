package satlab.suites.exercises.stage5;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import satlab.dpll.Observer;
import satlab.formula.Clause;
import satlab.suites.kit.Wrong;

/**
 * Records the steps of a search, and afterwards judges them against one rule. It works each state out afresh from the
 * clauses. Whatever is forced, pure, or the other side of a failed branch is legal; anything else is a decision.
 */
final class Replay implements Observer {
    private static final int MOST_STEPS = 20_000;

    /** What must hold when a decision is made. */
    enum Rule {
        UNITS_FIRST,
        PURE_FIRST,
        MOST_FREQUENT
    }

    private record Step(boolean assumes, int literal) {}

    private final List<List<Integer>> clauses;
    private final List<Step> steps = new ArrayList<>();
    private final List<Integer> assumed = new ArrayList<>();

    Replay(Iterable<Clause> formula) {
        clauses = io.vavr.collection.List.ofAll(formula)
                .reject(Clauses::dropped)
                .map(clause -> clause.literals().toJavaList())
                .toJavaList();
    }

    @Override
    public void assumed(int literal) {
        record(new Step(true, literal));
    }

    @Override
    public void retracted(int literal) {
        record(new Step(false, literal));
    }

    private void record(Step step) {
        if (steps.size() < MOST_STEPS) {
            steps.add(step);
        }
    }

    /** Throws at the first step that breaks the rule, or that makes no sense. */
    void require(Rule rule, boolean satisfiable) {
        Step previous = null;
        for (Step step : steps) {
            if (step.assumes()) {
                List<List<Integer>> open = open();
                if (open.isEmpty()) {
                    return;
                }
                assume(step.literal(), open, new Step(false, -step.literal()).equals(previous) ? null : rule);
            } else {
                retract(step.literal());
            }
            previous = step;
            if (step.assumes() && open().isEmpty()) {
                return;
            }
        }
        if (satisfiable && !open().isEmpty()) {
            throw new Wrong(
                    "steps that close every clause",
                    "assumed " + assumed,
                    "the search ended with a model, but the observer has been told of nothing that satisfies it",
                    "The code assumes literals without a word to the observer. Tell the observer of every one, units"
                            + " and pure literals too.");
        }
    }

    private void retract(int literal) {
        if (assumed.isEmpty() || assumed.get(assumed.size() - 1) != literal) {
            throw wrong("the newest literal", "retracted " + literal, "only the newest literal can be taken back", "");
        }
        assumed.remove(assumed.size() - 1);
    }

    private void assume(int literal, List<List<Integer>> open, Rule rule) {
        if (assumed.contains(literal) || assumed.contains(-literal)) {
            throw wrong(
                    "a literal with no value",
                    "assumed " + literal,
                    "its variable has a value already",
                    "The code assumes a literal whose variable has a value. It should check a queued"
                            + " unit again when its"
                            + " turn comes, and tell the observer of each undo.");
        }
        Map<Integer, Integer> counts = new TreeMap<>();
        open.forEach(clause -> clause.forEach(member -> counts.merge(member, 1, Integer::sum)));
        if (rule != null && !open.contains(List.of(literal)) && counts.containsKey(-literal)) {
            decide(literal, open, counts, rule);
        }
        assumed.add(literal);
    }

    private void decide(int literal, List<List<Integer>> open, Map<Integer, Integer> counts, Rule rule) {
        String decided = "decided " + literal;
        String state = "what is left of the open clauses is "
                + open.toString().replace('[', '{').replace(']', '}');
        Optional<List<Integer>> forced =
                open.stream().filter(clause -> clause.size() <= 1).findFirst();
        Optional<Integer> pure =
                counts.keySet().stream().filter(n -> !counts.containsKey(-n)).findFirst();
        int best = Collections.max(counts.keySet(), (a, b) -> counts.get(a) - counts.get(b));
        if (rule == Rule.UNITS_FIRST && forced.isPresent()) {
            String expected = forced.get().isEmpty()
                    ? "a step back"
                    : "the unit " + forced.get().get(0);
            throw wrong(
                    expected,
                    decided,
                    state,
                    "The code decides while a clause is unit or false. It should deal with that clause first.");
        }
        if (rule == Rule.PURE_FIRST && pure.isPresent()) {
            throw wrong(
                    "the pure literal " + pure.get(),
                    decided,
                    state,
                    "The code decides while a literal is pure. It should assume that one first, and"
                            + " closing a clause can"
                            + " make one pure.");
        }
        if (rule == Rule.MOST_FREQUENT && counts.getOrDefault(literal, 0) < counts.get(best)) {
            throw wrong(
                    "a literal in " + counts.get(best) + " open clauses, such as " + best,
                    decided + ", which is in " + counts.getOrDefault(literal, 0),
                    state,
                    "The code decides on a literal that is not the most frequent. Frequencies count literals, not"
                            + " variables, and only in the clauses that are still open.");
        }
    }

    private List<List<Integer>> open() {
        return clauses.stream()
                .filter(clause -> Collections.disjoint(assumed, clause))
                .map(clause ->
                        clause.stream().filter(n -> !assumed.contains(-n)).toList())
                .toList();
    }

    private Wrong wrong(String expected, String actual, String why, String mistake) {
        return new Wrong(expected, actual, "with " + assumed + " assumed, " + why, mistake);
    }
}
