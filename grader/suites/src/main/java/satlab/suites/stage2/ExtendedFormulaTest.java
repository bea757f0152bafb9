package satlab.suites.stage2;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.extended.ExtendedFormula;
import satlab.suites.contract.ExtendedChecks;
import satlab.suites.contract.Spec;

/** The public tests of {@link ExtendedFormula}. */
public class ExtendedFormulaTest {
    @TestFactory
    public List<DynamicTest> promote() {
        return tests(ExtendedChecks.promote(ExtendedFormula::promote));
    }

    @TestFactory
    public List<DynamicTest> eliminate() {
        return tests(ExtendedChecks.eliminate(ExtendedFormula::eliminate));
    }

    @TestFactory
    public List<DynamicTest> firstPureLiteral() {
        return tests(ExtendedChecks.firstPureLiteral(ExtendedFormula::firstPureLiteral));
    }

    @TestFactory
    public List<DynamicTest> firstUnitClause() {
        return tests(ExtendedChecks.firstUnitClause(ExtendedFormula::firstUnitClause));
    }

    @TestFactory
    public List<DynamicTest> decide() {
        return tests(ExtendedChecks.decide(ExtendedFormula::decide));
    }

    @TestFactory
    public List<DynamicTest> processPureLiterals() {
        return tests(ExtendedChecks.processPureLiterals(ExtendedFormula::processPureLiterals));
    }

    @TestFactory
    public List<DynamicTest> processUnitClauses() {
        return tests(ExtendedChecks.processUnitClauses(ExtendedFormula::processUnitClauses));
    }

    @TestFactory
    public List<DynamicTest> backtrackToUnitClause() {
        return tests(ExtendedChecks.backtrackToUnitClause(ExtendedFormula::backtrackToUnitClause));
    }

    /** Chooses the cases to run. */
    protected List<DynamicTest> tests(Spec<?> spec) {
        return spec.tests();
    }
}
