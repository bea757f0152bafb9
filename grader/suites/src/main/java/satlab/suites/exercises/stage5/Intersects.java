package satlab.suites.exercises.stage5;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Parts;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;
import satlab.suites.kit.Ladder;
import satlab.suites.logic.Large;
import satlab.suites.logic.Numbered;
import satlab.suites.logic.Sample;

/** The definition of {@code intersects}. */
@Hints({
    "Compare the two heads. Can the smaller one occur anywhere in the other list? On a Vavr List, head"
            + " and tail take constant time, but get does not.",
    "If the heads are equal, you are done. If not, drop the smaller one and go on, until a list is empty."
            + " Use a loop, as the lists can be long.",
    "Use List's isEmpty, head and tail. Compare two Integers with compareTo or as ints, never with ==."
})
@API(status = API.Status.INTERNAL)
public final class Intersects extends Definition<Intersects.Lists> {
    private static final int LONG = 20_000;
    private static final int STEPS_PER_ELEMENT = 100;

    @Override
    protected Cases<Lists> cases() {
        List<Lists> fixed = List.of(
                new Lists(List.of(1, 4, 9), List.of(2, 4)),
                new Lists(List.of(1, 3), List.of(2, 2, 4)),
                new Lists(List.of(), List.of(1)),
                new Lists(List.of(Integer.MIN_VALUE, 5), List.of(5)),
                new Lists(List.of(Integer.MAX_VALUE), List.of(-5, Integer.MAX_VALUE)),
                new Lists(List.of(Integer.MIN_VALUE, 1), List.of(65_537, Integer.MAX_VALUE)));
        Sample<Lists> any = new Sample<>("lists", andEveryShort(fixed), 200, (random, i) -> {
            int from = List.of(-6, 1, 1000).get(i % 3);
            return new Lists(ascending(random, from), ascending(random, from));
        });
        return Cases.of(text -> new Lists(text.list(text::number), text.comma().list(text::number)))
                .requiring(lists -> ascends(lists.first()) && ascends(lists.second()), "both lists must ascend")
                .renumberedBy(Lists::renumbered)
                .documenting("[1, 4, 9], [2, 4]", "[1, 3], [2, 2, 4]", "[], [1]")
                .drawn(Group.of("short lists", 1), any.map(Lists::lowered))
                .drawn(Large.numbers(2), any)
                .drawn(
                        Group.of("linear time", 2).withBudget(4L * LONG * STEPS_PER_ELEMENT),
                        new Sample<>(
                                "long lists",
                                fixed.stream().map(Lists::lowered).toList(),
                                2,
                                (random, i) -> interleaved(random, i == 0)))
                .drawn(Large.INPUTS, Large.ladder(java(), Intersects::lopsided, 6, 12, 40, 130, 1030))
                .tryingMistakesOn(any::open);
    }

    @Override
    protected Optional<Fault> check(Lists lists, Code code) {
        Optional<Integer> shared = lists.shared().findFirst();
        return Fault.unless(
                shared.isPresent(),
                call(code, io.vavr.collection.List.ofAll(lists.first()), io.vavr.collection.List.ofAll(lists.second())),
                () -> shared.map(element -> "both hold " + element).orElse("they share nothing"));
    }

    @Override
    protected List<Mistake<Lists>> mistakes() {
        return List.of(
                Mistake.answering(
                        "The code drops the greater head. It should drop the smaller one, which cannot come"
                                + " again.",
                        "Try lists that start differently and meet later.",
                        lists -> lists.level().anyMatch(place -> place == 0)),
                Mistake.answering(
                        "The code drops both heads at once. It should keep the greater one, which may still"
                                + " be met.",
                        "Try a shared element at different places in the two lists.",
                        lists -> lists.level().findAny().isPresent()),
                Mistake.answering(
                        "The code stops before the last element of a list. It should go on until a list is" + " empty.",
                        "Try lists that share only the last element of one.",
                        lists -> new Lists(init(lists.first()), init(lists.second()))
                                .shared()
                                .findAny()
                                .isPresent()),
                Mistake.answering(
                        "The code compares two Integers with ==, which asks if they are the same object. It"
                                + " should use equals or compareTo.",
                        "Try lists that share only a number in the thousands.",
                        lists -> lists.shared().anyMatch(element -> element == element.byteValue())));
    }

    private static List<Integer> init(List<Integer> list) {
        return list.subList(0, Math.max(0, list.size() - 1));
    }

    private static boolean ascends(List<Integer> list) {
        return list.equals(list.stream().sorted().toList());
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

    /** The lists end among the small numbers and meet only there, so that this asks about time alone. */
    private static Lists interleaved(Random random, boolean meet) {
        int meeting = meet ? LONG - 1 - random.nextInt(100) : -1;
        int from = 100 - 2 * LONG;
        return new Lists(
                IntStream.range(0, LONG).mapToObj(i -> from + 2 * i).toList(),
                IntStream.range(0, LONG)
                        .mapToObj(i -> from + 2 * i + (i == meeting ? 0 : 1))
                        .toList());
    }

    record Lists(List<Integer> first, List<Integer> second) implements Numbered<Lists> {
        Stream<Integer> shared() {
            return first.stream().filter(new HashSet<>(second)::contains);
        }

        /** Lists the places at which both hold the same. */
        IntStream level() {
            return IntStream.range(0, Math.min(first.size(), second.size()))
                    .filter(i -> first.get(i).equals(second.get(i)));
        }

        @Override
        public Lists renumbered(IntUnaryOperator change) {
            UnaryOperator<List<Integer>> each =
                    list -> list.stream().map(n -> Numbered.signed(n, change)).toList();
            return new Lists(each.apply(first), each.apply(second));
        }

        @Override
        public String arguments() {
            return size() > LONG ? "two interleaved lists of " + first.size() + " numbers" : toString();
        }

        @Override
        public String logic() {
            return arguments();
        }

        @Override
        public String java() {
            return toString().replace("[", "List.of(").replace(']', ')');
        }

        @Override
        public int size() {
            return first.size() + second.size();
        }

        @Override
        public List<Lists> smaller() {
            return size() > LONG
                    ? List.of()
                    : Parts.both(
                            Parts.lazily(Parts.smaller(first, n -> List.of()), shorter -> new Lists(shorter, second)),
                            Parts.lazily(Parts.smaller(second, n -> List.of()), shorter -> new Lists(first, shorter)));
        }

        @Override
        public String toString() {
            return first + ", " + second;
        }
    }
}
