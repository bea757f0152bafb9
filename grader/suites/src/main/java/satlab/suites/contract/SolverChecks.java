package satlab.suites.contract;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import satlab.extended.Action;
import satlab.formula.Clause;
import satlab.solver.Result;
import satlab.suites.kit.Trial;

/** The contracts of {@code Solver}. Each method takes the exercise to judge. */
public final class SolverChecks {
    private SolverChecks() {}

    /** The exercise {@code resolve}. */
    public interface Resolver {
        Clause resolve(int literal, Clause first, Clause second);
    }

    public static Spec<?> resolve(Resolver exercise) {
        return Spec.of("Solver.resolve(...)", SolverCases.RESOLVE, input -> {
            int literal = input.first().value();
            Literals first = input.second().first();
            Literals second = input.second().second();
            Clause left = first.clause();
            Clause right = second.clause();
            Literals actual = Literals.of(Trial.call(() -> exercise.resolve(literal, left, right)));
            return Fault.between(resolvent(literal, first, second), actual)
                    .map(fault -> fault.when(
                                    !second.has(-literal), "With nothing to resolve, the result is the second clause.")
                            .when(
                                    actual.equals(
                                            first.plus(second).less(literal).less(-literal)),
                                    "Each clause loses only its own literal, before they are joined."));
        });
    }

    public static Spec<?> learn(BiFunction<Clause, io.vavr.collection.List<Action>, Clause> exercise) {
        return Spec.of("Solver.learn(...)", SolverCases.LEARN, input -> {
            Literals conflict = input.first();
            List<Move> moves = input.second().newestFirst();
            Literals actual = Literals.of(
                    Answers.of(exercise, conflict.clause(), input.second().given()));
            List<Literals> chain = chain(conflict, moves);
            return Fault.between(last(chain), actual).map(fault -> {
                List<Move> oldestFirst = new ArrayList<>(moves);
                Collections.reverse(oldestFirst);
                Predicate<Predicate<Move>> stopsAt = end -> actual.equals(last(
                        chain(conflict, moves.stream().takeWhile(end.negate()).toList())));
                String why = chain.size() == 1
                        ? "no Unit has the complement of a literal of the conflict, so nothing changes"
                        : Parts.join(chain, "the clause goes from ", " to ", "", Literals::toString);
                return Fault.of(fault.expected(), fault.actual(), why)
                        .when(
                                actual.equals(last(chain(conflict, oldestFirst))),
                                "The actions are resolved in the order given, newest first.")
                        .when(
                                stopsAt.test(move -> move.is(Move.DECIDE)),
                                "A Decide changes nothing, and the Units older than it still count.")
                        .when(
                                stopsAt.test(move -> move.is(Move.PURE)),
                                "A Pure changes nothing, and the Units older than it still count.")
                        .when(
                                stopsAt.test(move -> !move.is(Move.UNIT)),
                                "Other actions change nothing, and the Units older than them still count.");
            });
        });
    }

    public static Spec<Problem> satisfy(Function<TreeSet<Clause>, Result> exercise) {
        return Spec.of(
                "Solver.satisfy(...)",
                SolverCases.SATISFY,
                input -> RunCheck.judge(
                        input, Answers.of(exercise, input.formula().given())));
    }

    private static Literals resolvent(int literal, Literals first, Literals second) {
        return second.has(-literal)
                ? first.plus(second)
                        .only(kept -> (first.has(kept) && kept != literal) || (second.has(kept) && kept != -literal))
                : second;
    }

    /** Lists the conflict and each different clause that follows it. */
    private static List<Literals> chain(Literals conflict, List<Move> moves) {
        List<Literals> chain = new ArrayList<>(List.of(conflict));
        for (Move move : moves) {
            if (move.is(Move.UNIT) && last(chain).has(-move.literal())) {
                chain.add(resolvent(move.literal(), move.reason(), last(chain)));
            }
        }
        return chain;
    }

    private static Literals last(List<Literals> chain) {
        return chain.get(chain.size() - 1);
    }
}
