package satlab.suites.stage5;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.dpll.VarSet;
import satlab.suites.electives.Draw;
import satlab.suites.electives.dpll.VarSets;

/** Tests {@link VarSet}. */
public class VarSetTest {
    @TestFactory
    public List<DynamicTest> varSet() {
        return VarSets.tests(
                () -> {
                    VarSet set = new VarSet();
                    return new VarSets.Subject(set::contains, set::add, set::remove, set::pick);
                },
                draw());
    }

    protected Draw draw() {
        return Draw.PUBLIC;
    }
}
