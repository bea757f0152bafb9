package satlab.suites;

import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Tests stage 6: {@code mvn test -Dtest=Stage6Suite}. */
@Suite
@SelectPackages("satlab.suites.stage6")
class Stage6Suite {}
