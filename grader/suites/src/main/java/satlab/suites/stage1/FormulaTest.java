package satlab.suites.stage1;

import static satlab.suites.junit.Values.clause;
import static satlab.suites.junit.Values.formula;
import static satlab.suites.junit.Values.set;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.formula.Formula;
import satlab.suites.junit.Exercises;
import satlab.suites.junit.Suite;

/** The public tests of {@link Formula}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class FormulaTest extends Suite {
    @TestFactory
    public List<DynamicTest> literalVariable() {
        return exercise("literalVariable", expect -> {
            expect.answer("literalVariable(3)", () -> Formula.literalVariable(3), 3);
            expect.answer("literalVariable(-3)", () -> Formula.literalVariable(-3), 3);
        });
    }

    @TestFactory
    public List<DynamicTest> isPositive() {
        return exercise("isPositive", expect -> {
            expect.answer("isPositive(3)", () -> Formula.isPositive(3), true);
            expect.answer("isPositive(-3)", () -> Formula.isPositive(-3), false);
        });
    }

    @TestFactory
    public List<DynamicTest> isNegative() {
        return exercise("isNegative", expect -> {
            expect.answer("isNegative(-3)", () -> Formula.isNegative(-3), true);
            expect.answer("isNegative(3)", () -> Formula.isNegative(3), false);
        });
    }

    @TestFactory
    public List<DynamicTest> complement() {
        return exercise("complement", expect -> {
            expect.answer("complement(3)", () -> Formula.complement(3), -3);
            expect.answer("complement(-3)", () -> Formula.complement(-3), 3);
        });
    }

    @TestFactory
    public List<DynamicTest> formulaLiterals() {
        return exercise("formulaLiterals", expect -> {
            expect.answer(
                    "formulaLiterals({{-2, 1}, {2, 3}})",
                    () -> Formula.formulaLiterals(formula(clause(-2, 1), clause(2, 3))),
                    set(-2, 1, 2, 3));
            expect.answer("formulaLiterals({{}})", () -> Formula.formulaLiterals(formula(clause())), set());
            expect.answer("formulaLiterals({})", () -> Formula.formulaLiterals(formula()), set());
        });
    }

    @TestFactory
    public List<DynamicTest> clauseVariables() {
        return exercise("clauseVariables", expect -> {
            expect.answer("clauseVariables({-2, 1})", () -> Formula.clauseVariables(clause(-2, 1)), set(1, 2));
            expect.answer("clauseVariables({-1, 1})", () -> Formula.clauseVariables(clause(-1, 1)), set(1));
            expect.answer("clauseVariables({})", () -> Formula.clauseVariables(clause()), set());
        });
    }

    @TestFactory
    public List<DynamicTest> formulaVariables() {
        return exercise("formulaVariables", expect -> {
            expect.answer(
                    "formulaVariables({{-2, 1}, {2, 30}})",
                    () -> Formula.formulaVariables(formula(clause(-2, 1), clause(2, 30))),
                    set(1, 2, 30));
            expect.answer("formulaVariables({})", () -> Formula.formulaVariables(formula()), set());
        });
    }

    @TestFactory
    public List<DynamicTest> isPureLiteral() {
        return exercise("isPureLiteral", expect -> {
            expect.answer(
                    "isPureLiteral(1, {{-2, 1}, {2, 3}})",
                    () -> Formula.isPureLiteral(1, formula(clause(-2, 1), clause(2, 3))),
                    true);
            expect.answer(
                    "isPureLiteral(2, {{-2, 1}, {2, 3}})",
                    () -> Formula.isPureLiteral(2, formula(clause(-2, 1), clause(2, 3))),
                    false);
            expect.answer(
                    "isPureLiteral(7, {{-2, 1}, {2, 3}})",
                    () -> Formula.isPureLiteral(7, formula(clause(-2, 1), clause(2, 3))),
                    true);
        });
    }

    @TestFactory
    public List<DynamicTest> isUnitClause() {
        return exercise("isUnitClause", expect -> {
            expect.answer("isUnitClause({-4})", () -> Formula.isUnitClause(clause(-4)), true);
            expect.answer("isUnitClause({-1, 1})", () -> Formula.isUnitClause(clause(-1, 1)), false);
            expect.answer("isUnitClause({})", () -> Formula.isUnitClause(clause()), false);
        });
    }

    @TestFactory
    public List<DynamicTest> isValidClause() {
        return exercise("isValidClause", expect -> {
            expect.answer("isValidClause({-1, 1, 2})", () -> Formula.isValidClause(clause(-1, 1, 2)), true);
            expect.answer("isValidClause({-1, 2})", () -> Formula.isValidClause(clause(-1, 2)), false);
            expect.answer("isValidClause({})", () -> Formula.isValidClause(clause()), false);
        });
    }

    @TestFactory
    public List<DynamicTest> isValidFormula() {
        return exercise("isValidFormula", expect -> {
            expect.answer(
                    "isValidFormula({{-2, 2, 3}, {-1, 1}})",
                    () -> Formula.isValidFormula(formula(clause(-2, 2, 3), clause(-1, 1))),
                    true);
            expect.answer(
                    "isValidFormula({{-1, 1}, {2}})",
                    () -> Formula.isValidFormula(formula(clause(-1, 1), clause(2))), false);
            expect.answer("isValidFormula({})", () -> Formula.isValidFormula(formula()), true);
        });
    }

    @TestFactory
    public List<DynamicTest> satisfiesFormula() {
        return exercise("satisfiesFormula", expect -> {
            expect.answer(
                    "satisfiesFormula({1, 2}, {{-2, 1}, {2, 3}})",
                    () -> Formula.satisfiesFormula(set(1, 2), formula(clause(-2, 1), clause(2, 3))),
                    true);
            expect.answer(
                    "satisfiesFormula({1}, {{-2}, {1}})",
                    () -> Formula.satisfiesFormula(set(1), formula(clause(-2), clause(1))), false);
            expect.answer("satisfiesFormula({}, {})", () -> Formula.satisfiesFormula(set(), formula()), true);
        });
    }

    @TestFactory
    public List<DynamicTest> interpretations() {
        return exercise("interpretations", expect -> {
            expect.inAnyOrder(
                    "interpretations({1, 2})",
                    () -> Formula.interpretations(set(1, 2)),
                    Stream.of(set(1, 2), set(-2, 1), set(-1, 2), set(-2, -1)));
            expect.answer("interpretations({})", () -> Formula.interpretations(set()), Stream.of(TreeSet.empty()));
        });
    }

    @TestFactory
    public List<DynamicTest> isSatisfiable() {
        return exercise("isSatisfiable", expect -> {
            expect.answer(
                    "isSatisfiable({{-1}, {1, 2}})",
                    () -> Formula.isSatisfiable(formula(clause(-1), clause(1, 2))),
                    true);
            expect.answer(
                    "isSatisfiable({{-1}, {1}})", () -> Formula.isSatisfiable(formula(clause(-1), clause(1))), false);
            expect.answer("isSatisfiable({})", () -> Formula.isSatisfiable(formula()), true);
            expect.answer("isSatisfiable({{}})", () -> Formula.isSatisfiable(formula(clause())), false);
        });
    }
}
