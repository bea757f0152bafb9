package satlab.suites.exercises.stage6;

import io.vavr.collection.TreeSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.problems.Circuits;
import satlab.referee.PropTable;
import satlab.referee.Trees;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Parts;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;
import satlab.suites.logic.Formulas;
import satlab.suites.logic.Large;
import satlab.suites.logic.LargeProps;
import satlab.suites.logic.PropModels;
import satlab.suites.logic.Props;
import satlab.suites.logic.Sample;

/** The definition of {@code equivalence}. */
@Hints({
    "Build one formula that says \"the outputs differ\", and convert that. Two conversions would give the"
            + " same fresh variables two meanings.",
    "Two outputs differ when they are not equivalent. To decode, keep only the circuits' own variables,"
            + " and give a sign to any that the model leaves out.",
    "Put a Prop.Not around a Prop.Binary with Connective.IFF, and call Tseitin.toCnf once. In decode, use"
            + " map on the result of Logic.propVariables."
})
@API(status = API.Status.INTERNAL)
public final class Equivalence extends Definition<Formulas> {
    private static final String JUST_THE_INPUTS = "constants, and just the inputs";
    private static final long BUDGET = 200_000_000;
    private static final int WIDE = 48;
    private static final List<Circuits> EQUIVALENT =
            Formulas.parse("x1, x1", "x1 ==> x2, ~x1 | x2", "x1 & (x2 | x3), (x3 & x1) | (x1 & x2)").stream()
                    .map(pair -> new Circuits(pair.first(), pair.last()))
                    .toList();

    @Override
    protected Cases<Formulas> cases() {
        List<Formulas> plain =
                Formulas.parse("x1 ==> x2, ~x1 | x2", "x1 ==> x2, x2 ==> x1", "x1, x1 | x2", "x1 | x2, x1");
        Sample<Formulas> small = new Sample<>(
                "pairs", plain, 60, (r, i) -> pair(r, i, i % 4 < 2 ? Props.variables(r, 3) : Props.sparse(r)));
        Sample<Formulas> constants = new Sample<>(
                "fixed",
                Formulas.parse("x3 | true, false", "true, true", "true, false"),
                60,
                (r, i) -> pair(r, i, Props.withConstants(r)));
        return Formulas.cases(2)
                .drawn(Group.of("small circuits", 1).withBudget(BUDGET), small)
                .drawn(Group.of(JUST_THE_INPUTS, 1).withBudget(BUDGET), constants)
                .drawn(
                        Group.of("many inputs", 1).withBudget(BUDGET),
                        new Sample<>("wide pairs", plain, 6, Equivalence::wide))
                .drawn(Large.INPUTS, Large.ladder(java(), Equivalence::deep, 6, 12, 40, 130))
                .tryingMistakesOn(() -> Parts.both(small.map(Formulas::lowered).open(), constants.open()));
    }

    @Override
    protected String java() {
        return "Solver.reduceSolve(new Equivalence(), new Circuits(...))";
    }

    @Override
    protected Optional<Fault> check(Formulas input, Code code) {
        return check(JUST_THE_INPUTS, input, code);
    }

    @Override
    protected Optional<Fault> check(String group, Formulas input, Code code) {
        boolean exact = group.equals(JUST_THE_INPUTS) || group.equals(Large.INPUTS.name());
        PropTable difference = new PropTable(Trees.differ(input.first(), input.last()));
        Optional<TreeSet<Integer>> witness = input.witness(difference);
        Halves<Circuits> reduction =
                new Halves<>(code, new Circuits(input.first(), input.last()), witness.isPresent(), EQUIVALENT);
        Set<TreeSet<Integer>> models = reduction.models(4);
        String expected = witness.map(row -> "an input on which they differ, such as " + Literals.of(row))
                .orElse("an unsatisfiable formula");
        if (models.isEmpty() && witness.isPresent()) {
            throw Halves.inEncode(Fault.of(expected, "an unsatisfiable formula", "the circuits are not equivalent")
                    .when(
                            true,
                            "The formula misses a difference. One can go either way: the first true and the"
                                    + " second false, or the reverse."));
        }
        for (TreeSet<Integer> model : models) {
            TreeSet<Integer> row = reduction.decode(model, expected);
            String actual = "a model that decodes to " + Literals.of(row);
            PropModels.inconsistent(row).ifPresent(fault -> {
                throw Halves.inDecode(fault);
            });
            if (!difference.holds(row::contains)) {
                throw reduction.noSolution(Fault.of(expected, actual, "the circuits agree on that input"));
            }
            if (exact && !row.map(Math::abs).equals(difference.variables())) {
                throw Halves.inDecode(Fault.of(
                                expected,
                                actual,
                                "the input must give a sign to just the variables "
                                        + Literals.of(difference.variables()))
                        .when(
                                true,
                                "The code hands on the model's variables, which include fresh variables and may lack"
                                        + " an input. It should give a sign to each of the circuits' own."));
            }
        }
        return Optional.empty();
    }

    /** The circuits are one row of gates in two orders, or they differ on a single input. */
    private static List<Formulas> deep(Random random, int size) {
        TreeSet<Integer> planted = Props.signed(TreeSet.rangeClosed(1, size), random);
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
        TreeSet<Integer> planted = Props.signed(TreeSet.rangeClosed(1, WIDE), random);
        Prop rare = Props.exactly(planted);
        Prop second = Props.disguised(first, random);
        return new Formulas(
                index % 2 == 0
                        ? List.of(first, Trees.differ(second, rare))
                        : List.of(Trees.join(first, Connective.OR, rare), Trees.join(rare, Connective.OR, second)),
                planted);
    }
}
