package satlab.suites;

import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Tests stage 2: {@code mvn test -Dtest=Stage2Suite}. */
@Suite
@SelectPackages("satlab.suites.stage2")
class Stage2Suite {}
