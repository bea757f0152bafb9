package satlab.suites.electives;

import java.util.ArrayList;
import java.util.List;

/** Shorter versions of a list. */
public final class Shrink {
    private static final int MOST_PIECES = 64;

    private Shrink() {}

    /** Leaves out each half, then each quarter and so on; single elements only from a short list. */
    public static <T> List<List<T>> shorter(List<T> list) {
        List<List<T>> shorter = new ArrayList<>();
        int size = list.size();
        for (int piece = (size + 1) / 2; piece > 0 && size / piece <= MOST_PIECES; piece /= 2) {
            for (int from = 0; from < size; from += piece) {
                List<T> rest = new ArrayList<>(list.subList(0, from));
                rest.addAll(list.subList(Math.min(size, from + piece), size));
                shorter.add(rest);
            }
        }
        return shorter;
    }
}
