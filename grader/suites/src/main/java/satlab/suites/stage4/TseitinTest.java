package satlab.suites.stage4;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.logic.Tseitin;
import satlab.suites.electives.Draw;
import satlab.suites.electives.logic.Conversion;

/** Tests {@link Tseitin}. */
public class TseitinTest {
    @TestFactory
    public List<DynamicTest> toCnf() {
        return new Conversion(Tseitin::toCnf, draw()).tests();
    }

    protected Draw draw() {
        return Draw.PUBLIC;
    }
}
