package satlab.cdcl;

import java.util.Arrays;

/**
 * Sorts ints by int keys, keeping the order of equal keys. The engine sorts at every conflict, and the JDK's sort is
 * so much code that compiling it would delay the compilation of the search itself.
 */
final class Sorter {
    private static final int FEW = 40;
    private static final int DIGIT_BITS = 8;
    private static final int DIGITS = 1 << DIGIT_BITS;

    /** Each entry has its key in the high half and its item in the low half. */
    private long[] entries = new long[8];

    private long[] spare = new long[0];
    private int[] counts;
    private int size;

    void add(int key, int item) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        entries[size++] = (long) key << 32 | Integer.toUnsignedLong(item);
    }

    /** Appends the items to {@code list}, lowest key first, and forgets them. */
    void drainTo(IntList list) {
        if (size <= FEW) {
            insertionSort();
        } else {
            radixSort();
        }
        for (int i = 0; i < size; i++) {
            list.add((int) entries[i]);
        }
        size = 0;
    }

    private void insertionSort() {
        for (int i = 1; i < size; i++) {
            long entry = entries[i];
            int j = i;
            while (j > 0 && entries[j - 1] >> 32 > entry >> 32) {
                entries[j] = entries[j - 1];
                j--;
            }
            entries[j] = entry;
        }
    }

    /** Sorts by one digit of the key after another, lowest first. No comparisons means no mispredicted branches. */
    private void radixSort() {
        if (spare.length < size) {
            spare = new long[entries.length];
            counts = new int[DIGITS];
        }
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (int i = 0; i < size; i++) {
            least = Math.min(least, entries[i] >> 32);
            most = Math.max(most, entries[i] >> 32);
        }
        for (int shift = 0; (most - least) >> shift != 0; shift += DIGIT_BITS) {
            distribute(least, shift);
        }
    }

    private void distribute(long least, int shift) {
        long[] from = entries;
        long[] to = spare;
        Arrays.fill(counts, 0);
        for (int i = 0; i < size; i++) {
            counts[digit(from[i], least, shift)]++;
        }
        for (int digit = 0, start = 0; digit < DIGITS; digit++) {
            int count = counts[digit];
            counts[digit] = start;
            start += count;
        }
        for (int i = 0; i < size; i++) {
            to[counts[digit(from[i], least, shift)]++] = from[i];
        }
        entries = to;
        spare = from;
    }

    private static int digit(long entry, long least, int shift) {
        return (int) (((entry >> 32) - least) >> shift) & (DIGITS - 1);
    }
}
