package satlab.suites.exercises.stage5;

import static satlab.suites.exercises.stage5.SearchFormulas.balanced;
import static satlab.suites.exercises.stage5.SearchFormulas.chain;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import satlab.dpll.Observer;
import satlab.formula.Clause;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Parts;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;
import satlab.suites.logic.Large;
import satlab.suites.logic.PropModels;
import satlab.suites.logic.Sample;
import satlab.suites.logic.Sat;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Example;
import satlab.suites.notation.Notation;

/** The definition of {@code search}. */
@Hints({
    "Give every change to the state one way in, a helper that pushes its own undo, and backtracking"
            + " cannot forget anything. A clause can turn unit only when one of its literals turns false: which list"
            + " names those clauses?",
    "For each clause, keep whether it is open and how many of its literals are not false. For each"
            + " literal, keep how many open clauses hold it. Assuming a literal closes the clauses that hold it, and"
            + " shortens those that hold its complement.",
    "Use ClauseStore's occurrences for both walks, a queue for new units, and a VarSet for variables that"
            + " may have become pure. Take Trail's checkpoint before a decision. At a conflict, empty the queue and"
            + " revert. Push the observer's retracted on the trail too."
})
@API(status = API.Status.INTERNAL)
public final class Search extends Definition<Clauses> {
    private static final String SMALL = "small formulas";
    private static final Map<String, Replay.Rule> WATCHED = Map.of(
            "unit propagation", Replay.Rule.UNITS_FIRST,
            "pure literals", Replay.Rule.PURE_FIRST,
            "most frequent literal", Replay.Rule.MOST_FREQUENT);
    private static final long BUDGET = 400_000_000;
    private static final long HARD_BUDGET = 900_000_000;
    private static final long CHAIN_BUDGET = 180_000_000;
    private static final int CHAIN = 12_000;
    private static final int LARGEST_VARIABLE = 100_000;

    private static final Mistake<Clauses> EMPTY_CLAUSE = Mistake.shownBy(
            "The code overlooks a clause that is empty from the start. That is a conflict before"
                    + " any literal is assumed.",
            "Try a formula with the empty clause.",
            input -> input.all().contains(Clause.of())
                    && new Sat(input.formula().remove(Clause.of())).allows(List.of()));
    private static final Mistake<Clauses> NOTHING_STORED = Mistake.shownBy(
            "The code answers None when the store is empty. With no open clause, the formula is" + " satisfiable.",
            "Try a formula whose clauses are all always true.",
            input -> input.all().stream().allMatch(Clauses::dropped));
    private static final Mistake<Clauses> UNSIGNED = Mistake.shownBy(
            "The code puts each variable into the model as it is. It should put in the literal" + " that was assumed.",
            "Try a formula whose models all need a negative literal.",
            input -> input.all().stream().anyMatch(clause -> clause.literals().forAll(literal -> literal < 0))
                    && new Sat(input.all()).allows(List.of()));

    @Override
    protected Cases<Clauses> cases() {
        List<Clauses> fixed = List.of(
                Clauses.of(),
                Clauses.of(new int[] {}),
                Clauses.of(new int[] {-1, 1}),
                Clauses.of(new int[] {-1}, new int[] {1}),
                Clauses.of(new int[] {-1}, new int[] {1, 2}),
                Clauses.of(new int[] {-100_000}, new int[] {7, 100_000}));
        Sample<Clauses> small = sample(
                SMALL,
                fixed,
                100,
                (r, i) -> Clauses.random(r, 2 + i % 4, 1 + i / 10, 1, 3).times(i % 5 == 0 ? 131 : 1));
        Sample<Clauses> backtracking = sample("backtracking", List.of(), 30, (r, i) -> balanced(r, 4 + i / 2));
        Cases<Clauses> cases = Cases.of(text -> new Clauses(text.set(() -> text.read(Clause.class))))
                .requiring(
                        input -> input.all().stream()
                                .allMatch(clause -> clause.literals().forAll(n -> Math.abs(n) <= LARGEST_VARIABLE)),
                        "the variables must be at most 100,000")
                .renumberedBy(Clauses::renumbered)
                .documenting("{{-1}, {1, 2}}", "{{-1}, {1}}", "{{-1, 1}}", "{}")
                .tryingMistakesOn(() -> Parts.both(
                        small.map(Clauses::lowered).open(),
                        steps("steps", List.of()).open()))
                .drawn(Group.of(SMALL, 3).withBudget(BUDGET), small)
                .drawn(Group.of("backtracking", 4).withBudget(BUDGET), backtracking);
        for (String name : List.of("unit propagation", "pure literals", "most frequent literal")) {
            cases.drawn(
                    Group.of(name, 3).withBudget(BUDGET),
                    source -> steps(name, SearchFormulas.largeSteps()).apply(source));
        }
        return cases.drawn(
                        Group.of("long chains", 3).withBudget(CHAIN_BUDGET),
                        new Sample<>("chains", 12, (r, i) -> i < 2 ? chain(r, CHAIN, i == 0) : balanced(r, 3 + i)))
                .drawn(
                        Group.of("hard formulas", 3).withBudget(HARD_BUDGET),
                        source -> SearchFormulas.hard(source.random("hard")))
                .drawn(Large.INPUTS, Large.ladder(java(), SearchFormulas::lopsided, 6, 12, 40, 130));
    }

