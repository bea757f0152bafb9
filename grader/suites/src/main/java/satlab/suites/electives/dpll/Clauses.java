package satlab.suites.electives.dpll;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import satlab.formula.Clause;
import satlab.suites.contract.Input;
import satlab.suites.electives.Literals;
import satlab.suites.electives.Shrink;

/**
 * Clauses in order, as a case.
 *
 * @param about words for clauses that are too many to show
 */
record Clauses(List<Clause> all, String about) implements Input<Clauses> {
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
        return new Clause(Literals.signed(TreeSet.rangeClosed(1, variables), random));
    }

    /** Tells whether a store drops this clause. */
    static boolean dropped(Clause clause) {
        return clause.literals().map(Math::abs).size() < clause.literals().size();
    }

    Clauses times(int factor) {
        return new Clauses(all.stream()
                .map(clause -> new Clause(clause.literals().map(literal -> literal * factor)))
                .toList());
    }

    TreeSet<Clause> formula() {
        return TreeSet.ofAll(all);
    }

    @Override
    public String logic() {
        return about.isEmpty() ? all.stream().map(Clause::toString).collect(Collectors.joining(", ", "{", "}")) : about;
    }

    @Override
    public String java() {
        return all.stream()
                .map(clause -> clause.literals().mkString("Clause.of(", ", ", ")"))
                .collect(Collectors.joining(", "));
    }

    @Override
    public int size() {
        return all.stream().mapToInt(clause -> 1 + clause.literals().size()).sum();
    }

    @Override
    public List<Clauses> smaller() {
        List<Clauses> smaller = new ArrayList<>();
        if (all.size() > MOST_SHRUNK) {
            return smaller;
        }
        Shrink.shorter(all).forEach(fewer -> smaller.add(new Clauses(fewer)));
        for (int i = 0; i < all.size(); i++) {
            for (int literal : all.get(i).literals()) {
                List<Clause> changed = new ArrayList<>(all);
                changed.set(i, all.get(i).without(literal));
                smaller.add(new Clauses(changed));
            }
        }
        return smaller;
    }
}
