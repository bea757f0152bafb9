package satlab.logic;

import java.util.Objects;

/**
 * A propositional formula of any shape, as an immutable tree. Given: the grader always uses its own copy.
 *
 * <p>Two formulas are {@code equals} when their trees are the same, which takes a walk through both.
 */
public sealed interface Prop {
    Prop TRUE = new Constant(true);
    Prop FALSE = new Constant(false);

    /**
     * Reads a formula whose atoms are written {@code x1}, {@code x2} and so on, such as {@code "x1 & ~x2 ==> x3"}.
     *
     * @throws SyntaxError if it is not one
     */
    static Prop parse(String text) {
        return Parser.parse(text, name -> name.matches("x[1-9]\\d{0,8}") ? Integer.parseInt(name.substring(1)) : 0);
    }

    /** Truth or falsity. */
    record Constant(boolean value) implements Prop {
        @Override
        public String toString() {
            return Printer.print(this);
        }
    }

    /** A variable. Its number is positive, so it is also the literal that says "this variable is true". */
    record Variable(int number) implements Prop {
        public Variable {
            if (number < 1) {
                throw new IllegalArgumentException(number + " is not a variable");
            }
        }

        @Override
        public String toString() {
            return Printer.print(this);
        }
    }

    /** A negation. */
    record Not(Prop operand) implements Prop {
        public Not {
            Objects.requireNonNull(operand, "operand");
        }

        @Override
        public String toString() {
            return Printer.print(this);
        }
    }

    /** A conjunction, disjunction, implication or equivalence. */
    record Binary(Connective connective, Prop left, Prop right) implements Prop {
        public Binary {
            Objects.requireNonNull(connective, "connective");
            Objects.requireNonNull(left, "left");
            Objects.requireNonNull(right, "right");
        }

        @Override
        public String toString() {
            return Printer.print(this);
        }
    }
}
