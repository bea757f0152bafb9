package satlab.suites.derived;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.TreeSet;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import satlab.formula.Clause;
import satlab.suites.contract.Cases;

/** A large case tells code that stops early from right code only if its two arguments fit each other. */
class SelectionTest {
    /** Gives the signature. */
    interface Exercise {
        boolean satisfies(TreeSet<Integer> interpretation, TreeSet<Clause> formula);
    }

    private static final BiPredicate<TreeSet<Integer>, TreeSet<Clause>> MODEL = (interpretation, formula) ->
            formula.forAll(clause -> clause.literals().exists(interpretation::contains));

    @Test
    void eitherEndOfEitherArgumentDecidesSomeLargeCase() {
        Method method = Exercise.class.getMethods()[0];
        Signature signature = new Signature(method, List.of("interpretation", "formula"), List.of());
        Cases<Arguments> cases =
                new Selection(signature, new Answers(), input -> true, List.of(), List.of()).addTo(Cases.unwritten());
        Iterable<Arguments> large = cases.all(cases.batches().get(3));

        List<BiPredicate<TreeSet<Integer>, TreeSet<Clause>>> slips = List.of(
                (interpretation, formula) -> MODEL.test(interpretation, formula.take(1000)),
                (interpretation, formula) -> MODEL.test(interpretation, formula.takeRight(1000)),
                (interpretation, formula) -> MODEL.test(interpretation.take(1000), formula),
                (interpretation, formula) -> MODEL.test(interpretation.takeRight(1000), formula));
        for (BiPredicate<TreeSet<Integer>, TreeSet<Clause>> slip : slips) {
            assertThat(large).anyMatch(input -> answer(slip, input) != answer(MODEL, input));
        }
        assertThat(large).allMatch(input -> input.misfit().isEmpty());
    }

    private static boolean answer(BiPredicate<TreeSet<Integer>, TreeSet<Clause>> code, Arguments input) {
        return code.test(input.get("interpretation"), input.get("formula"));
    }

    private static final class Answers implements Oracle {
        @Override
        public Answer answer(Arguments input) {
            return Answer.of(String.valueOf(SelectionTest.answer(MODEL, input)));
        }

        @Override
        public long steps(String group, List<Arguments> cases) {
            return 0;
        }
    }
}
