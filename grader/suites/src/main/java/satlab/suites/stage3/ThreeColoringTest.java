package satlab.suites.stage3;

import static satlab.suites.junit.Values.clause;
import static satlab.suites.junit.Values.formula;
import static satlab.suites.junit.Values.set;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.solver.Color;
import satlab.solver.Edge;
import satlab.solver.Graph;
import satlab.solver.ThreeColoring;
import satlab.suites.junit.Exercises;
import satlab.suites.junit.Suite;

/** The public tests of {@link ThreeColoring}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class ThreeColoringTest extends Suite {
    @TestFactory
    public List<DynamicTest> encode() {
        return exercise("encode", expect -> {
            expect.answer(
                    "encode(nodes {1}, edges {})",
                    () -> new ThreeColoring().encode(new Graph(set(1), TreeSet.empty())),
                    formula(clause(-13, -12), clause(-13, -11), clause(-12, -11), clause(11, 12, 13)));
            expect.answer(
                    "encode(nodes {}, edges {})",
                    () -> new ThreeColoring().encode(new Graph(TreeSet.empty(), TreeSet.empty())),
                    formula());
        });
    }

    @TestFactory
    public List<DynamicTest> decode() {
        return exercise("decode", expect -> {
            expect.answer(
                    "decode({-23, -22, -13, -11, 12, 21}, nodes {1, 2}, edges {1-2})",
                    () -> new ThreeColoring()
                            .decode(set(-23, -22, -13, -11, 12, 21), new Graph(set(1, 2), TreeSet.of(new Edge(1, 2)))),
                    TreeMap.of(1, Color.GREEN, 2, Color.RED));
            expect.answer(
                    "decode({}, nodes {}, edges {})",
                    () -> new ThreeColoring().decode(set(), new Graph(TreeSet.empty(), TreeSet.empty())),
                    TreeMap.empty());
        });
    }

    @TestFactory
    public List<DynamicTest> stress() {
        return exercise("stress", expect -> {});
    }
}
