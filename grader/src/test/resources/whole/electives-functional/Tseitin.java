package satlab.logic;

import io.vavr.collection.List;
import satlab.formula.Clause;

public final class Tseitin {
    private Tseitin() {}

    /** A literal for a subformula, the largest variable in use, and the clauses so far. */
    private record Named(int literal, int last, List<Clause> clauses) {
        Named as(int other) {
            return new Named(other, last, clauses);
        }
    }

    public static List<Clause> toCnf(Prop formula) {
        Prop simple = Logic.simplify(formula);
        if (simple instanceof Prop.Constant c) {
            return c.value() ? List.empty() : List.of(Clause.of());
        }
        int last = Logic.propVariables(formula).last();
        Named root = name(simple, Polarity.POSITIVE, new Named(0, last, List.empty()));
        return root.clauses().prepend(Clause.of(root.literal()));
    }

    private static Named name(Prop p, Polarity sign, Named before) {
        if (p instanceof Prop.Variable v) {
            return before.as(v.number());
        }
        if (p instanceof Prop.Not n) {
            Named inner = name(n.operand(), sign.flip(), before);
            return inner.as(-inner.literal());
        }
        Prop.Binary node = (Prop.Binary) p;
        Connective op = node.connective();
        Polarity inside = op == Connective.IFF ? Polarity.BOTH : sign;
        Named left = name(node.left(), op == Connective.IMPLIES ? inside.flip() : inside, before);
        Named right = name(node.right(), inside, left);
        int a = left.literal();
        int b = right.literal();
        int x = right.last() + 1;
        List<Clause> definition = switch (op) {
            case AND -> List.of(Clause.of(-x, a), Clause.of(-x, b), Clause.of(x, -a, -b));
            case OR -> List.of(Clause.of(-x, a, b), Clause.of(x, -a), Clause.of(x, -b));
            case IMPLIES -> List.of(Clause.of(-x, -a, b), Clause.of(x, a), Clause.of(x, -b));
            case IFF -> List.of(Clause.of(-x, -a, b), Clause.of(-x, a, -b), Clause.of(x, a, b), Clause.of(x, -a, -b));
        };
        List<Clause> needed =
                definition.filter(c -> sign == Polarity.BOTH || c.contains(sign == Polarity.POSITIVE ? -x : x));
        return new Named(x, x, right.clauses().prependAll(needed));
    }
}
