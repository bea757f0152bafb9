package satlab.suites.notation;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Map;
import io.vavr.collection.Ordered;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Traversable;
import io.vavr.control.Option;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import satlab.extended.Step;
import satlab.formula.Clause;
import satlab.logic.Position;
import satlab.logic.Prop;
import satlab.problems.Move;
import satlab.problems.Puzzle;
import satlab.solver.Edge;
import satlab.solver.Graph;
import satlab.solver.Result;

/**
 * Writes values as the handout does.
 *
 * @param mostItems of any one collection, which may be endless
 * @param exact whether to refuse what could not be read again, or else to shorten it or use its {@code toString}
 */
record Writer(int mostItems, boolean exact) {
    String write(Object value) {
        if (value instanceof Integer || value instanceof Long || value instanceof Boolean || value instanceof Clause) {
            return value.toString();
        } else if (value instanceof Set<?> set) {
            return members(set, this::write);
        } else if (value instanceof Map<?, ?> map) {
            return members(map, this::entry);
        } else if (value instanceof Seq<?> items) {
            return "[" + String.join(", ", each(items, this::write)) + "]";
        } else if (value instanceof Option<?> option) {
            return option.isEmpty() ? "None" : "Some(" + write(option.get()) + ")";
        } else if (value instanceof Tuple tuple) {
            return "(" + String.join(", ", each(tuple.toSeq(), this::write)) + ")";
        } else if (value instanceof String text) {
            return quoted(text);
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Step step) {
            return write(step.action()) + ": " + write(step.formula());
        } else if (value instanceof Edge edge) {
            return edge.from() + "-" + edge.to();
        } else if (value instanceof Graph graph) {
            return "nodes " + write(graph.nodes()) + ", edges " + write(graph.edges());
        } else if (value instanceof Result result) {
            return write(result.interpretation());
        } else if (value instanceof Prop
                || value instanceof Position
                || value instanceof Move
                || value instanceof Puzzle) {
            return value.toString();
        } else if (value instanceof Record record && isReadable(record)) {
            List<String> parts = each(components(record), this::write);
            return record.getClass().getSimpleName() + (parts.isEmpty() ? "" : "(" + String.join(", ", parts) + ")");
        } else if (exact) {
            throw unwritable(value);
        }
        return String.valueOf(value);
    }

    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    static List<Object> components(Record record) {
        List<Object> values = new ArrayList<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                values.add(component.getAccessor().invoke(record));
            } catch (ReflectiveOperationException e) {
                throw unwritable(record);
            }
        }
        return values;
    }

    static UnsupportedOperationException unwritable(Object value) {
        return new UnsupportedOperationException("the notation has no way to write "
                + (value == null ? "null" : value.getClass().getName()));
    }

    private static boolean isReadable(Record record) {
        return java.lang.reflect.Modifier.isPublic(record.getClass().getModifiers());
    }

    private String entry(Tuple2<?, ?> entry) {
        if (entry._1 instanceof Clause current && entry._2 instanceof Clause original) {
            return current.equals(original) ? current.toString() : current + " <- " + original;
        }
        return write(entry._1) + ": " + write(entry._2);
    }

    /** The members of a hashed collection are sorted as text, so that a value is always written in one way. */
    private <T> String members(Traversable<T> members, Function<T, String> writer) {
        List<String> written = each(members, writer);
        if (!(members instanceof Ordered<?>) && written.size() <= mostItems) {
            written.sort(null);
        }
        return "{" + String.join(", ", written) + "}";
    }

    <T> List<String> each(Iterable<T> items, Function<? super T, String> writer) {
        List<String> written = new ArrayList<>();
        for (T item : items) {
            if (written.size() == mostItems) {
                if (exact) {
                    throw new UnsupportedOperationException("a collection has over " + mostItems + " items");
                }
                written.add("...");
                break;
            }
            written.add(writer.apply(item));
        }
        return written;
    }
}
