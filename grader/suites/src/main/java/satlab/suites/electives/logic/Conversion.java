package satlab.suites.electives.logic;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;
import satlab.formula.Clause;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.suites.electives.Draw;
import satlab.suites.electives.Formulas;
import satlab.suites.electives.Judge;
import satlab.suites.electives.LargeProps;
import satlab.suites.electives.Literals;
import satlab.suites.electives.Props;
import satlab.suites.electives.Sat;
import satlab.suites.electives.TruthTable;
import satlab.suites.kit.Group;
import satlab.suites.kit.Trial;
import satlab.suites.kit.Wrong;

/** The exercise {@code toCnf}. The engine says what the clauses mean, so any encoding within the size limits passes. */
public final class Conversion {
    private static final long BUDGET = 200_000_000;
    private static final long LINEAR_BUDGET = 100_000_000;
    private static final int DEEP = 8000;
    private static final int MOST_ROWS_TRIED = 6;
    private static final List<Connective> ONLY_IFF = List.of(Connective.IFF);

    private final Function<Prop, io.vavr.collection.List<Clause>> toCnf;
    private final Draw draw;

    /** How strictly a group holds the clauses to the documented size. */
    private enum Size {
        ANY,
        LINEAR,
        ONE_WAY
    }

    public Conversion(Function<Prop, io.vavr.collection.List<Clause>> toCnf, Draw draw) {
        this.toCnf = toCnf;
        this.draw = draw;
    }

    public List<DynamicTest> tests() {
        List<Formulas> constants = Formulas.andEvery(1, "x1 | (x2 & true)");
        return List.of(
                group(
                        "and, or, not, implies",
                        3,
                        Size.ANY,
                        Formulas.parse("x1 | (x2 & x3)"),
                        150,
                        (r, i) -> small(r, i, Props.NO_IFF, Props.variables(r, 4))),
                group(
                        "equivalences",
                        3,
                        Size.ANY,
                        Formulas.parse("x1 <==> ~x1"),
                        150,
                        (r, i) -> small(r, i, Props.ALL, Props.variables(r, 4))),
                group(
                        "constants",
                        1,
                        Size.ANY,
                        constants,
                        100,
                        (r, i) -> small(r, i, Props.ALL, Props.withConstants(r))),
                group(
                        "sparse variables",
                        1,
                        Size.ANY,
                        List.of(),
                        60,
                        (r, i) -> small(r, i, Props.ALL, Props.sparse(r))),
                group(
                        "linear size",
                        3,
                        Size.LINEAR,
                        List.of(),
                        30,
                        (r, i) -> Formulas.of(
                                Props.spine(r, 2 + i, i % 2 == 0 ? ONLY_IFF : Props.ALL, 5 + i, r.nextBoolean()))),
                group("one-way definitions", 3, Size.ONE_WAY, List.of(), 60, (r, i) -> {
                    List<Connective> connectives = i % 3 == 0 ? Props.ALL : Props.NO_IFF;
                    return Formulas.of(
                            i % 3 == 1
                                    ? Props.spine(r, i, connectives, 5 + i, r.nextBoolean())
                                    : Props.random(r, i, connectives, Props.variables(r, 5 + i)));
                }),
                Group.of("linear time", 2)
                        .withBudget(LINEAR_BUDGET)
                        .test(judge(Size.LINEAR), () -> deep(draw.random("deep"))),
                draw.large(judge(Size.ANY), LargeProps::both, LargeProps.sizes()));
    }

    /** Every group has two formulas that cannot be enumerated, so that solving is no substitute for converting. */
    private DynamicTest group(
            String name,
            int weight,
            Size size,
            List<Formulas> fixed,
            int count,
            BiFunction<Random, Integer, Formulas> maker) {
        return Group.of(name, weight)
                .withBudget(BUDGET)
                .test(
                        judge(size),
                        draw.cases(
                                name,
                                fixed,
                                count + 2,
                                (random, i) -> i < count
                                        ? maker.apply(random, i)
                                        : Formulas.wide(random, Props.NO_IFF, i == count)));
    }

    /** Pinning every other formula shows up a conversion that loses models. */
    private static Formulas small(Random random, int index, List<Connective> connectives, Supplier<Prop> leaves) {
        Prop formula = Props.random(random, index / 2 % 8, connectives, leaves);
        return index % 2 == 0
                ? Formulas.of(formula)
                : Formulas.pinned(formula, new TruthTable(formula).variables(), random);
    }

