package satlab.suites.exercises.stage2;

import static satlab.suites.contract.Mistake.reported;
import static satlab.suites.contract.Mistake.shownBy;
import static satlab.suites.contract.Shapes.negated;
import static satlab.suites.contract.Shapes.quadratic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import satlab.suites.contract.Allowed;
import satlab.suites.contract.Both;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Extended;
import satlab.suites.contract.Fault;
import satlab.suites.contract.History;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Misconceptions;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Move;
import satlab.suites.contract.Parts;
import satlab.suites.contract.Shapes;
import satlab.suites.contract.Small;
import satlab.suites.contract.Steps;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Ladder;

/** The definition of {@code backtrackToUnitClause}. */
@Hints({
    "Work from the oldest step. What does the clause look like after each step? Keep the steps up to and"
            + " including the first at which it is a unit. List's reverse, scanLeft, take and zipWith may help.",
    "Make a list of the clause as it stands after each step: a step takes the complement of its literal out, and"
            + " a Nop changes nothing. Cut both lists after the first unit. Each step that is kept gains an"
            + " entry from its own version of the clause to the whole clause.",
    "After reverse, scanLeft makes that list, with one extra element at its front. indexWhere finds the unit,"
            + " take cuts, zipWith pairs steps with clauses, and TreeMap's put adds the entry. Then reverse"
            + " again."
})
@API(status = API.Status.INTERNAL)
public final class BacktrackToUnitClause extends Definition<Both<Literals, History>> {
    private static final String NO_CUT =
            "The code keeps every step. The history ends at the oldest step at which the clause is a" + " unit.";
    private static final String SWAPPED =
            "The code has the new entry the wrong way round. Its key is what is left of the clause,"
                    + " and its value is the whole clause.";

    private static final Mistake<Both<Literals, History>> NEWEST_UNIT = shownBy(
            "The code goes back to the newest step at which the clause is a unit. It can be a unit at"
                    + " several steps: go back to the oldest of them.",
            "Try a step that leaves the clause alone, after the one that makes it a unit.",
            input -> unitAt(input) + 1 < input.second().length()
                    && left(input, unitAt(input) + 1).count() == 1);
    private static final Mistake<Both<Literals, History>> CUTS_TOO_MUCH = shownBy(
            "The code cuts one step too many. The step that makes the clause a unit is kept.",
            "Try any history that is not empty.",
            input -> input.second().length() > 0);
    private static final Mistake<Both<Literals, History>> NEWEST_ONLY = shownBy(
            "The code leaves a step as it was. Every step that is kept gains the clause.",
            "Try a clause that is not a unit from the start.",
            keeps((input, step) -> step < unitAt(input) && present(input, step).isEmpty()));
    private static final Mistake<Both<Literals, History>> UNREDUCED = shownBy(
            "The code adds the clause with literals that are false by then. Each step gains the clause"
                    + " as that step and the older ones leave it.",
            "Try a clause that loses a literal.",
            keeps((input, step) -> !left(input, step).equals(input.first())));
    private static final Mistake<Both<Literals, History>> OWN_ORIGINAL = shownBy(
            "The code makes what is left of the clause its own original. The original of what is added"
                    + " is the whole clause.",
            "Try a clause that shrinks, and look at its original.",
            keeps((input, step) -> !left(input, step).equals(input.first())
                    && !present(input, step).equals(Optional.of(left(input, step)))));
    private static final Mistake<Both<Literals, History>> ONLY_DECISIONS = shownBy(
            "The code shortens the clause only at a Decide. A Unit or a Pure step assumes a literal" + " too.",
            "Try a history with other actions than decisions.",
            keeps((input, step) -> !input.second().move(step).is(Move.DECIDE)
                    && input.first().has(-input.second().move(step).literal())));

