package satlab.logic;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import satlab.formula.Formula;

public final class Logic {
    private Logic() {}

    public static Prop not(Prop operand) {
        if (operand instanceof Prop.Constant c) {
            return c.value() ? Prop.FALSE : Prop.TRUE;
        }
        if (operand instanceof Prop.Not n) {
            return n.operand();
        }
        return new Prop.Not(operand);
    }

    public static Prop and(Prop left, Prop right) {
        if (left instanceof Prop.Constant c) {
            return c.value() ? right : Prop.FALSE;
        }
        if (right instanceof Prop.Constant c) {
            return c.value() ? left : Prop.FALSE;
        }
        return new Prop.Binary(Connective.AND, left, right);
    }

    public static Prop or(Prop left, Prop right) {
        if (left instanceof Prop.Constant c) {
            return c.value() ? Prop.TRUE : right;
        }
        if (right instanceof Prop.Constant c) {
            return c.value() ? Prop.TRUE : left;
        }
        return new Prop.Binary(Connective.OR, left, right);
    }

    public static Prop implies(Prop left, Prop right) {
        if (left instanceof Prop.Constant c) {
            return c.value() ? right : Prop.TRUE;
        }
        if (right instanceof Prop.Constant c) {
            return c.value() ? Prop.TRUE : not(left);
        }
        return new Prop.Binary(Connective.IMPLIES, left, right);
    }

    public static Prop iff(Prop left, Prop right) {
        if (left instanceof Prop.Constant c) {
            return c.value() ? right : not(right);
        }
        if (right instanceof Prop.Constant c) {
            return c.value() ? left : not(left);
        }
        return new Prop.Binary(Connective.IFF, left, right);
    }

    public static Prop simplify(Prop formula) {
        if (formula instanceof Prop.Not n) {
            return not(simplify(n.operand()));
        }
        if (formula instanceof Prop.Binary b) {
            Prop left = simplify(b.left());
            Prop right = simplify(b.right());
            switch (b.connective()) {
                case AND:
                    return and(left, right);
                case OR:
                    return or(left, right);
                case IMPLIES:
                    return implies(left, right);
                default:
                    return iff(left, right);
            }
        }
        return formula;
    }

    public static TreeSet<Integer> propVariables(Prop formula) {
        HashSet<Integer> found = new HashSet<>();
        Deque<Prop> todo = new ArrayDeque<>();
        todo.push(formula);
        while (!todo.isEmpty()) {
            Prop next = todo.pop();
            if (next instanceof Prop.Variable v) {
                found.add(v.number());
            } else if (next instanceof Prop.Not n) {
                todo.push(n.operand());
            } else if (next instanceof Prop.Binary b) {
                todo.push(b.left());
                todo.push(b.right());
            }
        }
        return TreeSet.ofAll(found);
    }

    public static boolean eval(TreeSet<Integer> interpretation, Prop formula) {
        if (formula instanceof Prop.Constant c) {
            return c.value();
        }
        if (formula instanceof Prop.Variable v) {
            return interpretation.contains(v.number());
        }
        if (formula instanceof Prop.Not n) {
            return !eval(interpretation, n.operand());
        }
        Prop.Binary b = (Prop.Binary) formula;
        boolean left = eval(interpretation, b.left());
        boolean right = eval(interpretation, b.right());
        return switch (b.connective()) {
            case AND -> left && right;
            case OR -> left || right;
            case IMPLIES -> !left || right;
            case IFF -> left == right;
        };
    }

    public static Option<TreeSet<Integer>> satisfiable(Prop formula) {
        for (TreeSet<Integer> candidate : Formula.interpretations(propVariables(formula))) {
            if (eval(candidate, formula)) {
                return Option.some(candidate);
            }
        }
        return Option.none();
    }

    public static boolean valid(Prop formula) {
        return satisfiable(new Prop.Not(formula)).isEmpty();
    }

    public static TreeMap<Position, Polarity> polarities(Prop part, Prop formula) {
        HashMap<Position, Polarity> found = new HashMap<>();
        walk(part, formula, Position.ROOT, Polarity.POSITIVE, found);
        return TreeMap.ofAll(found);
    }

    private static void walk(Prop part, Prop here, Position at, Polarity sign, HashMap<Position, Polarity> found) {
        if (here.equals(part)) {
            found.put(at, sign);
        } else if (here instanceof Prop.Not n) {
            walk(part, n.operand(), at.child(1), sign.flip(), found);
        } else if (here instanceof Prop.Binary b) {
            Polarity right = b.connective() == Connective.IFF ? Polarity.BOTH : sign;
            Polarity left = b.connective() == Connective.IMPLIES ? sign.flip() : right;
            walk(part, b.left(), at.child(1), left, found);
            walk(part, b.right(), at.child(2), right, found);
        }
    }
}
