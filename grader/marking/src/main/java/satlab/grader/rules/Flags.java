package satlab.grader.rules;

import com.sun.source.tree.Tree;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import satlab.grader.tame.Machine;

/** The operators and JDK calls of which debug switches are made, with the results that they have during marking. */
final class Flags {
    private static final Set<String> LOGGERS = Set.of("java.util.logging.Logger", "java.lang.System.Logger");
    private static final Set<String> BELOW_INFO = Set.of("config", "fine", "finer", "finest", "debug", "trace");

    /** The values that have no object of their own here. */
    enum Opaque {
        NULL,
        ENVIRONMENT,
        PROPERTIES
    }

    private Flags() {}

    static boolean isLogger(ExecutableElement method) {
        return LOGGERS.contains(method.getEnclosingElement().toString());
    }

    /** Tells whether a logger's method, or a level, is one that is not shown by default. */
    static boolean isSilent(Element level) {
        return (level instanceof ExecutableElement || level.getKind().isField())
                && BELOW_INFO.contains(level.getSimpleName().toString().toLowerCase(Locale.ROOT));
    }

    static Optional<?> operate(Tree.Kind operator, Object operand) {
        if (operator == Tree.Kind.LOGICAL_COMPLEMENT && operand instanceof Boolean value) {
            return Optional.of(!value);
        }
        return Optional.empty();
    }

    static Optional<?> operate(Tree.Kind operator, Object left, Object right) {
        if (left instanceof Integer a && right instanceof Integer b) {
            return Optional.ofNullable(
                    switch (operator) {
                        case EQUAL_TO -> a.equals(b);
                        case NOT_EQUAL_TO -> !a.equals(b);
                        case LESS_THAN -> a < b;
                        case LESS_THAN_EQUAL -> a <= b;
                        case GREATER_THAN -> a > b;
                        case GREATER_THAN_EQUAL -> a >= b;
                        case AND -> a & b;
                        default -> null;
                    });
        }
        if (left instanceof Boolean a && right instanceof Boolean b) {
            return Optional.ofNullable(
                    switch (operator) {
                        case EQUAL_TO -> a.equals(b);
                        case NOT_EQUAL_TO, XOR -> !a.equals(b);
                        case AND, CONDITIONAL_AND -> a && b;
                        case OR, CONDITIONAL_OR -> a || b;
                        default -> null;
                    });
        }
        boolean identities = left == Opaque.NULL || right == Opaque.NULL || left instanceof VariableElement;
        return identities && (operator == Tree.Kind.EQUAL_TO || operator == Tree.Kind.NOT_EQUAL_TO)
                ? Optional.of(left.equals(right) == (operator == Tree.Kind.EQUAL_TO))
                : Optional.empty();
    }

    /** Returns the result of a call. The operands start with its receiver, if it has one. */
    static Optional<?> call(ExecutableElement method, List<Object> operands) {
        String name = method.getSimpleName().toString();
        Object first = operands.isEmpty() ? Opaque.NULL : operands.get(0);
        Object second = operands.size() < 2 ? Opaque.NULL : operands.get(1);
        String text = first instanceof String string ? string : "";
        if (first == Opaque.ENVIRONMENT || first == Opaque.PROPERTIES) {
            Object otherwise = operands.size() < 3 ? Opaque.NULL : operands.get(2);
            String value = first == Opaque.PROPERTIES ? Machine.getProperty(second.toString()) : null;
            return switch (name) {
                case "containsKey" -> Optional.of(value != null);
                case "get", "getOrDefault", "getProperty" -> Optional.of(Objects.requireNonNullElse(value, otherwise));
                default -> Optional.empty();
            };
        }
        if (first instanceof VariableElement constant && name.equals("ordinal")) {
            return Optional.of(constant.getEnclosingElement().getEnclosedElements().stream()
                    .filter(other -> other.getKind() == constant.getKind())
                    .toList()
                    .indexOf(constant));
        }
        return Optional.ofNullable(
                switch (method.getEnclosingElement().toString().replace("java.lang.", "") + "." + name) {
                    case "System.getenv" -> operands.isEmpty() ? Opaque.ENVIRONMENT : Opaque.NULL;
                    case "System.getProperties" -> Opaque.PROPERTIES;
                    case "System.getProperty" -> Objects.requireNonNullElse(Machine.getProperty(text), second);
                    case "Boolean.getBoolean" -> Machine.getBoolean(text);
                    case "Boolean.parseBoolean", "Boolean.valueOf" -> Boolean.parseBoolean(first.toString());
                    case "Integer.getInteger" -> second;
                    case "Integer.parseInt", "Integer.valueOf" ->
                        operands.size() == 1 && text.matches("-?[0-9]{1,9}") ? Integer.valueOf(text) : null;
                    case "String.equals" -> text.equals(second);
                    case "String.equalsIgnoreCase" -> second instanceof String other && text.equalsIgnoreCase(other);
                    case "String.isEmpty" -> text.isEmpty();
                    case "String.isBlank" -> text.isBlank();
                    case "java.util.Objects.nonNull" -> first != Opaque.NULL;
                    case "java.util.Objects.isNull" -> first == Opaque.NULL;
                    case "java.util.Objects.equals" -> first instanceof Number ? null : first.equals(second);
                    default -> null;
                });
    }
}
