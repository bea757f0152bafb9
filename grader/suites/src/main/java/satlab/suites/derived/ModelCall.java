package satlab.suites.derived;

import java.lang.reflect.Method;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.meter.Meter;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definitions;
import satlab.suites.kit.Trial;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;

/** The far side of {@link Model}. It is public, and has only the JDK's types, because another class loader calls it. */
@API(status = API.Status.INTERNAL)
public final class ModelCall implements BiFunction<List<String>, Long, Map.Entry<String, Long>> {
    private final ClassLoader loader;
    private final Map<String, Code> code = new HashMap<>();

    public ModelCall(ClassLoader loader) {
        this.loader = loader;
        Meter.install();
    }

    /** Takes an exercise's name and its arguments. Returns the answer, or null if there is none, and the steps. */
    @Override
    public Map.Entry<String, Long> apply(List<String> call, Long limit) {
        Exercise exercise = Catalogue.exercise(call.get(0));
        Method method = Definitions.of(exercise).signature().orElseThrow();
        Object[] arguments = Signature.read(method, new Cursor(call.get(1))).toArray();
        Code model = code.computeIfAbsent(exercise.name(), name -> Code.in(loader, exercise));
        Meter.allow(limit);
        long before = Meter.steps();
        String answer;
        try {
            answer = Trial.call(() -> Notation.write(model.invoke(exercise.name(), arguments)));
        } catch (RuntimeException | VirtualMachineError thrown) {
            answer = null;
        }
        long steps = Meter.steps() - before;
        // The work between calls must not meet this call's stop.
        Meter.allow(limit);
        return new AbstractMap.SimpleImmutableEntry<>(answer, steps);
    }
}
