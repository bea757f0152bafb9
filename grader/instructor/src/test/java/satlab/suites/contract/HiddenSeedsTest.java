package satlab.suites.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.suites.contract.hidden.Hidden;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definitions;

@Tag("slow")
class HiddenSeedsTest {
    private static final String SEED = "satlab.seed";

    private final Optional<String> before = Optional.ofNullable(System.getProperty(SEED));

    @AfterEach
    void restoreTheSeed() {
        before.ifPresentOrElse(seed -> System.setProperty(SEED, seed), () -> System.clearProperty(SEED));
    }

    @Test
    void theModelAnswerPassesOnEverySeed() throws Throwable {
        Exercise stress = Catalogue.exercise("stress");
        List<DynamicTest> tests = new ArrayList<>(
                Hidden.tests(Definitions.of(stress).on(Code.in(getClass().getClassLoader(), stress))));
        Specs.exercises().forEach(exercise -> tests.addAll(Hidden.tests(Specs.of(exercise))));
        assertThat(tests).hasSizeGreaterThan(50);
        for (int seed = 0; seed < Integer.getInteger("satlab.seeds", 40); seed++) {
            run(tests, seed);
        }
    }

    @Test
    void theCasesDependOnTheSeedAlone() throws Throwable {
        Exercise exercise = Catalogue.exercise("eliminate");
        assertThat(inputs(exercise, 1)).isNotEqualTo(inputs(exercise, 2)).isEqualTo(inputs(exercise, 1));
    }

    private static List<List<Object>> inputs(Exercise exercise, int seed) throws Throwable {
        List<List<Object>> inputs = new ArrayList<>();
        Spec<?> recording = Specs.of(exercise, (arguments, model) -> {
            inputs.add(arguments);
            return model.get();
        });
        run(Hidden.tests(recording), seed);
        return inputs;
    }

    private static void run(List<DynamicTest> tests, int seed) throws Throwable {
        System.setProperty(SEED, String.valueOf(seed));
        for (DynamicTest test : tests) {
            test.getExecutable().execute();
        }
    }
}
