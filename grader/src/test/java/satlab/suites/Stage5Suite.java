package satlab.suites;

import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Tests stage 5: {@code mvn test -Dtest=Stage5Suite}. */
@Suite
@SelectPackages("satlab.suites.stage5")
class Stage5Suite {}
