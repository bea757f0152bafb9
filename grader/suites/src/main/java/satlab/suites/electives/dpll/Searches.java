package satlab.suites.electives.dpll;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import satlab.dpll.Observer;
import satlab.formula.Clause;
import satlab.suites.electives.Draw;
import satlab.suites.electives.Judge;
import satlab.suites.electives.Literals;
import satlab.suites.electives.Sat;
import satlab.suites.kit.Group;
import satlab.suites.kit.Ladder;
import satlab.suites.kit.Trial;
import satlab.suites.kit.Wrong;

/** The exercise {@code search}. Every group has a formula that is too wide to enumerate. */
public final class Searches {
    private static final String CALL = "Dpll.solve(TreeSet.<Clause>of(%s))";
    private static final long BUDGET = 400_000_000;
    private static final long HARD_BUDGET = 900_000_000;
    private static final long CHAIN_BUDGET = 180_000_000;
    private static final int WIDE = 50;
    private static final int CHAIN = 12_000;

    private final BiFunction<TreeSet<Clause>, Observer, Option<TreeSet<Integer>>> search;
    private final Draw draw;

    public Searches(BiFunction<TreeSet<Clause>, Observer, Option<TreeSet<Integer>>> search, Draw draw) {
        this.search = search;
        this.draw = draw;
    }

    public List<DynamicTest> tests() {
        Judge<Clauses> answers = Judge.of(CALL, clauses -> answer(clauses.formula(), Observer.NONE, false));
        Judge<Clauses> strict = Judge.of(CALL, clauses -> answer(clauses.formula(), Observer.NONE, true));
        List<Clauses> fixed = List.of(
                Clauses.of(),
                Clauses.of(new int[] {}),
                Clauses.of(new int[] {-1, 1}),
                Clauses.of(new int[] {-1}, new int[] {1}),
                Clauses.of(new int[] {-1}, new int[] {1, 2}),
                Clauses.of(new int[] {-100_000}, new int[] {7, 100_000}));
        return List.of(
                group(
                        "small formulas",
                        3,
                        strict,
                        fixed,
                        100,
                        (random, i) -> Clauses.random(random, 2 + i % 4, 1 + i / 10, 1, 3)
                                .times(i % 5 == 0 ? 131 : 1)),
                group("backtracking", 4, answers, List.of(), 30, (random, i) -> balanced(random, 4 + i / 2)),
                steps("unit propagation", Replay.Rule.UNITS_FIRST),
                steps("pure literals", Replay.Rule.PURE_FIRST),
                steps("most frequent literal", Replay.Rule.MOST_FREQUENT),
                Group.of("long chains", 3)
                        .withBudget(CHAIN_BUDGET)
                        .test(
                                answers,
                                draw.cases(
                                        "chains",
                                        12,
                                        (random, i) -> i < 2 ? chain(random, CHAIN, i == 0) : balanced(random, 3 + i))),
                Group.of("hard formulas", 3).withBudget(HARD_BUDGET).test(answers, () -> hard(draw.random("hard"))),
                draw.large(strict, Searches::lopsided, 6, 12, 40, 130));
    }

    /** Units leave one literal of a long clause, or none; or a literal is in many clauses; or decisions are many. */
    private static List<Clauses> lopsided(Random random, int size) {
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

    private DynamicTest steps(String name, Replay.Rule rule) {
        Judge<Clauses> judge = Judge.of(CALL, clauses -> {
            TreeSet<Clause> formula = clauses.formula();
            Replay replay = new Replay(formula);
            replay.require(rule, answer(formula, replay, false));
        });
        return group(name, 3, judge, largeSteps(), 48, (random, i) -> {
            int variables = 4 + i / 4;
            return i % 2 == 0 ? balanced(random, variables) : Clauses.random(random, variables, 2 * variables, 2, 3);
        });
    }

    /** Closing a long clause makes one of its literals' complements pure, before many decisions. */
    private static List<Clauses> largeSteps() {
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

    private DynamicTest group(
            String name,
            int weight,
            Judge<Clauses> judge,
            List<Clauses> fixed,
            int count,
            BiFunction<Random, Integer, Clauses> maker) {
        return Group.of(name, weight)
                .withBudget(BUDGET)
                .test(
                        judge,
                        draw.cases(
                                name,
                                fixed,
                                count + 1,
                                (random, i) -> i < count ? maker.apply(random, i) : chain(random, WIDE, false)));
    }

    /**
     * Judges the verdict and the model, and tells whether there is one.
     *
     * @param dropped whether the model must cover the dropped clauses too; one group asks, so that slip costs once
     */
    private boolean answer(TreeSet<Clause> formula, Observer observer, boolean dropped) {
        Option<TreeSet<Integer>> answer = Trial.call(() -> search.apply(formula, observer));
        if (answer.isEmpty()) {
            new Sat(formula).model().ifPresent(model -> {
                throw new Wrong(
                        "a model, such as " + Literals.show(model),
                        "None",
                        "the formula is satisfiable",
                        "After a conflict, every change since the decision must be undone, the queue of units"
                                + " emptied, and its complement tried.");
            });
            return false;
        }
        TreeSet<Integer> model = answer.get();
        Literals.requireConsistent(model);
        for (Clause clause : formula) {
            if (!clause.literals().exists(model::contains) && (dropped || !Clauses.dropped(clause))) {
                Optional<TreeSet<Integer>> right = new Sat(formula).model();
                throw new Wrong(
                        right.map(one -> "a model, such as " + Literals.show(one))
                                .orElse("None"),
                        Literals.show(model),
                        "your model shares no literal with " + clause,
                        Clauses.dropped(clause) ? "A dropped clause is true only once its variable has a sign." : "");
            }
        }
        return true;
    }

    /** Draws 3-SAT at the density where about half of the formulas are satisfiable, and both need backtracking. */
    private static Clauses balanced(Random random, int variables) {
        return Clauses.random(random, variables, variables * 9 / 2, 3, 3);
    }

    private static List<Clauses> hard(Random random) {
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
    private static Clauses chain(Random random, int length, boolean satisfiable) {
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
