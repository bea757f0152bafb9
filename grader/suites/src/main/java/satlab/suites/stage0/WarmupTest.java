package satlab.suites.stage0;

import static satlab.suites.junit.Values.list;
import static satlab.suites.junit.Values.set;

import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.suites.junit.Exercises;
import satlab.suites.junit.Suite;
import satlab.warmup.Tile;
import satlab.warmup.Warmup;

/** The public tests of {@link Warmup}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class WarmupTest extends Suite {
    @TestFactory
    public List<DynamicTest> addBoth() {
        return exercise("addBoth", expect -> {
            expect.answer("addBoth({1}, 5, -2)", () -> Warmup.addBoth(set(1), 5, -2), set(-2, 1, 5));
            expect.answer("addBoth({-3}, -3, 0)", () -> Warmup.addBoth(set(-3), -3, 0), set(-3, 0));
        });
    }

    @TestFactory
    public List<DynamicTest> doubled() {
        return exercise("doubled", expect -> {
            expect.answer("doubled([3, -1, 3])", () -> Warmup.doubled(list(3, -1, 3)), list(6, -2, 6));
            expect.answer("doubled([])", () -> Warmup.doubled(list()), list());
        });
    }

    @TestFactory
    public List<DynamicTest> largerThan() {
        return exercise("largerThan", expect -> {
            expect.answer("largerThan(2, {-5, 2, 3, 9})", () -> Warmup.largerThan(2, set(-5, 2, 3, 9)), set(3, 9));
            expect.answer("largerThan(-1, {-1, 0})", () -> Warmup.largerThan(-1, set(-1, 0)), set(0));
        });
    }

    @TestFactory
    public List<DynamicTest> hasNeighbours() {
        return exercise("hasNeighbours", expect -> {
            expect.answer("hasNeighbours({-1, 0, 7})", () -> Warmup.hasNeighbours(set(-1, 0, 7)), true);
            expect.answer("hasNeighbours({1, 3})", () -> Warmup.hasNeighbours(set(1, 3)), false);
            expect.answer("hasNeighbours({})", () -> Warmup.hasNeighbours(set()), false);
        });
    }

    @TestFactory
    public List<DynamicTest> withNeighbours() {
        return exercise("withNeighbours", expect -> {
            expect.answer("withNeighbours({-1, 5})", () -> Warmup.withNeighbours(set(-1, 5)), set(-2, -1, 0, 4, 5, 6));
            expect.answer("withNeighbours({1, 2})", () -> Warmup.withNeighbours(set(1, 2)), set(0, 1, 2, 3));
        });
    }

    @TestFactory
    public List<DynamicTest> sumOfSquares() {
        return exercise("sumOfSquares", expect -> {
            expect.answer("sumOfSquares([3, -4])", () -> Warmup.sumOfSquares(list(3, -4)), 25);
            expect.answer("sumOfSquares([])", () -> Warmup.sumOfSquares(list()), 0);
        });
    }

    @TestFactory
    public List<DynamicTest> halfOfFirstEven() {
        return exercise("halfOfFirstEven", expect -> {
            expect.answer("halfOfFirstEven([3, -8, 2])", () -> Warmup.halfOfFirstEven(list(3, -8, 2)), Option.some(-4));
            expect.answer("halfOfFirstEven([1, 3])", () -> Warmup.halfOfFirstEven(list(1, 3)), Option.none());
        });
    }

    @TestFactory
    public List<DynamicTest> countEach() {
        return exercise("countEach", expect -> {
            expect.answer("countEach([7, -1, 7])", () -> Warmup.countEach(list(7, -1, 7)), TreeMap.of(-1, 1, 7, 2));
            expect.answer("countEach([])", () -> Warmup.countEach(list()), TreeMap.empty());
        });
    }

    @TestFactory
    public List<DynamicTest> keyOf() {
        return exercise("keyOf", expect -> {
            expect.answer(
                    "keyOf(5, {1: 9, 2: 5, 3: 5})",
                    () -> Warmup.keyOf(5, TreeMap.of(1, 9, 2, 5, 3, 5)),
                    Option.some(2));
            expect.answer("keyOf(-1, {-1: 4})", () -> Warmup.keyOf(-1, TreeMap.of(-1, 4)), Option.none());
        });
    }

    @TestFactory
    public List<DynamicTest> firstSquareAbove() {
        return exercise("firstSquareAbove", expect -> {
            expect.answer("firstSquareAbove(9)", () -> Warmup.firstSquareAbove(9), 16);
            expect.answer("firstSquareAbove(-3)", () -> Warmup.firstSquareAbove(-3), 0);
        });
    }

    @TestFactory
    public List<DynamicTest> squareArea() {
        return exercise("squareArea", expect -> {
            expect.answer(
                    "squareArea([Square(3), Oblong(2, 2), Square(1)])",
                    () -> Warmup.squareArea(list(new Tile.Square(3), new Tile.Oblong(2, 2), new Tile.Square(1))),
                    10);
            expect.answer("squareArea([Oblong(1, 5)])", () -> Warmup.squareArea(list(new Tile.Oblong(1, 5))), 0);
        });
    }
}
