package satlab.suites.electives;

import io.vavr.collection.TreeSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import satlab.logic.Connective;
import satlab.logic.Prop;

/** Takes formulas apart, and makes them up. */
public final class Props {
    public static final List<Connective> ALL = List.of(Connective.values());
    public static final List<Connective> NO_IFF = ALL.subList(0, 3);

    private Props() {}

    public static List<Prop> operands(Prop node) {
        if (node instanceof Prop.Binary binary) {
            return List.of(binary.left(), binary.right());
        }
        return node instanceof Prop.Not not ? List.of(not.operand()) : List.of();
    }

    /** Lists every subformula, each before its operands, left before right. */
    public static List<Prop> nodes(Prop formula) {
        return nodes(formula, Integer.MAX_VALUE);
    }

    /** Stops at a limit, since an answer that shares its subtrees can be of any size. */
    public static List<Prop> nodes(Prop formula, int limit) {
        List<Prop> nodes = new ArrayList<>();
        Deque<Prop> pending = new ArrayDeque<>(List.of(formula));
        while (!pending.isEmpty() && nodes.size() < limit) {
            Prop node = pending.pop();
            nodes.add(node);
            List<Prop> operands = operands(node);
            for (int i = operands.size() - 1; i >= 0; i--) {
                pending.push(operands.get(i));
            }
        }
        return nodes;
    }

    public static Prop join(Prop left, Connective connective, Prop right) {
        return new Prop.Binary(connective, left, right);
    }

    /** Returns the formula that is true where two formulas disagree. */
    public static Prop differ(Prop first, Prop second) {
        return join(first, Connective.IFF, new Prop.Not(second));
    }

    public static Prop literal(int literal) {
        Prop variable = new Prop.Variable(Math.abs(literal));
        return literal > 0 ? variable : new Prop.Not(variable);
    }

    /** Returns the formula that is true under just this interpretation of its variables. */
    public static Prop exactly(TreeSet<Integer> interpretation) {
        return interpretation
                .toList()
                .map(Props::literal)
                .reduceLeftOption((left, right) -> join(left, Connective.AND, right))
                .getOrElse(Prop.TRUE);
    }

    /** Lists every formula over x1, x2 and the constants that has just so many connectives. */
    public static List<Prop> every(int size) {
        if (size == 0) {
            return List.of(literal(1), literal(2), new Prop.Constant(true), new Prop.Constant(false));
        }
        List<Prop> all = new ArrayList<>();
        every(size - 1).forEach(operand -> all.add(new Prop.Not(operand)));
        for (int onTheLeft = 0; onTheLeft < size; onTheLeft++) {
            List<Prop> rights = every(size - 1 - onTheLeft);
            for (Prop left : every(onTheLeft)) {
                rights.forEach(right -> ALL.forEach(connective -> all.add(join(left, connective, right))));
            }
        }
        return all;
    }

    /** Draws variables from 1 up. */
    public static Supplier<Prop> variables(Random random, int count) {
        return () -> new Prop.Variable(1 + random.nextInt(count));
    }

    /** Draws one of four variables that are far apart, or next to each other but not from 1. */
    public static Supplier<Prop> sparse(Random random) {
        int first = 2 + random.nextInt(3);
        int[] numbers = {first, first + 1, first + 3, random.nextBoolean() ? 200 : 90_000};
        return () -> new Prop.Variable(numbers[random.nextInt(numbers.length)]);
    }

    /** Draws a constant one time in three, and otherwise one of three variables. */
    public static Supplier<Prop> withConstants(Random random) {
        Supplier<Prop> variables = variables(random, 3);
        return () -> random.nextInt(3) == 0 ? new Prop.Constant(random.nextBoolean()) : variables.get();
    }

    /** Draws a formula with so many connectives. It may hold double negations. */
    public static Prop random(Random random, int size, List<Connective> connectives, Supplier<Prop> leaves) {
        if (size == 0) {
            return leaves.get();
        }
        if (random.nextInt(4) == 0) {
            return new Prop.Not(random(random, size - 1, connectives, leaves));
        }
        int left = random.nextInt(size);
        return join(
                random(random, left, connectives, leaves),
                connectives.get(random.nextInt(connectives.size())),
                random(random, size - 1 - left, connectives, leaves));
    }

    /** Draws a formula that is as deep as it has connectives, leaning to one side. It is simplified. */
    public static Prop spine(Random random, int size, List<Connective> connectives, int variables, boolean leftwards) {
        Supplier<Prop> leaves = variables(random, variables);
        Prop spine = leaves.get();
        for (int i = 0; i < size; i++) {
            Connective connective = connectives.get(random.nextInt(connectives.size()));
            spine = leftwards ? join(spine, connective, leaves.get()) : join(leaves.get(), connective, spine);
        }
        return spine;
    }

    /** Returns a formula with the same meaning, in which some connectives are written in terms of others. */
    public static Prop disguised(Prop formula, Random random) {
        List<Prop> parts =
                operands(formula).stream().map(part -> disguised(part, random)).toList();
        if (!(formula instanceof Prop.Binary binary) || random.nextBoolean()) {
            return rebuilt(formula, parts);
        }
        Prop notA = new Prop.Not(parts.get(0));
        Prop notB = new Prop.Not(parts.get(1));
        return switch (binary.connective()) {
            case AND -> new Prop.Not(join(notB, Connective.OR, notA));
            case OR -> new Prop.Not(join(notB, Connective.AND, notA));
            case IMPLIES, IFF -> join(notB, binary.connective(), notA);
        };
    }

    /** Lists the formulas in which one subformula gives way to one of its operands. */
    static List<Prop> smaller(Prop formula) {
        List<Prop> parts = operands(formula);
        List<Prop> smaller = new ArrayList<>(parts);
        for (int i = 0; i < parts.size(); i++) {
            for (Prop part : smaller(parts.get(i))) {
                List<Prop> changed = new ArrayList<>(parts);
                changed.set(i, part);
                smaller.add(rebuilt(formula, changed));
            }
        }
        return smaller;
    }

    private static Prop rebuilt(Prop node, List<Prop> parts) {
        if (node instanceof Prop.Binary binary) {
            return join(parts.get(0), binary.connective(), parts.get(1));
        }
        return parts.isEmpty() ? node : new Prop.Not(parts.get(0));
    }
}
