package satlab.dpll;

import java.util.Arrays;
import java.util.Objects;

/**
 * An array with a slot for every {@code int}, each holding a default value until it is set. Given.
 *
 * <p>Indices may be negative, so a literal can be one. Both operations take amortised constant time. Every slot shares
 * the one default, so it should be immutable.
 *
 * @param <T> the type of the values
 */
public final class GrowableArray<T> {
    // In pages, so that one large variable number does not cost memory for all those below it.
    private static final int PAGE_BITS = 10;
    private static final int PAGE_SIZE = 1 << PAGE_BITS;

    private final T defaultValue;
    private Object[][] pages = new Object[1][];

    public GrowableArray(T defaultValue) {
        this.defaultValue = Objects.requireNonNull(defaultValue, "the default value");
    }

    /** Returns the value last set at an index, or else the default. */
    @SuppressWarnings("unchecked") // Only set stores values, and it takes a T.
    public T get(int index) {
        int slot = slot(index);
        int page = slot >>> PAGE_BITS;
        Object value = page < pages.length && pages[page] != null ? pages[page][slot & (PAGE_SIZE - 1)] : null;
        return value == null ? defaultValue : (T) value;
    }

    /** Stores a value, which must not be null. */
    public void set(int index, T value) {
        int slot = slot(index);
        int page = slot >>> PAGE_BITS;
        if (page >= pages.length) {
            pages = Arrays.copyOf(pages, Math.max(page + 1, 2 * pages.length));
        }
        if (pages[page] == null) {
            pages[page] = new Object[PAGE_SIZE];
        }
        pages[page][slot & (PAGE_SIZE - 1)] = Objects.requireNonNull(value, "the value");
    }

    /** Numbers the indices 0, -1, 1, -2, 2 and so on, as unsigned values. */
    private static int slot(int index) {
        return (index << 1) ^ (index >> 31);
    }
}
