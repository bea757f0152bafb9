package satlab.formula;

import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;

/** Set operations that all three stages share. */
public final class Sets {
    private Sets() {}

    public static <T, U extends Comparable<U>> TreeSet<U> unionOf(TreeSet<T> items, Function<T, TreeSet<U>> part) {
        return items.foldLeft(TreeSet.<U>empty(), (all, item) -> all.addAll(part.apply(item)));
    }

    public static <T> boolean none(TreeSet<T> items, Predicate<T> test) {
        return !items.exists(test);
    }

    public static <T> boolean overlap(TreeSet<T> left, TreeSet<T> right) {
        return left.exists(right::contains);
    }

    public static <T> Stream<TreeSet<T>> choose(Stream<TreeSet<T>> sets, T one, T other) {
        return sets.flatMap(set -> List.of(set.add(one), set.add(other)));
    }
}
