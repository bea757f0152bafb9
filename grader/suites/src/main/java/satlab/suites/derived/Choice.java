package satlab.suites.derived;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import satlab.suites.contract.Parts;

/** Values of one of several shapes, each with its fields: booleans, enums, options, tuples and records. */
final class Choice implements Domain {
    private static final int MOST_TRIES = 200;

    private final List<Shape> shapes = new ArrayList<>();
    private final String words;

    /**
     * One of the shapes.
     *
     * @param make returns null for fields that make no value
     */
    record Shape(
            List<Domain> fields,
            Predicate<Object> fits,
            Function<List<Object>, Object> make,
            Function<Object, List<Object>> split) {
        static Shape constant(Object value) {
            return new Shape(List.of(), value::equals, none -> value, same -> List.of());
        }
    }

    Choice(String words) {
        this.words = words;
    }

    /** Shapes are added afterwards, so that a field can have this very domain. */
    Choice or(Shape shape) {
        shapes.add(shape);
        return this;
    }

    /** Lists the ways to give values to some domains whose sizes add up, up to {@link #MOST_OF_A_SIZE}. */
    static List<List<Object>> each(List<Domain> domains, int size, int top) {
        if (domains.isEmpty()) {
            return size == 0 ? List.of(List.of()) : List.of();
        }
        List<Domain> others = domains.subList(1, domains.size());
        List<List<Object>> ways = new ArrayList<>();
        for (int first = size - others.size(); first > 0 && ways.size() < MOST_OF_A_SIZE; first--) {
            List<Object> values = others.isEmpty() && first < size
                    ? List.of()
                    : domains.get(0).ofSize(first, top);
            List<List<Object>> rests = values.isEmpty() ? List.of() : each(others, size - first, top);
            for (Object value : values) {
                for (int i = 0; i < rests.size() && ways.size() < MOST_OF_A_SIZE; i++) {
                    ways.add(Parts.both(List.of(value), rests.get(i)));
                }
            }
        }
        return ways;
    }

    @Override
    public List<Object> ofSize(int size, int top) {
        return shapes.stream()
                .flatMap(shape -> each(shape.fields(), size - 1, top).stream().map(shape.make()))
                .filter(Objects::nonNull)
                .limit(MOST_OF_A_SIZE)
                .toList();
    }

    @Override
    public Object draw(Random random, int parts, int top) {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Shape shape = shapes.get(random.nextInt(shapes.size()));
            boolean nested = shape.fields().contains(this);
            if (nested && parts <= 0) {
                continue;
            }
            Object value = shape.make()
                    .apply(shape.fields().stream()
                            .map(field -> field.draw(random, nested ? parts / 2 : parts, top))
                            .toList());
            if (value != null) {
                return value;
            }
        }
        throw new IllegalArgumentException("no value was found for " + words);
    }

    @Override
    public List<Object> smaller(Object value) {
        Shape shape = shapeOf(value);
        List<Object> parts = shape.split().apply(value);
        List<Object> smaller = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            if (shape.fields().get(i) == this) {
                smaller.add(parts.get(i));
            }
            for (Object less : shape.fields().get(i).smaller(parts.get(i))) {
                List<Object> changed = new ArrayList<>(parts);
                changed.set(i, less);
                smaller.add(less == null ? null : shape.make().apply(changed));
            }
        }
        return smaller;
    }

    @Override
    public boolean admits(Object value) {
        Shape shape = shapeOf(value);
        List<Object> parts = shape.split().apply(value);
        return IntStream.range(0, parts.size())
                .allMatch(i -> shape.fields().get(i).admits(parts.get(i)));
    }

    @Override
    public boolean hasNames() {
        return shapes.stream()
                .flatMap(shape -> shape.fields().stream())
                .allMatch(field -> field == this || field.hasNames());
    }

    @Override
    public String words() {
        return words;
    }

    private Shape shapeOf(Object value) {
        return shapes.stream()
                .filter(shape -> shape.fits().test(value))
                .findFirst()
                .orElseThrow();
    }
}
