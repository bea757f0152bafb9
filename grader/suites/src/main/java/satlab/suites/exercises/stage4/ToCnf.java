package satlab.suites.exercises.stage4;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.formula.Clause;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.referee.PropTable;
import satlab.referee.Trees;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Parts;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;
import satlab.suites.logic.Folding;
import satlab.suites.logic.Formulas;
import satlab.suites.logic.Large;
import satlab.suites.logic.LargeProps;
import satlab.suites.logic.Props;
import satlab.suites.logic.Sample;

/** The definition of {@code toCnf}. */
@Hints({
    "Simplify first, so that no constant is left inside. Then write a helper that takes a subformula and"
            + " its polarity, adds the clauses that define a name for it, and returns that name as a literal. Visit"
            + " each subformula once, even under an equivalence.",
    "A variable is its own name, and a negation is the complement of its operand's name, taken with the"
            + " polarity swapped. A binary node gets a fresh variable. If it is positive, the name implies the node;"
            + " if negative, the node implies the name. Last, say that the root's name is true.",
    "Keep the next fresh number and the clauses in a small class of your own. Start above the largest"
            + " variable of the formula as it was given, before Logic.simplify. Use Polarity's flip, and List's"
            + " prepend, since append copies the list."
})
@API(status = API.Status.INTERNAL)
public final class ToCnf extends Definition<Formulas> {
    private static final String LINEAR_SIZE = "linear size";
    private static final String ONE_WAY = "one-way definitions";
    private static final String LINEAR_TIME = "linear time";
    private static final long BUDGET = 200_000_000;
    private static final long LINEAR_BUDGET = 100_000_000;
    private static final int DEEP = 8000;

    private static final List<Misreading> MISREADINGS = List.of(
            new Misreading(
                    "The code gives no clauses for a formula that simplifies to false. No clauses are"
                            + " always true: false needs the empty clause.",
                    "Try a formula that a constant makes false.",
                    formula -> formula.equals(Prop.FALSE) ? Prop.TRUE : formula),
            new Misreading(
                    "The code gives the empty clause for a formula that simplifies to true. That clause"
                            + " is false: true needs no clauses.",
                    "Try a formula that a constant makes true.",
                    formula -> formula.equals(Prop.TRUE) ? Prop.FALSE : formula),
            new Misreading(
                    "The code defines the names, and never says that the whole formula is true. It should"
                            + " add a unit clause for the root.",
                    "Try any formula that can be false.",
                    formula -> formula instanceof Prop.Constant ? formula : Prop.TRUE),
            new Misreading(
                    "The code converts an implication as a disjunction of its two sides. It should negate"
                            + " the left one.",
                    "Try an implication.",
                    formula -> Props.misread(formula, Connective.IMPLIES, (a, b) -> Trees.join(a, Connective.OR, b))),
            new Misreading(
                    "The code converts an equivalence as one implication. It needs both directions.",
                    "Try an equivalence.",
                    formula -> Props.misread(formula, Connective.IFF, (a, b) -> Trees.join(a, Connective.IMPLIES, b))));

    /** A mistake, defined by the formula that it converts in place of the given one, once that has no constants. */
    private record Misreading(String description, String hint, UnaryOperator<Prop> change) {
        Prop read(Formulas input) {
            return change.apply(Folding.all(input.first()));
        }

        boolean isShownBy(Formulas input) {
            Prop read = read(input);
            return hasModel(read)
                    ? hasModel(Trees.join(read, Connective.AND, new Prop.Not(input.first())))
                    : hasModel(input.first());
        }
    }

    @Override
    protected Cases<Formulas> cases() {
        Sample<Formulas> plain = sample(
                "and, or, not, implies",
                Formulas.parse("x1 | (x2 & x3)"),
                150,
                (r, i) -> small(r, i, Props.NO_IFF, Props.variables(r, 4)));
        Sample<Formulas> iff = sample(
                "equivalences",
                Formulas.parse("x1 <==> ~x1"),
                150,
                (r, i) -> small(r, i, Props.ALL, Props.variables(r, 4)));
        Sample<Formulas> constants = sample(
                "constants",
                Formulas.andEvery(1, "x1 | (x2 & true)"),
                100,
                (r, i) -> small(r, i, Props.ALL, Props.withConstants(r)));
        Sample<Formulas> sparse =
                sample("sparse variables", List.of(), 60, (r, i) -> small(r, i, Props.ALL, Props.sparse(r)));
        Sample<Formulas> spines = sample(LINEAR_SIZE, List.of(), 30, ToCnf::spine);
        Sample<Formulas> growing = sample(ONE_WAY, List.of(), 60, ToCnf::growing);
        return Formulas.cases(1)
                .documenting("x1 | (x2 & x3)", "true", "x1 & false")
                .drawn(group(plain, 3), plain)
                .drawn(group(iff, 3), iff)
                .drawn(group(constants, 1), constants)
                .drawn(group(sparse, 1), sparse)
                .drawn(group(spines, 3), spines)
                .drawn(group(growing, 3), growing)
                .drawn(Group.of(LINEAR_TIME, 2).withBudget(LINEAR_BUDGET), source -> deep(source.random("deep")))
                .drawn(Large.INPUTS, Large.ladder(java(), LargeProps::both, LargeProps.sizes()))
                .tryingMistakesOn(() -> Stream.of(iff, constants, sparse, growing)
                        .flatMap(sample -> sample.open().stream())
                        .filter(ToCnf::isJudgedInFull)
                        .toList());
    }

