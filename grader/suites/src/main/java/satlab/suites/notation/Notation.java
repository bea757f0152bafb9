package satlab.suites.notation;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * Reads and writes the handout's notation. Reading throws a {@link NotationError} at the first fault in the text.
 * Reading a type, or writing a value, that has no notation throws an {@link UnsupportedOperationException}.
 */
@API(status = API.Status.INTERNAL)
public final class Notation {
    /** The most items that are written of one collection, which may be endless. */
    public static final int MOST_ITEMS = 100_000;

    private Notation() {}

    /** Tells whether values of a type can be written. */
    public static boolean supports(Type type) {
        try {
            return Forms.of(type) != null;
        } catch (UnsupportedOperationException e) {
            return false;
        }
    }

    /** Tells whether a method's arguments and answer can be written. */
    public static boolean supports(Method method) {
        return supports(method.getGenericReturnType())
                && List.of(method.getGenericParameterTypes()).stream().allMatch(Notation::supports);
    }

    /** Reads a whole text as one value. A {@code Result} is written as its interpretation, and has no history. */
    public static Object read(Type type, String text) {
        Cursor cursor = new Cursor(text);
        Object value = cursor.read(type);
        cursor.end();
        return value;
    }

    /** Reads {@code name(arguments) = answer}, which a comment may follow. */
    public static Example example(Method method, String line) {
        Cursor text = new Cursor(line);
        List<Object> arguments = call(method, text);
        return new Example(method.getName(), arguments, answer(method.getGenericReturnType(), text));
    }

    /** Reads {@code name(arguments)}, and returns the arguments. */
    public static List<Object> call(Method method, Cursor text) {
        Type[] types = method.getGenericParameterTypes();
        String names =
                Arrays.stream(method.getParameters()).map(Parameter::getName).collect(Collectors.joining(", "));
        return text.within("the call is " + method.getName() + "(" + names + ")", () -> {
            text.choice(List.of(method.getName()));
            text.expect("(");
            List<Object> arguments = new ArrayList<>();
            for (Type type : types) {
                arguments.add((arguments.isEmpty() ? text : text.comma()).read(type));
            }
            text.expect(")");
            return arguments;
        });
    }

    /** Reads {@code = answer}, up to the end of the text. */
    public static Object answer(Type type, Cursor text) {
        return answer(text, rest -> rest.read(type));
    }

    /** The same, given the way to read the answer. */
    public static Object answer(Cursor text, Function<Cursor, ?> reader) {
        Object answer = text.within("write the call, then =, then its answer", () -> {
            if (!text.skip("==")) {
                text.expect("=");
            }
            return reader.apply(text);
        });
        text.end();
        return answer;
    }

    /** Writes a value so that it can be read again. */
    public static String write(Object value) {
        return new Writer(MOST_ITEMS, true).write(value);
    }

    /** Writes a value, unless it has no notation, or holds a collection of more items than this. */
    public static Optional<String> tryToWrite(Object value, int mostItems) {
        try {
            return Optional.of(new Writer(mostItems, true).write(value));
        } catch (UnsupportedOperationException e) {
            return Optional.empty();
        }
    }

    /** Shows any value to a reader. A longer collection ends in three dots, and other types use {@code toString}. */
    public static String show(Object value, int mostItems) {
        return new Writer(mostItems, false).write(value);
    }

    /** Writes a value as Java, such as {@code TreeSet.of(Clause.of(-2, 1))}. */
    public static String java(Object value) {
        return JavaWriter.PLAIN.write(value);
    }

    /** Writes a value as Java that uses {@code satlab.suites.junit.Values}, such as {@code formula(clause(-2, 1))}. */
    public static String shortJava(Object value) {
        return JavaWriter.SHORT.write(value);
    }

    /** Rewrites every number in a text, apart from its sign. */
    public static String renumber(String text, IntUnaryOperator change) {
        StringBuilder changed = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int start = at;
            while (at < text.length() && Character.isDigit(text.charAt(at))) {
                at++;
            }
            if (at > start) {
                changed.append(change.applyAsInt(Integer.parseInt(text, start, at, 10)));
            } else {
                changed.append(text.charAt(at++));
            }
        }
        return changed.toString();
    }
}
