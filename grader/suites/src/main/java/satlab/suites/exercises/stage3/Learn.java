package satlab.suites.exercises.stage3;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;
import static satlab.suites.contract.Shapes.deciding;
import static satlab.suites.contract.Shapes.linear;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import satlab.formula.Clause;
import satlab.suites.contract.Both;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Move;
import satlab.suites.contract.Moves;
import satlab.suites.contract.Parts;
import satlab.suites.contract.Small;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;

/** The definition of {@code learn}. */
@Hints({
    "It is a fold over the actions, in the order given. When a Unit has nothing to do with the clause so far,"
            + " which argument of resolve comes back?",
    "Carry the clause so far, starting from the conflict. A Unit resolves its own clause with the clause so far,"
            + " on its literal. Any other action leaves the clause as it is.",
    "Use List's foldLeft, and instanceof to pick out an Action.Unit. The clause so far is the last argument of"
            + " resolve."
})
@API(status = API.Status.INTERNAL)
public final class Learn extends Definition<Both<Literals, Moves>> {
    private static final String SWAPPED =
            "The code gives resolve its two clauses the wrong way round. The Unit's clause comes"
                    + " first, with its own literal, and the clause derived so far second.";

    @Override
    protected Cases<Both<Literals, Moves>> cases() {
        return Cases.of(Both.reader(Literals::read, Moves::read))
                .requiring(
                        input -> input.second().newestFirst().stream()
                                .allMatch(move ->
                                        !move.is(Move.UNIT) || move.reason().has(move.literal())),
                        "a Unit's clause holds its literal")
                .preferring(Learn::canArise)
                .examples(
                        "{1, 2}, [Unit(-1, {-1, 2}), Unit(-2, {-2, 5, 7}), Decide(-5), Decide(-7), Nop]",
                        "{1, 2}, [Decide(-1), Nop]")
                .edges(
                        "{1}, []",
                        "{}, [Unit(1, {1}), Nop]",
                        "{1}, [Pure(-1), Nop]",
                        "{1}, [Unit(-1, {-1}), Nop]",
                        "{1}, [Unit(2, {1, 2}), Decide(-1), Nop]",
                        "{1, 2}, [Decide(-2), Unit(-1, {-1}), Nop]",
                        "{2}, [Unit(-2, {-2, 1}), Pure(3), Unit(-1, {-1}), Nop]",
                        "{-2000000000}, [Unit(2000000000, {300, 2000000000}), Decide(-300), Nop]")
                .andAll(() -> Small.pairs(Small.positive(3), Small.runs()))
                .random(6, Learn::conflict)
                .large(Learn::large, linear());
    }

    @Override
    protected Optional<Fault> check(Both<Literals, Moves> input, Code code) {
        Clause actual = call(code, input.first().clause(), input.second().given());
        List<Literals> chain = chain(input.first(), input.second().newestFirst(), Learn::due);
        return Fault.unless(
                chain.get(chain.size() - 1),
                Literals.of(actual),
                () -> chain.size() == 1
                        ? "no Unit has the complement of a literal of the conflict, so nothing changes"
                        : Parts.join(chain, "the clause should go from ", " to ", "", Literals::toString));
    }

    @Override
    protected List<Mistake<Both<Literals, Moves>>> mistakes() {
        return List.of(
                answering(
                        "The code goes through the actions oldest first. It should take them in the order given,"
                                + " newest first.",
                        "Try a Unit that brings in a literal which an older Unit takes out.",
                        over(moves ->
                                io.vavr.collection.List.ofAll(moves).reverse().toJavaList())),
                answering(
                        "The code stops at the first Decide. A Decide changes nothing, and the Units older than it"
                                + " still count.",
                        "Try a Unit that is older than a decision.",
                        until(move -> move.is(Move.DECIDE))),
                answering(
                        "The code stops at the first Pure. A Pure changes nothing, and the Units older than it"
                                + " still count.",
                        "Try a history with every kind of action.",
                        until(move -> move.is(Move.PURE))),
                answering(
                        SWAPPED,
                        "Try a Unit that has nothing to do with the conflict.",
                        stepping((soFar, move) -> move.is(Move.UNIT)
                                ? soFar.less(-move.literal()).plus(move.reason().less(move.literal()))
                                : soFar)),
                answering(
                        "The code also takes the complement of a decided literal out of the clause. Only a Unit"
                                + " changes the clause.",
                        "Try a conflict that rests on a decision.",
                        stepping((soFar, move) -> move.is(Move.UNIT) ? due(soFar, move) : soFar.less(-move.literal()))),
                answering(
                        "The code uses only the newest Unit that fits. Every Unit is resolved with the clause"
                                + " derived so far.",
                        "Try a conflict that takes two resolutions.",
                        input -> chain(input.first(), input.second().newestFirst(), Learn::due).stream()
                                .limit(2)
                                .reduce((first, second) -> second)
                                .orElseThrow()
                                .clause()),
                reported(
                        SWAPPED,
                        stepping((soFar, move) ->
                                move.is(Move.UNIT) ? Resolve.resolvent(move.literal(), soFar, move.reason()) : soFar)),
                reported(
                        "The code resolves on the complement of a Unit's literal. It should resolve on the literal"
                                + " itself.",
                        stepping((soFar, move) ->
                                move.is(Move.UNIT) ? Resolve.resolvent(-move.literal(), move.reason(), soFar) : soFar)),
                reported(
                        "The code resolves each Unit with the conflict. It should use the clause derived so far.",
                        input -> stepping((soFar, move) -> move.is(Move.UNIT) ? due(input.first(), move) : soFar)
                                .apply(input)),
                reported(
                        "The code stops at the first action that is not a Unit. Such an action changes nothing,"
                                + " and the Units older than it still count.",
                        until(move -> !move.is(Move.UNIT))),
                reported(
                        "The code starts from the empty clause. It should start from the conflict.",
                        input -> last(chain(Literals.NONE, input.second().newestFirst(), Learn::due))));
    }

