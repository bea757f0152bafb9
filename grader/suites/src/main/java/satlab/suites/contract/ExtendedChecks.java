package satlab.suites.contract;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import satlab.extended.Action;
import satlab.extended.Step;
import satlab.formula.Clause;
import satlab.suites.contract.Steps.Due;
import satlab.suites.kit.Trial;

/** The contracts of stage 2. Each method takes the exercise to judge. */
public final class ExtendedChecks {
    private static final String CURRENT_ONLY = "Only the current clauses count here: the keys, not their originals.";

    private ExtendedChecks() {}

    /** The exercise {@code promote}, for functions that return an option of their argument. */
    public interface Promoter {
        Function<TreeMap<Clause, Clause>, Option<TreeSet<Clause>>> promote(
                Function<TreeSet<Clause>, Option<TreeSet<Clause>>> function);
    }

    public static Spec<?> promote(Promoter exercise) {
        return Spec.of("ExtendedFormula.promote(Option::some).apply(...)", ExtendedCases.PROMOTE, input -> {
            TreeMap<Clause, Clause> given = input.given();
            Cnf actual = Cnf.of(Trial.call(() -> exercise.promote(Option::some).apply(given))
                    .get());
            if (actual.equals(input.current())) {
                return Optional.empty();
            }
            String why = "the function must be applied to the current clauses";
            return Optional.of(Fault.of("Some(" + input.current() + ")", "Some(" + actual + ")", why)
                    .when(actual.equals(new Cnf(input.originals().values())), CURRENT_ONLY));
        });
    }

    public static Spec<?> eliminate(BiFunction<Integer, TreeMap<Clause, Clause>, TreeMap<Clause, Clause>> exercise) {
        return Spec.of("ExtendedFormula.eliminate(...)", ExtendedCases.ELIMINATE, input -> {
            int literal = input.first().value();
            Extended actual =
                    Extended.of(Answers.of(exercise, literal, input.second().given()));
            Allowed allowed = Allowed.after(literal, input.second());
            return allowed.objection(actual).map(why -> {
                Cnf right = allowed.example().current();
                Cnf found = actual.current();
                return Fault.of(allowed, actual, why)
                        .when(right.equals(found), "An original never changes: only the current clause shrinks.")
                        .when(
                                found.occurring().has(-literal),
                                "The literal's complement is now false, so every current clause loses it.")
                        .when(
                                right.hasEmptyClause() && !found.hasEmptyClause(),
                                "A clause that becomes empty must stay: it is how a conflict shows.");
            });
        });
    }

    public static Spec<?> firstPureLiteral(Function<TreeMap<Clause, Clause>, Option<Integer>> exercise) {
        return Spec.of("ExtendedFormula.firstPureLiteral(...)", ExtendedCases.FIRST_PURE, input -> {
            Option<Integer> answer = Answers.of(exercise, input.given());
            Literals pure = input.current().onlyOneSign();
            Option<Integer> expected = pure.count() == 0 ? Option.none() : Option.some(pure.first());
            if (expected.equals(answer)) {
                return Optional.empty();
            }
            int actual = answer.getOrElse(0);
            Literals inOriginals = new Cnf(input.originals().values()).onlyOneSign();
            return Optional.of(Fault.of(expected, answer, "the pure literals that occur are " + pure)
                    .when(
                            pure.has(actual)
                                    && Math.abs(actual) == pure.unsigned().first(),
                            Mistakes.SMALLEST)
                    .when(
                            input.current()
                                    .first(clause -> clause.any(pure::has))
                                    .filter(clause -> clause.only(pure::has).first() == actual)
                                    .isPresent(),
                            "Look at the whole formula, not at one clause after another.")
                    .when(actual == (inOriginals.count() == 0 ? 0 : inOriginals.first()), CURRENT_ONLY)
                    .when(
                            answer.isDefined() && !input.current().occurring().has(actual),
                            "A literal that does not occur is pure, but it is not a candidate here."));
        });
    }

    public static Spec<?> firstUnitClause(Function<TreeMap<Clause, Clause>, Option<Action.Unit>> exercise) {
        return Spec.of("ExtendedFormula.firstUnitClause(...)", ExtendedCases.FIRST_UNIT, input -> {
            Option<Move> actual = Answers.of(exercise, input.given()).map(Move::of);
            Due due = Steps.unit(input);
            Option<Move> expected = Option.ofOptional(due.move());
            if (expected.equals(actual)) {
                return Optional.empty();
            }
            Fault fault = Fault.of(expected, actual, "among the current clauses, " + due.because());
            if (expected.isDefined() && actual.isDefined()) {
                fault = Steps.misread(fault, expected.get(), actual.get());
            }
            List<Literals> unitOriginals =
                    List.ofAll(input.originals().values()).filter(clause -> clause.count() == 1);
            boolean byOriginal = actual.isEmpty()
                    ? unitOriginals.isEmpty()
                    : unitOriginals.contains(Literals.of(actual.get().literal()));
            return Optional.of(fault.when(byOriginal, CURRENT_ONLY));
        });
    }

