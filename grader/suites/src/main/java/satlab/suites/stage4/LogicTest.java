package satlab.suites.stage4;

import static satlab.suites.junit.Values.set;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.logic.Logic;
import satlab.logic.Polarity;
import satlab.logic.Position;
import satlab.logic.Prop;
import satlab.suites.electives.ElectiveSuite;
import satlab.suites.junit.Exercises;

/** The public tests of {@link Logic}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class LogicTest extends ElectiveSuite {
    @TestFactory
    public List<DynamicTest> not() {
        return exercise("not", expect -> {
            expect.answer("not(x1)", () -> Logic.not(Prop.parse("x1")), Prop.parse("~x1"));
            expect.answer("not(~x1)", () -> Logic.not(Prop.parse("~x1")), Prop.parse("x1"));
            expect.answer("not(true)", () -> Logic.not(Prop.parse("true")), Prop.parse("false"));
        });
    }

    @TestFactory
    public List<DynamicTest> and() {
        return exercise("and", expect -> {
            expect.answer("and(x1, x2)", () -> Logic.and(Prop.parse("x1"), Prop.parse("x2")), Prop.parse("x1 & x2"));
            expect.answer("and(x1, true)", () -> Logic.and(Prop.parse("x1"), Prop.parse("true")), Prop.parse("x1"));
            expect.answer(
                    "and(false, x2)", () -> Logic.and(Prop.parse("false"), Prop.parse("x2")), Prop.parse("false"));
        });
    }

    @TestFactory
    public List<DynamicTest> or() {
        return exercise("or", expect -> {
            expect.answer("or(x1, x2)", () -> Logic.or(Prop.parse("x1"), Prop.parse("x2")), Prop.parse("x1 | x2"));
            expect.answer("or(x1, true)", () -> Logic.or(Prop.parse("x1"), Prop.parse("true")), Prop.parse("true"));
            expect.answer("or(false, x2)", () -> Logic.or(Prop.parse("false"), Prop.parse("x2")), Prop.parse("x2"));
        });
    }

    @TestFactory
    public List<DynamicTest> implies() {
        return exercise("implies", expect -> {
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
        });
    }

    @TestFactory
    public List<DynamicTest> iff() {
        return exercise("iff", expect -> {
            expect.answer("iff(x1, x2)", () -> Logic.iff(Prop.parse("x1"), Prop.parse("x2")), Prop.parse("x1 <==> x2"));
            expect.answer("iff(x1, false)", () -> Logic.iff(Prop.parse("x1"), Prop.parse("false")), Prop.parse("~x1"));
            expect.answer(
                    "iff(false, false)", () -> Logic.iff(Prop.parse("false"), Prop.parse("false")), Prop.parse("true"));
        });
    }

    @TestFactory
    public List<DynamicTest> simplify() {
        return exercise("simplify", expect -> {
            expect.answer(
                    "simplify(~~x1 & (x2 | false))",
                    () -> Logic.simplify(Prop.parse("~~x1 & (x2 | false)")),
                    Prop.parse("x1 & x2"));
            expect.answer(
                    "simplify(~(x1 ==> true))",
                    () -> Logic.simplify(Prop.parse("~(x1 ==> true)")),
                    Prop.parse("false"));
            expect.answer("simplify(x1 & ~x1)", () -> Logic.simplify(Prop.parse("x1 & ~x1")), Prop.parse("x1 & ~x1"));
        });
    }

    @TestFactory
    public List<DynamicTest> propVariables() {
        return exercise("propVariables", expect -> {
            expect.answer(
                    "propVariables(x30 & ~(x1 | x30))",
                    () -> Logic.propVariables(Prop.parse("x30 & ~(x1 | x30)")),
                    set(1, 30));
            expect.answer("propVariables(x2 | true)", () -> Logic.propVariables(Prop.parse("x2 | true")), set(2));
            expect.answer("propVariables(false)", () -> Logic.propVariables(Prop.parse("false")), set());
        });
    }

    @TestFactory
    public List<DynamicTest> eval() {
        return exercise("eval", expect -> {
            expect.answer("eval({-2, 1}, x1 ==> x2)", () -> Logic.eval(set(-2, 1), Prop.parse("x1 ==> x2")), false);
            expect.answer("eval({-2, -1}, x1 <==> x2)", () -> Logic.eval(set(-2, -1), Prop.parse("x1 <==> x2")), true);
            expect.answer("eval({}, ~x1)", () -> Logic.eval(set(), Prop.parse("~x1")), true);
        });
    }

    @TestFactory
    public List<DynamicTest> satisfiable() {
        return exercise("satisfiable", expect -> {
            expect.answer(
                    "satisfiable(x1 & ~x2)", () -> Logic.satisfiable(Prop.parse("x1 & ~x2")), Option.some(set(-2, 1)));
            expect.answer("satisfiable(x1 & ~x1)", () -> Logic.satisfiable(Prop.parse("x1 & ~x1")), Option.none());
            expect.answer(
                    "satisfiable(true)", () -> Logic.satisfiable(Prop.parse("true")), Option.some(TreeSet.empty()));
        });
    }

    @TestFactory
    public List<DynamicTest> valid() {
        return exercise("valid", expect -> {
            expect.answer("valid(x1 | ~x1)", () -> Logic.valid(Prop.parse("x1 | ~x1")), true);
            expect.answer("valid(x1 ==> x2)", () -> Logic.valid(Prop.parse("x1 ==> x2")), false);
            expect.answer("valid(false)", () -> Logic.valid(Prop.parse("false")), false);
        });
    }

    @TestFactory
    public List<DynamicTest> polarities() {
        return exercise("polarities", expect -> {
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
                    TreeMap.of(Position.of(), Polarity.POSITIVE));
            expect.answer(
                    "polarities(x3, x1 & x2)",
                    () -> Logic.polarities(Prop.parse("x3"), Prop.parse("x1 & x2")),
                    TreeMap.empty());
        });
    }
}
