package satlab.suites.definition;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import satlab.suites.notation.Notation;

/** The mistakes that any exercise can have, which follow from its signature alone. */
final class Slips {
    private static final String UNCHANGED =
            "The code returns an argument unchanged. Vavr's methods change nothing: each returns a new"
                    + " value, which must be kept and returned.";
    private static final String EMPTY =
            "The code's answer is always empty. Check the value that it starts from, and that each result is kept:"
                    + " Vavr's methods return a new value, and change nothing.";
    private static final String NONE =
            "The code always answers None. It should answer Some where there is something to find.";
    private static final String ALWAYS = "The code answers %s whatever the input. The answer should depend on it.";
    private static final String OPPOSITE =
            "The code gives the opposite of the right answer every time. A condition is the wrong way"
                    + " round, or has a ! too few or too many.";

    private Slips() {}

    /** Makes the code that has the mistake, given a way to ask whether some code is right on the input at hand. */
    interface Slip {
        Code code(Predicate<Code> right);
    }

    static Map<String, Slip> of(Method method) {
        Map<String, Slip> slips = new LinkedHashMap<>();
        Type answer = method.getGenericReturnType();
        if (answer == boolean.class) {
            slips.put(ALWAYS.formatted(true), right -> Code.answering(true));
            slips.put(ALWAYS.formatted(false), right -> Code.answering(false));
            slips.put(OPPOSITE, right -> Code.answering(!right.test(Code.answering(true))));
        } else if (Notation.supports(answer) && !method.getReturnType().isPrimitive()) {
            List<Type> parameters = List.of(method.getGenericParameterTypes());
            for (int at : new int[] {parameters.indexOf(answer), parameters.lastIndexOf(answer)}) {
                if (at >= 0) {
                    slips.put(
                            UNCHANGED + (at == parameters.indexOf(answer) ? "" : " It is the last argument."),
                            right -> (name, arguments) -> arguments[at]);
                }
            }
            Map.of("{}", EMPTY, "[]", EMPTY, "None", NONE)
                    .forEach((text, description) -> OnlyAnswer.read(answer, text)
                            .ifPresent(constant -> slips.put(description, right -> Code.answering(constant))));
        }
        return slips;
    }
}
