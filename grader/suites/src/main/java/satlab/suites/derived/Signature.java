package satlab.suites.derived;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;

/** An exercise's parameters, and the inputs that can be made for them. */
final class Signature {
    private static final int LARGEST_LISTED = 9;

    private final List<Parameter> parameters = new ArrayList<>();

    /** Its domain is empty if only written cases can give it a value. */
    record Parameter(String name, Type type, Optional<Domain> domain) {
        @Override
        public String toString() {
            return type.getTypeName().replaceAll("\\b(?:[a-z]\\w*\\.)+", "") + " " + name;
        }
    }

    /** Takes the parameters' names, and the arguments of the examples. */
    Signature(Method method, List<String> names, List<List<Object>> examples) {
        Type[] types = method.getGenericParameterTypes();
        for (int i = 0; i < types.length; i++) {
            int at = i;
            String shown = examples.stream()
                    .map(values -> Notation.write(values.get(at)))
                    .collect(Collectors.joining(" "));
            parameters.add(new Parameter(names.get(i), types[i], Domains.of(types[i], names.get(i), shown)));
        }
    }

    static List<Object> read(Method method, Cursor text) {
        List<Object> values = new ArrayList<>();
        for (Type type : method.getGenericParameterTypes()) {
            values.add((values.isEmpty() ? text : text.comma()).read(type));
        }
        return values;
    }

    List<Parameter> parameters() {
        return parameters;
    }

    /** Tells whether inputs can be made up. The methods below need that. */
    boolean isOpen() {
        return parameters.stream().allMatch(parameter -> parameter.domain().isPresent());
    }

    /** Lists the smallest inputs that pass a test. A size that does not fit whole is sampled evenly. */
    List<Arguments> smallest(int most, int top, Predicate<Arguments> wanted) {
        Set<Arguments> found = new LinkedHashSet<>();
        for (int size = parameters.size(); size <= LARGEST_LISTED + parameters.size() && found.size() < most; size++) {
            List<List<Object>> ways = Choice.each(domains(), size, top);
            List<Arguments> layer = ways.stream()
                    .map(values -> new Arguments(this, values))
                    .filter(input -> !found.contains(input) && wanted.test(input))
                    .distinct()
                    .toList();
            int taken = Math.min(layer.size(), most - found.size());
            IntStream.range(0, taken).forEach(i -> found.add(layer.get((int) ((long) i * layer.size() / taken))));
            if (ways.size() == Domain.MOST_OF_A_SIZE) {
                break;
            }
        }
        return found.stream().sorted(Comparator.comparingInt(Arguments::size)).toList();
    }

    Arguments draw(Random random, int parts, int top) {
        return new Arguments(
                this,
                domains().stream()
                        .map(domain -> domain.draw(random, parts, top))
                        .toList());
    }

    /** Makes an input in which one argument is large, or all are. Equal seeds give the same kind for any count. */
    Arguments large(long seed, int count) {
        Random random = new Random(seed);
        int focus = random.nextInt(2 * parameters.size());
        boolean tailLast = random.nextBoolean();
        List<Object> values = new ArrayList<>();
        for (Domain domain : domains()) {
            Random own = new Random(random.nextLong());
            if (focus != values.size() && focus < parameters.size()) {
                values.add(domain.draw(own, 2, Domain.TOP_OF_TAIL));
            } else {
                // A count beside a collection most often says how much of it to look at.
                values.add(
                        domain instanceof Whole whole && !whole.hasNames() && own.nextBoolean()
                                ? count
                                : domain.large(own, count));
            }
        }
        int above = (count + 2) * (Domain.TOP_OF_TAIL + 1);
        Arguments input = new Arguments(this, values);
        return tailLast ? input.renumbered(number -> number <= Domain.TOP_OF_TAIL ? number + above : number) : input;
    }

    private List<Domain> domains() {
        return parameters.stream()
                .map(parameter -> parameter.domain().orElseThrow())
                .toList();
    }
}
