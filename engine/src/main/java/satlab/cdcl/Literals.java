package satlab.cdcl;

/**
 * Literals inside the engine. Variable {@code v}, counted from 0, has the literals {@code 2v} and {@code 2v + 1}
 * (negated), so a literal can index an array and sits next to its complement.
 */
final class Literals {
    /** Stands for "no literal" and for "no variable". */
    static final int NONE = -1;

    private Literals() {}

    static int positive(int variable) {
        return variable << 1;
    }

    static int literal(int variable, boolean value) {
        return variable << 1 | (value ? 0 : 1);
    }

    static int variable(int literal) {
        return literal >> 1;
    }

    static int not(int literal) {
        return literal ^ 1;
    }

    static boolean isPositive(int literal) {
        return (literal & 1) == 0;
    }
}
