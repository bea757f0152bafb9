package satlab.suites.stage6;

import static satlab.suites.junit.Values.model;
import static satlab.suites.junit.Values.set;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.logic.Prop;
import satlab.problems.Circuits;
import satlab.problems.Equivalence;
import satlab.suites.electives.ElectiveSuite;
import satlab.suites.junit.Exercises;

/** The public tests of {@link Equivalence}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class EquivalenceTest extends ElectiveSuite {
    @TestFactory
    public List<DynamicTest> equivalence() {
        return exercise("equivalence", expect -> {
            expect.answer("x1 ==> x2 and ~x1 | x2", () -> difference("x1 ==> x2", "~x1 | x2"), Option.none());
            expect.answer(
                    "x1 ==> x2 and x2 ==> x1",
                    () -> difference("x1 ==> x2", "x2 ==> x1").isDefined(),
                    true);
            expect.oneOf(
                    "x1 ==> x2 and x2 ==> x1: {-2, 1}",
                    () -> difference("x1 ==> x2", "x2 ==> x1"),
                    Option.some(set(-2, 1)),
                    Option.some(set(-1, 2)));
            expect.oneOf(
                    "x3 | true and false: {-3}",
                    () -> difference("x3 | true", "false"),
                    Option.some(set(-3)),
                    Option.some(set(3)));
        });
    }

    private static Option<TreeSet<Integer>> difference(String first, String second) {
        Circuits circuits = new Circuits(Prop.parse(first), Prop.parse(second));
        Equivalence reduction = new Equivalence();
        return model(reduction.encode(circuits)).map(model -> reduction.decode(model, circuits));
    }
}
