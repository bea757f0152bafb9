package satlab.logic;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import satlab.formula.Formula;

/**
 * Stage 4: building, evaluating and inspecting formulas of any shape. Recursion is the natural tool here.
 *
 * <p>A formula is <b>simplified</b> when no constant is an operand of anything, and no negation is the operand of a
 * negation. The five smart constructors, {@link #not} to {@link #iff}, take simplified operands and return a simplified
 * formula with the meaning that their name says. They take <b>constant time</b>, so they look only at the top of an
 * operand, and they use each operand at most once. Any such result is accepted.
 */
public final class Logic {
    private Logic() {}

    /**
     * The smart constructor of a negation.
     *
     * <pre>{@code
     * not(x1)    =  ~x1
     * not(~x1)   =  x1
     * not(true)  =  false
     * }</pre>
     */
    public static Prop not(Prop operand) {
        if (operand instanceof Prop.Constant constant) {
            return new Prop.Constant(!constant.value());
        }
        return operand instanceof Prop.Not negation ? negation.operand() : new Prop.Not(operand);
    }

    /**
     * The smart constructor of a conjunction.
     *
     * <pre>{@code
     * and(x1, x2)     =  x1 & x2
     * and(x1, true)   =  x1
     * and(false, x2)  =  false
     * }</pre>
     */
    public static Prop and(Prop left, Prop right) {
        if (left instanceof Prop.Constant constant) {
            return constant.value() ? right : left;
        }
        return right instanceof Prop.Constant ? and(right, left) : new Prop.Binary(Connective.AND, left, right);
    }

    /**
     * The smart constructor of a disjunction.
     *
     * <pre>{@code
     * or(x1, x2)     =  x1 | x2
     * or(x1, true)   =  true
     * or(false, x2)  =  x2
     * }</pre>
     */
    public static Prop or(Prop left, Prop right) {
        if (left instanceof Prop.Constant constant) {
            return constant.value() ? left : right;
        }
        return right instanceof Prop.Constant ? or(right, left) : new Prop.Binary(Connective.OR, left, right);
    }

    /**
     * The smart constructor of an implication, which is false only when its left is true and its right is false.
     *
     * <pre>{@code
     * implies(x1, x2)      =  x1 ==> x2
     * implies(false, x2)   =  true
     * implies(~x1, false)  =  x1
     * }</pre>
     */
    public static Prop implies(Prop left, Prop right) {
        return left instanceof Prop.Constant || right instanceof Prop.Constant
                ? or(not(left), right)
                : new Prop.Binary(Connective.IMPLIES, left, right);
    }

    /**
     * The smart constructor of an equivalence, which is true when its operands agree.
     *
     * <pre>{@code
     * iff(x1, x2)        =  x1 <==> x2
     * iff(x1, false)     =  ~x1
     * iff(false, false)  =  true
     * }</pre>
     */
    public static Prop iff(Prop left, Prop right) {
        if (left instanceof Prop.Constant constant) {
            return constant.value() ? right : not(right);
        }
        return right instanceof Prop.Constant ? iff(right, left) : new Prop.Binary(Connective.IFF, left, right);
    }

    /**
     * Returns a simplified formula with the same meaning as any formula, and with no more occurrences of variables.
     *
     * <pre>{@code
     * simplify(~~x1 & (x2 | false))  =  x1 & x2
     * simplify(~(x1 ==> true))       =  false
     * simplify(x1 & ~x1)             =  x1 & ~x1   // already simplified, though never true
     * }</pre>
     */
    public static Prop simplify(Prop formula) {
        if (formula instanceof Prop.Not negation) {
            return not(simplify(negation.operand()));
        }
        if (formula instanceof Prop.Binary binary) {
            Prop left = simplify(binary.left());
            Prop right = simplify(binary.right());
            return switch (binary.connective()) {
                case AND -> and(left, right);
                case OR -> or(left, right);
                case IMPLIES -> implies(left, right);
                case IFF -> iff(left, right);
            };
        }
        return formula;
    }

    /**
     * Returns the numbers of the variables that occur in a formula, whether or not they affect its value.
     *
     * <pre>{@code
     * propVariables(x30 & ~(x1 | x30))  =  {1, 30}
     * propVariables(x2 | true)          =  {2}
     * propVariables(false)              =  {}
     * }</pre>
     */
    public static TreeSet<Integer> propVariables(Prop formula) {
        return addVariables(formula, TreeSet.empty());
    }

