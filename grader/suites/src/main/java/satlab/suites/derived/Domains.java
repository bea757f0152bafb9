package satlab.suites.derived;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.formula.Clause;
import satlab.suites.notation.Notation;

/** Chooses a parameter's domain by its type and, where an {@code int} could mean several things, by its name. */
final class Domains {
    private static final UnaryOperator<Object> ITSELF = UnaryOperator.identity();

    static final Many CLAUSE = new Many(
            Whole.LITERAL,
            int.class,
            ITSELF,
            literals -> new Clause(
                    TreeSet.ofAll(literals.stream().map(Integer.class::cast).toList())),
            "a clause");
    static final Many FORMULA = new Many(CLAUSE, Clause.class, ITSELF, Domains::sorted, "a formula");
    static final Many ASSUMED = new Many(Whole.LITERAL, int.class, null, io.vavr.collection.List::ofAll, "literals");

    private final String shown;
    private final Map<String, Domain> declared = new HashMap<>();

    private Domains(String shown) {
        this.shown = shown;
    }

    /**
     * Returns nothing for a type whose values cannot be made up.
     *
     * @param shown the parameter's values in the Javadoc's examples, which tell whether numbers may be 0 or negative
     */
    static Optional<Domain> of(Type type, String name, String shown) {
        try {
            return Optional.of(new Domains(shown).of(type, name.toLowerCase(Locale.ROOT)));
        } catch (UnsupportedOperationException unknown) {
            return Optional.empty();
        }
    }

    private Domain of(Type type, String name) {
        if (type instanceof ParameterizedType generic) {
            return generic(generic, name);
        }
        return switch (type.getTypeName()) {
            case "int", "java.lang.Integer" -> whole(name);
            case "boolean", "java.lang.Boolean" ->
                new Choice("true or false").or(Choice.Shape.constant(false)).or(Choice.Shape.constant(true));
            case "satlab.formula.Clause" -> CLAUSE;
            // Their parts depend on one another.
            case "satlab.extended.Step", "satlab.solver.Graph", "satlab.solver.Result", "satlab.problems.Puzzle" ->
                throw new UnsupportedOperationException();
            default -> declared(type);
        };
    }

    private Whole whole(String name) {
        if (name.contains("lit") && !name.matches(".*(split|count|num|max|min|size).*")) {
            return Whole.LITERAL;
        }
        if (name.matches("(.*variable|var)s?\\d?")) {
            return Whole.VARIABLE;
        }
        return name.matches("(.*number|value)s") || shown.matches("(?s).*-\\d.*") ? Whole.NUMBER : Whole.COUNT;
    }

    private Domain generic(ParameterizedType type, String name) {
        Type[] inner = type.getActualTypeArguments();
        String first = inner[0].getTypeName();
        boolean clauses = Stream.of(inner).allMatch(part -> part.getTypeName().equals(Clause.class.getName()));
        return switch (type.getRawType().getTypeName().replaceFirst("^io\\.vavr\\.(collection\\.|control\\.)?", "")) {
            case "TreeSet", "SortedSet", "Set" -> clauses ? FORMULA : set(inner[0], name);
            case "List", "Seq", "LinearSeq" ->
                first.equals("satlab.extended.Step")
                        ? Runs.HISTORY
                        : list(inner[0], name, io.vavr.collection.List::ofAll);
            case "Stream" -> list(inner[0], name, members -> io.vavr.collection.Stream.ofAll(List.copyOf(members)));
            case "Vector", "IndexedSeq" -> list(inner[0], name, io.vavr.collection.Vector::ofAll);
            case "TreeMap", "SortedMap", "Map" -> clauses ? Runs.EXTENDED : map(inner);
            case "Option" ->
                new Choice("an Option")
                        .or(Choice.Shape.constant(Option.none()))
                        .or(new Choice.Shape(
                                List.of(of(inner[0], name)),
                                any -> true,
                                one -> Option.some(one.get(0)),
                                Many::members));
            case "Tuple2" -> pair(inner);
            default -> throw new UnsupportedOperationException();
        };
    }

