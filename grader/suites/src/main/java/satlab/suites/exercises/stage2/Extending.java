package satlab.suites.exercises.stage2;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Extended;
import satlab.suites.contract.Fault;
import satlab.suites.contract.History;
import satlab.suites.contract.Misconceptions;
import satlab.suites.contract.Move;
import satlab.suites.contract.Steps;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;

/** The three exercises that add steps to a history. */
abstract class Extending extends Definition<History> {
    // No mistake needs more steps than this to show.
    private static final int MOST_STEPS = 64;

    /** Says what must follow a history that has grown from the input. */
    abstract Steps.Due due(History input, History soFar);

    @Override
    protected final Optional<Fault> check(History input, Code code) {
        History actual = History.of(call(code, input.given()));
        return Steps.extension(input, actual, soFar -> due(input, soFar));
    }

    static Cases<History> histories() {
        return Cases.of(History::read)
                .requiring(input -> input.length() > 0, "the history is never empty")
                .requiring(History::isFounded, History.FOUNDED);
    }

    /** Makes the answer of code that takes the actions of some rule, up to a number of them. */
    static Function<History, Object> taking(int most, Function<Extended, Optional<Move>> rule) {
        return input -> Steps.following(input, most, soFar -> rule.apply(soFar.newest()))
                .given();
    }

    static Function<History, Object> repeating(Function<Extended, Optional<Move>> rule) {
        return taking(MOST_STEPS, rule);
    }

    /** Makes the answer of code that lists its actions in the newest formula, and then takes them all. */
    static Function<History, Object> listing(Function<Extended, List<Move>> actions) {
        return input -> {
            List<Move> moves = actions.apply(input.newest());
            return Steps.following(
                            input, moves.size(), soFar -> Optional.of(moves.get(soFar.length() - input.length())))
                    .given();
        };
    }

    /** Adds the signs of stopping too soon. */
    static Steps.Due untilNoneIsLeft(History input, History soFar, Steps.Due due) {
        return due.suspecting((fault, made) -> fault.when(
                        made.isEmpty() && soFar.newest().current().hasEmptyClause(), Misconceptions.STOPS_AT_CONFLICT)
                .when(made.isEmpty() && soFar.length() == input.length() + 1, Misconceptions.ONE_STEP));
    }
}
