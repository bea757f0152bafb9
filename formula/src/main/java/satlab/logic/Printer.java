package satlab.logic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntFunction;

/**
 * Writes formulas as the {@link Parser} reads them. Given.
 *
 * <p>A reader needs no table of precedence: every operand that has two operands itself is bracketed, except in a chain
 * such as {@code x1 & x2 & x3}.
 */
public final class Printer {
    private Printer() {}

    /** Writes variable n as {@code xn}. */
    public static String print(Prop formula) {
        return print(formula, variable -> "x" + variable);
    }

    /** Writes each variable under the name that {@code names} gives it. */
    public static String print(Prop formula, IntFunction<String> names) {
        StringBuilder text = new StringBuilder();
        // Formulas and pieces of text, the next on top. With no recursion, any depth can be printed.
        Deque<Object> pending = new ArrayDeque<>();
        pending.push(formula);
        while (!pending.isEmpty()) {
            Object next = pending.pop();
            if (next instanceof Prop.Binary binary) {
                Connective connective = binary.connective();
                boolean chain = binary.left() instanceof Prop.Binary left
                        && left.connective() == connective
                        && (connective == Connective.AND || connective == Connective.OR);
                push(pending, binary.right(), false);
                pending.push(" " + connective.symbol() + " ");
                push(pending, binary.left(), chain);
            } else if (next instanceof Prop.Not not) {
                text.append('~');
                push(pending, not.operand(), false);
            } else if (next instanceof Prop.Variable variable) {
                text.append(names.apply(variable.number()));
            } else if (next instanceof Prop.Constant constant) {
                text.append(constant.value());
            } else {
                text.append(next);
            }
        }
        return text.toString();
    }

    private static void push(Deque<Object> pending, Prop operand, boolean bare) {
        if (bare || !(operand instanceof Prop.Binary)) {
            pending.push(operand);
        } else {
            pending.push(")");
            pending.push(operand);
            pending.push("(");
        }
    }
}