    /** A larger formula's rows are only sampled, so a wrong example could pass. */
    @Override
    public boolean canJudge(List<Object> arguments) {
        return isJudgedInFull(input(arguments));
    }

    @Override
    protected Optional<Fault> check(Formulas input, Code code) {
        return check(ONE_WAY, input, code);
    }

    /** Only three groups ask about size, so that too many clauses cost once. */
    @Override
    protected Optional<Fault> check(String group, Formulas input, Code code) {
        io.vavr.collection.List<Clause> clauses = call(code, input.first());
        Encoding encoding = new Encoding(input, clauses);
        Optional<Fault> size = switch (group) {
            case ONE_WAY -> encoding.oversized(true);
            case LINEAR_SIZE, LINEAR_TIME -> encoding.oversized(false);
            default -> Optional.empty();
        };
        return size.or(() -> encoding.unsatisfiable().or(encoding::tooLoose).map(fault -> {
            List<String> likely = MISREADINGS.stream()
                    .filter(misreading -> encoding.means(misreading.read(input)))
                    .map(Misreading::description)
                    .toList();
            return new Fault(fault.expected(), fault.actual(), fault.why(), Parts.both(likely, fault.mistakes()));
        }));
    }

    @Override
    protected List<Mistake<Formulas>> mistakes() {
        return Parts.lazily(MISREADINGS, one -> Mistake.shownBy(one.description(), one.hint(), one::isShownBy));
    }

    private static boolean isJudgedInFull(Formulas input) {
        return new PropTable(input.first()).variables().size() <= Encoding.MOST_ROWS_TRIED;
    }

    private static boolean hasModel(Prop formula) {
        return new PropTable(formula).model().isPresent();
    }

    private static Group group(Sample<Formulas> sample, int weight) {
        return Group.of(sample.purpose(), weight).withBudget(BUDGET);
    }

    /** Adds two formulas that cannot be enumerated, so that solving is no substitute for converting. */
    private static Sample<Formulas> sample(
            String name, List<Formulas> fixed, int count, BiFunction<Random, Integer, Formulas> maker) {
        return new Sample<>(
                name,
                fixed,
                count + 2,
                (r, i) -> i < count ? maker.apply(r, i) : Formulas.wide(r, Props.NO_IFF, i == count));
    }

    /** Pinning every other formula shows up a conversion that loses models. */
    private static Formulas small(Random random, int index, List<Connective> connectives, Supplier<Prop> leaves) {
        Prop formula = Props.random(random, index / 2 % 8, connectives, leaves);
        return index % 2 == 0 ? Formulas.of(formula) : Formulas.pinned(formula, random);
    }

    private static Formulas spine(Random random, int index) {
        List<Connective> connectives = index % 2 == 0 ? List.of(Connective.IFF) : Props.ALL;
        return Formulas.of(Props.spine(random, 2 + index, connectives, 5 + index, random.nextBoolean()));
    }

    private static Formulas growing(Random random, int size) {
        List<Connective> connectives = size % 3 == 0 ? Props.ALL : Props.NO_IFF;
        return Formulas.of(
                size % 3 == 1
                        ? Props.spine(random, size, connectives, 5 + size, random.nextBoolean())
                        : Props.random(random, size, connectives, Props.variables(random, 5 + size)));
    }

    private static List<Formulas> deep(Random random) {
        List<Formulas> cases = new ArrayList<>(Formulas.parse("x1 | (x2 & x3)", "x1 <==> ~x1"));
        cases.add(Formulas.wide(random, Props.NO_IFF, true));
        cases.add(Formulas.of(Props.spine(random, DEEP, Props.NO_IFF, 4, true)));
        cases.add(Formulas.of(Props.spine(random, DEEP, Props.NO_IFF, 4, false)));
        return cases;
    }
}
