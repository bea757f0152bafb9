package satlab.suites.exercises.stage5;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import satlab.formula.Clause;
import satlab.suites.kit.Ladder;
import satlab.suites.logic.Sat;

/** The larger formulas that a search is tried on. */
final class SearchFormulas {
    /** Too many variables to enumerate. */
    static final int WIDE = 50;

    private SearchFormulas() {}

    /** Units leave one literal of a long clause, or none; or a literal is in many clauses; or decisions are many. */
    static List<Clauses> lopsided(Random random, int size) {
        Clause wide = Clauses.wide(random, size);
        List<Integer> literals = wide.literals().toJavaList();
        List<Clause> refuted = new ArrayList<>(
                literals.stream().map(literal -> Clause.of(-literal)).toList());
        refuted.add(wide);
        List<Clauses> cases = new ArrayList<>(List.of(new Clauses(refuted)));
        for (int place : Ladder.places(size)) {
            List<Clause> spared = new ArrayList<>(refuted);
            spared.remove(place);
            cases.add(new Clauses(spared));
        }
        int hub = size + 1;
        List<Clause> star = new ArrayList<>(List.of(Clause.of(hub)));
        List<Clause> choices = new ArrayList<>();
        for (int literal : literals) {
            star.add(Clause.of(-hub, literal));
            choices.addAll(List.of(
                    Clause.of(literal, hub + Math.abs(literal)), Clause.of(-literal, -hub - Math.abs(literal))));
        }
        cases.addAll(List.of(new Clauses(star), new Clauses(choices)));
        for (int place : size <= 12 ? IntStream.range(0, size).boxed().toList() : Ladder.places(size)) {
            cases.add(needed(wide, literals.get(place), hub));
        }
        return cases;
    }

    /** No unit shows that the long clause needs this literal, and its complement is pure in the other clauses. */
    private static Clauses needed(Clause wide, int literal, int fresh) {
        return new Clauses(wide.literals()
                .remove(literal)
                .map(other -> Clause.of(-other))
                .add(new Clause(wide.literals().add(fresh)))
                .addAll(List.of(Clause.of(-fresh, fresh + 1), Clause.of(-fresh, -fresh - 1)))
                .addAll(List.of(
                        Clause.of(-literal, fresh + 2),
                        Clause.of(-fresh - 2, fresh + 3),
                        Clause.of(fresh + 2, -fresh - 3)))
                .toJavaList());
    }

    /** Closing a long clause makes one of its literals' complements pure, before many decisions. */
    static List<Clauses> largeSteps() {
        List<Clauses> cases = new ArrayList<>();
        for (int size : List.of(12, 104)) {
            int hub = 2 * size + 1;
            for (int place : Ladder.places(size)) {
                List<Clause> clauses = new ArrayList<>(List.of(
                        Clause.of(hub), new Clause(TreeSet.rangeClosed(1, size).add(hub))));
                for (int n = 1; n <= size; n++) {
                    clauses.addAll(
                            n == place + 1
                                    ? List.of(Clause.of(-n, size + 1 + n % size))
                                    : List.of(Clause.of(n, size + n), Clause.of(-n, -size - n)));
                }
                cases.add(new Clauses(clauses));
            }
        }
        cases.addAll(lopsided(new Random(1), 104));
        return cases;
    }

    /** Draws 3-SAT at the density where about half of the formulas are satisfiable, and both need backtracking. */
    static Clauses balanced(Random random, int variables) {
        return Clauses.random(random, variables, variables * 9 / 2, 3, 3);
    }

    static List<Clauses> hard(Random random) {
        List<Clauses> cases = new ArrayList<>();
        // Four of each verdict, whatever the seed.
        while (cases.size() < 8) {
            Clauses next = balanced(random, WIDE);
            if (new Sat(next.all()).allows(List.of()) == (cases.size() % 2 == 0)) {
                cases.add(next);
            }
        }
        return cases;
    }

    /** Draws a unit clause and implications that lead on from it, through the variables in a random order. */
    static Clauses chain(Random random, int length, boolean satisfiable) {
        List<Integer> literals = new ArrayList<>(IntStream.rangeClosed(1, length)
                .mapToObj(variable -> random.nextBoolean() ? variable : -variable)
                .toList());
        Collections.shuffle(literals, random);
        List<Clause> clauses = new ArrayList<>(List.of(Clause.of(literals.get(0))));
        for (int i = 1; i < length; i++) {
            clauses.add(Clause.of(-literals.get(i - 1), literals.get(i)));
        }
        int last = literals.get(length - 1);
        clauses.add(satisfiable ? Clause.of(-last, literals.get(0)) : Clause.of(-last));
        return new Clauses(
                clauses, "a unit clause that starts a chain of implications through " + length + " variables");
    }
}
