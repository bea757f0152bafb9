package satlab.suites.stage2;

import static satlab.suites.junit.Values.clause;
import static satlab.suites.junit.Values.extended;
import static satlab.suites.junit.Values.list;
import static satlab.suites.junit.Values.set;
import static satlab.suites.junit.Values.shrunk;
import static satlab.suites.junit.Values.whole;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.extended.Action;
import satlab.extended.ExtendedFormula;
import satlab.extended.Step;
import satlab.formula.Formula;
import satlab.suites.contract.ExtendedChecks;
import satlab.suites.contract.Spec;
import satlab.suites.junit.Examples;
import satlab.suites.junit.Exercises;

/** The public tests of {@link ExtendedFormula}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class ExtendedFormulaTest {
    @TestFactory
    public List<DynamicTest> promote() {
        Examples examples = expect -> {
            expect.answer(
                    "promote(Formula::formulaLiterals).apply({{2} <- {-1, 2}, {3, 4}}) = {2, 3, 4}",
                    () -> ExtendedFormula.promote(Formula::formulaLiterals)
                            .apply(extended(shrunk(clause(2), clause(-1, 2)), whole(3, 4))),
                    set(2, 3, 4));
            expect.answer(
                    "promote(TreeSet::size).apply({}) = 0",
                    () -> ExtendedFormula.promote(TreeSet::size).apply(extended()),
                    0);
        };
        List<DynamicTest> groups = tests(ExtendedChecks.promote(ExtendedFormula::promote));
        return examples.then(groups, "examples", "edge cases", "random", "large inputs");
    }

    @TestFactory
    public List<DynamicTest> eliminate() {
        Examples examples = expect -> {
            expect.answer(
                    "eliminate(1, {{-1, 2}, {1, 3}, {2, 4}})",
                    () -> ExtendedFormula.eliminate(1, extended(whole(-1, 2), whole(1, 3), whole(2, 4))),
                    extended(shrunk(clause(2), clause(-1, 2)), whole(2, 4)));
            expect.answer(
                    "eliminate(1, {{-1}})",
                    () -> ExtendedFormula.eliminate(1, extended(whole(-1))),
                    extended(shrunk(clause(), clause(-1))));
            expect.answer(
                    "eliminate(1, {{-1, 1}})", () -> ExtendedFormula.eliminate(1, extended(whole(-1, 1))), extended());
        };
        List<DynamicTest> groups = tests(ExtendedChecks.eliminate(ExtendedFormula::eliminate));
        return examples.then(groups, "examples", "edge cases", "random", "large inputs");
    }

    @TestFactory
    public List<DynamicTest> firstPureLiteral() {
        Examples examples = expect -> {
            expect.answer(
                    "firstPureLiteral({{-3, 1}, {-1, 2}})",
                    () -> ExtendedFormula.firstPureLiteral(extended(whole(-3, 1), whole(-1, 2))),
                    Option.some(-3));
            expect.answer(
                    "firstPureLiteral({{-1}, {1}})",
                    () -> ExtendedFormula.firstPureLiteral(extended(whole(-1), whole(1))), Option.none());
            expect.answer("firstPureLiteral({})", () -> ExtendedFormula.firstPureLiteral(extended()), Option.none());
        };
        List<DynamicTest> groups = tests(ExtendedChecks.firstPureLiteral(ExtendedFormula::firstPureLiteral));
        return examples.then(groups, "examples", "edge cases", "random", "large inputs");
    }

    @TestFactory
    public List<DynamicTest> firstUnitClause() {
        Examples examples = expect -> {
            expect.answer(
                    "firstUnitClause({{-3} <- {-3, 5}, {1}, {2, 4}})",
                    () -> ExtendedFormula.firstUnitClause(
                            extended(shrunk(clause(-3), clause(-3, 5)), whole(1), whole(2, 4))),
                    Option.some(new Action.Unit(-3, clause(-3, 5))));
            expect.answer(
                    "firstUnitClause({{} <- {7}, {1, 2}})",
                    () -> ExtendedFormula.firstUnitClause(extended(shrunk(clause(), clause(7)), whole(1, 2))),
                    Option.none());
        };
        List<DynamicTest> groups = tests(ExtendedChecks.firstUnitClause(ExtendedFormula::firstUnitClause));
        return examples.then(groups, "examples", "edge cases", "random", "large inputs");
    }

    @TestFactory
    public List<DynamicTest> decide() {
        Examples examples = expect -> {
            expect.answer(
                    "decide([Nop: {{-2, 1}, {2, 3}}])",
                    () -> ExtendedFormula.decide(list(new Step(new Action.Nop(), extended(whole(-2, 1), whole(2, 3))))),
                    list(
                            new Step(new Action.Decide(-2), extended(shrunk(clause(3), clause(2, 3)))),
                            new Step(new Action.Nop(), extended(whole(-2, 1), whole(2, 3)))));
            expect.answer(
                    "decide([Nop: {{}}])",
                    () -> ExtendedFormula.decide(list(new Step(new Action.Nop(), extended(whole())))),
                    list(new Step(new Action.Nop(), extended(whole()))));
        };
        List<DynamicTest> groups = tests(ExtendedChecks.decide(ExtendedFormula::decide));
        return examples.then(groups, "examples", "edge cases", "random", "large inputs");
    }

    @TestFactory
    public List<DynamicTest> processPureLiterals() {
        Examples examples = expect -> {
            expect.answer(
                    "processPureLiterals([Nop: {{-2}, {1, 2}}])",
                    () -> ExtendedFormula.processPureLiterals(
                            list(new Step(new Action.Nop(), extended(whole(-2), whole(1, 2))))),
                    list(
                            new Step(new Action.Pure(-2), extended()),
                            new Step(new Action.Pure(1), extended(whole(-2))),
                            new Step(new Action.Nop(), extended(whole(-2), whole(1, 2)))));
            expect.answer(
                    "processPureLiterals([Nop: {{-1}, {1}}])",
                    () -> ExtendedFormula.processPureLiterals(
                            list(new Step(new Action.Nop(), extended(whole(-1), whole(1))))),
                    list(new Step(new Action.Nop(), extended(whole(-1), whole(1)))));
        };
        List<DynamicTest> groups = tests(ExtendedChecks.processPureLiterals(ExtendedFormula::processPureLiterals));
        return examples.then(groups, "examples", "edge cases", "random", "large inputs");
    }

    @TestFactory
    public List<DynamicTest> processUnitClauses() {
        Examples examples = expect -> {
            expect.answer(
                    "processUnitClauses([Nop: {{-1, 2}, {1}}])",
                    () -> ExtendedFormula.processUnitClauses(
                            list(new Step(new Action.Nop(), extended(whole(-1, 2), whole(1))))),
                    list(
                            new Step(new Action.Unit(2, clause(-1, 2)), extended()),
                            new Step(new Action.Unit(1, clause(1)), extended(shrunk(clause(2), clause(-1, 2)))),
                            new Step(new Action.Nop(), extended(whole(-1, 2), whole(1)))));
            expect.answer(
                    "processUnitClauses([Nop: {{}, {1}}])",
                    () -> ExtendedFormula.processUnitClauses(
                            list(new Step(new Action.Nop(), extended(whole(), whole(1))))),
                    list(
                            new Step(new Action.Unit(1, clause(1)), extended(whole())),
                            new Step(new Action.Nop(), extended(whole(), whole(1)))));
        };
        List<DynamicTest> groups = tests(ExtendedChecks.processUnitClauses(ExtendedFormula::processUnitClauses));
        return examples.then(groups, "examples", "edge cases", "random", "large inputs");
    }

    @TestFactory
    public List<DynamicTest> backtrackToUnitClause() {
        Examples examples = expect -> {
            expect.answer(
                    "backtrackToUnitClause({1, 2}, [Decide(-2): {}, Decide(-1): {{-2}}, Nop: {{-2}, {-1}}])",
                    () -> ExtendedFormula.backtrackToUnitClause(
                            clause(1, 2),
                            list(
                                    new Step(new Action.Decide(-2), extended()),
                                    new Step(new Action.Decide(-1), extended(whole(-2))),
                                    new Step(new Action.Nop(), extended(whole(-2), whole(-1))))),
                    list(
                            new Step(new Action.Decide(-1), extended(whole(-2), shrunk(clause(2), clause(1, 2)))),
                            new Step(new Action.Nop(), extended(whole(-2), whole(-1), whole(1, 2)))));
            expect.answer(
                    "backtrackToUnitClause({1}, [Decide(-1): {}, Nop: {{-1, 3}}])",
                    () -> ExtendedFormula.backtrackToUnitClause(
                            clause(1),
                            list(
                                    new Step(new Action.Decide(-1), extended()),
                                    new Step(new Action.Nop(), extended(whole(-1, 3))))),
                    list(new Step(new Action.Nop(), extended(whole(-1, 3), whole(1)))));
            expect.answer(
                    "backtrackToUnitClause({1}, [])",
                    () -> ExtendedFormula.backtrackToUnitClause(clause(1), list()), list());
        };
        List<DynamicTest> groups = tests(ExtendedChecks.backtrackToUnitClause(ExtendedFormula::backtrackToUnitClause));
        return examples.then(groups, "examples", "edge cases", "random", "large inputs");
    }

    /** Chooses the cases to run. */
    protected List<DynamicTest> tests(Spec<?> spec) {
        return spec.tests();
    }
}
