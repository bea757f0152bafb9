package satlab.warmup;

import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;

/**
 * Stage 0: short drills, each on one idea that the course needs. Most answers are one line.
 *
 * <p>The examples write a set as <code>{1, 2}</code>, a list as {@code [1, 2]} and a map as <code>{key: value}</code>.
 * Mark your answers with {@code ./satlab grade --stage 0}.
 */
public final class Warmup {
    private Warmup() {}

    /**
     * Returns a set with two more numbers.
     *
     * <pre>{@code
     * addBoth({1}, 5, -2)   =  {-2, 1, 5}
     * addBoth({-3}, -3, 0)  =  {-3, 0}      // a set holds each number once
     * }</pre>
     *
     * <p>A Vavr collection never changes. {@code numbers.add(7)} returns a new set, and leaves {@code numbers} as it
     * was. So go on with what {@code add} returns.
     */
    public static TreeSet<Integer> addBoth(TreeSet<Integer> numbers, int first, int second) {
        return numbers.add(first).add(second);
    }

    /**
     * Returns each number times two, in the same order.
     *
     * <pre>{@code
     * doubled([3, -1, 3])  =  [6, -2, 6]
     * doubled([])          =  []
     * }</pre>
     *
     * <p>A lambda is a function with no name: {@code n -> n + 1} takes n, and gives n + 1. {@code map} calls one on
     * each element and collects the results, so {@code List.of(1, 5).map(n -> n + 1)} is [2, 6].
     */
    public static List<Integer> doubled(List<Integer> numbers) {
        return numbers.map(n -> 2 * n);
    }

    /**
     * Returns the numbers that are larger than a limit.
     *
     * <pre>{@code
     * largerThan(2, {-5, 2, 3, 9})  =  {3, 9}
     * largerThan(-1, {-1, 0})       =  {0}
     * }</pre>
     *
     * <p>{@code filter} keeps the elements for which its lambda gives true, as in {@code filter(n -> n != 0)}. A lambda
     * may use the variables around it, such as {@code limit}.
     */
    public static TreeSet<Integer> largerThan(int limit, TreeSet<Integer> numbers) {
        return numbers.filter(n -> n > limit);
    }

    /**
     * Tells whether some number and the one after it are both in the set.
     *
     * <pre>{@code
     * hasNeighbours({-1, 0, 7})  =  true
     * hasNeighbours({1, 3})      =  false
     * hasNeighbours({})          =  false
     * }</pre>
     *
     * <p>{@code exists} tells whether its lambda gives true for some element, and {@code forAll} whether it does for
     * every one. Inside the lambda, you may ask the same set what it {@code contains}.
     */
    public static boolean hasNeighbours(TreeSet<Integer> numbers) {
        return numbers.exists(n -> numbers.contains(n + 1));
    }

    /**
     * Returns each number together with the one before it and the one after it.
     *
     * <pre>{@code
     * withNeighbours({-1, 5})  =  {-2, -1, 0, 4, 5, 6}
     * withNeighbours({1, 2})   =  {0, 1, 2, 3}
     * }</pre>
     *
     * <p>{@code flatMap} is for a lambda that gives several results. It pours them all into one collection, so
     * {@code TreeSet.of(1, 2).flatMap(n -> TreeSet.of(n, 10 * n))} is <code>{1, 2, 10, 20}</code>.
     */
    public static TreeSet<Integer> withNeighbours(TreeSet<Integer> numbers) {
        return numbers.flatMap(n -> TreeSet.of(n - 1, n, n + 1));
    }

    /**
     * Returns the sum of the numbers' squares.
     *
     * <pre>{@code
     * sumOfSquares([3, -4])  =  25
     * sumOfSquares([])       =  0
     * }</pre>
     *
     * <p>{@code foldLeft} does what a loop with an accumulator does. It takes the value to start from, and a lambda
     * that makes the next value from the one so far and an element. {@code foldLeft(1, (product, n) -> product * n)}
     * multiplies them all.
     */
    public static int sumOfSquares(List<Integer> numbers) {
        return numbers.foldLeft(0, (sum, n) -> sum + n * n);
    }

    /**
     * Returns half of the first even number, if there is one.
     *
     * <pre>{@code
     * halfOfFirstEven([3, -8, 2])  =  Some(-4)
     * halfOfFirstEven([1, 3])      =  None
     * }</pre>
     *
     * <p>An {@code Option} holds one value or none, and takes the place of null. {@code find} returns one. It has a
     * {@code map} too, which changes the value if there is one, so you need no {@code if}.
     */
    public static Option<Integer> halfOfFirstEven(List<Integer> numbers) {
        return numbers.find(n -> n % 2 == 0).map(n -> n / 2);
    }

    /**
     * Returns how often each number occurs.
     *
     * <pre>{@code
     * countEach([7, -1, 7])  =  {-1: 1, 7: 2}
     * countEach([])          =  {}
     * }</pre>
     *
     * <p>A fold can build a collection: start from {@code TreeMap.<Integer, Integer>empty()}. A map's {@code put}
     * returns a new map, and {@code getOrElse(key, 0)} gives 0 for a key that is not there.
     */
    public static TreeMap<Integer, Integer> countEach(List<Integer> numbers) {
        return numbers.foldLeft(
                TreeMap.<Integer, Integer>empty(), (counts, n) -> counts.put(n, counts.getOrElse(n, 0) + 1));
    }

    /**
     * Returns the smallest key that has a value, if any has.
     *
     * <pre>{@code
     * keyOf(5, {1: 9, 2: 5, 3: 5})  =  Some(2)
     * keyOf(-1, {-1: 4})            =  None
     * }</pre>
     *
     * <p>A {@code TreeMap} is a collection of pairs, smallest key first, so it has {@code find} too. A pair is a
     * {@code Tuple2}: its key is {@code pair._1}, and its value is {@code pair._2}.
     */
    public static Option<Integer> keyOf(int value, TreeMap<Integer, Integer> map) {
        return map.find(pair -> pair._2 == value).map(pair -> pair._1);
    }

    /**
     * Returns the first of the squares 0, 1, 4, 9 and so on that is larger than a limit.
     *
     * <pre>{@code
     * firstSquareAbove(9)   =  16
     * firstSquareAbove(-3)  =  0
     * }</pre>
     *
     * <p>{@code Stream.from(0)} is all of 0, 1, 2 and so on. That works because a {@code Stream} is lazy: it makes an
     * element only when asked. Its {@code map} and {@code filter} stay lazy, and {@code head} asks for just one
     * element. {@code size} or {@code toList} would never end.
     */
    public static int firstSquareAbove(int limit) {
        return Stream.from(0).map(n -> n * n).filter(square -> square > limit).head();
    }

    /**
     * Returns the area that the square tiles cover. The oblong ones do not count, whatever their lengths.
     *
     * <pre>{@code
     * squareArea([Square(3), Oblong(2, 2), Square(1)])  =  10
     * squareArea([Oblong(1, 5)])                        =  0
     * }</pre>
     *
     * <p>{@code tile instanceof Tile.Oblong oblong} tells whether a tile is an oblong. Where it is true, the new
     * variable {@code oblong} is that tile, and {@code oblong.width()} reads a field of the record.
     */
    public static int squareArea(List<Tile> tiles) {
        return tiles.foldLeft(
                0, (area, tile) -> tile instanceof Tile.Square square ? area + square.side() * square.side() : area);
    }
}
