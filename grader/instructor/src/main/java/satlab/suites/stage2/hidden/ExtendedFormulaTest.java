package satlab.suites.stage2.hidden;

import java.util.List;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.suites.contract.Spec;
import satlab.suites.contract.hidden.Hidden;

/** The same exercises on the hidden cases. */
@API(status = API.Status.MAINTAINED)
public class ExtendedFormulaTest extends satlab.suites.stage2.ExtendedFormulaTest {
    @Override
    protected List<DynamicTest> tests(Spec<?> spec) {
        return Hidden.tests(spec);
    }
}
