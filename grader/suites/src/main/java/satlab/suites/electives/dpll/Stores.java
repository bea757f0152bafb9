package satlab.suites.electives.dpll;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;
import satlab.formula.Clause;
import satlab.suites.electives.Draw;
import satlab.suites.electives.Judge;
import satlab.suites.kit.Group;
import satlab.suites.kit.Ladder;
import satlab.suites.kit.Trial;
import satlab.suites.kit.Wrong;

/** The exercise {@code clauseStore}. */
public final class Stores {
    private static final int MANY = 20_000;
    private static final long BUDGET = 100_000_000;

    /** A submitted store. */
    public record Subject(
            Predicate<Clause> add,
            IntSupplier size,
            IntFunction<Clause> get,
            IntFunction<io.vavr.collection.List<Integer>> occurrences) {}

    private Stores() {}

    public static List<DynamicTest> tests(Supplier<Subject> stores, Draw draw) {
        Judge<Clauses> judge = Judge.of(
                "ClauseStore store = new ClauseStore(); List.<Clause>of(%s).forEach(store::add);",
                clauses -> play(clauses, Trial.call(stores)));
        List<Clauses> fixed = List.of(
                Clauses.of(new int[] {1, 2}, new int[] {-1, 1, 3}, new int[] {-3, 2}),
                Clauses.of(new int[] {}, new int[] {1}, new int[] {1}),
                Clauses.of(new int[] {-3, -2, -1, 1}, new int[] {-3, -2, -1, 3}));
        return List.of(
                Group.of("clauses", 3)
                        .withBudget(BUDGET)
                        .test(
                                judge,
                                draw.cases(
                                        "store",
                                        fixed,
                                        90,
                                        (random, i) -> Clauses.random(random, 5, 1 + i / 15, 0, 5)
                                                .times(i % 4 == 0 ? 997 : 1))),
                Group.of("no searching", 1)
                        .withBudget(BUDGET)
                        .test(
                                judge,
                                draw.cases(
                                        "full store",
                                        fixed.subList(0, 1),
                                        1,
                                        (r, i) -> new Clauses(
                                                Clauses.random(r, MANY / 2, MANY, 2, 3)
                                                        .all(),
                                                "add " + MANY + " clauses; then get each, and all occurrences"))),
                draw.large(judge, Stores::lopsided, 6, 12, 40, 130, 1030));
    }

    /** One literal is in many clauses, or one complement decides whether a long clause is kept. */
    private static List<Clauses> lopsided(Random random, int size) {
        Clause wide = Clauses.wide(random, size);
        List<Integer> literals = wide.literals().toJavaList();
        List<Clauses> cases = new ArrayList<>(List.of(new Clauses(List.of(wide))));
        cases.add(new Clauses(
                literals.stream().map(literal -> Clause.of(literal, size + 1)).toList()));
        for (int place : Ladder.places(size)) {
            cases.add(new Clauses(List.of(new Clause(wide.literals().add(-literals.get(place))))));
        }
        cases.add(new Clauses(List.of(new Clause(TreeSet.rangeClosed(1, size).add(-size)))));
        cases.add(new Clauses(List.of(new Clause(TreeSet.rangeClosed(1, size).add(-1)))));
        cases.add(new Clauses(List.of(new Clause(TreeSet.rangeClosed(-size, -1).add(1)))));
        return cases;
    }

    private static void play(Clauses clauses, Subject store) {
        if (Trial.call(() -> store.size().getAsInt()) != 0) {
            throw new Wrong("0", "more", "a new store is not empty", "Static fields are shared by all stores.");
        }
        List<Clause> kept = new ArrayList<>();
        Map<Integer, List<Integer>> holders = new TreeMap<>(Map.of(7, new ArrayList<>()));
        for (Clause clause : clauses.all()) {
            boolean keep = !Clauses.dropped(clause);
            if (Trial.call(() -> store.add().test(clause)) != keep) {
                throw new Wrong(
                        String.valueOf(keep),
                        String.valueOf(!keep),
                        "add(" + clause + ") must " + (keep ? "keep the clause" : "drop the clause: it is always true"),
                        keep ? "" : "Negating an ascending list makes it descend, and intersects needs it to ascend.");
            }
            for (int literal : clause.literals()) {
                holders.putIfAbsent(-literal, new ArrayList<>());
                List<Integer> numbers = holders.computeIfAbsent(literal, absent -> new ArrayList<>());
                if (keep) {
                    numbers.add(kept.size());
                }
            }
            if (keep) {
                kept.add(clause);
            }
            require("size()", kept.size(), Trial.call(() -> store.size().getAsInt()));
        }
        for (int i = 0; i < kept.size(); i++) {
            int number = i;
            require("get(" + i + ")", kept.get(i), Trial.call(() -> store.get().apply(number)));
        }
        holders.forEach((literal, numbers) -> require(
                "occurrences(" + literal + ")",
                numbers,
                Trial.call(() -> store.occurrences().apply(literal)).sorted().toJavaList()));
    }

    private static void require(String call, Object expected, Object actual) {
        if (!Objects.equals(expected, actual)) {
            throw new Wrong(Judge.brief(expected), Judge.brief(actual), call + " is wrong after these are added");
        }
    }
}
