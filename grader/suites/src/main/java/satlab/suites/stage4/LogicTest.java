package satlab.suites.stage4;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.logic.Connective;
import satlab.logic.Logic;
import satlab.suites.electives.Draw;
import satlab.suites.electives.logic.Meaning;
import satlab.suites.electives.logic.Polarities;
import satlab.suites.electives.logic.Simplifying;

/** Tests {@link Logic}. */
public class LogicTest {
    @TestFactory
    public List<DynamicTest> not() {
        return Simplifying.not(Logic::not, draw());
    }

    @TestFactory
    public List<DynamicTest> and() {
        return Simplifying.binary("and", Connective.AND, Logic::and, draw());
    }

    @TestFactory
    public List<DynamicTest> or() {
        return Simplifying.binary("or", Connective.OR, Logic::or, draw());
    }

    @TestFactory
    public List<DynamicTest> implies() {
        return Simplifying.binary("implies", Connective.IMPLIES, Logic::implies, draw());
    }

    @TestFactory
    public List<DynamicTest> iff() {
        return Simplifying.binary("iff", Connective.IFF, Logic::iff, draw());
    }

    @TestFactory
    public List<DynamicTest> simplify() {
        return Simplifying.simplify(Logic::simplify, draw());
    }

    @TestFactory
    public List<DynamicTest> propVariables() {
        return Meaning.propVariables(Logic::propVariables, draw());
    }

    @TestFactory
    public List<DynamicTest> eval() {
        return Meaning.eval(Logic::eval, draw());
    }

    @TestFactory
    public List<DynamicTest> satisfiable() {
        return Meaning.satisfiable(Logic::satisfiable, draw());
    }

    @TestFactory
    public List<DynamicTest> valid() {
        return Meaning.valid(Logic::valid, draw());
    }

    @TestFactory
    public List<DynamicTest> polarities() {
        return Polarities.tests(Logic::polarities, draw());
    }

    protected Draw draw() {
        return Draw.PUBLIC;
    }
}
