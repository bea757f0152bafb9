package satlab.suites.contract;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Checks a history one step at a time, each against the step before it, so that any choice of original passes. */
@API(status = API.Status.INTERNAL)
public final class Steps {
    private static final String FIRST_DIFFERENCE = "   // first difference";
    // A report shows no more of a long history than this past the step that is wrong.
    private static final int SHOWN_AHEAD = 8;

    private Steps() {}

    /**
     * What the contract asks for after some steps.
     *
     * @param move the next action, or none if the history must end here
     * @param because a clause that can follow the word "because"
     */
    public record Due(Optional<Move> move, String because, Signs signs) {
        public Due(Optional<Move> move, String because) {
            this(move, because, (fault, made) -> fault);
        }

        public Due suspecting(Signs more) {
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
        return new Due(
                move,
                move.isPresent() ? "that is the smallest unit clause, with its original" : "there is no unit clause");
    }

    public static Due pure(Extended formula) {
        Optional<Move> move = lowest(formula.current().onlyOneSign()).map(Move::pure);
        return new Due(move, move.isPresent() ? "that is the smallest pure literal" : "no pure literal occurs");
    }

    public static Due decision(Extended formula) {
        Optional<Move> move = lowest(formula.current().occurring()).map(Move::decide);
        return new Due(move, move.isPresent() ? "that is the smallest literal" : "there is no literal");
    }

    /** Returns one of the histories that an action can lead to. */
    public static History after(History history, Move move) {
        return history.then(
                move, Allowed.after(move.literal(), history.newest()).usual());
    }

    /** Takes the actions that a rule gives, up to a number of them. */
    public static History following(History history, int most, Function<History, Optional<Move>> rule) {
        Optional<Move> next = most == 0 ? Optional.empty() : rule.apply(history);
        return next.isEmpty() ? history : following(after(history, next.get()), most - 1, rule);
    }

    /** Finds the first bad step from the given one on, or a step that is missing at the end. */
    public static Optional<Fault> firstBad(History actual, int from, Function<History, Due> rule) {
        for (int step = from; step <= actual.length(); step++) {
            Optional<Fault> fault = bad(actual, step, rule);
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    /** Checks that the steps given are still there, and that those on top of them are the ones due. */
    public static Optional<Fault> extension(History input, History actual, Function<History, Due> rule) {
        for (int step = 0; step < input.length(); step++) {
            if (step >= actual.length()
                    || !input.move(step).equals(actual.move(step))
                    || !input.formula(step).equals(actual.formula(step))) {
                String why = "a history is newest first, so the given steps stay as they are, at its end";
                return Optional.of(contrast(due(input, rule), actual, step, why)
                        .when(actual.upsideDown(), Misconceptions.NEWEST_FIRST)
                        .when(actual.length() == 0 || !actual.move(0).equals(Move.NOP), Misconceptions.FORGETS_OLDER));
            }
        }
        return firstBad(actual, input.length(), rule);
    }

    /** Sets a right history beside the one given, and marks the step at which they part. */
    public static Fault contrast(History expected, History actual, int step, String why) {
        return Fault.of(expected.lines(step, FIRST_DIFFERENCE), actual.lines(step, FIRST_DIFFERENCE), why);
    }

    /** Names the misconception, if any, behind choosing one action where another was due. */
    public static Fault misread(Fault fault, Move due, Move made) {
        boolean sameKind = made.is(due.kind());
        return fault.when(
                        sameKind
                                && made.literal() == due.literal()
                                && made.reason().count() == 1,
                        Misconceptions.UNIT_HOLDS_CURRENT)
                .when(sameKind && Math.abs(made.literal()) < Math.abs(due.literal()), Misconceptions.SMALLEST_VARIABLE);
    }

    /** Returns the literal whose variable is smallest, which some take the smallest literal to be. */
    public static Optional<Integer> byVariable(Literals literals) {
        return literals.list().stream().min(Comparator.comparingInt(Math::abs));
    }

    public static Optional<Integer> lowest(Literals literals) {
        return literals.count() == 0 ? Optional.empty() : Optional.of(literals.first());
    }

    private static Optional<Fault> bad(History actual, int step, Function<History, Due> rule) {
        History good = actual.upTo(step);
        Due due = rule.apply(good);
        Optional<Move> made = step < actual.length() ? Optional.of(actual.move(step)) : Optional.empty();
        Function<String, Fault> fault = why -> contrast(due(good, rule), actual, step, why);
        if (due.move().isEmpty()) {
            return made.map(extra ->
                    fault.apply("step " + step + ", " + extra + ", should not be there, because " + due.because()));
        }
        Move move = due.move().get();
        String instead = "must be " + move + ", because " + due.because();
        if (made.isEmpty()) {
            return Optional.of(
                    due.signs().add(fault.apply("the history ends too soon: step " + step + " " + instead), made));
        }
        if (!made.get().equals(move)) {
            Fault other = fault.apply("step " + step + " is " + made.get() + " but " + instead);
            return Optional.of(due.signs().add(misread(other, move, made.get()), made));
        }
        return Allowed.after(move.literal(), good.newest())
                .objection(actual.formula(step))
                .map(objection -> misapplied(
                        fault.apply("in step " + step + ", " + move + ", " + objection),
                        move.literal(),
                        good,
                        actual.formula(step)));
    }

    /** Names the misconception, if any, behind a right action that leaves a wrong formula. */
    private static Fault misapplied(Fault fault, int literal, History before, Extended left) {
        BiPredicate<Integer, Extended> isFrom = (assumed, formula) ->
                Allowed.after(assumed, formula).objection(left).isEmpty();
        return fault.when(left.equals(before.newest()), Misconceptions.FORMULA_BEFORE)
                .when(isFrom.test(-literal, before.newest()), Misconceptions.ASSUMES_COMPLEMENT)
                .when(
                        IntStream.range(0, before.length() - 1)
                                .anyMatch(older -> isFrom.test(literal, before.formula(older))),
                        Misconceptions.OLDER_FORMULA)
                .when(
                        Allowed.after(literal, before.newest())
                                .example()
                                .current()
                                .equals(left.current()),
                        Misconceptions.ORIGINAL_CHANGES);
    }

    private static History due(History good, Function<History, Due> rule) {
        return following(good, SHOWN_AHEAD, soFar -> rule.apply(soFar).move());
    }
}
