package satlab.grader.skeleton;

import io.vavr.collection.Traversable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import satlab.formats.BadInput;
import satlab.grader.course.Contract;
import satlab.grader.course.Exercise;
import satlab.solver.Result;
import satlab.suites.definition.Definitions;
import satlab.suites.derived.Derived;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;
import satlab.suites.notation.NotationError;

/** Writes an example of the Javadoc as a statement of a test class. */
final class Statements {
    private static final int WIDTH = 120 - 12;
    private static final String BREAK = "\n" + " ".repeat(20);

    // An empty collection does not show what it is one of, but its type does.
    private static final Map<String, String> EMPTY = Map.of(
            "TreeSet<Integer>", "set()", "TreeSet<Clause>", "formula()", "TreeMap<Clause, Clause>", "extended()");

    private Statements() {}

    /** Returns nothing for an example that is not a plain call whose answers are all shown. */
    static Optional<String> of(Exercise exercise, Contract.Example example) {
        try {
            return example.call()
                    .filter(call -> !example.comment().contains("one right answer"))
                    .flatMap(call -> exercise.file().api().stream()
                            .filter(method -> method.getName().equals(call.method()) && Notation.supports(method))
                            .findFirst()
                            .map(method -> statement(exercise, method, call)));
        } catch (NotationError notAPlainCall) {
            return Optional.empty();
        }
    }

    /** Nothing but its model method vouches for a derived exercise, so a slip in either must not reach students. */
    static void requireTrue(Exercise exercise, Contract contract) {
        if (Definitions.of(exercise) instanceof Derived derived) {
            derived.describe();
            for (Contract.Example example : contract.examples()) {
                Examples.untruth(exercise, example).ifPresent(why -> {
                    throw new BadInput(exercise.file().path(), example.line(), why);
                });
            }
        }
    }

    static String quoted(String text) {
        return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }

    private static String statement(Exercise exercise, Method method, Contract.Call call) {
        String written = call.method() + "(" + call.arguments() + ")";
        Cursor cursor = new Cursor(written);
        List<Object> values = Notation.call(method, cursor);
        cursor.end();
        List<String> arguments = new ArrayList<>();
        for (Type type : method.getGenericParameterTypes()) {
            arguments.add(java(values.get(arguments.size()), type));
        }
        String owner = exercise.file().simpleName();
        // The Javadoc shows a result's interpretation, and its history only in a comment.
        boolean result = method.getReturnType().getName().equals(Result.class.getName());
        List<String> parts = new ArrayList<>(List.of(
                quoted(written),
                "() -> " + (Modifier.isStatic(method.getModifiers()) ? owner : "new " + owner + "()") + "."
                        + method.getName() + "(" + String.join(", ", arguments) + ")"
                        + (result ? ".interpretation()" : "")));
        for (String answer : call.answers()) {
            Object value = Notation.read(method.getGenericReturnType(), answer);
            parts.add(java(value instanceof Result run ? run.interpretation() : value, method.getGenericReturnType()));
        }
        boolean unordered = call.anyOrder() && io.vavr.collection.Seq.class.isAssignableFrom(method.getReturnType());
        String start = "expect." + (unordered ? "inAnyOrder" : call.answers().size() > 1 ? "oneOf" : "answer") + "(";
        String line = String.join(", ", parts) + ");";
        if (start.length() + line.length() <= WIDTH) {
            return start + line;
        }
        return start + BREAK + (line.length() <= WIDTH - 8 ? line : String.join("," + BREAK, parts) + ");");
    }

    private static String java(Object value, Type type) {
        String simple = type.getTypeName().replaceAll("\\b(?:[a-z]\\w*\\.)+", "");
        return value instanceof Traversable<?> members && members.isEmpty() && EMPTY.containsKey(simple)
                ? EMPTY.get(simple)
                : Notation.shortJava(value);
    }
}
