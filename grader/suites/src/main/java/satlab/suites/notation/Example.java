package satlab.suites.notation;

import java.util.List;
import java.util.stream.Collectors;

/** A call and its answer, as Java values. */
public record Example(String name, List<Object> arguments, Object answer) {
    public Example {
        arguments = List.copyOf(arguments);
    }

    /** Writes the call. Two examples with the same input give the same text, however they were typed. */
    public String call() {
        return arguments.stream().map(Notation::write).collect(Collectors.joining(", ", name + "(", ")"));
    }

    @Override
    public String toString() {
        return call() + " = " + Notation.write(answer);
    }
}
