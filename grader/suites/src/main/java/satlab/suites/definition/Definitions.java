package satlab.suites.definition;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;

/**
 * Finds definitions. That of {@code isPureLiteral} is {@code satlab.suites.exercises.stage1.IsPureLiteral}.
 * If there is no such class, or it only holds hints, the definition is derived from the model method.
 */
@API(status = API.Status.INTERNAL)
public final class Definitions {
    private static final String DERIVED = "satlab.suites.derived.Derived";

    // A definition keeps its cases, so every submission in a JVM shares them.
    private static final Map<String, Definition<?>> MADE = new ConcurrentHashMap<>();

    private Definitions() {}

    public static Definition<?> of(String exercise) {
        return of(Catalogue.exercise(exercise));
    }

    public static Definition<?> of(Exercise exercise) {
        return MADE.computeIfAbsent(exercise.name(), name -> make(exercise));
    }

    /** Tells whether an exercise has a definition of its own, which is more than hints. */
    public static boolean isWritten(Exercise exercise) {
        return load(className(exercise))
                .filter(Definition.class::isAssignableFrom)
                .isPresent();
    }

    /** Returns the name that an exercise's own class has, if it has one. */
    public static String className(Exercise exercise) {
        return "satlab.suites.exercises.stage" + exercise.stage() + "."
                + Character.toUpperCase(exercise.name().charAt(0))
                + exercise.name().substring(1);
    }

    private static Definition<?> make(Exercise exercise) {
        Class<?> type = load(className(exercise))
                .filter(Definition.class::isAssignableFrom)
                .or(() -> load(DERIVED))
                .orElseThrow(() -> new IllegalStateException(exercise.name() + " has no definition"));
        try {
            Definition<?> definition = (Definition<?>) type.getConstructor().newInstance();
            definition.define(exercise);
            return definition;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(type.getName() + " must be public, with a constructor of no parameters", e);
        }
    }

    private static Optional<Class<?>> load(String name) {
        try {
            return Optional.of(Class.forName(name, true, Definitions.class.getClassLoader()));
        } catch (ClassNotFoundException absent) {
            return Optional.empty();
        }
    }
}
