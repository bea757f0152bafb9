package satlab.logic;

import io.vavr.Tuple2;
import io.vavr.Tuple;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import satlab.formula.Formula;

public final class Logic {
    private Logic() {}

    public static Prop not(Prop p) {
        return p instanceof Prop.Not n
                ? n.operand()
                : p instanceof Prop.Constant c ? new Prop.Constant(!c.value()) : new Prop.Not(p);
    }

    public static Prop and(Prop left, Prop right) {
        return make(Connective.AND, left, right);
    }

    public static Prop or(Prop left, Prop right) {
        return make(Connective.OR, left, right);
    }

    public static Prop implies(Prop left, Prop right) {
        return or(not(left), right);
    }

    public static Prop iff(Prop left, Prop right) {
        return make(Connective.IFF, left, right);
    }

    private static boolean truth(Connective op, boolean a, boolean b) {
        return switch (op) {
            case AND -> a && b;
            case OR -> a || b;
            case IMPLIES -> !a || b;
            case IFF -> a == b;
        };
    }

    // With one operand known, a connective is a function of the other: a constant, the identity or negation.
    private static Prop make(Connective op, Prop left, Prop right) {
        if (left instanceof Prop.Constant c) {
            return unary(b -> truth(op, c.value(), b), right);
        }
        if (right instanceof Prop.Constant c) {
            return unary(a -> truth(op, a, c.value()), left);
        }
        return new Prop.Binary(op, left, right);
    }

    private static Prop unary(Predicate<Boolean> f, Prop p) {
        return f.test(true) == f.test(false) ? new Prop.Constant(f.test(true)) : f.test(true) ? p : not(p);
    }

    private interface Join<A> {
        A apply(Connective op, A left, A right);
    }

    private static <A> A fold(Prop p, Function<Prop, A> leaf, UnaryOperator<A> negate, Join<A> join) {
        if (p instanceof Prop.Binary b) {
            return join.apply(b.connective(), fold(b.left(), leaf, negate, join), fold(b.right(), leaf, negate, join));
        }
        return p instanceof Prop.Not n ? negate.apply(fold(n.operand(), leaf, negate, join)) : leaf.apply(p);
    }

    public static Prop simplify(Prop formula) {
        return fold(formula, p -> p, Logic::not, Logic::make);
    }

    public static TreeSet<Integer> propVariables(Prop formula) {
        return Logic.<TreeSet<Integer>>fold(
                formula,
                p -> p instanceof Prop.Variable v ? TreeSet.of(v.number()) : TreeSet.empty(),
                vs -> vs,
                (op, a, b) -> a.size() < b.size() ? b.addAll(a) : a.addAll(b));
    }

    public static boolean eval(TreeSet<Integer> interpretation, Prop formula) {
        return Logic.<Boolean>fold(
                formula,
                p -> p instanceof Prop.Variable v ? interpretation.contains(v.number()) : p.equals(Prop.TRUE),
                b -> !b,
                Logic::truth);
    }

    public static Option<TreeSet<Integer>> satisfiable(Prop formula) {
        return Formula.interpretations(propVariables(formula)).find(i -> eval(i, formula));
    }

    public static boolean valid(Prop formula) {
        return Formula.interpretations(propVariables(formula)).forAll(i -> eval(i, formula));
    }

    public static TreeMap<Position, Polarity> polarities(Prop part, Prop formula) {
        return polarities(part, formula, Position.ROOT, Polarity.POSITIVE);
    }

    private static TreeMap<Position, Polarity> polarities(Prop part, Prop p, Position at, Polarity sign) {
        if (p.equals(part)) {
            return TreeMap.of(at, sign);
        }
        if (p instanceof Prop.Binary b) {
            Tuple2<Polarity, Polarity> signs = switch (b.connective()) {
                case AND, OR -> Tuple.of(sign, sign);
                case IMPLIES -> Tuple.of(sign.flip(), sign);
                case IFF -> Tuple.of(Polarity.BOTH, Polarity.BOTH);
            };
            return polarities(part, b.left(), at.child(1), signs._1)
                    .merge(polarities(part, b.right(), at.child(2), signs._2));
        }
        return p instanceof Prop.Not n ? polarities(part, n.operand(), at.child(1), sign.flip()) : TreeMap.empty();
    }
}
