package satlab.suites.exercises.stage5;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import satlab.formula.Clause;
import satlab.suites.contract.Parts;
import satlab.suites.logic.Numbered;
import satlab.suites.logic.Props;
import satlab.suites.notation.Notation;

/**
 * Clauses in order, as a case.
 *
 * @param about words for clauses that are too many to show
 */
record Clauses(List<Clause> all, String about) implements Numbered<Clauses> {
    private static final int MOST_SHRUNK = 200;

    Clauses(List<Clause> all) {
        this(all, "");
    }

    static Clauses of(int[]... clauses) {
        return new Clauses(Arrays.stream(clauses).map(Clause::of).toList());
    }

    /** Draws clauses of up to so many literals; a repeated variable makes one shorter, or always true. */
    static Clauses random(Random random, int variables, int count, int fewest, int most) {
        List<Clause> clauses = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int[] literals = new int[fewest + random.nextInt(most - fewest + 1)];
            Arrays.setAll(literals, j -> (1 + random.nextInt(variables)) * (random.nextBoolean() ? 1 : -1));
            clauses.add(Clause.of(literals));
        }
        return new Clauses(clauses);
    }

    /** Draws a clause that has each of the variables from 1 up. */
    static Clause wide(Random random, int variables) {
        return new Clause(Props.signed(TreeSet.rangeClosed(1, variables), random));
    }

    /** Tells whether a store drops this clause. */
    static boolean dropped(Clause clause) {
        return clause.literals().map(Math::abs).size() < clause.literals().size();
    }

    Clauses times(int factor) {
        return renumbered(variable -> variable * factor);
    }

    @Override
    public Clauses renumbered(IntUnaryOperator change) {
        return new Clauses(
                all.stream()
                        .map(clause -> new Clause(clause.literals().map(literal -> Numbered.signed(literal, change))))
                        .toList(),
                about);
    }

    TreeSet<Clause> formula() {
        return TreeSet.ofAll(all);
    }

    @Override
    public String arguments() {
        return logic();
    }

    @Override
    public String logic() {
        return about.isEmpty() ? toString() : about;
    }

    @Override
    public String toString() {
        return Parts.join(all, "{", ", ", "}", Clause::toString);
    }

    @Override
    public String java() {
        return Parts.join(all, "", ", ", "", Notation::java);
    }

    @Override
    public int size() {
        return all.stream().mapToInt(clause -> 1 + clause.literals().size()).sum();
    }

    @Override
    public List<Clauses> smaller() {
        return all.size() > MOST_SHRUNK
                ? List.of()
                : Parts.lazily(
                        Parts.smaller(
                                all, clause -> Parts.lazily(clause.literals().toJavaList(), clause::without)),
                        Clauses::new);
    }
}
