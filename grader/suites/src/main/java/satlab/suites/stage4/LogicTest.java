package satlab.suites.stage4;

import static satlab.suites.junit.Values.set;

import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.logic.Connective;
import satlab.logic.Logic;
import satlab.logic.Polarity;
import satlab.logic.Position;
import satlab.logic.Prop;
import satlab.suites.electives.Draw;
import satlab.suites.electives.logic.Meaning;
import satlab.suites.electives.logic.Polarities;
import satlab.suites.electives.logic.Simplifying;
import satlab.suites.junit.Examples;
import satlab.suites.junit.Exercises;

/** The public tests of {@link Logic}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class LogicTest {
    @TestFactory
    public List<DynamicTest> not() {
        Examples examples = expect -> {
            expect.answer("not(x1)", () -> Logic.not(Prop.parse("x1")), Prop.parse("~x1"));
            expect.answer("not(~x1)", () -> Logic.not(Prop.parse("~x1")), Prop.parse("x1"));
            expect.answer("not(true)", () -> Logic.not(Prop.parse("true")), Prop.parse("false"));
        };
        List<DynamicTest> groups = Simplifying.not(Logic::not, draw());
        return examples.then(groups, "small operands", "constant time");
    }

    @TestFactory
    public List<DynamicTest> and() {
        Examples examples = expect -> {
            expect.answer("and(x1, x2)", () -> Logic.and(Prop.parse("x1"), Prop.parse("x2")), Prop.parse("x1 & x2"));
            expect.answer("and(x1, true)", () -> Logic.and(Prop.parse("x1"), Prop.parse("true")), Prop.parse("x1"));
            expect.answer(
                    "and(false, x2)", () -> Logic.and(Prop.parse("false"), Prop.parse("x2")), Prop.parse("false"));
        };
        List<DynamicTest> groups = Simplifying.binary("and", Connective.AND, Logic::and, draw());
        return examples.then(groups, "small operands", "constant time");
    }

    @TestFactory
    public List<DynamicTest> or() {
        Examples examples = expect -> {
            expect.answer("or(x1, x2)", () -> Logic.or(Prop.parse("x1"), Prop.parse("x2")), Prop.parse("x1 | x2"));
            expect.answer("or(x1, true)", () -> Logic.or(Prop.parse("x1"), Prop.parse("true")), Prop.parse("true"));
            expect.answer("or(false, x2)", () -> Logic.or(Prop.parse("false"), Prop.parse("x2")), Prop.parse("x2"));
        };
        List<DynamicTest> groups = Simplifying.binary("or", Connective.OR, Logic::or, draw());
        return examples.then(groups, "small operands", "constant time");
    }

    @TestFactory
    public List<DynamicTest> implies() {
        Examples examples = expect -> {
            expect.answer(
                    "implies(x1, x2)",
                    () -> Logic.implies(Prop.parse("x1"), Prop.parse("x2")),
                    Prop.parse("x1 ==> x2"));
            expect.answer(
                    "implies(false, x2)",
                    () -> Logic.implies(Prop.parse("false"), Prop.parse("x2")),
                    Prop.parse("true"));
            expect.answer(
                    "implies(~x1, false)",
                    () -> Logic.implies(Prop.parse("~x1"), Prop.parse("false")),
                    Prop.parse("x1"));
        };
        List<DynamicTest> groups = Simplifying.binary("implies", Connective.IMPLIES, Logic::implies, draw());
        return examples.then(groups, "small operands", "constant time");
    }

    @TestFactory
    public List<DynamicTest> iff() {
        Examples examples = expect -> {
            expect.answer("iff(x1, x2)", () -> Logic.iff(Prop.parse("x1"), Prop.parse("x2")), Prop.parse("x1 <==> x2"));
            expect.answer("iff(x1, false)", () -> Logic.iff(Prop.parse("x1"), Prop.parse("false")), Prop.parse("~x1"));
            expect.answer(
                    "iff(false, false)", () -> Logic.iff(Prop.parse("false"), Prop.parse("false")), Prop.parse("true"));
        };
        List<DynamicTest> groups = Simplifying.binary("iff", Connective.IFF, Logic::iff, draw());
        return examples.then(groups, "small operands", "constant time");
    }

    @TestFactory
    public List<DynamicTest> simplify() {
        Examples examples = expect -> {
            expect.answer(
                    "simplify(~~x1 & (x2 | false))",
                    () -> Logic.simplify(Prop.parse("~~x1 & (x2 | false)")),
                    Prop.parse("x1 & x2"));
            expect.answer(
                    "simplify(~(x1 ==> true))",
                    () -> Logic.simplify(Prop.parse("~(x1 ==> true)")),
                    Prop.parse("false"));
            expect.answer("simplify(x1 & ~x1)", () -> Logic.simplify(Prop.parse("x1 & ~x1")), Prop.parse("x1 & ~x1"));
        };
        List<DynamicTest> groups = Simplifying.simplify(Logic::simplify, draw());
        return examples.then(groups, "small formulas", "larger formulas", "large inputs");
    }

    @TestFactory
    public List<DynamicTest> propVariables() {
        Examples examples = expect -> {
            expect.answer(
                    "propVariables(x30 & ~(x1 | x30))",
                    () -> Logic.propVariables(Prop.parse("x30 & ~(x1 | x30)")),
                    set(1, 30));
            expect.answer("propVariables(x2 | true)", () -> Logic.propVariables(Prop.parse("x2 | true")), set(2));
            expect.answer("propVariables(false)", () -> Logic.propVariables(Prop.parse("false")), set());
        };
        List<DynamicTest> groups = Meaning.propVariables(Logic::propVariables, draw());
        return examples.then(groups, "formulas", "large inputs");
    }

    @TestFactory
    public List<DynamicTest> eval() {
        Examples examples = expect -> {
            expect.answer("eval({-2, 1}, x1 ==> x2)", () -> Logic.eval(set(-2, 1), Prop.parse("x1 ==> x2")), false);
            expect.answer("eval({-2, -1}, x1 <==> x2)", () -> Logic.eval(set(-2, -1), Prop.parse("x1 <==> x2")), true);
            expect.answer("eval({}, ~x1)", () -> Logic.eval(set(), Prop.parse("~x1")), true);
        };
        List<DynamicTest> groups = Meaning.eval(Logic::eval, draw());
        return examples.then(groups, "every variable has a sign", "variables left out", "large inputs");
    }

    @TestFactory
    public List<DynamicTest> satisfiable() {
        Examples examples = expect -> {
            expect.answer(
                    "satisfiable(x1 & ~x2)", () -> Logic.satisfiable(Prop.parse("x1 & ~x2")), Option.some(set(-2, 1)));
            expect.answer("satisfiable(x1 & ~x1)", () -> Logic.satisfiable(Prop.parse("x1 & ~x1")), Option.none());
            expect.answer("satisfiable(true)", () -> Logic.satisfiable(Prop.parse("true")), Option.some(set()));
        };
        List<DynamicTest> groups = Meaning.satisfiable(Logic::satisfiable, draw());
        return examples.then(groups, "small formulas", "stops at the first", "large inputs");
    }

    @TestFactory
    public List<DynamicTest> valid() {
        Examples examples = expect -> {
            expect.answer("valid(x1 | ~x1)", () -> Logic.valid(Prop.parse("x1 | ~x1")), true);
            expect.answer("valid(x1 ==> x2)", () -> Logic.valid(Prop.parse("x1 ==> x2")), false);
            expect.answer("valid(false)", () -> Logic.valid(Prop.parse("false")), false);
        };
        List<DynamicTest> groups = Meaning.valid(Logic::valid, draw());
        return examples.then(groups, "small formulas", "stops at the first", "large inputs");
    }

    @TestFactory
    public List<DynamicTest> polarities() {
        Examples examples = expect -> {
            expect.answer(
                    "polarities(x1, x1 ==> ~~x1)",
                    () -> Logic.polarities(Prop.parse("x1"), Prop.parse("x1 ==> ~~x1")),
                    TreeMap.of(Position.of(1), Polarity.NEGATIVE, Position.of(2, 1, 1), Polarity.POSITIVE));
            expect.answer(
                    "polarities(x1, ~x1 <==> x2)",
                    () -> Logic.polarities(Prop.parse("x1"), Prop.parse("~x1 <==> x2")),
                    TreeMap.of(Position.of(1, 1), Polarity.BOTH));
            expect.answer(
                    "polarities(~x1, ~x1)",
                    () -> Logic.polarities(Prop.parse("~x1"), Prop.parse("~x1")),
                    TreeMap.of(Position.ROOT, Polarity.POSITIVE));
            expect.answer(
                    "polarities(x3, x1 & x2)",
                    () -> Logic.polarities(Prop.parse("x3"), Prop.parse("x1 & x2")),
                    TreeMap.empty());
        };
        List<DynamicTest> groups = Polarities.tests(Logic::polarities, draw());
        return examples.then(groups, "negation, and, or", "implication", "equivalence", "large inputs");
    }

    protected Draw draw() {
        return Draw.PUBLIC;
    }
}