    private static List<Formulas> deep(Random random) {
        List<Formulas> cases = new ArrayList<>(Formulas.parse("x1 | (x2 & x3)", "x1 <==> ~x1"));
        cases.add(Formulas.wide(random, Props.NO_IFF, true));
        cases.add(Formulas.of(Props.spine(random, DEEP, Props.NO_IFF, 4, true)));
        cases.add(Formulas.of(Props.spine(random, DEEP, Props.NO_IFF, 4, false)));
        return cases;
    }

    private Judge<Formulas> judge(Size size) {
        return Judge.of(
                "Tseitin.toCnf(%s)",
                input -> {
                    io.vavr.collection.List<Clause> clauses = Trial.call(() -> toCnf.apply(input.first()));
                    if (size != Size.ANY) {
                        requireSize(input.first(), clauses, size);
                    }
                    requireMeaning(input, clauses);
                });
    }

    private static void requireSize(Prop formula, io.vavr.collection.List<Clause> clauses, Size size) {
        int linear = 2 + allowance(formula, true);
        int limit = size == Size.LINEAR ? linear : 2 + allowance(formula, false);
        int literals =
                clauses.foldLeft(0, (sum, clause) -> sum + clause.literals().size());
        if (clauses.size() > limit || literals > 3 * limit) {
            throw new Wrong(
                    "at most " + limit + " clauses and " + 3 * limit + " literals",
                    clauses.size() + " clauses and " + literals + " literals: " + show(clauses),
                    "the clauses are too many or too long",
                    clauses.size() <= linear && literals <= 3 * linear
                            ? "Outside an equivalence, a name needs only the direction that its polarity calls for."
                            : "Distributing, or converting an operand twice, makes the result grow exponentially.");
        }
    }

    private static int allowance(Prop node, boolean twoWay) {
        List<Prop> operands = Props.operands(node);
        if (operands.isEmpty()) {
            return node instanceof Prop.Constant ? 1 : 0;
        }
        boolean inside = twoWay || (node instanceof Prop.Binary binary && binary.connective() == Connective.IFF);
        int allowance = twoWay ? 4 : 2;
        for (Prop operand : operands) {
            allowance += allowance(operand, inside);
        }
        return allowance;
    }

    private static void requireMeaning(Formulas input, io.vavr.collection.List<Clause> clauses) {
        TruthTable table = new TruthTable(input.first());
        TreeSet<Integer> own = table.variables();
        Sat sat = new Sat(clauses);
        input.witness(table).filter(model -> !sat.allows(List.of())).ifPresent(model -> {
            throw new Wrong(
                    "satisfiable clauses",
                    show(clauses),
                    "the clauses are unsatisfiable, but " + Literals.show(model) + " is a model of the formula",
                    collision(own, sat));
        });
        for (TreeSet<Integer> row : rows(own, sat)) {
            if (!table.holds(row::contains) && sat.allows(row)) {
                String collision = collision(own, sat);
                throw new Wrong(
                        "clauses whose models all satisfy the formula",
                        show(clauses),
                        "the formula is false under " + Literals.show(row) + ", yet the clauses allow that",
                        collision.isEmpty() && sat.variables().exists(variable -> !own.contains(variable))
                                ? "A name is too loosely tied to its subformula, or the whole is never asserted: check"
                                        + " the direction under negations, left of implications and in equivalences."
                                : collision);
            }
        }
    }

    /** Lists the rows to try: all of a small table, and otherwise those that some models of the clauses lead to. */
    private static List<TreeSet<Integer>> rows(TreeSet<Integer> own, Sat sat) {
        List<TreeSet<Integer>> rows = new ArrayList<>();
        if (own.size() > MOST_ROWS_TRIED) {
            sat.models(MOST_ROWS_TRIED).forEach(model -> rows.add(own.map(n -> model.contains(n) ? n : -n)));
            return rows;
        }
        List<Integer> columns = own.toJavaList();
        for (int row = 0; row < 1 << own.size(); row++) {
            int bits = row;
            rows.add(own.map(n -> ((bits >> columns.indexOf(n)) & 1) == 1 ? n : -n));
        }
        return rows;
    }

    private static String collision(TreeSet<Integer> own, Sat sat) {
        return !own.isEmpty() && sat.variables().exists(n -> n < own.last() && !own.contains(n))
                ? "Fresh variables must not meet the formula's own, which need not be consecutive."
                : "";
    }

    private static String show(io.vavr.collection.List<Clause> clauses) {
        return Judge.brief(clauses.take(100).mkString("[", ", ", "]"));
    }
}
