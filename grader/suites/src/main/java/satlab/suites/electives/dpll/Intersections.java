package satlab.suites.electives.dpll;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import satlab.suites.contract.Input;
import satlab.suites.electives.Draw;
import satlab.suites.electives.Judge;
import satlab.suites.electives.Shrink;
import satlab.suites.kit.Group;
import satlab.suites.kit.Ladder;
import satlab.suites.kit.Trial;
import satlab.suites.kit.Wrong;

/** The exercise {@code intersects}. */
public final class Intersections {
    private static final int LONG = 20_000;
    private static final int STEPS_PER_ELEMENT = 100;

    private Intersections() {}

    public static List<DynamicTest> tests(
            BiPredicate<io.vavr.collection.List<Integer>, io.vavr.collection.List<Integer>> intersects, Draw draw) {
        Judge<Lists> judge = Judge.of(
                "SortedLists.intersects(%s)",
                lists -> {
                    var first = io.vavr.collection.List.ofAll(lists.first());
                    var second = io.vavr.collection.List.ofAll(lists.second());
                    boolean answer = Trial.call(() -> intersects.test(first, second));
                    Optional<Integer> shared = lists.first().stream()
                            .filter(Set.copyOf(lists.second())::contains)
                            .findFirst();
                    if (answer != shared.isPresent()) {
                        throw new Wrong(
                                String.valueOf(!answer),
                                String.valueOf(answer),
                                shared.map(element -> "both hold " + element).orElse("they share nothing"),
                                shared.filter(element -> element != element.byteValue())
                                                .isPresent()
                                        ? "== asks if two Integers are the same object, not if they are equal."
                                        : "");
                    }
                });
        List<Lists> fixed = List.of(
                new Lists(List.of(1, 4, 9), List.of(2, 4)),
                new Lists(List.of(1, 3), List.of(2, 2, 4)),
                new Lists(List.of(), List.of(1)),
                new Lists(List.of(Integer.MIN_VALUE, 5), List.of(5)),
                new Lists(List.of(Integer.MAX_VALUE), List.of(-5, Integer.MAX_VALUE)),
                new Lists(List.of(Integer.MIN_VALUE, 1), List.of(65_537, Integer.MAX_VALUE)));
        return List.of(
                Group.of("short lists", 1).test(judge, draw.cases("lists", andEveryShort(fixed), 200, (random, i) -> {
                    int from = List.of(-6, 1, 1000).get(i % 3);
                    return new Lists(ascending(random, from), ascending(random, from));
                })),
                Group.of("linear time", 1)
                        .withBudget(4L * LONG * STEPS_PER_ELEMENT)
                        .test(judge, draw.cases("long lists", fixed, 2, (random, i) -> interleaved(random, i == 0))),
                draw.large(judge, Intersections::lopsided, 6, 12, 40, 130, 1030));
    }

    /** Adds every pair of ascending lists of the numbers 1, 2 and 3, where only 2 may come twice. */
    private static List<Lists> andEveryShort(List<Lists> fixed) {
        List<List<Integer>> lists = io.vavr.collection.List.of(1, 2, 2, 3)
                .combinations()
                .distinct()
                .map(io.vavr.collection.List::toJavaList)
                .toJavaList();
        List<Lists> all = new ArrayList<>(fixed);
        lists.forEach(first -> lists.forEach(second -> all.add(new Lists(first, second))));
        return all;
    }

    /** Sets a long list against one number, on either side. */
    private static List<Lists> lopsided(Random random, int size) {
        int from = -1 - random.nextInt(99);
        List<Integer> many =
                IntStream.range(0, size).mapToObj(i -> from + 2 * i).toList();
        List<Lists> cases = new ArrayList<>();
        for (int place : Ladder.places(size)) {
            for (int one : List.of(many.get(place), many.get(place) + 1)) {
                cases.add(new Lists(many, List.of(one)));
                cases.add(new Lists(List.of(one), many));
            }
        }
        return cases;
    }

    private static List<Integer> ascending(Random random, int from) {
        return random.ints(random.nextInt(6), from, from + 12).sorted().boxed().toList();
    }

    private static Lists interleaved(Random random, boolean meet) {
        int meeting = meet ? LONG - 1 - random.nextInt(100) : -1;
        return new Lists(
                IntStream.range(0, LONG).mapToObj(i -> 2 * i).toList(),
                IntStream.range(0, LONG)
                        .mapToObj(i -> i == meeting ? 2 * i : 2 * i + 1)
                        .toList());
    }

    private record Lists(List<Integer> first, List<Integer> second) implements Input<Lists> {
        @Override
        public String logic() {
            return size() > LONG ? "two interleaved lists of " + first.size() + " numbers" : first + ",  " + second;
        }

        @Override
        public String java() {
            return (first + ", " + second).replace("[", "List.of(").replace(']', ')');
        }

        @Override
        public int size() {
            return first.size() + second.size();
        }

        @Override
        public List<Lists> smaller() {
            List<Lists> smaller = new ArrayList<>();
            if (size() <= LONG) {
                Shrink.shorter(first).forEach(shorter -> smaller.add(new Lists(shorter, second)));
                Shrink.shorter(second).forEach(shorter -> smaller.add(new Lists(first, shorter)));
            }
            return smaller;
        }
    }
}
