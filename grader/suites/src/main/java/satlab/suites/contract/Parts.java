package satlab.suites.contract;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Showing and shrinking an input that is a list of parts. */
@API(status = API.Status.INTERNAL)
public final class Parts {
    private static final int FEW = 6;
    static final int MOST_UNCOUNTED = 10;

    private Parts() {}

    public static <T> String join(
            Collection<T> parts, String open, String separator, String close, Function<T, String> show) {
        StringJoiner text = new StringJoiner(separator, open, close);
        parts.forEach(part -> text.add(show.apply(part)));
        return text.toString();
    }

    /** Lists the ways to drop parts, from half of many down to one, and then the ways to shrink one. */
    public static <T> List<List<T>> smaller(List<T> parts, Function<T, List<T>> shrink) {
        List<Supplier<List<T>>> smaller = new ArrayList<>();
        for (int piece = parts.size() > FEW ? parts.size() / 2 : 1; piece > 0; piece /= 2) {
            for (int i = 0; i < parts.size(); i += piece) {
                int from = i;
                int to = Math.min(parts.size(), from + piece);
                smaller.add(() -> replaced(parts, from, to, List.of()));
            }
        }
        for (int i = 0; i < parts.size(); i++) {
            int at = i;
            List<T> ways = shrink.apply(parts.get(at));
            IntStream.range(0, ways.size())
                    .forEach(way -> smaller.add(() -> replaced(parts, at, at + 1, List.of(ways.get(way)))));
        }
        return lazily(smaller, Supplier::get);
    }

    /** Maps a list as it is read. A large input has thousands of smaller ones, and few of them are ever tried. */
    public static <A, B> List<B> lazily(List<A> list, Function<A, B> change) {
        return new Lazy<>(list.size(), index -> change.apply(list.get(index)));
    }

    /** Joins two lists without reading them. */
    public static <T> List<T> both(List<T> first, List<T> second) {
        return new Lazy<>(
                first.size() + second.size(),
                index -> index < first.size() ? first.get(index) : second.get(index - first.size()));
    }

    /** Says how many parts there are, if they are too many to count by eye. */
    public static String counted(String whole, int count, String parts) {
        return count > MOST_UNCOUNTED ? whole + " of " + count + " " + parts : "";
    }

    private static <T> List<T> replaced(List<T> parts, int from, int to, List<T> others) {
        List<T> changed = new ArrayList<>(parts.subList(0, from));
        changed.addAll(others);
        changed.addAll(parts.subList(to, parts.size()));
        return changed;
    }

    private static final class Lazy<T> extends AbstractList<T> {
        private final int size;
        private final IntFunction<T> element;

        Lazy(int size, IntFunction<T> element) {
            this.size = size;
            this.element = element;
        }

        @Override
        public T get(int index) {
            return element.apply(index);
        }

        @Override
        public int size() {
            return size;
        }
    }
}