    @Override
    protected String java() {
        return "Dpll.solve(TreeSet.<Clause>of(...))";
    }

    @Override
    public boolean writable() {
        return true;
    }

    /** An example has no observer, so the Javadoc writes it as a call of {@code solve}. Either name will do. */
    @Override
    public Example read(String line) {
        Cursor text = new Cursor(line);
        if (!text.skip("solve")) {
            text.expect("search");
        }
        Object formula = text.expect("(").read(signature().orElseThrow().getGenericParameterTypes()[0]);
        return new Example(
                "search",
                List.of(formula),
                Notation.answer(signature().orElseThrow().getGenericReturnType(), text.expect(")")));
    }

    @Override
    protected Optional<Fault> check(Clauses input, Code code) {
        return check(SMALL, input, code);
    }

    /** Only two groups ask that the model covers the dropped clauses too, so that this slip costs little. */
    @Override
    protected Optional<Fault> check(String group, Clauses input, Code code) {
        TreeSet<Clause> formula = input.formula();
        Optional<Replay> replay = WATCHED.containsKey(group) ? Optional.of(new Replay(formula)) : Optional.empty();
        Option<TreeSet<Integer>> answer = call(code, formula, replay.isPresent() ? replay.get() : Observer.NONE);
        boolean strict = group.equals(SMALL) || group.equals(Large.INPUTS.name());
        Optional<Fault> fault = answer.isEmpty()
                ? missed(input)
                : PropModels.inconsistent(answer.get()).or(() -> unsatisfied(input, answer.get(), strict));
        if (fault.isEmpty()) {
            replay.ifPresent(steps -> steps.require(WATCHED.get(group), answer.isDefined()));
        }
        return fault;
    }

    @Override
    protected List<Mistake<Clauses>> mistakes() {
        return List.of(EMPTY_CLAUSE, NOTHING_STORED, UNSIGNED);
    }

    private static Optional<Fault> missed(Clauses input) {
        return new Sat(input.formula())
                .model()
                .map(model -> Fault.of(PropModels.expected(Optional.of(model)), "None", "the formula is satisfiable")
                        .when(NOTHING_STORED.isShownBy(input), NOTHING_STORED)
                        .when(
                                true,
                                "The code gives up while a model is left. After a conflict,"
                                        + " every change since the"
                                        + " decision must be undone, the queue of units emptied,"
                                        + " and its complement tried."));
    }

    private static Optional<Fault> unsatisfied(Clauses input, TreeSet<Integer> model, boolean strict) {
        return input.all().stream()
                .filter(clause -> !clause.literals().exists(model::contains) && (strict || !Clauses.dropped(clause)))
                .findFirst()
                .map(clause -> Fault.of(
                                PropModels.expected(new Sat(input.all()).model()),
                                Option.some(model),
                                "this model shares no literal with " + clause)
                        .when(clause.isEmpty(), EMPTY_CLAUSE)
                        .when(
                                Clauses.dropped(clause),
                                "The code leaves out a variable that no stored clause needs. A dropped clause is true"
                                        + " only once its variable has a sign.")
                        .when(!clause.isEmpty() && !model.isEmpty() && model.forAll(literal -> literal > 0), UNSIGNED));
    }

    private static Sample<Clauses> steps(String name, List<Clauses> fixed) {
        return sample(name, fixed, 48, (random, i) -> {
            int variables = 4 + i / 4;
            return i % 2 == 0 ? balanced(random, variables) : Clauses.random(random, variables, 2 * variables, 2, 3);
        });
    }

    /** Adds a formula that is too wide to enumerate. */
    private static Sample<Clauses> sample(
            String name, List<Clauses> fixed, int count, BiFunction<Random, Integer, Clauses> maker) {
        return new Sample<>(
                name, fixed, count + 1, (r, i) -> i < count ? maker.apply(r, i) : chain(r, SearchFormulas.WIDE, false));
    }
}
