package satlab.suites.notation;

import java.util.List;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * A call and its answer, as Java values.
 *
 * @param call the call in the notation; two examples with the same input have the same text, however they were typed
 */
@API(status = API.Status.INTERNAL)
public record Example(String name, List<Object> arguments, Object answer, String call) {
    public Example {
        arguments = List.copyOf(arguments);
    }

    /** Makes an example whose call is {@code name(arguments)}. */
    public Example(String name, List<Object> arguments, Object answer) {
        this(
                name,
                arguments,
                answer,
                arguments.stream().map(Notation::write).collect(Collectors.joining(", ", name + "(", ")")));
    }

    @Override
    public String toString() {
        return call() + " = " + Notation.write(answer);
    }
}
