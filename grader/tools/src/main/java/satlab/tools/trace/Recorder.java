package satlab.tools.trace;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import satlab.extended.Action;
import satlab.extended.Step;
import satlab.formula.Clause;
import satlab.solver.Result;
import satlab.tools.course.Calls;
import satlab.tools.trace.Event.Kind;

/**
 * Turns the calls that {@code satisfy} makes into events. It trusts none of them to be right, nor {@code satisfy} to
 * keep what they return: a call's steps are shown only once the next call shows that they took effect.
 */
final class Recorder implements Calls.Listener {
    private static final int SHOWN = 40;

    /** Takes events. The text is made on demand, since most events of a long run are only counted. */
    interface Sink {
        void accept(Kind kind, Supplier<String> text, List<Step> history, int literal, List<Clause> clauses);
    }

    private record Call(String exercise, List<Object> arguments) {}

    private record Returned(Call call, Object history) {}

    private final Sink sink;
    private final Deque<Call> open = new ArrayDeque<>();
    private List<Step> known = List.empty();
    private Returned latest;

    Recorder(Sink sink) {
        this.sink = sink;
    }

    @Override
    public void entered(String exercise, Object[] arguments) {
        Call call = new Call(exercise, List.of(arguments));
        open.push(call);
        if (open.size() == 1 && !exercise.equals("resolve") && !exercise.equals("satisfiesFormula")) {
            if (exercise.equals("learn")) {
                settle(known.map(Step::action).equals(arguments[1]));
                conflict((Clause) arguments[0], (List<?>) arguments[1]);
            } else {
                settle(known.equals(call.arguments().last()));
                see(call.arguments().last(), "what was passed to " + exercise);
            }
        }
    }

    @Override
    public void returned(Object result) {
        Call call = open.poll();
        if (call == null || call.exercise().equals("satisfiesFormula")) {
            return;
        }
        if (call.exercise().equals("resolve")) {
            if (open.isEmpty() || open.peek().exercise().equals("learn")) {
                settle(false);
                resolved(call.arguments(), (Clause) result);
            }
        } else if (open.isEmpty() && call.exercise().equals("learn")) {
            emit(Kind.LEARN, () -> "Learned " + show((Clause) result), (Clause) result);
        } else if (open.isEmpty()) {
            latest = new Returned(call, result);
        }
    }

    @Override
    public void threw() {
        open.poll();
    }

    /** Takes in the result's history, and returns what it claims. */
    String ended(Result result) {
        if (result == null || result.interpretation() == null) {
            settle(false);
            return "satisfy gave null";
        }
        settle(known.equals(result.history()));
        see(result.history(), "the result's history");
        return result.interpretation()
                .map(model -> "satisfy found the model " + show(model))
                .getOrElse("satisfy found no model");
    }

    /** Shows the latest call's steps, unless {@code satisfy} went on from the history that it had before the call. */
    void settle(boolean asBefore) {
        Returned returned = latest;
        latest = null;
        if (returned == null) {
            return;
        }
        String exercise = returned.call().exercise();
        if (asBefore && !known.equals(returned.history())) {
            emit(Kind.NOTE, () -> "What " + exercise + " returned is thrown away: the history is as before", null);
        } else if (exercise.equals("backtrackToUnitClause")) {
            backjump((Clause) returned.call().arguments().head(), returned.history());
        } else {
            see(returned.history(), "what " + exercise + " returned");
        }
    }

    /** Reports how a history differs from the last one seen. */
    private void see(Object value, String what) {
        if (value == known) {
            return;
        }
        List<Step> history = asHistory(value, what);
        if (history == null) {
            return;
        }
        int shared = sharedSteps(history);
        if (shared < known.size()) {
            known = history.drop(history.size() - shared);
            emit(Kind.NOTE, () -> "Without a backjump, " + what + " goes on from " + top(), null);
        }
        List<List<Step>> fresh = List.empty();
        for (List<Step> rest = history; rest.size() > shared; rest = rest.tail()) {
            fresh = fresh.prepend(rest);
        }
        fresh.forEach(this::step);
        known = history;
    }

