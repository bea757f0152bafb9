package satlab.suites.derived;

import java.util.List;
import java.util.Random;

/** The values that one parameter, or a part of one, may have. A {@code top} is the greatest number to use. */
interface Domain {
    /** The greatest number in the small part of a large value. The rest of it has greater ones. */
    int TOP_OF_TAIL = 3;

    /** Keeps a type with very many small values from holding up the rest. */
    int MOST_OF_A_SIZE = 20_000;

    /** Lists the values of a size, up to {@link #MOST_OF_A_SIZE}. Each number and each collection counts as one. */
    List<Object> ofSize(int size, int top);

    /** Draws a value with about this many parts. */
    Object draw(Random random, int parts, int top);

    /**
     * Makes a value of many like parts and a few unlike ones, which may decide the answer. Equal sources of chance give
     * the same kind of value for any count.
     */
    default Object large(Random random, int count) {
        return draw(random, 2, TOP_OF_TAIL);
    }

    /** Lists simpler values, the greatest saving first. Some may be null or not admitted. */
    List<Object> smaller(Object value);

    /** Tells whether a value of the right Java type is one of these. */
    boolean admits(Object value);

    /** Tells whether its numbers are only names, as variables are, so that any others in the same order would do. */
    boolean hasNames();

    /** Says what the values are, such as "a literal". */
    String words();
}
