package satlab.suites.stage5;

import static satlab.suites.junit.Values.list;
import static satlab.suites.junit.Values.set;

import io.vavr.control.Option;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.dpll.VarSet;
import satlab.suites.electives.ElectiveSuite;
import satlab.suites.junit.Exercises;

/** The public tests of {@link VarSet}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class VarSetTest extends ElectiveSuite {
    @TestFactory
    public List<DynamicTest> varSet() {
        return exercise("varSet", expect -> {
            expect.answer(
                    "add(3); add(7); add(3); remove(3)",
                    () -> list(only7().contains(3), only7().pick()),
                    list(false, Option.some(7)));
            expect.answer(
                    "remove(7); remove(9)",
                    () -> {
                        VarSet set = only7();
                        set.remove(7);
                        set.remove(9);
                        return set.pick();
                    },
                    Option.none());
        });
    }

    private static VarSet only7() {
        VarSet set = new VarSet();
        set.add(3);
        set.add(7);
        set.add(3);
        set.remove(3);
        return set;
    }
}
