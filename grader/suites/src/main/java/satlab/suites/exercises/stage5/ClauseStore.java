package satlab.suites.exercises.stage5;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.apiguardian.api.API;
import satlab.formula.Clause;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;
import satlab.suites.kit.Ladder;
import satlab.suites.kit.Trial;
import satlab.suites.kit.Wrong;
import satlab.suites.logic.Large;
import satlab.suites.logic.Sample;

/** The definition of {@code clauseStore}. */
@Hints({
    "A clause is always true when its literals meet their own complements. Record the occurrences when a"
            + " clause is added, in an array that is indexed by literal.",
    "Negating a sorted list leaves it sorted backwards, so turn it round before you call intersects. A"
            + " clause that is dropped gets no number and no occurrences.",
    "Use toList, map and reverse. Keep the clauses in an ArrayList, and the occurrences in a"
            + " GrowableArray of Vavr Lists, which grow cheaply with prepend."
})
@API(status = API.Status.INTERNAL)
public final class ClauseStore extends Definition<Clauses> {
    private static final int MANY = 20_000;
    private static final long BUDGET = 100_000_000;

    @Override
    protected Cases<Clauses> cases() {
        List<Clauses> fixed = List.of(
                Clauses.of(new int[] {1, 2}, new int[] {-1, 1, 3}, new int[] {-3, 2}),
                Clauses.of(new int[] {}, new int[] {1}, new int[] {1}),
                Clauses.of(new int[] {-3, -2, -1, 1}, new int[] {-3, -2, -1, 3}));
        Sample<Clauses> any = new Sample<>(
                "store",
                fixed,
                90,
                (r, i) -> Clauses.random(r, 5, 1 + i / 15, 0, 5).times(i % 4 == 0 ? 997 : 1));
        Sample<Clauses> small = any.map(Clauses::lowered);
        return Cases.<Clauses>unwritten()
                .renumberedBy(Clauses::renumbered)
                .drawn(Group.of("clauses", 5).withBudget(BUDGET), small)
                .drawn(Large.numbers(1).withBudget(BUDGET), any)
                .drawn(
                        Group.of("no searching", 2).withBudget(BUDGET),
                        new Sample<>("full store", fixed.subList(0, 1), 1, (r, i) -> full(r)))
                .drawn(Large.inputs(2), Large.ladder(java(), ClauseStore::lopsided, 6, 12, 40, 130, 1030))
                .tryingMistakesOn(small::open);
    }

    @Override
    protected String java() {
        return "ClauseStore store = new ClauseStore(); List.<Clause>of(...).forEach(store::add);";
    }

    @Override
    protected Optional<Fault> check(Clauses clauses, Code code) {
        Code store = Trial.call(code::instance);
        if (!ask(store, "size").equals(0)) {
            return Optional.of(Fault.of(0, "more", "a new store is not empty")
                    .when(
                            true,
                            "The code keeps the clauses in static fields, which all stores share. Each store"
                                    + " needs its own."));
        }
        List<Clause> kept = new ArrayList<>();
        Map<Integer, List<Integer>> holders = new java.util.TreeMap<>(Map.of(7, new ArrayList<>()));
        for (Clause clause : clauses.all()) {
            boolean keep = !Clauses.dropped(clause);
            if (!ask(store, "add", clause).equals(keep)) {
                String duty = keep ? "keep the clause" : "drop the clause: it is always true";
                return Optional.of(Fault.of(keep, !keep, "add(" + clause + ") must " + duty)
                        .when(
                                !keep,
                                "The code misses a complement. Negating an ascending list makes it descend, and"
                                        + " intersects needs it to ascend."));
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
            require("size()", kept.size(), ask(store, "size"));
        }
        for (int i = 0; i < kept.size(); i++) {
            require("get(" + i + ")", kept.get(i), ask(store, "get", i));
        }
        holders.forEach((literal, numbers) -> require(
                "occurrences(" + literal + ")",
                numbers,
                ((io.vavr.collection.List<?>) ask(store, "occurrences", literal))
                        .sorted()
                        .toJavaList()));
        return Optional.empty();
    }

    private static Object ask(Code store, String method, Object... arguments) {
        return Trial.call(() -> store.invoke(method, arguments));
    }

    private static void require(String call, Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new Wrong(expected.toString(), actual.toString(), call + " is wrong after these are added");
        }
    }

    private static Clauses full(Random random) {
        return new Clauses(
                Clauses.random(random, MANY / 2, MANY, 2, 3).all(),
                "add " + MANY + " clauses; then get each, and all occurrences");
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
}
