package satlab.suites.logic;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.referee.Trees;
import satlab.suites.kit.Ladder;

/** Deep and lopsided formulas. One leaf decides each answer, or else every leaf shows in it. */
@API(status = API.Status.INTERNAL)
public final class LargeProps {
    private LargeProps() {}

    /** Returns the sizes for code that reads a formula once. */
    public static int[] sizes() {
        return new int[] {6, 12, 40, 130, 1030};
    }

    /** Joins so many leaves, leaning to the left and to the right. Leaf 0 is the deepest. */
    public static List<Prop> rows(int leaves, Connective connective, IntFunction<Prop> leaf) {
        Prop left = leaf.apply(0);
        Prop right = left;
        for (int i = 1; i < leaves; i++) {
            left = Trees.join(left, connective, leaf.apply(i));
            right = Trees.join(leaf.apply(i), connective, right);
        }
        return List.of(left, right);
    }

    /** Makes rows of one leaf, in which a single other leaf is at the bottom, in the middle or at the top. */
    public static List<Prop> withOne(int leaves, Connective connective, Prop usual, Prop odd) {
        List<Prop> rows = new ArrayList<>();
        for (int place : Ladder.places(leaves)) {
            // Among very many there is one place, the last, and here that means the deepest.
            rows.addAll(rows(leaves, connective, i -> i == leaves - 1 - place ? odd : usual));
        }
        return rows;
    }

    public static Prop negated(int times, Prop formula) {
        Prop negated = formula;
        for (int i = 0; i < times; i++) {
            negated = new Prop.Not(negated);
        }
        return negated;
    }

    /** Lists formulas that have a model or none, for want of a single leaf or negation. They have few variables. */
    public static List<Formulas> narrow(Random random, int size) {
        Prop literal = Props.literal((1 + random.nextInt(9)) * (random.nextBoolean() ? 1 : -1));
        Prop complement = new Prop.Not(literal);
        List<Prop> formulas = new ArrayList<>(rows(size, Connective.AND, i -> literal));
        formulas.addAll(withOne(size, Connective.AND, literal, complement));
        withOne(size, Connective.OR, literal, complement)
                .forEach(row -> formulas.add(Trees.join(row, Connective.AND, complement)));
        formulas.add(Trees.join(negated(size, literal), Connective.AND, literal));
        formulas.add(Trees.join(negated(size + 1, literal), Connective.AND, literal));
        return formulas.stream().map(Formulas::of).toList();
    }

    /** Lists formulas with so many variables and a single model, and others without. */
    public static List<Formulas> wide(Random random, int size) {
        TreeSet<Integer> planted = Props.signed(TreeSet.rangeClosed(1, size), random);
        List<Integer> literals = planted.toJavaList();
        List<Formulas> formulas = new ArrayList<>();
        for (Prop row : rows(size, Connective.IFF, i -> Props.literal(literals.get(i)))) {
            for (Prop signed : List.of(row, new Prop.Not(row))) {
                formulas.add(
                        new Formulas(List.of(Trees.join(signed, Connective.AND, Props.exactly(planted))), planted));
            }
        }
        return formulas;
    }

    /** Lists both the narrow and the wide. */
    public static List<Formulas> both(Random random, int size) {
        List<Formulas> formulas = new ArrayList<>(narrow(random, size));
        formulas.addAll(wide(random, size));
        return formulas;
    }
}
