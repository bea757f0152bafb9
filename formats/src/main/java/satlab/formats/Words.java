package satlab.formats;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** Numbers the different words of a file from 0. It keeps no object for a word, as there may be ten million. */
final class Words {
    /** The value of a word that is no whole number. It is below every real one. */
    static final long NONE = Long.MIN_VALUE;

    private static final int MAX_DIGITS = 18;
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(\\.\\d++)?[eE]\\+\\d\\d?");

    // Random, so that no file can be made of words that all collide.
    private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;
    private final StringBuilder letters = new StringBuilder();
    private int[] starts = new int[64];
    private long[] numbers = new long[64];

    /** A used slot holds a word's hash above its id plus 1, so that a miss never looks at the letters. */
    private long[] slots = new long[128];

    private int size;

    /** Returns the whole number that a word spells, as 7, 07, 7.0 and 7.00e+00 do; else NONE. */
    static long numberOf(String word) {
        if (word.indexOf('+') > 0 && SCIENTIFIC.matcher(word).matches()) {
            // NumPy writes every number so, and R writes 100000 so.
            double value = Double.parseDouble(word);
            return value == Math.rint(value) && value < 1e15 ? (long) value : NONE;
        }
        int from = word.startsWith("-") || word.startsWith("+") ? 1 : 0;
        int to = word.length() - (word.endsWith(".0") ? 2 : 0);
        if (to <= from || to - from > MAX_DIGITS) {
            return NONE;
        }
        long value = 0;
        for (int i = from; i < to; i++) {
            int digit = Character.digit(word.charAt(i), 10);
            if (digit < 0) {
                return NONE;
            }
            value = value * 10 + digit;
        }
        return word.charAt(0) == '-' ? -value : value;
    }

    int size() {
        return size;
    }

    String text(int id) {
        return letters.substring(starts[id], starts[id + 1]);
    }

    long number(int id) {
        return numbers[id];
    }

    boolean isEmpty(int id) {
        return starts[id] == starts[id + 1];
    }

    /** Returns a word's id, giving it the next one if it is new. */
    int id(String word) {
        long mixed = multiplier;
        for (int i = 0; i < word.length(); i++) {
            mixed = (mixed ^ (mixed >>> 29) ^ word.charAt(i)) * multiplier;
        }
        int hash = (int) (mixed >>> 32);
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int id = (int) slots[slot] - 1;
            if ((int) (slots[slot] >>> 32) == hash && text(id).equals(word)) {
                return id;
            }
        }
        numbers[size] = numberOf(word);
        starts[++size] = letters.append(word).length();
        slots[slot] = (long) hash << 32 | size;
        if (size + 1 == starts.length) {
            grow();
        }
        return size - 1;
    }

    private void grow() {
        starts = Arrays.copyOf(starts, starts.length * 2);
        numbers = Arrays.copyOf(numbers, starts.length);
        long[] old = slots;
        slots = new long[old.length * 2];
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> 32) & (slots.length - 1);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }
}