    /** Counts the oldest steps that a history has in common with the known one. */
    private int sharedSteps(List<Step> history) {
        int shared = Math.min(history.size(), known.size());
        List<Step> theirs = history.drop(history.size() - shared);
        List<Step> ours = known.drop(known.size() - shared);
        for (; theirs != ours && !ours.isEmpty(); theirs = theirs.tail(), ours = ours.tail()) {
            if (!theirs.head().equals(ours.head())) {
                shared = ours.size() - 1;
            }
        }
        return shared;
    }

    private void step(List<Step> history) {
        known = history;
        Action action = history.head().action();
        if (action instanceof Action.Unit unit) {
            emit(Kind.UNIT, () -> name(unit) + ", forced by " + show(unit.clause()), null);
        } else if (action instanceof Action.Nop) {
            int clauses = history.head().formula().size();
            emit(Kind.START, () -> "Start with " + count(clauses, "clause"), null);
        } else {
            emit(action instanceof Action.Pure ? Kind.PURE : Kind.DECIDE, () -> name(action), null);
        }
    }

    private void conflict(Clause start, List<?> actions) {
        emit(Kind.CONFLICT, () -> conflictText(start), start);
        if (!known.map(Step::action).equals(actions)) {
            emit(Kind.NOTE, () -> "learn was given other actions than the history's: " + show(actions), null);
        }
    }

    private String conflictText(Clause start) {
        Clause emptied =
                known.isEmpty() ? null : known.head().formula().get(Clause.of()).getOrNull();
        if (emptied == null) {
            return "No clause is empty, yet learn is called on " + show(start);
        }
        return "Conflict on " + show(emptied) + (emptied.equals(start) ? "" : ", but learn starts from " + show(start));
    }

    private void resolved(List<Object> arguments, Clause result) {
        int literal = (Integer) arguments.get(0);
        Clause first = (Clause) arguments.get(1);
        Clause second = (Clause) arguments.get(2);
        if (first == null || second == null || result == null) {
            emit(Kind.NOTE, () -> "resolve was given null, or returned it", null);
        } else if (second.contains(-literal) || !second.equals(result)) {
            Supplier<String> text =
                    () -> "Resolve " + show(first) + " with " + show(second) + " on " + literal + ": " + show(result);
            sink.accept(Kind.RESOLVE, text, known, literal, List.of(first, second, result));
        }
    }

    private void backjump(Clause clause, Object result) {
        List<Step> history = asHistory(result, "what backtrackToUnitClause returned");
        if (history != null) {
            int undone = known.size() - history.size();
            known = history;
            emit(Kind.BACKJUMP, () -> "Backjump to " + top() + ", undoing " + count(undone, "step"), clause);
        }
    }

    /** Returns the value if every part of it is there; otherwise says so, and returns null. */
    @SuppressWarnings("unchecked") // Each element has just been checked.
    private List<Step> asHistory(Object value, String what) {
        if (value instanceof List<?> list
                && list.forAll(item -> item instanceof Step step && step.action() != null && step.formula() != null)) {
            return (List<Step>) list;
        }
        emit(Kind.NOTE, () -> "There is a null in " + what, null);
        return null;
    }

    private void emit(Kind kind, Supplier<String> text, Clause clause) {
        sink.accept(kind, text, known, 0, clause == null ? List.empty() : List.of(clause));
    }

    private String top() {
        return known.isEmpty() ? "an empty history" : name(known.head().action());
    }

    private static String name(Action action) {
        return action.assumed()
                .map(literal -> action.getClass().getSimpleName() + " " + literal)
                .getOrElse("the start");
    }

    private static String count(int number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    private static String show(Clause clause) {
        return clause == null ? "null" : show(clause.literals());
    }

    private static String show(TreeSet<Integer> literals) {
        return literals == null ? "null" : abridge(literals.toList(), "{", "}");
    }

    private static String show(List<?> actions) {
        return actions == null
                ? "null"
                : abridge(actions.map(item -> item instanceof Action action ? name(action) : "null"), "[", "]");
    }

    private static String abridge(List<?> items, String open, String close) {
        return items.take(SHOWN).mkString(open, ", ", items.size() > SHOWN ? ", ..." + close : close);
    }
}
