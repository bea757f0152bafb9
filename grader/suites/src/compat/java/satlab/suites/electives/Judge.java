package satlab.suites.electives;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Input;
import satlab.suites.kit.Check;
import satlab.suites.kit.Wrong;

/**
 * A check on {@link Input}s.
 *
 * @param <C> the cases
 * @param call the Java to paste, with {@code %s} for the case
 * @param precondition what a shrunk case must still meet
 * @deprecated write a {@link satlab.suites.definition.Definition}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public record Judge<C extends Input<C>>(String call, Consumer<C> contract, Predicate<C> precondition)
        implements Check<C> {
    private static final int LONGEST_SHOWN = 400;
    private static final int LONGEST_PASTED = 3000;

    public static <C extends Input<C>> Judge<C> of(String call, Consumer<C> contract) {
        return new Judge<>(call, contract, input -> true);
    }

    /** Shows a value, or the start of a long one. */
    public static String brief(Object value) {
        String text = value.toString();
        return text.length() <= LONGEST_SHOWN ? text : text.substring(0, LONGEST_SHOWN) + " ...";
    }

    static void refuse(Optional<Fault> found) {
        found.ifPresent(fault -> {
            throw new Wrong(fault.expected(), fault.actual(), fault.why(), fault.mistakes());
        });
    }

    @Override
    public void run(C input) {
        contract.accept(input);
    }

    @Override
    public String logic(C input) {
        return brief(input.logic());
    }

    @Override
    public String java(C input) {
        String java = call.replace("%s", input.java());
        return java.length() <= LONGEST_PASTED ? java : "";
    }

    @Override
    public int size(C input) {
        return input.size();
    }

    @Override
    public List<C> shrink(C input) {
        return input.smaller().stream().filter(precondition).toList();
    }
}
