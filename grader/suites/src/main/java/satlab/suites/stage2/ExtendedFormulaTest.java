package satlab.suites.stage2;

import static satlab.suites.junit.Values.clause;
import static satlab.suites.junit.Values.extended;
import static satlab.suites.junit.Values.list;
import static satlab.suites.junit.Values.set;
import static satlab.suites.junit.Values.shrunk;
import static satlab.suites.junit.Values.whole;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.extended.Action;
import satlab.extended.ExtendedFormula;
import satlab.extended.Step;
import satlab.formula.Formula;
import satlab.suites.junit.Exercises;
import satlab.suites.junit.Suite;

/** The public tests of {@link ExtendedFormula}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class ExtendedFormulaTest extends Suite {
    @TestFactory
    public List<DynamicTest> promote() {
        return exercise("promote", expect -> {
            expect.answer(
                    "promote(Formula::formulaLiterals).apply({{2} <- {-1, 2}, {3, 4}}) = {2, 3, 4}",
                    () -> ExtendedFormula.promote(Formula::formulaLiterals)
                            .apply(extended(shrunk(clause(2), clause(-1, 2)), whole(3, 4))),
                    set(2, 3, 4));
            expect.answer(
                    "promote(TreeSet::size).apply({}) = 0",
                    () -> ExtendedFormula.promote(TreeSet::size).apply(extended()),
                    0);
        });
    }

    @TestFactory
    public List<DynamicTest> eliminate() {
        return exercise("eliminate", expect -> {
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
        });
    }

    @TestFactory
    public List<DynamicTest> firstPureLiteral() {
        return exercise("firstPureLiteral", expect -> {
            expect.answer(
                    "firstPureLiteral({{-3, 1}, {-1, 2}})",
                    () -> ExtendedFormula.firstPureLiteral(extended(whole(-3, 1), whole(-1, 2))),
                    Option.some(-3));
            expect.answer(
                    "firstPureLiteral({{-1}, {1}})",
                    () -> ExtendedFormula.firstPureLiteral(extended(whole(-1), whole(1))), Option.none());
            expect.answer("firstPureLiteral({})", () -> ExtendedFormula.firstPureLiteral(extended()), Option.none());
        });
    }

    @TestFactory
    public List<DynamicTest> firstUnitClause() {
        return exercise("firstUnitClause", expect -> {
            expect.answer(
                    "firstUnitClause({{-3} <- {-3, 5}, {1}, {2, 4}})",
                    () -> ExtendedFormula.firstUnitClause(
                            extended(shrunk(clause(-3), clause(-3, 5)), whole(1), whole(2, 4))),
                    Option.some(new Action.Unit(-3, clause(-3, 5))));
            expect.answer(
                    "firstUnitClause({{} <- {7}, {1, 2}})",
                    () -> ExtendedFormula.firstUnitClause(extended(shrunk(clause(), clause(7)), whole(1, 2))),
                    Option.none());
        });
    }

    @TestFactory
    public List<DynamicTest> decide() {
        return exercise("decide", expect -> {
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
        });
    }

    @TestFactory
    public List<DynamicTest> processPureLiterals() {
        return exercise("processPureLiterals", expect -> {
            expect.answer(
                    "processPureLiterals([Nop: {{-2}, {1, 2}}])",
                    () -> ExtendedFormula.processPureLiterals(
                            list(new Step(new Action.Nop(), extended(whole(-2), whole(1, 2))))),
                    list(
                            new Step(new Action.Pure(-2), TreeMap.empty()),
                            new Step(new Action.Pure(1), extended(whole(-2))),
                            new Step(new Action.Nop(), extended(whole(-2), whole(1, 2)))));
            expect.answer(
                    "processPureLiterals([Nop: {{-1}, {1}}])",
                    () -> ExtendedFormula.processPureLiterals(
                            list(new Step(new Action.Nop(), extended(whole(-1), whole(1))))),
                    list(new Step(new Action.Nop(), extended(whole(-1), whole(1)))));
        });
    }

    @TestFactory
    public List<DynamicTest> processUnitClauses() {
        return exercise("processUnitClauses", expect -> {
            expect.answer(
                    "processUnitClauses([Nop: {{-1, 2}, {1}}])",
                    () -> ExtendedFormula.processUnitClauses(
                            list(new Step(new Action.Nop(), extended(whole(-1, 2), whole(1))))),
                    list(
                            new Step(new Action.Unit(2, clause(-1, 2)), TreeMap.empty()),
                            new Step(new Action.Unit(1, clause(1)), extended(shrunk(clause(2), clause(-1, 2)))),
                            new Step(new Action.Nop(), extended(whole(-1, 2), whole(1)))));
            expect.answer(
                    "processUnitClauses([Nop: {{}, {1}}])",
                    () -> ExtendedFormula.processUnitClauses(
                            list(new Step(new Action.Nop(), extended(whole(), whole(1))))),
                    list(
                            new Step(new Action.Unit(1, clause(1)), extended(whole())),
                            new Step(new Action.Nop(), extended(whole(), whole(1)))));
        });
    }

    @TestFactory
    public List<DynamicTest> backtrackToUnitClause() {
        return exercise("backtrackToUnitClause", expect -> {
            expect.answer(
                    "backtrackToUnitClause({1, 2}, [Decide(-2): {}, Decide(-1): {{-2}}, Nop: {{-2}, {-1}}])",
                    () -> ExtendedFormula.backtrackToUnitClause(
                            clause(1, 2),
                            list(
                                    new Step(new Action.Decide(-2), TreeMap.empty()),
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
                                    new Step(new Action.Decide(-1), TreeMap.empty()),
                                    new Step(new Action.Nop(), extended(whole(-1, 3))))),
                    list(new Step(new Action.Nop(), extended(whole(-1, 3), whole(1)))));
            expect.answer(
                    "backtrackToUnitClause({1}, [])",
                    () -> ExtendedFormula.backtrackToUnitClause(clause(1), list()), list());
        });
    }
}
