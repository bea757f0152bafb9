package satlab.cdcl;

import java.util.Arrays;

/**
 * A growable list of ints for each literal. Slot 0 of a list holds the index after its last element, so the length
 * arrives from memory together with the first elements.
 */
final class LiteralLists {
    /** Index of the first element of a list. */
    static final int FIRST = 1;

    /** Shared by all lists that never had an element. It is full, so adding replaces it. */
    private final int[] empty = {FIRST};

    /** Adding to a list may replace its array. */
    final int[][] lists;

    LiteralLists(int variables) {
        lists = new int[2 * variables][];
        Arrays.fill(lists, empty);
    }

    int size(int literal) {
        return lists[literal][0] - FIRST;
    }

    void add(int literal, int item) {
        int[] list = lists[literal];
        int end = list[0];
        if (end == list.length) {
            list = grow(literal);
        }
        list[end] = item;
        list[0] = end + 1;
    }

    void add(int literal, int first, int second) {
        int[] list = lists[literal];
        int end = list[0];
        if (end + 2 > list.length) {
            list = grow(literal);
        }
        list[end] = first;
        list[end + 1] = second;
        list[0] = end + 2;
    }

    void clear() {
        for (int[] list : lists) {
            list[0] = FIRST;
        }
    }

    private int[] grow(int literal) {
        lists[literal] = Arrays.copyOf(lists[literal], 2 * lists[literal].length + 4);
        return lists[literal];
    }
}
