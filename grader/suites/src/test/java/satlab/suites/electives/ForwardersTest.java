package satlab.suites.electives;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import satlab.dpll.ClauseStore;
import satlab.dpll.Trail;
import satlab.dpll.VarSet;
import satlab.grader.verdict.CaseFailed;
import satlab.logic.Logic;
import satlab.problems.Equivalence;
import satlab.suites.electives.dpll.Stores;
import satlab.suites.electives.dpll.Trails;
import satlab.suites.electives.dpll.VarSets;
import satlab.suites.electives.logic.Meaning;
import satlab.suites.electives.problems.Differences;

/** Test classes that were written against an earlier release still judge. */
@SuppressWarnings("deprecation")
class ForwardersTest {
    @Test
    void functionsAndObjectsPass() throws Throwable {
        first(Meaning.eval(Logic::eval, Draw.PUBLIC));
        first(Differences.tests(Equivalence::new, Draw.PUBLIC));
        first(Trails.tests(
                () -> {
                    Trail trail = new Trail();
                    return new Trails.Subject(trail::push, trail::checkpoint, trail::revert);
                },
                Draw.PUBLIC));
        first(VarSets.tests(
                () -> {
                    VarSet set = new VarSet();
                    return new VarSets.Subject(set::contains, set::add, set::remove, set::pick);
                },
                Draw.PUBLIC));
        first(Stores.tests(
                () -> {
                    ClauseStore store = new ClauseStore();
                    return new Stores.Subject(store::add, store::size, store::get, store::occurrences);
                },
                Draw.PUBLIC));
    }

    @Test
    void aWrongFunctionFails() {
        assertThatThrownBy(() -> first(Meaning.valid(formula -> true, purpose -> new Random(7))))
                .isInstanceOf(CaseFailed.class);
    }

    private static void first(List<DynamicTest> groups) throws Throwable {
        groups.get(0).getExecutable().execute();
    }
}