    public static Spec<?> decide(UnaryOperator<List<Step>> exercise) {
        return Spec.of("ExtendedFormula.decide(...)", ExtendedCases.DECIDE, input -> {
            History actual = History.of(Answers.of(exercise, input.given()));
            Due done = new Due(Optional.empty(), "decide adds one step at most");
            return extension(input, actual, step -> step == input.length() ? Steps.decision(input.newest()) : done);
        });
    }

    public static Spec<?> processPureLiterals(UnaryOperator<List<Step>> exercise) {
        return Spec.of(
                "ExtendedFormula.processPureLiterals(...)",
                ExtendedCases.PURE_LITERALS,
                input -> untilNoneIsLeft(input, exercise, Steps::pure));
    }

    public static Spec<?> processUnitClauses(UnaryOperator<List<Step>> exercise) {
        return Spec.of(
                "ExtendedFormula.processUnitClauses(...)",
                ExtendedCases.UNIT_CLAUSES,
                input -> untilNoneIsLeft(input, exercise, Steps::unit));
    }

    public static Spec<?> backtrackToUnitClause(BiFunction<Clause, List<Step>, List<Step>> exercise) {
        return Spec.of("ExtendedFormula.backtrackToUnitClause(...)", ExtendedCases.BACKTRACK, input -> {
            History actual = History.of(
                    Answers.of(exercise, input.first().clause(), input.second().given()));
            return cut(input.first(), input.second(), actual).or(() -> added(input.first(), input.second(), actual));
        });
    }

    private static Optional<Fault> untilNoneIsLeft(
            History input, UnaryOperator<List<Step>> exercise, Function<Extended, Due> rule) {
        History actual = History.of(Answers.of(exercise, input.given()));
        Steps.Signs early = (fault, made) -> fault.when(
                        made.isEmpty() && actual.newest().current().hasEmptyClause(),
                        "An empty clause does not end the processing.")
                .when(
                        made.isEmpty() && actual.length() == input.length() + 1,
                        "Look again after every step, in the formula that it left.");
        return extension(
                input, actual, step -> rule.apply(actual.formula(step - 1)).suspecting(early));
    }

    /** Checks that the steps given are still there, and that those on top of them are the ones due. */
    private static Optional<Fault> extension(History input, History actual, Function<Integer, Due> dueAt) {
        for (int step = 0; step < input.length(); step++) {
            if (step >= actual.length()
                    || !input.move(step).equals(actual.move(step))
                    || !input.formula(step).equals(actual.formula(step))) {
                String why = "step " + step + " of the given history must stay as it is";
                return Optional.of(Fault.of("step " + step + "  " + input.step(step), actual.lines(), why)
                        .when(actual.upsideDown(), Mistakes.NEWEST_FIRST)
                        .when(
                                actual.length() == 0 || !actual.move(0).equals(Move.NOP),
                                "New steps go on top of the history given."));
            }
        }
        return Steps.firstBad(actual, input.length(), dueAt);
    }

    private static Optional<Fault> cut(Literals clause, History input, History actual) {
        int last = ExtendedCases.unitAt(clause, input).orElse(-1);
        if (actual.length() == last + 1) {
            return Optional.empty();
        }
        if (last < 0) {
            return Optional.of(Fault.of(input.lines(), actual.lines(), "an empty history stays empty"));
        }
        String why = "the oldest step at which the clause is a unit is step " + last + ", " + input.move(last)
                + ", which leaves " + ExtendedCases.left(clause, input, last);
        boolean laterUnit = actual.length() > last + 1
                && actual.length() <= input.length()
                && ExtendedCases.left(clause, input, actual.length() - 1).count() == 1;
        return Optional.of(Fault.of("the steps up to and including step " + last, actual.lines(), why)
                .when(laterUnit, "The clause can be a unit at several steps. Go back to the oldest of them.")
                .when(actual.length() == last, "The step that makes the clause a unit is kept."));
    }

    private static Optional<Fault> added(Literals clause, History input, History actual) {
        for (int step = 0; step < actual.length(); step++) {
            Literals left = ExtendedCases.left(clause, input, step);
            Allowed allowed = Allowed.exactly(input.formula(step)).or(left, clause);
            Extended found = actual.formula(step);
            Optional<String> objection = input.move(step).equals(actual.move(step))
                    ? allowed.objection(found)
                    : Optional.of("the action must stay " + input.move(step));
            if (objection.isPresent()) {
                String expected = "step " + step + "  " + input.move(step) + ": " + allowed;
                return Optional.of(Fault.of(expected, actual.lines(), "in step " + step + ", " + objection.get())
                        .when(actual.upsideDown(), Mistakes.NEWEST_FIRST)
                        .when(found.equals(input.formula(step)), "Every step that is kept gains the clause.")
                        .when(
                                left.equals(found.originals().get(left)) && !left.equals(clause),
                                "The original of what is added is the whole clause.")
                        .when(
                                found.originals().containsValue(clause)
                                        && !found.originals().containsKey(left),
                                "Each step gains the clause as that step and the older ones leave it."));
            }
        }
        return Optional.empty();
    }
}
