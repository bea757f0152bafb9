package satlab.suites.stage1;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.formula.Formula;
import satlab.suites.contract.FormulaChecks;
import satlab.suites.contract.Spec;

/** The public tests of {@link Formula}. */
public class FormulaTest {
    @TestFactory
    public List<DynamicTest> literalVariable() {
        return tests(FormulaChecks.literalVariable(Formula::literalVariable));
    }

    @TestFactory
    public List<DynamicTest> isPositive() {
        return tests(FormulaChecks.isPositive(Formula::isPositive));
    }

    @TestFactory
    public List<DynamicTest> isNegative() {
        return tests(FormulaChecks.isNegative(Formula::isNegative));
    }

    @TestFactory
    public List<DynamicTest> complement() {
        return tests(FormulaChecks.complement(Formula::complement));
    }

    @TestFactory
    public List<DynamicTest> formulaLiterals() {
        return tests(FormulaChecks.formulaLiterals(Formula::formulaLiterals));
    }

    @TestFactory
    public List<DynamicTest> clauseVariables() {
        return tests(FormulaChecks.clauseVariables(Formula::clauseVariables));
    }

    @TestFactory
    public List<DynamicTest> formulaVariables() {
        return tests(FormulaChecks.formulaVariables(Formula::formulaVariables));
    }

    @TestFactory
    public List<DynamicTest> isPureLiteral() {
        return tests(FormulaChecks.isPureLiteral(Formula::isPureLiteral));
    }

    @TestFactory
    public List<DynamicTest> isUnitClause() {
        return tests(FormulaChecks.isUnitClause(Formula::isUnitClause));
    }

    @TestFactory
    public List<DynamicTest> isValidClause() {
        return tests(FormulaChecks.isValidClause(Formula::isValidClause));
    }

    @TestFactory
    public List<DynamicTest> isValidFormula() {
        return tests(FormulaChecks.isValidFormula(Formula::isValidFormula));
    }

    @TestFactory
    public List<DynamicTest> satisfiesFormula() {
        return tests(FormulaChecks.satisfiesFormula(Formula::satisfiesFormula));
    }

    @TestFactory
    public List<DynamicTest> interpretations() {
        return tests(FormulaChecks.interpretations(Formula::interpretations));
    }

    @TestFactory
    public List<DynamicTest> isSatisfiable() {
        return tests(FormulaChecks.isSatisfiable(Formula::isSatisfiable));
    }

    /** Chooses the cases to run. */
    protected List<DynamicTest> tests(Spec<?> spec) {
        return spec.tests();
    }
}
