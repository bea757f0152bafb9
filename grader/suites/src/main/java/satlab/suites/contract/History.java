package satlab.suites.contract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.StringJoiner;
import org.apiguardian.api.API;
import satlab.extended.Step;
import satlab.formula.Clause;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;

/** A history. Unlike the course's, it runs oldest first: step 0 is the Nop. */
@API(status = API.Status.INTERNAL)
public final class History implements Notated<History> {
    /** The words for {@link #isFounded}, as a precondition. */
    public static final String FOUNDED =
            "a history is newest first, and only its last step is a Nop; " + Extended.SHRUNK;

    private static final int MOST_LINES = 8;
    private static final int AROUND = 2;

    private final List<Move> moves;
    private final List<Extended> formulas;
    private io.vavr.collection.List<Step> given;

    private History(List<Move> moves, List<Extended> formulas) {
        this.moves = moves;
        this.formulas = formulas;
    }

    private static History newestFirst(List<Move> moves, List<Extended> formulas) {
        History history = new History(new ArrayList<>(moves), new ArrayList<>(formulas));
        Collections.reverse(history.moves);
        Collections.reverse(history.formulas);
        return history;
    }

    public static History of(io.vavr.collection.List<Step> steps) {
        List<Move> moves = new ArrayList<>();
        List<Extended> formulas = new ArrayList<>();
        IdentityHashMap<Clause, Literals> read = new IdentityHashMap<>();
        for (Step step : steps) {
            moves.add(Move.of(step.action()));
            formulas.add(Extended.of(step.formula(), read));
        }
        return newestFirst(moves, formulas);
    }

    /** Reads a history in full, or as a formula and what is assumed in it: <code>{{-1, 2}} assuming [1, 2]</code>. */
    public static History read(Cursor text) {
        return text.sees("[")
                ? of(io.vavr.collection.List.ofAll(text.list(() -> text.read(Step.class))))
                : assuming(Cnf.read(text), text.skip("assuming") ? text.list(text::literal) : List.of());
    }

    public static History start(Cnf formula) {
        return assuming(formula, List.of());
    }

    /** Assumes, in turn, each of the literals that still occurs, with the strongest reason that there is for it. */
    public static History assuming(Cnf formula, List<Integer> literals) {
        History history = new History(new ArrayList<>(), new ArrayList<>());
        history.moves.add(Move.NOP);
        history.formulas.add(Extended.start(formula));
        for (int literal : literals) {
            Extended before = history.newest();
            if (before.current().occurring().has(literal)) {
                Literals reason = before.originals().get(Literals.of(literal));
                Move guess = before.current().occurring().has(-literal) ? Move.decide(literal) : Move.pure(literal);
                history.moves.add(reason == null ? guess : Move.unit(literal, reason));
                history.formulas.add(Allowed.after(literal, before).example());
            }
        }
        return history;
    }

    public io.vavr.collection.List<Step> given() {
        if (given == null) {
            io.vavr.collection.List<Step> steps = io.vavr.collection.List.empty();
            for (int step = 0; step < length(); step++) {
                steps = steps.prepend(new Step(move(step).given(), formula(step).given()));
            }
            given = steps;
        }
        return given;
    }

    public int length() {
        return moves.size();
    }

    public Move move(int step) {
        return moves.get(step);
    }

    public Extended formula(int step) {
        return formulas.get(step);
    }

    public Extended newest() {
        return formula(length() - 1);
    }

    /** Returns the literals that the steps assume, oldest first. */
    public List<Integer> assumed() {
        return moves.stream().map(Move::literal).filter(literal -> literal != 0).toList();
    }

    /** Tells whether a Nop is at the front of the list that this was read from, and something else at its end. */
    public boolean upsideDown() {
        return length() > 1 && move(length() - 1).equals(Move.NOP) && !move(0).equals(Move.NOP);
    }

    public String step(int step) {
        return move(step) + ": " + formula(step);
    }

    /** Returns the oldest steps. */
    public History upTo(int length) {
        return new History(moves.subList(0, length), formulas.subList(0, length));
    }

    /** Returns this with one more step. */
    public History then(Move move, Extended formula) {
        History longer = new History(new ArrayList<>(moves), new ArrayList<>(formulas));
        longer.moves.add(move);
        longer.formulas.add(formula);
        return longer;
    }

    /** Tells whether this is as far as the contracts let a history be from a real one: empty, or built on a Nop. */
    public boolean isFounded() {
        return moves.lastIndexOf(Move.NOP) == Math.min(0, length() - 1) && (length() == 0 || newest().isShrunk());
    }

    /**
     * Shows a numbered line for each step, newest first, with a remark beside one step, or in its place if there is no
     * such step. Of a long history it shows only the steps around that one.
     */
    public String lines(int marked, String remark) {
        StringJoiner lines = new StringJoiner("\n");
        boolean whole = length() <= MOST_LINES;
        int newest = whole ? length() - 1 : Math.min(length() - 1, marked + AROUND);
        int oldest = whole ? 0 : Math.max(0, Math.min(marked, newest) - AROUND);
        if (marked >= length()) {
            lines.add((length() == 0 ? "[] (no steps)" : "(no step " + marked + ")") + remark);
        } else if (newest < length() - 1) {
            lines.add("... newer steps");
        }
        for (int step = newest; step >= oldest; step--) {
            lines.add("step " + step + "  " + step(step) + (step == marked ? remark : ""));
        }
        return (oldest > 0 ? lines.add("... older steps") : lines).toString();
    }

    @Override
    public String gloss() {
        return length() > 1 ? lines(length() - 1, "") : "";
    }

    @Override
    public String java() {
        return Notation.java(given());
    }

    @Override
    public int size() {
        return length() + formulas.stream().mapToInt(Extended::size).sum();
    }

    @Override
    public List<History> smaller() {
        if (length() == 0) {
            return List.of();
        }
        Cnf start = formula(0).current();
        List<Integer> assumed = assumed();
        List<Cnf> newest = length() > 1 ? List.of(newest().current()) : List.of();
        return Parts.both(
                Parts.lazily(newest, alone -> assuming(alone, List.of())),
                Parts.both(
                        Parts.lazily(Parts.smaller(assumed, literal -> List.of()), fewer -> assuming(start, fewer)),
                        Parts.lazily(start.smaller(), less -> assuming(less, assumed))));
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (int step = length() - 1; step >= 0; step--) {
            text.add(step(step));
        }
        return text.toString();
    }
}