    @Override
    protected Cases<Both<Literals, History>> cases() {
        return Cases.of(Both.reader(Literals::read, History::read))
                .requiring(input -> input.second().isFounded(), History.FOUNDED)
                .requiring(
                        input -> input.second().length() == 0 || unitAt(input) >= 0,
                        "the clause must become a unit before any step satisfies it")
                .examples(
                        "{1, 2}, [Decide(-2): {}, Decide(-1): {{-2}}, Nop: {{-2}, {-1}}]",
                        "{1}, [Decide(-1): {}, Nop: {{-1, 3}}]",
                        "{1}, []")
                .edges(
                        "{1, 2}, []",
                        "{1}, {}",
                        "{1}, {{1}}",
                        "{2}, {{}, {-1, 1}}",
                        // It becomes a unit only at the newest step.
                        "{1, 2}, {{-1, 3}} assuming [-1]",
                        // It stays a unit for several steps.
                        "{1, 3}, {{-3, 4}, {-2, 5}, {-1, 6}} assuming [-1, -2, -3]",
                        // A step that is cut satisfies it.
                        "{1, 2}, {{-1, 3}, {2, 4}} assuming [-1, 2]",
                        // A Unit step shortens it, and so does a Pure one.
                        "{-2, -1, 3}, {{-3, 4}, {1}, {2, 5}} assuming [1, 2, -3]",
                        // It meets an equal current clause.
                        "{1, 2}, {{-1, 4}, {2, 3}, {-3, 5}} assuming [-3, -1]",
                        "{300, 2000000000}, {{-2000000000, 7}, {-300, 9}} assuming [-2000000000, -300]")
                .andAll(BacktrackToUnitClause::smallConflicts)
                .random(6, BacktrackToUnitClause::conflict)
                .large(BacktrackToUnitClause::large, quadratic());
    }

    @Override
    protected Optional<Fault> check(Both<Literals, History> input, Code code) {
        History actual =
                History.of(call(code, input.first().clause(), input.second().given()));
        return cut(input, actual)
                .or(() -> added(input, actual))
                .map(fault -> fault.when(ONLY_DECISIONS.isShownBy(input), ONLY_DECISIONS));
    }

    @Override
    protected List<Mistake<Both<Literals, History>>> mistakes() {
        return List.of(
                NEWEST_UNIT,
                CUTS_TOO_MUCH,
                NEWEST_ONLY,
                UNREDUCED,
                OWN_ORIGINAL,
                ONLY_DECISIONS,
                reported(
                        "The code takes a step's own literal out of the clause. It is the complement that is"
                                + " false, and is lost.",
                        shrinking((input, step) -> input.first()
                                .only(literal ->
                                        !input.second().upTo(step + 1).assumed().contains(literal)))),
                reported(
                        "The code starts from the whole clause at each step. What an older step took out stays out.",
                        shrinking((input, step) ->
                                input.first().less(-input.second().move(step).literal()))),
                reported(
                        "The code gives a step the clause as it was before that step. The step's own literal"
                                + " counts too.",
                        shrinking((input, step) -> left(input, Math.max(0, step - 1)))),
                reported(
                        "The code needs a step to start from. An empty history is returned as it is.",
                        input -> input.second().length() > 0
                                ? shrinking(BacktrackToUnitClause::left).apply(input)
                                : input.second().newest()));
    }

    private static Optional<Fault> cut(Both<Literals, History> input, History actual) {
        int last = unitAt(input);
        if (actual.length() == last + 1) {
            return Optional.empty();
        }
        String why = last < 0
                ? "an empty history stays empty"
                : "the oldest step at which the clause is a unit is step " + last + ", "
                        + input.second().move(last) + ", which leaves " + left(input, last);
        boolean laterUnit = last >= 0
                && actual.length() > last + 1
                && actual.length() <= input.second().length()
                && left(input, actual.length() - 1).count() == 1;
        return Optional.of(contrast(input, actual, Math.min(last + 1, actual.length()), why)
                .when(laterUnit, NEWEST_UNIT)
                .when(actual.length() == last, CUTS_TOO_MUCH)
                .when(actual.length() == input.second().length(), NO_CUT));
    }

    private static Optional<Fault> added(Both<Literals, History> input, History actual) {
        Literals clause = input.first();
        History given = input.second();
        for (int step = 0; step < actual.length(); step++) {
            Literals left = left(input, step);
            Extended found = actual.formula(step);
            Optional<String> objection = given.move(step).equals(actual.move(step))
                    ? allowed(input, step).objection(found)
                    : Optional.of("the action must stay " + given.move(step));
            if (objection.isPresent()) {
                return Optional.of(contrast(input, actual, step, "in step " + step + ", " + objection.get())
                        .when(actual.upsideDown(), Misconceptions.NEWEST_FIRST)
                        .when(found.equals(given.formula(step)), NEWEST_ONLY)
                        .when(left.equals(found.originals().get(left)) && !left.equals(clause), OWN_ORIGINAL)
                        .when(left.equals(found.originals().get(clause)) && !left.equals(clause), SWAPPED)
                        .when(
                                found.originals().containsValue(clause)
                                        && !found.originals().containsKey(left),
                                UNREDUCED));
            }
        }
        return Optional.empty();
    }

