package satlab.suites;

import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Tests stage 4: {@code mvn test -Dtest=Stage4Suite}. */
@Suite
@SelectPackages("satlab.suites.stage4")
class Stage4Suite {}
