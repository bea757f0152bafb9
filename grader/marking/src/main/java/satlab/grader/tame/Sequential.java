package satlab.grader.tame;

import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.BaseStream;
import org.apiguardian.api.API;

/** Does on the calling thread what the JDK would spread over several. */
@API(status = API.Status.MAINTAINED)
public final class Sequential {
    private Sequential() {}

    /** Sees each stream that submitted code gets from a library. A stream changes its mode in place. */
    @SuppressWarnings("ReturnValueIgnored")
    public static void keep(Object result) {
        if (result instanceof BaseStream<?, ?> stream && stream.isParallel()) {
            stream.sequential();
        }
    }

    public static <T> void parallelPrefix(T[] array, BinaryOperator<T> combine) {
        for (int i = 1; i < array.length; i++) {
            array[i] = combine.apply(array[i - 1], array[i]);
        }
    }

    public static void parallelPrefix(int[] array, IntBinaryOperator combine) {
        for (int i = 1; i < array.length; i++) {
            array[i] = combine.applyAsInt(array[i - 1], array[i]);
        }
    }

    public static void parallelPrefix(long[] array, LongBinaryOperator combine) {
        for (int i = 1; i < array.length; i++) {
            array[i] = combine.applyAsLong(array[i - 1], array[i]);
        }
    }

    public static void parallelPrefix(double[] array, DoubleBinaryOperator combine) {
        for (int i = 1; i < array.length; i++) {
            array[i] = combine.applyAsDouble(array[i - 1], array[i]);
        }
    }
}
