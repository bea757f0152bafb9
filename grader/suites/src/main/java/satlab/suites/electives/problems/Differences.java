package satlab.suites.electives.problems;

import io.vavr.collection.TreeSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.problems.Circuits;
import satlab.solver.Reduction;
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

/** The exercise {@code equivalence}. */
public final class Differences {
    private static final String CALL = "Solver.reduceSolve(new Equivalence(), new Circuits(%s))";
    private static final long BUDGET = 200_000_000;
    private static final int WIDE = 48;

    private Differences() {}

    public static List<DynamicTest> tests(Supplier<Reduction<Circuits, TreeSet<Integer>>> reductions, Draw draw) {
        Judge<Formulas> judge = Judge.of(CALL, input -> require(input, Trial.call(reductions), false));
        Judge<Formulas> exact = Judge.of(CALL, input -> require(input, Trial.call(reductions), true));
        List<Formulas> plain =
                Formulas.parse("x1 ==> x2, ~x1 | x2", "x1 ==> x2, x2 ==> x1", "x1, x1 | x2", "x1 | x2, x1");
        List<Formulas> constants = Formulas.parse("x3 | true, false", "true, true", "true, false");
        return List.of(
                Group.of("small circuits", 1)
                        .withBudget(BUDGET)
                        .test(
                                judge,
                                draw.cases(
                                        "pairs",
                                        plain,
                                        60,
                                        (r, i) -> pair(r, i, i % 4 < 2 ? Props.variables(r, 3) : Props.sparse(r)))),
                Group.of("constants, and just the inputs", 1)
                        .withBudget(BUDGET)
                        .test(exact, draw.cases("fixed", constants, 60, (r, i) -> pair(r, i, Props.withConstants(r)))),
                Group.of("many inputs", 1)
                        .withBudget(BUDGET)
                        .test(judge, draw.cases("wide pairs", plain, 6, Differences::wide)),
                draw.large(exact, Differences::deep, 6, 12, 40, 130));
    }

    /** The circuits are one row of gates in two orders, or they differ on a single input. */
    private static List<Formulas> deep(Random random, int size) {
        TreeSet<Integer> planted = Literals.signed(TreeSet.rangeClosed(1, size), random);
        List<Integer> literals = planted.toJavaList();
        List<Prop> rows = LargeProps.rows(size, Connective.AND, i -> Props.literal(literals.get(i)));
        return List.of(
                new Formulas(rows, planted),
                new Formulas(List.of(rows.get(0), Prop.FALSE), planted),
                new Formulas(List.of(Prop.FALSE, rows.get(1)), planted));
    }

    private static Formulas pair(Random random, int index, Supplier<Prop> leaves) {
        Prop first = Props.random(random, index / 8, Props.ALL, leaves);
        return Formulas.of(
                first, index % 2 == 0 ? Props.disguised(first, random) : Props.random(random, 2, Props.ALL, leaves));
    }

    /** Draws circuits that are equal, or that differ on a single input. */
    private static Formulas wide(Random random, int index) {
        Prop first = Props.random(random, WIDE, Props.NO_IFF, Props.variables(random, WIDE));
        TreeSet<Integer> planted = Literals.signed(TreeSet.rangeClosed(1, WIDE), random);
        Prop rare = Props.exactly(planted);
        Prop second = Props.disguised(first, random);
        return new Formulas(
                index % 2 == 0
                        ? List.of(first, Props.differ(second, rare))
                        : List.of(Props.join(first, Connective.OR, rare), Props.join(rare, Connective.OR, second)),
                planted);
    }

    private static void require(Formulas input, Reduction<Circuits, TreeSet<Integer>> reduction, boolean exact) {
        Circuits circuits = new Circuits(input.first(), input.last());
        Set<TreeSet<Integer>> models = new Sat(Trial.call(() -> reduction.encode(circuits))).models(4);
        TruthTable difference = new TruthTable(Props.differ(input.first(), input.last()));
        Optional<TreeSet<Integer>> witness = input.witness(difference);
        String expected = witness.map(row -> "an input on which they differ, such as " + Literals.show(row))
                .orElse("an unsatisfiable formula");
        if (models.isEmpty() && witness.isPresent()) {
            throw new Wrong(
                    expected,
                    "an unsatisfiable formula",
                    "the circuits are not equivalent",
                    "A difference can go either way: the first true and the second false, or the reverse.");
        }
        for (TreeSet<Integer> model : models) {
            TreeSet<Integer> row = Trial.call(() -> reduction.decode(model, circuits));
            String actual = "a model that decodes to " + Literals.show(row);
            Literals.requireConsistent(row);
            if (!difference.holds(row::contains)) {
                throw new Wrong(expected, actual, "the circuits agree on that input");
            }
            if (exact && !row.map(Math::abs).equals(difference.variables())) {
                throw new Wrong(
                        expected,
                        actual,
                        "the input must give a sign to just the variables " + Literals.show(difference.variables()),
                        "The model has fresh variables too, and may lack an input that the clauses never mention.");
            }
        }
    }
}