    /** Where the answer's step is one of the right ones, it is shown as it is, so that only real differences show. */
    private static Fault contrast(Both<Literals, History> input, History actual, int marked, String why) {
        History right = input.second().upTo(0);
        for (int step = 0; step <= unitAt(input); step++) {
            Allowed allowed = allowed(input, step);
            boolean fine = step < actual.length()
                    && allowed.objection(actual.formula(step)).isEmpty();
            right = right.then(input.second().move(step), fine ? actual.formula(step) : allowed.example());
        }
        return Steps.contrast(right, actual, marked, why);
    }

    /** Makes the answer of code that has its own idea of what is left of the clause at each step. */
    private static Function<Both<Literals, History>, Object> shrinking(
            BiFunction<Both<Literals, History>, Integer, Literals> left) {
        return input -> {
            History kept = input.second().upTo(0);
            for (int step = 0; step < input.second().length(); step++) {
                Literals rest = left.apply(input, step);
                kept = kept.then(
                        input.second().move(step),
                        Allowed.exactly(input.second().formula(step))
                                .or(rest, input.first())
                                .usual());
                if (rest.count() == 1) {
                    return kept.given();
                }
            }
            return kept.upTo(0).given();
        };
    }

    private static Allowed allowed(Both<Literals, History> input, int step) {
        return Allowed.exactly(input.second().formula(step)).or(left(input, step), input.first());
    }

    /** Returns what the steps up to and including this one leave of the clause. */
    private static Literals left(Both<Literals, History> input, int step) {
        Literals assumed = Literals.of(input.second().upTo(step + 1).assumed());
        return input.first().only(literal -> !assumed.has(-literal));
    }

    /** Finds the step that leaves one literal of the clause, or gives -1 if that step or an older one satisfies it. */
    private static int unitAt(Both<Literals, History> input) {
        Literals left = input.first();
        for (int step = 0;
                step < input.second().length()
                        && !input.first().has(input.second().move(step).literal());
                step++) {
            left = left.less(-input.second().move(step).literal());
            if (left.count() == 1) {
                return step;
            }
        }
        return -1;
    }

    /** Makes the test of whether some step that is kept is of a kind. */
    private static Predicate<Both<Literals, History>> keeps(BiPredicate<Both<Literals, History>, Integer> kind) {
        return input -> IntStream.rangeClosed(0, unitAt(input)).anyMatch(step -> kind.test(input, step));
    }

    /** Finds the original that a step already has for what is left of the clause. */
    private static Optional<Literals> present(Both<Literals, History> input, int step) {
        return Optional.ofNullable(input.second().formula(step).originals().get(left(input, step)));
    }

    /** Pairs clauses with runs that assume -1, -2 and -3, in formulas that hold any one clause of those variables. */
    private static List<Both<Literals, History>> smallConflicts() {
        List<History> runs = Small.consistent(3).stream()
                .map(clause -> List.of(clause, Literals.of(-1, 4), Literals.of(-2, 4), Literals.of(-3, 4)))
                .map(clauses -> History.assuming(new Cnf(clauses), List.of(-1, -2, -3)))
                .toList();
        return Small.pairs(Parts.both(Small.positive(3), List.of(Literals.of(-3, 1), Literals.of(-3, 1, 2))), runs);
    }

    private static Both<Literals, History> conflict(Draw draw, int i) {
        History history = Draw.until(() -> draw.history(6, 5 + i, 5), drawn -> drawn.length() > 4);
        Literals assumed = Literals.of(history.assumed());
        Literals clause = Literals.NONE;
        while (clause.count() < (Draw.even(i) ? 2 : 3)) {
            clause = clause.plus(Literals.of(-draw.among(assumed)));
        }
        return new Both<>(clause, history);
    }

    /** The clause is a unit from the start, or from some step on, or loses a literal at every step. */
    private static List<Both<Literals, History>> large(int steps) {
        List<Literals> clauses = new ArrayList<>(List.of(negated(Literals.upTo(steps))));
        for (int step : Ladder.places(steps)) {
            clauses.add(step == 0 ? Literals.of(-steps) : Literals.of(-step, -steps));
        }
        return Small.pairs(clauses, List.of(Shapes.run(steps)));
    }
}
