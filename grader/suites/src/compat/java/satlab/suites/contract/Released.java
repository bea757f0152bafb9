package satlab.suites.contract;

import satlab.suites.definition.Code;
import satlab.suites.definition.Definitions;

/** Leads from the released checks, which take an exercise as a lambda, to the definitions. */
@Deprecated
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // An exercise's name fixes its types.
final class Released {
    private Released() {}

    static <I extends Input<I>> Spec<I> spec(String exercise, Code code) {
        return (Spec<I>) Definitions.of(exercise).on(code);
    }

    static <T> T at(Object[] arguments, int index) {
        return (T) arguments[index];
    }
}
