package satlab.logic;

import io.vavr.collection.List;
import satlab.formula.Clause;

/** Stage 4: from a formula of any shape to clauses. Loops, recursion and mutable state are all allowed. */
public final class Tseitin {
    private Tseitin() {}

    /**
     * Converts any formula to clauses, using fresh variables as names for its subformulas.
     *
     * <p><b>Meaning.</b> The clauses are satisfiable exactly when the formula is, and every model of the clauses is a
     * model of the formula. So the formula's variables keep their numbers. The simplest way to keep the fresh ones
     * apart from them is to count on from the largest.
     *
     * <p><b>Size.</b> A subformula with one polarity needs only one direction of its definition. Return at most: 2
     * clauses for each connective, or 4 if it is somewhere inside an equivalence; 1 for each constant; and 2 more.
     * A negation counts as a connective. All the clauses together hold at most three times that many literals.
     *
     * <p><b>Time.</b> Close to linear. That is why the result is a list, in any order: {@code prepend} takes constant
     * time.
     *
     * <pre>{@code
     * toCnf(x1 | (x2 & x3))  =  [{1, 4}, {-4, 3}, {-4, 2}]   // one right answer of many: 4 names x2 & x3
     * toCnf(true)            =  []
     * toCnf(x1 & false)      =  [{}]
     * }</pre>
     */
    public static List<Clause> toCnf(Prop formula) {
        Prop simplified = Logic.simplify(formula);
        if (simplified instanceof Prop.Constant constant) {
            return constant.value() ? List.empty() : List.of(Clause.of());
        }
        Encoder encoder = new Encoder(largestVariable(formula));
        int whole = encoder.literal(simplified, Polarity.POSITIVE);
        return encoder.clauses.prepend(Clause.of(whole));
    }

    private static int largestVariable(Prop formula) {
        if (formula instanceof Prop.Not negation) {
            return largestVariable(negation.operand());
        }
        if (formula instanceof Prop.Binary binary) {
            return Math.max(largestVariable(binary.left()), largestVariable(binary.right()));
        }
        return formula instanceof Prop.Variable variable ? variable.number() : 0;
    }

    /** Gathers the clauses of a formula that has no constant. */
    private static final class Encoder {
        private List<Clause> clauses = List.empty();
        private int lastVariable;

        Encoder(int lastVariable) {
            this.lastVariable = lastVariable;
        }

        /** Returns a literal that implies the formula (positive), follows from it (negative), or both. */
        int literal(Prop formula, Polarity polarity) {
            if (formula instanceof Prop.Variable variable) {
                return variable.number();
            }
            if (formula instanceof Prop.Not negation) {
                return -literal(negation.operand(), polarity.flip());
            }
            Prop.Binary binary = (Prop.Binary) formula;
            Connective connective = binary.connective();
            Polarity right = connective == Connective.IFF ? Polarity.BOTH : polarity;
            Polarity left = connective == Connective.IMPLIES ? right.flip() : right;
            int a = literal(binary.left(), left);
            int b = literal(binary.right(), right);
            int name = ++lastVariable;
            if (polarity != Polarity.NEGATIVE) {
                clauses = clauses.prependAll(nameImplies(name, connective, a, b));
            }
            if (polarity != Polarity.POSITIVE) {
                clauses = clauses.prependAll(impliesName(name, connective, a, b));
            }
            return name;
        }
    }

    /** Returns the clauses of {@code name ==> (a connective b)}. */
    private static List<Clause> nameImplies(int name, Connective connective, int a, int b) {
        return switch (connective) {
            case AND -> List.of(Clause.of(-name, a), Clause.of(-name, b));
            case OR -> List.of(Clause.of(-name, a, b));
            case IMPLIES -> List.of(Clause.of(-name, -a, b));
            case IFF -> List.of(Clause.of(-name, -a, b), Clause.of(-name, a, -b));
        };
    }

    /** Returns the clauses of {@code (a connective b) ==> name}. */
    private static List<Clause> impliesName(int name, Connective connective, int a, int b) {
        return switch (connective) {
            case AND -> List.of(Clause.of(name, -a, -b));
            case OR -> List.of(Clause.of(name, -a), Clause.of(name, -b));
            case IMPLIES -> List.of(Clause.of(name, a), Clause.of(name, -b));
            case IFF -> List.of(Clause.of(name, a, b), Clause.of(name, -a, -b));
        };
    }
}
