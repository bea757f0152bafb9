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
        encoder.require(simplified, true);
        return encoder.clauses;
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

        /** Forces a formula to have a value. What must hold outright needs no name. */
        void require(Prop formula, boolean value) {
            Polarity polarity = value ? Polarity.POSITIVE : Polarity.NEGATIVE;
            if (formula instanceof Prop.Not negation) {
                require(negation.operand(), !value);
            } else if (!(formula instanceof Prop.Binary binary)) {
                int variable = literal(formula, polarity);
                clauses = clauses.prepend(Clause.of(value ? variable : -variable));
            } else if (fixesBothOperands(binary.connective(), value)) {
                require(binary.left(), binary.connective() != Connective.OR);
                require(binary.right(), value);
            } else {
                int left = operand(binary, 1, polarity);
                int right = operand(binary, 2, polarity);
                clauses = clauses.prependAll(saying(binary.connective(), left, right, value));
            }
        }

        /** Returns a literal that implies the formula (positive), follows from it (negative), or both. */
        int literal(Prop formula, Polarity polarity) {
            if (formula instanceof Prop.Not negation) {
                return -literal(negation.operand(), polarity.flip());
            }
            if (!(formula instanceof Prop.Binary binary)) {
                return ((Prop.Variable) formula).number();
            }
            int left = operand(binary, 1, polarity);
            int right = operand(binary, 2, polarity);
            int name = ++lastVariable;
            if (polarity != Polarity.NEGATIVE) {
                unless(-name, saying(binary.connective(), left, right, true));
            }
            if (polarity != Polarity.POSITIVE) {
                unless(name, saying(binary.connective(), left, right, false));
            }
            return name;
        }

        int operand(Prop.Binary parent, int which, Polarity polarity) {
            Prop operand = which == 1 ? parent.left() : parent.right();
            return switch (parent.connective()) {
                case AND, OR -> literal(operand, polarity);
                case IMPLIES -> literal(operand, which == 1 ? polarity.flip() : polarity);
                case IFF -> literal(operand, Polarity.BOTH);
            };
        }

        void unless(int escape, List<Clause> required) {
            for (Clause clause : required) {
                clauses = clauses.prepend(new Clause(clause.literals().add(escape)));
            }
        }
    }

    private static boolean fixesBothOperands(Connective connective, boolean value) {
        return connective != Connective.IFF && value == (connective == Connective.AND);
    }

    /** Returns the clauses that give a value to the literals a and b, joined by a connective. */
    private static List<Clause> saying(Connective connective, int a, int b, boolean value) {
        return switch (connective) {
            case AND -> value ? List.of(Clause.of(a), Clause.of(b)) : List.of(Clause.of(-a, -b));
            case OR -> saying(Connective.AND, -a, -b, !value);
            case IMPLIES -> saying(Connective.OR, -a, b, value);
            case IFF -> value ? List.of(Clause.of(-a, b), Clause.of(a, -b)) : saying(connective, a, -b, true);
        };
    }
}
