package satlab.grader.compile;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.grader.course.StageFile;
import satlab.grader.meter.Meter;
import satlab.grader.verdict.Place;

/** Writes the source that stands in for what is broken or absent. All of it fits on one line. */
final class Stubs {
    /** What every stand-in body starts with. */
    static final String THROW = "{ throw " + Meter.class.getName() + ".";

    private Stubs() {}

    static String notCompiled(String why, Place place) {
        return body("notCompiled", why, place);
    }

    static String missing(String why, Place place) {
        return body("missing", why, place);
    }

    /** Writes a whole stage file whose methods all have this body. */
    static String file(StageFile file, String body) {
        Class<?> template = file.template();
        String interfaces = names(template.getGenericInterfaces(), ", ");
        return "package " + file.packageName() + "; public final class " + file.simpleName()
                + typeParameters(template.getTypeParameters())
                + (interfaces.isEmpty() ? "" : " implements " + interfaces) + " { "
                + file.api().stream()
                        .map(method -> header(method, method.getName()) + body)
                        .collect(Collectors.joining(" "))
                + " }";
    }

    /** Writes a method with the course's signature that calls the student's method of that name. */
    static String bridge(Method method) {
        String arguments =
                Arrays.stream(method.getParameters()).map(Parameter::getName).collect(Collectors.joining(", "));
        return header(method, method.getName() + Signatures.BRIDGE) + "{ "
                + (method.getReturnType() == void.class ? "" : "return ") + method.getName() + "(" + arguments + "); }";
    }

    static String header(Method method, String name) {
        return (Modifier.isStatic(method.getModifiers()) ? "public static " : "public ")
                + typeParameters(method.getTypeParameters()) + name(method.getGenericReturnType()) + " " + name
                + Arrays.stream(method.getParameters())
                        .map(parameter -> declared(parameter) + " " + parameter.getName())
                        .collect(Collectors.joining(", ", "(", ") "));
    }

    /** Shows a method's header as a student would write it. */
    static String shown(Method method) {
        return header(method, method.getName())
                .replaceAll("\\b(?:[a-z]+\\.)+(?=[A-Z])", "")
                .strip();
    }

    private static String declared(Parameter parameter) {
        String type = name(parameter.getParameterizedType());
        return parameter.isVarArgs() ? type.replaceFirst("\\[]$", "...") : type;
    }

    private static String typeParameters(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                        .collect(Collectors.joining(", ", "<", "> "))
                        .replace(" extends java.lang.Object", "");
    }

    private static String names(Type[] types, String between) {
        return Stream.of(types).map(Stubs::name).collect(Collectors.joining(between));
    }

    private static String name(Type type) {
        return type.getTypeName().replace('$', '.');
    }

    private static String body(String factory, String why, Place place) {
        return THROW + factory + "(" + literal(why) + ", " + literal(place.file()) + ", " + place.line() + "); }";
    }

    /** Uses octal escapes, because a Unicode escape of a quote or a line end would end the literal. */
    private static String literal(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            literal.append(c < ' ' || c == '"' || c == '\\' ? String.format("\\%03o", (int) c) : c);
        }
        return literal.append('"').toString();
    }
}
