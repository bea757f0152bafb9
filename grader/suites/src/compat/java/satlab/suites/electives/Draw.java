package satlab.suites.electives;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.suites.contract.Input;
import satlab.suites.contract.Source;
import satlab.suites.contract.Spec;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definitions;
import satlab.suites.kit.Group;
import satlab.suites.logic.Large;

/**
 * Where random cases come from.
 *
 * @deprecated use {@link Source}
 */
@Deprecated
@FunctionalInterface
@API(status = API.Status.DEPRECATED)
public interface Draw {
    Draw PUBLIC = Source.PUBLIC::random;
    Group LARGE = Large.INPUTS;

    Random random(String purpose);

    /** Returns the source that draws the same cases. */
    default Source source() {
        return this::random;
    }

    /** Makes the groups of an exercise's definition, on cases from here. */
    default List<DynamicTest> tests(String exercise, Code code) {
        return tests(Definitions.of(exercise).on(code));
    }

    /** The same, for a definition that is bound to its code. */
    default <C extends Input<C>> List<DynamicTest> tests(Spec<C> spec) {
        return spec.cases().batches().stream()
                .map(batch -> spec.test(
                        batch.group(),
                        () -> batch.drawn()
                                .map(drawn -> drawn.apply(source()))
                                .orElseGet(() -> spec.cases().all(batch))))
                .toList();
    }

    default <C extends Input<C>> DynamicTest large(
            Judge<C> judge, BiFunction<Random, Integer, List<C>> family, int... sizes) {
        return LARGE.test(judge, () -> source().large(judge.call(), family, sizes));
    }

    default <C extends Input<C>> Supplier<List<C>> cases(
            String purpose, int count, BiFunction<Random, Integer, C> maker) {
        return cases(purpose, List.<C>of(), count, maker);
    }

    default <C extends Input<C>> Supplier<List<C>> cases(
            String purpose, List<C> fixed, int count, BiFunction<Random, Integer, C> maker) {
        return () -> source().cases(purpose, fixed, count, maker);
    }
}
