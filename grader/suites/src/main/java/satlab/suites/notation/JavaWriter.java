package satlab.suites.notation;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Stream;
import io.vavr.control.Option;
import satlab.formula.Clause;
import satlab.logic.Position;
import satlab.logic.Prop;
import satlab.problems.Puzzle;

/** Writes values as Java expressions, with simple names for the classes of Vavr and of the course. */
enum JavaWriter {
    /** With constructors and factories alone, as a playground needs. */
    PLAIN,
    /** With the helpers of {@code satlab.suites.junit.Values}, as the stages' test classes have. */
    SHORT;

    private static final Writer ITEMS = new Writer(Notation.MOST_ITEMS, true);
    private static final int MOST_PAIRS_IN_OF = 10;

    String write(Object value) {
        if (value instanceof Integer || value instanceof Boolean) {
            return value.toString();
        } else if (value instanceof Long) {
            return value + "L";
        } else if (value instanceof Clause clause) {
            return call(this == SHORT ? "clause" : "Clause.of", clause.literals());
        } else if (value instanceof Set<?> set) {
            return set(set);
        } else if (value instanceof Map<?, ?> map) {
            return map(map);
        } else if (value instanceof List<?> list) {
            return this == SHORT ? call("list", list) : factory("List", list);
        } else if (value instanceof Seq<?> items) {
            return factory(
                    items instanceof Stream<?> ? "Stream" : items.getClass().getSimpleName(), items);
        } else if (value instanceof Option<?> option) {
            return option.isEmpty() ? "Option.none()" : call("Option.some", option);
        } else if (value instanceof Tuple tuple) {
            return call("Tuple.of", tuple.toSeq());
        } else if (value instanceof String text) {
            return Writer.quoted(text);
        } else if (value instanceof Enum<?> constant) {
            return name(constant.getDeclaringClass()) + "." + constant.name();
        } else if (value instanceof Prop) {
            return "Prop.parse(\"" + value + "\")";
        } else if (value instanceof Position position) {
            return call("Position.of", position.steps());
        } else if (value instanceof Puzzle) {
            return value.toString();
        } else if (value instanceof Record record) {
            return call("new " + name(record.getClass()), Writer.components(record));
        }
        throw Writer.unwritable(value);
    }

    private String set(Set<?> set) {
        if (set instanceof HashSet<?>) {
            return factory("HashSet", set);
        }
        if (this == SHORT && !set.isEmpty() && (set.head() instanceof Integer || set.head() instanceof Clause)) {
            return call(set.head() instanceof Integer ? "set" : "formula", set);
        }
        return factory("TreeSet", set);
    }

    private String map(Map<?, ?> map) {
        if (this == SHORT && isExtended(map)) {
            return "extended(" + String.join(", ", ITEMS.each(map, this::entry)) + ")";
        }
        List<List<Object>> pairs = List.ofAll(map).map(entry -> List.of(entry._1, entry._2));
        // No "of" takes more pairs than a few, so the others are put in afterwards.
        boolean manyClauses = map.size() > MOST_PAIRS_IN_OF && isExtended(map);
        int inOf = manyClauses ? 0 : MOST_PAIRS_IN_OF;
        String start = manyClauses
                ? "TreeMap.<Clause, Clause>empty()"
                : factory(
                        map instanceof HashMap<?, ?> ? "HashMap" : "TreeMap",
                        pairs.take(inOf).flatMap(pair -> pair));
        return start + pairs.drop(inOf).map(pair -> call(".put", pair)).mkString();
    }

    private static boolean isExtended(Map<?, ?> map) {
        return !map.isEmpty() && map.head()._1 instanceof Clause && map.head()._2 instanceof Clause;
    }

    private String entry(Tuple2<?, ?> entry) {
        return entry._1.equals(entry._2)
                ? call("whole", ((Clause) entry._1).literals())
                : call("shrunk", entry.toSeq());
    }

    private String factory(String type, Iterable<?> items) {
        return items.iterator().hasNext() ? call(type + ".of", items) : type + ".empty()";
    }

    private String call(String method, Iterable<?> arguments) {
        return method + "(" + String.join(", ", ITEMS.each(arguments, this::write)) + ")";
    }

    private static String name(Class<?> type) {
        return type.getName().substring(type.getName().lastIndexOf('.') + 1).replace('$', '.');
    }
}
