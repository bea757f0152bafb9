package satlab.grader.questions;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;
import io.vavr.collection.SortedSet;
import io.vavr.control.Option;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import satlab.extended.Action;
import satlab.extended.Step;
import satlab.formula.Clause;
import satlab.logic.Position;
import satlab.logic.Prop;
import satlab.solver.Graph;

/** Writes values as the handout does. */
final class Notation {
    private static final int MOST_ITEMS = 64;

    private Notation() {}

    /** Writes a value, unless it is endless, mutable, of no fixed order, or of a type that the handout lacks. */
    static Optional<String> tryToWrite(Object value) {
        try {
            return Optional.of(write(value));
        } catch (Unwritable e) {
            return Optional.empty();
        }
    }

    static String write(Object value) {
        if (value instanceof Integer
                || value instanceof Boolean
                || value instanceof Clause
                || value instanceof Prop
                || value instanceof Position) {
            return value.toString();
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Action action) {
            return action(action);
        } else if (value instanceof Step step) {
            return action(step.action()) + ": " + write(step.formula());
        } else if (value instanceof Graph graph) {
            return "nodes " + write(graph.nodes()) + ", edges "
                    + join("{", graph.edges(), edge -> edge.from() + "-" + edge.to(), "}");
        } else if (value instanceof Option<?> option) {
            return option.isEmpty() ? "None" : "Some(" + write(option.get()) + ")";
        } else if (value instanceof Tuple tuple) {
            return join("(", tuple.toSeq(), Notation::write, ")");
        } else if (value instanceof SortedMap<?, ?> map) {
            return join("{", map, Notation::entry, "}");
        } else if (value instanceof SortedSet<?> set) {
            return join("{", set, Notation::write, "}");
        } else if (value instanceof Seq<?> items) {
            return join("[", items, Notation::write, "]");
        }
        throw new Unwritable();
    }

    private static String action(Action action) {
        if (action instanceof Action.Unit unit) {
            return "Unit(" + unit.literal() + ", " + unit.clause() + ")";
        }
        String name = action.getClass().getSimpleName();
        return action.assumed().map(literal -> name + "(" + literal + ")").getOrElse(name);
    }

    private static String entry(Tuple2<?, ?> entry) {
        if (entry._1 instanceof Clause current && entry._2 instanceof Clause original) {
            return current.equals(original) ? current.toString() : current + " <- " + original;
        }
        return write(entry._1) + ": " + write(entry._2);
    }

    private static <T> String join(String open, Iterable<T> items, Function<T, String> writer, String close) {
        StringJoiner text = new StringJoiner(", ", open, close);
        int count = 0;
        for (T item : items) {
            if (++count > MOST_ITEMS) {
                throw new Unwritable();
            }
            text.add(writer.apply(item));
        }
        return text.toString();
    }

    private static final class Unwritable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unwritable() {
            super(null, null, false, false);
        }
    }
}
