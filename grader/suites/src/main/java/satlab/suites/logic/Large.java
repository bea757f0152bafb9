package satlab.suites.logic;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apiguardian.api.API;
import satlab.suites.contract.Source;
import satlab.suites.kit.Group;
import satlab.suites.kit.Ladder;

/** The groups that find faults of size. */
@API(status = API.Status.INTERNAL)
public final class Large {
    /** An encoding has many more clauses than its problem has parts, so even the lowest rung needs room. */
    public static final Group INPUTS = Group.of(Ladder.LARGE.name(), 1).withBudget(800_000_000);

    private Large() {}

    /** Returns {@link #INPUTS} with another weight. */
    public static Group inputs(int weight) {
        return new Group(INPUTS.name(), weight, INPUTS.budget());
    }

    /**
     * Returns the group for cases that another has under {@linkplain Numbered#lowered small numbers}. Most faults fail
     * both, and a slip such as {@code ==} on two {@code Integer}s only this one.
     */
    public static Group numbers(int weight) {
        return Group.of("large numbers", weight);
    }

    /** Makes a family's cases at each size. The exercise's call, as Java, seeds the hidden ones. */
    public static <I> Function<Source, Iterable<I>> ladder(
            String call, BiFunction<Random, Integer, List<I>> family, int... sizes) {
        return source -> source.large(purpose(call), family, sizes);
    }

    /** Returns the purpose by which cases are drawn from an exercise's call. */
    public static String purpose(String call) {
        return call.replace("...", "%s");
    }
}
