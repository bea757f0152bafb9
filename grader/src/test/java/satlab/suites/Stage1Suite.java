package satlab.suites;

import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Tests stage 1: {@code mvn test -Dtest=Stage1Suite}. */
@Suite
@SelectPackages("satlab.suites.stage1")
class Stage1Suite {}
