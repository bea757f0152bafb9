package satlab.dpll;

import io.vavr.Tuple2;
import io.vavr.Tuple;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;

public final class SortedLists {
    private SortedLists() {}

    public static boolean intersects(List<Integer> first, List<Integer> second) {
        return Iterator.iterate(Tuple.of(first, second), SortedLists::advance)
                .takeWhile(p -> p._1.nonEmpty() && p._2.nonEmpty())
                .exists(p -> p._1.head().equals(p._2.head()));
    }

    private static Tuple2<List<Integer>, List<Integer>> advance(Tuple2<List<Integer>, List<Integer>> p) {
        return p._1.head() < p._2.head() ? p.map1(List::tail) : p.map2(List::tail);
    }
}
