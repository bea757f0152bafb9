package satlab.suites.contract;

import java.util.Optional;
import java.util.function.Function;

/** Checks a history one step at a time, each against the step before it, so that any choice of original passes. */
public final class Steps {

    private Steps() {}

    /**
     * What the contract asks for in a formula.
     *
     * @param move the next action, or none if the history must end here
     * @param because a clause that can follow the word "because"
     */
    public record Due(Optional<Move> move, String because, Signs signs) {
        Due(Optional<Move> move, String because) {
            this(move, because, (fault, made) -> fault);
        }

        Due suspecting(Signs more) {
            return new Due(move, because, more);
        }
    }

    /** Adds the misconceptions that only one exercise can have, when another action was made, or none. */
    public interface Signs {
        Fault add(Fault fault, Optional<Move> made);
    }

    public static Due unit(Extended formula) {
        Optional<Move> move = formula.current()
                .first(clause -> clause.count() == 1)
                .map(clause -> Move.unit(clause.first(), formula.originals().get(clause)));
        return new Due(move, move.isPresent() ? "that is the smallest unit clause" : "there is no unit clause");
    }

    public static Due pure(Extended formula) {
        Optional<Move> move = lowest(formula.current().onlyOneSign()).map(Move::pure);
        return new Due(move, move.isPresent() ? "that is the smallest pure literal" : "no pure literal occurs");
    }

    public static Due decision(Extended formula) {
        Optional<Move> move = lowest(formula.current().occurring()).map(Move::decide);
        return new Due(move, move.isPresent() ? "that is the smallest literal" : "there is no literal");
    }

    /** Finds the first bad step from the given one on, or a step that is missing at the end. */
    public static Optional<Fault> firstBad(History actual, int from, Function<Integer, Due> dueAt) {
        for (int step = from; step <= actual.length(); step++) {
            Due due = dueAt.apply(step);
            Optional<Fault> fault = step < actual.length() ? taken(actual, step, due) : untaken(actual, due);
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    private static Optional<Fault> untaken(History actual, Due due) {
        int step = actual.length();
        return due.move()
                .map(move -> fault(
                        actual,
                        step,
                        move,
                        "the history ends too soon: step " + step + " must be " + move + ", because " + due.because()))
                .map(fault -> due.signs().add(fault, Optional.empty()));
    }

    private static Optional<Fault> taken(History actual, int step, Due due) {
        Extended before = actual.formula(step - 1);
        Move made = actual.move(step);
        if (due.move().isEmpty()) {
            String why = "step " + step + ", " + made + ", should not be there, because " + due.because();
            return Optional.of(Fault.of("nothing after step " + (step - 1), actual.lines(), why));
        }
        Move move = due.move().get();
        if (!made.equals(move)) {
            String why = "step " + step + " is " + made + " but must be " + move + ", because " + due.because();
            return Optional.of(due.signs().add(misread(fault(actual, step, move, why), move, made), Optional.of(made)));
        }
        return Allowed.after(move.literal(), before)
                .objection(actual.formula(step))
                .map(objection -> fault(actual, step, move, "in step " + step + ", " + move + ", " + objection)
                        .when(
                                actual.formula(step).equals(before),
                                "A step holds the formula that its action leaves, not the one before it."));
    }

    /** Names the misconception, if any, behind choosing one action where another was due. */
    public static Fault misread(Fault fault, Move due, Move made) {
        boolean sameKind = made.is(due.kind());
        return fault.when(
                        sameKind
                                && made.literal() == due.literal()
                                && made.reason().count() == 1,
                        Mistakes.UNIT_ORIGINAL)
                .when(sameKind && Math.abs(made.literal()) < Math.abs(due.literal()), Mistakes.SMALLEST);
    }

    private static Fault fault(History actual, int step, Move due, String why) {
        Allowed after = Allowed.after(due.literal(), actual.formula(step - 1));
        return Fault.of("step " + step + "  " + due + ": " + after, actual.lines(), why);
    }

    private static Optional<Integer> lowest(Literals literals) {
        return literals.count() == 0 ? Optional.empty() : Optional.of(literals.first());
    }
}
