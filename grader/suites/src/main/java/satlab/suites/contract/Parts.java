package satlab.suites.contract;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** Showing and shrinking an input that is a list of parts. */
final class Parts {
    private Parts() {}

    static <T> String join(Collection<T> parts, String open, String separator, String close, Function<T, String> show) {
        StringJoiner text = new StringJoiner(separator, open, close);
        parts.forEach(part -> text.add(show.apply(part)));
        return text.toString();
    }

    /** Shows a Vavr collection of this type as Java. */
    static <T> String java(String type, Collection<T> parts, Function<T, String> show) {
        return parts.isEmpty() ? type + ".empty()" : join(parts, type + ".of(", ", ", ")", show);
    }

    /** Lists the ways to drop one part, and then the ways to shrink one. */
    static <T> List<List<T>> smaller(List<T> parts, Function<T, List<T>> shrink) {
        List<List<T>> smaller = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            List<T> rest = new ArrayList<>(parts);
            rest.remove(i);
            smaller.add(rest);
        }
        for (int i = 0; i < parts.size(); i++) {
            for (T less : shrink.apply(parts.get(i))) {
                List<T> changed = new ArrayList<>(parts);
                changed.set(i, less);
                smaller.add(changed);
            }
        }
        return smaller;
    }
}
