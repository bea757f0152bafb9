package satlab.grader.check;

import java.lang.reflect.Method;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import satlab.grader.course.Exercise;
import satlab.grader.source.JavaText;

/** Writes solutions that ignore their input. */
final class Constants {
    /** The most constants that any type has. */
    static final int ROUNDS = 2;

    private Constants() {}

    /** Lists the likeliest constants of a method's return type, as Java. */
    static List<String> of(Method method) {
        String type = method.getReturnType().getName();
        return switch (type.substring(type.lastIndexOf('.') + 1)) {
            case "boolean", "Boolean" -> List.of("false", "true");
            case "int", "Integer" -> List.of("0", "1");
            case "long" -> List.of("0L", "1L");
            case "Clause" -> List.of(type + ".of()");
            case "Option" -> List.of(type + ".none()");
            case "Prop" -> List.of("new " + type + ".Constant(false)", "new " + type + ".Constant(true)");
            case "Result" ->
                List.of("new " + type + "(io.vavr.control.Option.none(), io.vavr.collection.List.empty())");
            case "TreeSet", "TreeMap", "HashSet", "HashMap", "List", "Stream", "Vector" ->
                type.startsWith("io.vavr.") ? List.of(type + ".empty()") : List.of();
            default -> List.of();
        };
    }

    /** Gives an exercise's method a body that only returns a constant. */
    static String answering(String source, Exercise exercise, String constant) {
        String code = JavaText.code(source);
        Matcher header = Pattern.compile("\\bpublic\\s[^(){};=]*\\s"
                        + Pattern.quote(exercise.methods().get(0)) + "\\s*\\([^{;]*\\{")
                .matcher(code);
        if (!header.find()) {
            throw new IllegalStateException(exercise.name() + " has no public method");
        }
        return source.substring(0, header.end()) + " return " + constant + "; "
                + source.substring(JavaText.closingBrace(code, header.end() - 1));
    }
}
