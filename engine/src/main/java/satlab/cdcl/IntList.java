package satlab.cdcl;

import java.util.Arrays;

/** A growable list of ints: {@code ArrayList<Integer>} without an object for each element. */
final class IntList {
    /** The longest array that every JVM can make. */
    private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

    /** The elements are {@code items[0]} to {@code items[size - 1]}. Adding may replace the array. */
    int[] items = new int[8];

    int size;

    int get(int index) {
        return items[index];
    }

    void add(int item) {
        if (size == items.length) {
            items = grown(items, size + 1L);
        }
        items[size++] = item;
    }

    void addAll(int[] source, int from, int to) {
        int count = to - from;
        if (count > items.length - size) {
            items = grown(items, (long) size + count);
        }
        System.arraycopy(source, from, items, size, count);
        size += count;
    }

    int pop() {
        return items[--size];
    }

    void swap(int i, int j) {
        int item = items[i];
        items[i] = items[j];
        items[j] = item;
    }

    void clear() {
        size = 0;
    }

    /** Returns a copy with room for {@code needed} elements and more, so that growing takes linear time in all. */
    static int[] grown(int[] array, long needed) {
        if (needed > MAX_LENGTH) {
            throw new OutOfMemoryError("the formula needs an array of more than 2^31 numbers");
        }
        return Arrays.copyOf(array, (int) Math.min(MAX_LENGTH, Math.max(needed, 2L * array.length)));
    }
}
