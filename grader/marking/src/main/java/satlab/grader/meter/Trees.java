package satlab.grader.meter;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Compares Vavr's sorted sets and maps by their shape, on which the steps of every operation depend. */
final class Trees {
    private static final Set<String> PARTS = Set.of(
            "io.vavr.collection.TreeSet",
            "io.vavr.collection.TreeMap",
            "io.vavr.collection.RedBlackTreeModule$Node",
            "io.vavr.collection.RedBlackTreeModule$Empty");

    // Their own methods would count steps, and do not show the shape.
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> fields = Stream.of(PARTS.contains(type.getName()) ? type.getDeclaredFields() : new Field[0])
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .toList();
            fields.forEach(field -> field.setAccessible(true));
            return fields;
        }
    };

    private Trees() {}

    /** Tells whether two trees have the very same elements, in the same places, under the same comparator. */
    @SuppressWarnings("ReferenceEquality") // Equal elements may be trees of different shapes themselves.
    static boolean alike(Object one, Object other) {
        if (one == other) {
            return true;
        }
        if (one == null || other == null || one.getClass() != other.getClass()) {
            return false;
        }
        List<Field> fields = FIELDS.get(one.getClass());
        try {
            for (Field field : fields) {
                boolean same = field.getType().isPrimitive()
                        ? field.getLong(one) == field.getLong(other)
                        : alike(field.get(one), field.get(other));
                if (!same) {
                    return false;
                }
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return !fields.isEmpty();
    }
}
