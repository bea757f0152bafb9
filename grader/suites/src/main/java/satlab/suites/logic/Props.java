package satlab.suites.logic;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.referee.Trees;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Shapes;

/** Makes formulas up, and changes them. */
@API(status = API.Status.INTERNAL)
public final class Props {
    public static final List<Connective> ALL = List.of(Connective.values());
    public static final List<Connective> NO_IFF = ALL.subList(0, 3);

    private Props() {}

    public static Prop literal(int literal) {
        Prop variable = new Prop.Variable(Math.abs(literal));
        return literal > 0 ? variable : new Prop.Not(variable);
    }

    /** Gives each variable a random sign. */
    public static TreeSet<Integer> signed(TreeSet<Integer> variables, Random random) {
        return TreeSet.ofAll(variables.toList().map(variable -> random.nextBoolean() ? variable : -variable));
    }

    /** Lists every way to give signs to the variables from 1 up. */
    public static List<TreeSet<Integer>> signings(int variables) {
        return Shapes.signings(variables).stream().map(Literals::set).toList();
    }

    /** Returns the formula that is true under just this interpretation of its variables. */
    public static Prop exactly(TreeSet<Integer> interpretation) {
        return interpretation
                .toList()
                .map(Props::literal)
                .reduceLeftOption((left, right) -> Trees.join(left, Connective.AND, right))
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
                rights.forEach(right -> ALL.forEach(connective -> all.add(Trees.join(left, connective, right))));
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
        return Trees.join(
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
            spine = leftwards
                    ? Trees.join(spine, connective, leaves.get())
                    : Trees.join(leaves.get(), connective, spine);
        }
        return spine;
    }

    /** Returns a formula with the same meaning, in which some connectives are written in terms of others. */
    public static Prop disguised(Prop formula, Random random) {
        List<Prop> parts = Trees.operands(formula).stream()
                .map(part -> disguised(part, random))
                .toList();
        if (!(formula instanceof Prop.Binary binary) || random.nextBoolean()) {
            return rebuilt(formula, parts);
        }
        Prop notA = new Prop.Not(parts.get(0));
        Prop notB = new Prop.Not(parts.get(1));
        return switch (binary.connective()) {
            case AND -> new Prop.Not(Trees.join(notB, Connective.OR, notA));
            case OR -> new Prop.Not(Trees.join(notB, Connective.AND, notA));
            case IMPLIES, IFF -> Trees.join(notB, binary.connective(), notA);
        };
    }

    /** Changes every node, from the leaves up. */
    public static Prop rewritten(Prop formula, UnaryOperator<Prop> change) {
        List<Prop> parts = new ArrayList<>(Trees.operands(formula));
        parts.replaceAll(part -> rewritten(part, change));
        return change.apply(rebuilt(formula, parts));
    }

    /** Returns what is left of a formula for code that takes one connective for something else. */
    public static Prop misread(Prop formula, Connective connective, BinaryOperator<Prop> reading) {
        return rewritten(
                formula,
                node -> node instanceof Prop.Binary binary && binary.connective() == connective
                        ? reading.apply(binary.left(), binary.right())
                        : node);
    }

    /** Lists the formulas in which one subformula gives way to one of its operands. */
    static List<Prop> smaller(Prop formula) {
        List<Prop> parts = Trees.operands(formula);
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

    /** Gives a node other operands. */
    public static Prop rebuilt(Prop node, List<Prop> parts) {
        if (node instanceof Prop.Binary binary) {
            return Trees.join(parts.get(0), binary.connective(), parts.get(1));
        }
        return parts.isEmpty() ? node : new Prop.Not(parts.get(0));
    }
}
