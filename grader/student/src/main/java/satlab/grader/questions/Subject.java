package satlab.grader.questions;

import io.vavr.collection.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import satlab.grader.course.Catalogue;

/**
 * An exercise that is worth a question, and how to ask about it.
 *
 * @param inputs draws an input that is small enough to work by hand
 * @param telling is given such an input and its result, and says whether they take some thought
 * @param focus picks the part of a result to ask for
 * @param domain where to look for an input that breaks it, if it gets such questions
 * @param alsoShown other exercises without which its lines cannot be followed
 */
record Subject(
        String exercise,
        Function<Random, Call> inputs,
        BiPredicate<Call, Object> telling,
        BiFunction<Call, Object, Focus> focus,
        Optional<Domain> domain,
        List<String> alsoShown,
        Worth worth) {
    /** How much its questions show, most first. */
    enum Worth {
        MAIN,
        /** Asked only to fill a sheet. */
        RESERVE
    }

    /** What to ask about a result, and the answer. */
    record Focus(String ask, Object value) {}

    static Subject of(String exercise, Function<Random, Call> inputs, BiPredicate<Call, Object> telling) {
        return new Subject(
                exercise,
                inputs,
                telling,
                (call, result) -> new Focus("What does it return?", result),
                Optional.empty(),
                List.empty(),
                Worth.MAIN);
    }

    /** Draws its inputs from a domain: over some variables, with a count of parts for each argument. */
    static Subject of(
            String exercise, Domain domain, int variables, List<Integer> counts, BiPredicate<Call, Object> telling) {
        Subject plain = of(exercise, random -> domain.draw(random, variables, counts), telling);
        return new Subject(exercise, plain.inputs, telling, plain.focus, Optional.of(domain), List.empty(), Worth.MAIN);
    }

    Subject asking(BiFunction<Call, Object, Focus> part) {
        return new Subject(exercise, inputs, telling, part, domain, alsoShown, worth);
    }

    Subject showing(String other) {
        return new Subject(exercise, inputs, telling, focus, domain, alsoShown.append(other), worth);
    }

    Subject inReserve() {
        return new Subject(exercise, inputs, telling, focus, domain, alsoShown, Worth.RESERVE);
    }

    int stage() {
        return Catalogue.exercise(exercise).stage();
    }
}
