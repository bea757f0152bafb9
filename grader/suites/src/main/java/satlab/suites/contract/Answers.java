package satlab.suites.contract;

import java.util.function.BiFunction;
import java.util.function.Function;
import satlab.suites.kit.Trial;

/** Calls an exercise on arguments that are already built, so that building them costs the student no steps. */
final class Answers {
    private Answers() {}

    static <A, R> R of(Function<A, R> exercise, A argument) {
        return Trial.call(() -> exercise.apply(argument));
    }

    static <A, B, R> R of(BiFunction<A, B, R> exercise, A first, B second) {
        return Trial.call(() -> exercise.apply(first, second));
    }
}
