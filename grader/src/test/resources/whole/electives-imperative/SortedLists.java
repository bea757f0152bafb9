package satlab.dpll;

import io.vavr.collection.List;

public final class SortedLists {
    private SortedLists() {}

    public static boolean intersects(List<Integer> first, List<Integer> second) {
        int[] a = first.toJavaStream().mapToInt(Integer::intValue).toArray();
        int[] b = second.toJavaStream().mapToInt(Integer::intValue).toArray();
        int i = 0;
        int j = 0;
        while (i < a.length && j < b.length) {
            if (a[i] == b[j]) {
                return true;
            } else if (a[i] < b[j]) {
                i++;
            } else {
                j++;
            }
        }
        return false;
    }
}