    /**
     * Returns the value of a formula. Variable n is true if the interpretation holds the literal n, and false
     * otherwise.
     *
     * <pre>{@code
     * eval({-2, 1}, x1 ==> x2)    =  false
     * eval({-2, -1}, x1 <==> x2)  =  true
     * eval({}, ~x1)               =  true   // a variable left out is false
     * }</pre>
     *
     * <p>Law: a formula and its simplified form have the same value.
     */
    public static boolean eval(TreeSet<Integer> interpretation, Prop formula) {
        if (formula instanceof Prop.Variable variable) {
            return interpretation.contains(variable.number());
        }
        if (formula instanceof Prop.Not negation) {
            return !eval(interpretation, negation.operand());
        }
        if (formula instanceof Prop.Binary binary) {
            boolean left = eval(interpretation, binary.left());
            boolean right = eval(interpretation, binary.right());
            return switch (binary.connective()) {
                case AND -> left && right;
                case OR -> left || right;
                case IMPLIES -> !left || right;
                case IFF -> left == right;
            };
        }
        return ((Prop.Constant) formula).value();
    }

    /**
     * Returns a model of a formula, if it has one: any interpretation under which {@link #eval} is true. Try the
     * interpretations of its variables in turn, and stop at the first model.
     *
     * <pre>{@code
     * satisfiable(x1 & ~x2)  =  Some({-2, 1})
     * satisfiable(x1 & ~x1)  =  None
     * satisfiable(true)      =  Some({})
     * }</pre>
     */
    public static Option<TreeSet<Integer>> satisfiable(Prop formula) {
        return Formula.interpretations(propVariables(formula)).find(candidate -> eval(candidate, formula));
    }

    /**
     * Tells whether a formula is true under every interpretation, stopping at the first under which it is not.
     *
     * <pre>{@code
     * valid(x1 | ~x1)   =  true
     * valid(x1 ==> x2)  =  false
     * valid(false)      =  false
     * }</pre>
     *
     * <p>Law: a formula is valid exactly when its negation is not satisfiable.
     */
    public static boolean valid(Prop formula) {
        return satisfiable(new Prop.Not(formula)).isEmpty();
    }

    /**
     * Returns the position and the polarity of each subformula that {@code equals} the part.
     *
     * <p>The whole formula is positive. The operand of a negation and the left of an implication have the flipped
     * polarity of their parent; both operands of an equivalence have {@code BOTH}; all others have their parent's.
     *
     * <pre>{@code
     * polarities(x1, x1 ==> ~~x1)  =  {1: NEGATIVE, 2.1.1: POSITIVE}
     * polarities(x1, ~x1 <==> x2)  =  {1.1: BOTH}
     * polarities(~x1, ~x1)         =  {root: POSITIVE}
     * polarities(x3, x1 & x2)      =  {}
     * }</pre>
     */
    public static TreeMap<Position, Polarity> polarities(Prop part, Prop formula) {
        return occurrences(part, formula, Position.ROOT, Polarity.POSITIVE, TreeMap.empty());
    }

    private static TreeSet<Integer> addVariables(Prop formula, TreeSet<Integer> found) {
        if (formula instanceof Prop.Not negation) {
            return addVariables(negation.operand(), found);
        }
        if (formula instanceof Prop.Binary binary) {
            return addVariables(binary.right(), addVariables(binary.left(), found));
        }
        return formula instanceof Prop.Variable variable ? found.add(variable.number()) : found;
    }

    private static TreeMap<Position, Polarity> occurrences(
            Prop part, Prop formula, Position here, Polarity polarity, TreeMap<Position, Polarity> found) {
        if (formula.equals(part)) {
            return found.put(here, polarity);
        }
        if (formula instanceof Prop.Not negation) {
            return occurrences(part, negation.operand(), here.child(1), polarity.flip(), found);
        }
        if (formula instanceof Prop.Binary binary) {
            Polarity right = binary.connective() == Connective.IFF ? Polarity.BOTH : polarity;
            Polarity left = binary.connective() == Connective.IMPLIES ? right.flip() : right;
            TreeMap<Position, Polarity> withLeft = occurrences(part, binary.left(), here.child(1), left, found);
            return occurrences(part, binary.right(), here.child(2), right, withLeft);
        }
        return found;
    }
}
