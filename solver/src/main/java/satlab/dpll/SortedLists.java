package satlab.dpll;

import io.vavr.collection.List;

/** Stage 5: what the clause store needs of lists that are in order. */
public final class SortedLists {
    private SortedLists() {}

    /**
     * Tells whether two ascending lists share an element, in time linear in their lengths. Either may hold repeats.
     *
     * <pre>{@code
     * intersects([1, 4, 9], [2, 4])  =  true
     * intersects([1, 3], [2, 2, 4])  =  false
     * intersects([], [1])            =  false
     * }</pre>
     */
    public static boolean intersects(List<Integer> first, List<Integer> second) {
        List<Integer> left = first;
        List<Integer> right = second;
        while (!left.isEmpty() && !right.isEmpty()) {
            int order = left.head().compareTo(right.head());
            if (order == 0) {
                return true;
            } else if (order < 0) {
                left = left.tail();
            } else {
                right = right.tail();
            }
        }
        return false;
    }
}
