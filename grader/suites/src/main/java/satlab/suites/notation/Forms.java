package satlab.suites.notation;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Array;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.Stream;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import satlab.extended.Action;
import satlab.extended.Step;
import satlab.formula.Clause;
import satlab.logic.Position;
import satlab.logic.Prop;
import satlab.logic.SyntaxError;
import satlab.problems.Move;
import satlab.problems.Puzzle;
import satlab.solver.Edge;
import satlab.solver.Graph;
import satlab.solver.Result;

/**
 * How each type is read. Types are told apart by name, because a signature may come from another class loader than the
 * one whose values are wanted.
 */
final class Forms {
    private static final String SET = "a set is written like {1, 2}, or {}";
    private static final String LIST = "a list is written in square brackets, like [1, 2], or []";
    private static final String CLAUSE = "a clause is written like {-2, 1}, or {}";
    private static final String FORMULA = "a formula is a set of clauses, like {{-2, 1}, {3}}";
    private static final String EXTENDED = "an extended formula is written like {{2} <- {-1, 2}, {3, 4}}";
    private static final String ACTION = "an action is Nop, Decide(-2), Pure(1) or Unit(2, {-1, 2})";
    private static final String HISTORY = "a history is written newest first, like [Decide(-2): {}, Nop: {{-2, 1}}]";
    private static final String GRAPH = "a graph is written like nodes {1, 2}, edges {1-2}";
    private static final String PROP = "a formula is written like x1 & ~x2 ==> x3";
    private static final int LONGEST_PROP = 100_000;

    private Forms() {}

    /** Reads the values of one type. */
    record Form(String suggestion, Function<Cursor, ?> reader) {
        Object read(Cursor text) {
            return text.within(suggestion, () -> reader.apply(text));
        }
    }

    /** Throws {@link UnsupportedOperationException} for a type that has no notation. */
    static Form of(Type type) {
        if (type instanceof WildcardType wildcard) {
            return of(wildcard.getUpperBounds()[0]);
        }
        if (type instanceof ParameterizedType generic) {
            return generic(generic);
        }
        return switch (type.getTypeName()) {
            case "int", "java.lang.Integer" -> new Form("", Cursor::number);
            case "long", "java.lang.Long" -> new Form("", Cursor::whole);
            case "boolean", "java.lang.Boolean" ->
                new Form("write true or false", text -> text.choice(List.of("true", "false")) == 0);
            case "java.lang.String" -> new Form("a text is written like \"abc\"", Cursor::quoted);
            case "satlab.formula.Clause" -> new Form(CLAUSE, Forms::clause);
            case "satlab.extended.Step" -> new Form(HISTORY, Forms::step);
            case "satlab.solver.Edge" -> new Form(GRAPH, Forms::edge);
            case "satlab.solver.Graph" -> new Form(GRAPH, Forms::graph);
            case "satlab.solver.Result" -> new Form("write the interpretation: Some({-2, 1}) or None", Forms::result);
            case "satlab.logic.Prop" -> new Form(PROP, Forms::prop);
            case "satlab.logic.Position" -> new Form("a position is root, or steps like 2.1", Forms::position);
            case "satlab.problems.Move" -> new Form("a move is written like 3 onto 1, or 3 onto table", Forms::move);
            case "satlab.problems.Puzzle" -> new Form("write Puzzle.of(\"1 3 | 2\", \"3 2 1\")", Forms::puzzle);
            default -> declared(local(type));
        };
    }

