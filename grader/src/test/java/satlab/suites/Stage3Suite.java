package satlab.suites;

import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Tests stage 3: {@code mvn test -Dtest=Stage3Suite}. */
@Suite
@SelectPackages("satlab.suites.stage3")
class Stage3Suite {}
