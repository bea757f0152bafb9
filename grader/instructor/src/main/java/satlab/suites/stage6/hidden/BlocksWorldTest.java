package satlab.suites.stage6.hidden;

import java.util.List;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.suites.contract.Spec;
import satlab.suites.contract.hidden.Hidden;

/** The same exercises on the hidden cases. */
@API(status = API.Status.MAINTAINED)
public class BlocksWorldTest extends satlab.suites.stage6.BlocksWorldTest {
    @Override
    protected List<DynamicTest> tests(Spec<?> spec) {
        return Hidden.tests(spec);
    }
}