    private static Form generic(ParameterizedType type) {
        Type[] inner = type.getActualTypeArguments();
        List<Form> parts = Arrays.stream(inner).map(Forms::of).toList();
        Form first = parts.get(0);
        boolean clauses =
                Arrays.stream(inner).allMatch(part -> part.getTypeName().equals(Clause.class.getName()));
        String list = first.suggestion().equals(HISTORY) ? HISTORY : LIST;
        Function<Cursor, List<Object>> listed = text -> text.list(() -> first.read(text));
        return switch (type.getRawType().getTypeName().replaceFirst("^io\\.vavr\\.(collection\\.|control\\.)?", "")) {
            case "TreeSet", "SortedSet", "Set" -> {
                ordered(inner[0]);
                // To somebody who wrote a clause for a formula, the form of a clause would be no news.
                Form member = clauses ? new Form("", first.reader()) : first;
                yield new Form(clauses ? FORMULA : SET, text -> sorted(text.set(() -> member.read(text))));
            }
            case "HashSet" -> new Form(SET, text -> HashSet.ofAll(text.set(() -> first.read(text))));
            case "List", "Seq", "LinearSeq" -> new Form(list, listed.andThen(io.vavr.collection.List::ofAll));
            case "Stream" -> new Form(list, listed.andThen(Stream::ofAll));
            case "Vector", "IndexedSeq" -> new Form(list, listed.andThen(Vector::ofAll));
            case "Array" -> new Form(list, listed.andThen(Array::ofAll));
            case "TreeMap", "SortedMap", "Map" -> {
                ordered(inner[0]);
                yield clauses
                        ? new Form(EXTENDED, Forms::extended)
                        : map(
                                first,
                                parts.get(1),
                                entries -> TreeMap.ofAll(sorted(List.of()).comparator(), entries));
            }
            case "HashMap" -> map(first, parts.get(1), HashMap::ofAll);
            case "Option" -> new Form("write None, or Some(...)", text -> option(text, () -> first.read(text)));
            case "Tuple2", "Tuple3" -> new Form("a tuple is written like (1, 2)", text -> tuple(text, parts));
            default -> throw unsupported(type);
        };
    }

    /** An enum's constant is its name, and a record is its name and components, like {@code Pure(1)}. */
    private static Form declared(Class<?> type) {
        if (type.isEnum()) {
            List<Object> constants = List.of((Object[]) type.getEnumConstants());
            List<String> names =
                    constants.stream().map(one -> ((Enum<?>) one).name()).toList();
            return new Form("write one of " + String.join(", ", names), text -> constants.get(text.choice(names)));
        }
        List<Class<?>> kinds = type.isSealed() ? List.of(type.getPermittedSubclasses()) : List.of(type);
        if (!kinds.stream().allMatch(Class::isRecord)) {
            throw unsupported(type);
        }
        List<String> names = kinds.stream().map(Class::getSimpleName).toList();
        return new Form(
                Action.class.isAssignableFrom(type) ? ACTION : "write " + String.join("(...) or ", names) + "(...)",
                text -> record(text, kinds.get(text.choice(names))));
    }