    private static Literals due(Literals soFar, Move move) {
        return move.is(Move.UNIT) ? Resolve.resolvent(move.literal(), move.reason(), soFar) : soFar;
    }

    /** Lists the conflict and each different clause that follows it. */
    private static List<Literals> chain(
            Literals conflict, List<Move> moves, BiFunction<Literals, Move, Literals> step) {
        List<Literals> chain = new ArrayList<>(List.of(conflict));
        for (Move move : moves) {
            Literals next = step.apply(chain.get(chain.size() - 1), move);
            if (!next.equals(chain.get(chain.size() - 1))) {
                chain.add(next);
            }
        }
        return chain;
    }

    private static Function<Both<Literals, Moves>, Clause> stepping(BiFunction<Literals, Move, Literals> step) {
        return input -> last(chain(input.first(), input.second().newestFirst(), step));
    }

    private static Function<Both<Literals, Moves>, Clause> over(UnaryOperator<List<Move>> actions) {
        return input -> last(chain(input.first(), actions.apply(input.second().newestFirst()), Learn::due));
    }

    private static Function<Both<Literals, Moves>, Clause> until(Predicate<Move> end) {
        return over(moves -> moves.stream().takeWhile(end.negate()).toList());
    }

    private static Clause last(List<Literals> chain) {
        return chain.get(chain.size() - 1).clause();
    }

    /** In a run, the actions start from a Nop, each Unit is forced by older ones, and they make the conflict false. */
    private static boolean canArise(Both<Literals, Moves> input) {
        List<Move> moves = input.second().newestFirst();
        Set<Integer> assumed = new HashSet<>();
        for (int age = moves.size() - 1; age >= 0; age--) {
            Move move = moves.get(age);
            if (move.reason().less(move.literal()).any(literal -> !assumed.contains(-literal))) {
                return false;
            }
            assumed.add(move.literal());
        }
        return moves.contains(Move.NOP)
                && input.first().count() > 0
                && !input.first().any(literal -> !assumed.contains(-literal));
    }

    /** Draws the actions of a run, in which each Unit is forced by older literals, and a clause that they falsify. */
    private static Both<Literals, Moves> conflict(Draw draw, int i) {
        List<Integer> trail = draw.trail(3 + i);
        List<Move> newestFirst = new ArrayList<>(List.of(Move.decide(trail.get(0)), Move.NOP));
        for (int at = 1; at < trail.size(); at++) {
            int literal = trail.get(at);
            Literals reason = Literals.of(literal, -trail.get(at - 1), -trail.get(draw.between(0, at - 1)));
            newestFirst.add(0, at % 3 == 0 ? Move.decide(literal) : Move.unit(literal, reason));
        }
        // The newest action is often no part of the conflict, as when units are processed past an empty clause.
        int last = trail.size() - (Draw.even(i) ? 1 : 2);
        Literals clause = Literals.of(-trail.get(last), -trail.get(draw.between(1, last)));
        return new Both<>(clause, new Moves(List.copyOf(newestFirst)));
    }

    private static List<Both<Literals, Moves>> large(int size) {
        List<Both<Literals, Moves>> cases = new ArrayList<>();
        // Each Unit is forced by the one before it.
        cases.add(new Both<>(Literals.of(size + 1), actions(size, n -> Move.unit(-n - 1, Literals.of(-n - 1, n)))));
        for (int place : deciding(Literals.upTo(size))) {
            // One Unit, with a long clause, is to blame for one literal of a long conflict.
            Literals reason = Literals.upTo(2 * size).only(n -> n > size).plus(Literals.of(-place));
            Moves actions = actions(size, n -> n == place ? Move.unit(-n, reason) : Move.decide(-n));
            cases.add(new Both<>(Literals.upTo(size), actions));
        }
        return cases;
    }

    /** Makes the actions from the one numbered 1, which is the oldest. */
    private static Moves actions(int count, IntFunction<Move> action) {
        return new Moves(IntStream.rangeClosed(0, count)
                .mapToObj(age -> age == count ? Move.NOP : action.apply(count - age))
                .toList());
    }
}