    /** In this course, a set of numbers is one of literals or of variables, unless its name or an example says not. */
    private Domain set(Type member, String name) {
        Domain domain = of(member, name);
        if (domain instanceof Whole && name.matches(".*(interpretation|model|assignment|assum).*")) {
            return new Many(
                    Whole.LITERAL,
                    member,
                    literal -> Math.abs((Integer) literal),
                    Domains::sorted,
                    "an interpretation");
        }
        if (domain instanceof Whole whole
                && !whole.hasNames()
                && !name.matches(".*(number|value).*")
                && !shown.matches("(?s).*\\b0\\b.*")) {
            domain = whole == Whole.NUMBER ? Whole.LITERAL : Whole.VARIABLE;
        }
        return new Many(domain, member, ITSELF, Domains::sorted, "a set, where each is " + domain.words());
    }

    private Domain list(Type member, String name, Function<List<Object>, Object> make) {
        Domain domain = of(member, name);
        return new Many(domain, member, null, make, "a list, where each is " + domain.words());
    }

    private Domain map(Type[] types) {
        return new Many(
                pair(types),
                new Pair(types),
                entry -> ((Tuple2<?, ?>) entry)._1,
                entries -> TreeMap.ofEntries(
                        sorted(List.of()).comparator(),
                        entries.stream()
                                .map(entry -> Tuple.<Object, Object>narrow((Tuple2<?, ?>) entry))
                                .toList()),
                "a map");
    }

    private Domain pair(Type[] types) {
        return new Choice("a pair")
                .or(new Choice.Shape(
                        List.of(of(types[0], ""), of(types[1], "")),
                        any -> true,
                        both -> Tuple.of(both.get(0), both.get(1)),
                        both -> Many.members(((Tuple) both).toSeq())));
    }

    /** An enum, a record, or a sealed type of records. */
    private Domain declared(Type type) {
        if (declared.containsKey(type.getTypeName())) {
            return declared.get(type.getTypeName());
        }
        if (!Notation.supports(type)) {
            throw new UnsupportedOperationException();
        }
        Class<?> local;
        try {
            local = Class.forName(type.getTypeName(), false, Domains.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new UnsupportedOperationException(e);
        }
        Choice choice = new Choice("any " + local.getSimpleName());
        declared.put(type.getTypeName(), choice);
        if (local.isEnum()) {
            Stream.of(local.getEnumConstants()).forEach(one -> choice.or(Choice.Shape.constant(one)));
        } else {
            (local.isSealed() ? List.of(local.getPermittedSubclasses()) : List.of(local))
                    .forEach(kind -> choice.or(shape(kind)));
        }
        return choice;
    }

    private Choice.Shape shape(Class<?> kind) {
        if (!kind.isRecord()) {
            throw new UnsupportedOperationException();
        }
        List<RecordComponent> components = List.of(kind.getRecordComponents());
        boolean variable = kind.getSimpleName().equals("Variable");
        return new Choice.Shape(
                components.stream()
                        .map(field -> of(field.getGenericType(), variable ? "variable" : field.getName()))
                        .toList(),
                kind::isInstance,
                fields -> construct(kind, components, fields),
                value -> split(value, components));
    }

    private static Object construct(Class<?> kind, List<RecordComponent> components, List<Object> fields) {
        try {
            return kind.getConstructor(
                            components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(fields.toArray());
        } catch (InvocationTargetException refused) {
            return null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<Object> split(Object value, List<RecordComponent> components) {
        List<Object> fields = new ArrayList<>();
        try {
            for (RecordComponent component : components) {
                fields.add(component.getAccessor().invoke(value));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        return fields;
    }

    /** Uses Vavr's own comparator, as the sets that a student builds do. */
    private static TreeSet<Object> sorted(List<Object> members) {
        return TreeSet.<Object>narrow(TreeSet.<Integer>empty()).addAll(members);
    }

    /** The type of a map's entry. */
    private static final class Pair implements ParameterizedType {
        private final Type[] parts;

        Pair(Type[] parts) {
            this.parts = parts.clone();
        }

        @Override
        public Type[] getActualTypeArguments() {
            return parts.clone();
        }

        @Override
        public Type getRawType() {
            return Tuple2.class;
        }

        @Override
        public Type getOwnerType() {
            return null;
        }

        @Override
        public String getTypeName() {
            return Stream.of(parts).map(Type::getTypeName).collect(Collectors.joining(", ", "io.vavr.Tuple2<", ">"));
        }
    }
}