    private static Object record(Cursor text, Class<?> type) {
        int start = text.place();
        RecordComponent[] components = type.getRecordComponents();
        // The handout's comments leave the brackets out, as in Decide -8.
        boolean bracketed = components.length > 1 || text.sees("(");
        if (bracketed) {
            text.expect("(");
        }
        Object[] values = new Object[components.length];
        for (int i = 0; i < values.length; i++) {
            boolean literal = Action.class.isAssignableFrom(type) && i == 0;
            values[i] = literal ? text.literal() : (i == 0 ? text : text.comma()).read(components[i].getGenericType());
        }
        if (bracketed) {
            text.expect(")");
        }
        try {
            return type.getDeclaredConstructor(Arrays.stream(components)
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (InvocationTargetException e) {
            throw text.errorAt(start, String.valueOf(e.getCause().getMessage()), "see " + type.getSimpleName());
        } catch (ReflectiveOperationException e) {
            throw unsupported(type);
        }
    }

    private static Clause clause(Cursor text) {
        return new Clause(TreeSet.ofAll(text.set(text::literal)));
    }

    static TreeMap<Clause, Clause> extended(Cursor text) {
        return TreeMap.ofAll(entries(text, () -> {
            Clause current = text.within(EXTENDED, () -> clause(text));
            return Tuple.of(current, text.skip("<-") || text.skip("\u2190") ? clause(text) : current);
        }));
    }

    private static Step step(Cursor text) {
        return new Step(text.read(Action.class), text.expect(":").within(EXTENDED, () -> extended(text)));
    }

    private static Edge edge(Cursor text) {
        return new Edge(text.number(), text.expect("-").number());
    }

    private static Graph graph(Cursor text) {
        List<Integer> nodes = text.expect("nodes").set(text::number);
        return new Graph(
                TreeSet.ofAll(nodes), TreeSet.ofAll(text.comma().expect("edges").set(() -> edge(text))));
    }

    /** The handout shows a run's interpretation, and leaves out its history. */
    private static Result result(Cursor text) {
        return new Result(option(text, () -> clause(text).literals()), io.vavr.collection.List.empty());
    }

    private static Prop prop(Cursor text) {
        int start = text.place();
        String written = text.rest();
        if (written.length() > LONGEST_PROP) {
            throw text.errorAt(start, "this formula has over " + LONGEST_PROP + " characters", "use a smaller one");
        }
        try {
            return Prop.parse(written);
        } catch (SyntaxError e) {
            throw text.errorAt(start + e.column() - 1, e.problem(), PROP);
        }
    }

    private static Position position(Cursor text) {
        Position position = Position.ROOT;
        for (boolean more = !text.skip("root"); more; more = text.skip(".")) {
            if (!text.sees("1") && !text.sees("2")) {
                throw text.expected("1 or 2");
            }
            position = position.child(text.skip("1") || !text.skip("2") ? 1 : 2);
        }
        return position;
    }

    private static Move move(Cursor text) {
        int block = text.number();
        return new Move(block, text.expect("onto").skip("table") ? Puzzle.TABLE : text.number());
    }

    private static Puzzle puzzle(Cursor text) {
        int start = text.place();
        String from = text.expect("Puzzle.of").expect("(").quoted();
        String to = text.comma().quoted();
        text.expect(")");
        try {
            return Puzzle.of(from, to);
        } catch (IllegalArgumentException e) {
            throw text.errorAt(start, e.getMessage(), "list each tower from its bottom, with | between towers");
        }
    }

    private static <T> Option<T> option(Cursor text, Supplier<T> content) {
        if (text.choice(List.of("None", "Some")) == 0) {
            return Option.none();
        }
        text.expect("(");
        T value = content.get();
        text.expect(")");
        return Option.some(value);
    }

    private static Tuple tuple(Cursor text, List<Form> parts) {
        List<Object> values = new ArrayList<>();
        for (Form part : parts) {
            values.add(part.read(text.expect(values.isEmpty() ? "(" : ",")));
        }
        text.expect(")");
        return values.size() == 2
                ? Tuple.of(values.get(0), values.get(1))
                : Tuple.of(values.get(0), values.get(1), values.get(2));
    }

    private static Form map(Form key, Form value, Function<Map<Object, Object>, Object> make) {
        return new Form(
                "a map is written like {key: value, key: value}, or {}",
                text -> make.apply(entries(text, () -> Tuple.of(key.read(text), value.read(text.expect(":"))))));
    }

    private static <K, V> Map<K, V> entries(Cursor text, Supplier<Tuple2<K, V>> entry) {
        Map<K, V> entries = new LinkedHashMap<>();
        text.set(() -> {
            int start = text.place();
            Tuple2<K, V> read = entry.get();
            V earlier = entries.put(read._1, read._2);
            if (earlier != null && !earlier.equals(read._2)) {
                throw text.errorAt(start, Notation.write(read._1) + " is a key twice", "keep one of the two entries");
            }
            return read;
        });
        return entries;
    }

    /** Uses Vavr's own comparator, as the sets that a student builds do. */
    private static TreeSet<Object> sorted(List<Object> members) {
        return TreeSet.<Object>narrow(TreeSet.<Integer>empty()).addAll(members);
    }

    private static void ordered(Type key) {
        Type raw = key instanceof ParameterizedType generic ? generic.getRawType() : key;
        if (!(raw instanceof Class<?> type && Comparable.class.isAssignableFrom(type))) {
            throw unsupported(key);
        }
    }

    private static Class<?> local(Type type) {
        try {
            return Class.forName(type.getTypeName(), false, Forms.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw unsupported(type);
        }
    }

    private static UnsupportedOperationException unsupported(Type type) {
        return new UnsupportedOperationException("the notation has no way to write " + type.getTypeName());
    }
}
