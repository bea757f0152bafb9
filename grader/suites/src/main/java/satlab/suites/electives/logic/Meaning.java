package satlab.suites.electives.logic;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.suites.contract.Input;
import satlab.suites.electives.Draw;
import satlab.suites.electives.Formulas;
import satlab.suites.electives.Judge;
import satlab.suites.electives.LargeProps;
import satlab.suites.electives.Literals;
import satlab.suites.electives.PropModels;
import satlab.suites.electives.Props;
import satlab.suites.electives.TruthTable;
import satlab.suites.kit.Group;
import satlab.suites.kit.Trial;
import satlab.suites.kit.Wrong;

/** The exercises that say what a formula means, judged by its truth table. */
public final class Meaning {
    private static final long ENUMERATION_BUDGET = 100_000_000;
    private static final int TOO_MANY_VARIABLES = 40;
    private static final int MOST_FOR_EVERY_MODEL = 6;
    private static final int MOST_ENUMERATED = 12;

    private Meaning() {}

    public static List<DynamicTest> propVariables(Function<Prop, TreeSet<Integer>> submitted, Draw draw) {
        Judge<Formulas> judge = Judge.of(
                "Logic.propVariables(%s)",
                input -> {
                    TreeSet<Integer> answer = Trial.call(() -> submitted.apply(input.first()));
                    TreeSet<Integer> expected = new TruthTable(input.first()).variables();
                    if (!expected.equals(TreeSet.<Integer>empty().addAll(answer))) {
                        throw new Wrong(
                                Literals.show(expected),
                                Literals.show(answer),
                                "these are not the variables that occur",
                                answer.exists(number -> number < 0)
                                        ? "A variable is positive, even under a negation."
                                        : "");
                    }
                });
        List<Formulas> fixed = Formulas.andEvery(1, "x30 & ~(x1 | x30)", "x2 | true", "x1000001 & x65537 & x1");
        return List.of(
                Group.of("formulas", 1).test(judge, draw.cases("variables", fixed, 100, Meaning::small)),
                draw.large(judge, Meaning::distinct, LargeProps.sizes()));
    }

    public static List<DynamicTest> eval(BiPredicate<TreeSet<Integer>, Prop> eval, Draw draw) {
        Judge<Row> judge = Judge.of(
                "Logic.eval(%s)",
                row -> {
                    boolean answer = Trial.call(() -> eval.test(row.literals(), row.formula()));
                    TruthTable table = new TruthTable(row.formula());
                    if (answer != table.holds(row.literals()::contains)) {
                        boolean leftOut =
                                answer == table.holds(n -> !row.literals().contains(-n));
                        throw new Wrong(
                                String.valueOf(!answer),
                                String.valueOf(answer),
                                "the formula is " + !answer + " under this interpretation",
                                leftOut ? "A variable that the interpretation leaves out is false." : "");
                    }
                });
        List<Row> total =
                new ArrayList<>(List.of(new Row(TreeSet.of(-65537, 1, 1_000_001), Prop.parse("x1000001 & ~x65537"))));
        for (TreeSet<Integer> literals : signings(2)) {
            Props.every(1).forEach(formula -> total.add(new Row(literals, formula)));
        }
        List<Row> partial = List.of(new Row(TreeSet.empty(), Prop.parse("~x1")));
        return List.of(
                Group.of("every variable has a sign", 3)
                        .test(judge, draw.cases("eval", total, 300, (random, i) -> row(random, i, false))),
                Group.of("variables left out", 1)
                        .test(judge, draw.cases("eval partial", partial, 100, (random, i) -> row(random, i, true))),
                draw.large(judge, Meaning::deepRows, LargeProps.sizes()));
    }

    public static List<DynamicTest> satisfiable(Function<Prop, Option<TreeSet<Integer>>> submitted, Draw draw) {
        Judge<Formulas> judge = Judge.of(
                "Logic.satisfiable(%s)",
                input -> PropModels.require(input, Trial.call(() -> submitted.apply(input.first()))));
        return enumerating(
                judge,
                Formulas.andEvery(1, "x1 & ~x2", "x1 & ~x1", "x1000001 & ~x65537 & x1"),
                formula -> formula,
                draw);
    }

    public static List<DynamicTest> valid(Predicate<Prop> valid, Draw draw) {
        Judge<Formulas> judge = Judge.of(
                "Logic.valid(%s)",
                input -> {
                    boolean answer = Trial.call(() -> valid.test(input.first()));
                    Optional<TreeSet<Integer>> refutation = new TruthTable(new Prop.Not(input.first())).model();
                    if (answer && refutation.isPresent()) {
                        boolean satisfiable =
                                new TruthTable(input.first()).model().isPresent();
                        throw new Wrong(
                                "false",
                                "true",
                                "the formula is false under " + Literals.show(refutation.get()),
                                satisfiable ? "Valid means true under every interpretation, not under some." : "");
                    }
                    if (!answer && refutation.isEmpty()) {
                        throw new Wrong("true", "false", "no interpretation makes the formula false");
                    }
                });
        return enumerating(judge, Formulas.andEvery(1, "x1 | ~x1", "x1000001 | ~x65537 | x1"), Prop.Not::new, draw);
    }

    /** Makes groups that ask for a model; {@code posed} turns that into the exercise's own question. */
    private static List<DynamicTest> enumerating(
            Judge<Formulas> judge, List<Formulas> fixed, UnaryOperator<Prop> posed, Draw draw) {
        Function<Formulas, Formulas> pose = input -> Formulas.of(posed.apply(input.first()));
        return List.of(
                Group.of("small formulas", 3)
                        .withBudget(ENUMERATION_BUDGET)
                        .test(judge, draw.cases(judge.call(), fixed, 120, (r, i) -> pose.apply(rare(r, i)))),
                Group.of("stops at the first", 1)
                        .test(
                                judge,
                                draw.cases(
                                        judge.call() + " lazy",
                                        16,
                                        (r, i) -> pose.apply(i < 2 ? alwaysTrue(r) : rare(r, i)))),
                draw.large(
                        judge, (r, size) -> oneModel(r, size).stream().map(pose).toList(), 6, 12, 40, 130));
    }

    /**
     * With few variables every interpretation gets its turn as the only model, so one of them comes last in whatever
     * order they are tried. With more, the two ends do. Past that, the formulas only get deeper.
     */
    private static List<Formulas> oneModel(Random random, int size) {
        List<Formulas> cases = new ArrayList<>(LargeProps.narrow(random, size));
        if (size <= MOST_ENUMERATED) {
            List<TreeSet<Integer>> all = signings(size - 1);
            List<TreeSet<Integer>> models =
                    size <= MOST_FOR_EVERY_MODEL ? all : List.of(all.get(0), all.get(all.size() - 1));
            models.forEach(model -> cases.add(Formulas.of(Props.exactly(model))));
        }
        return cases;
    }

    private static List<TreeSet<Integer>> signings(int variables) {
        return IntStream.range(0, 1 << variables)
                .mapToObj(bits -> TreeSet.rangeClosed(1, variables).map(n -> (bits >> (n - 1) & 1) == 1 ? n : -n))
                .toList();
    }

    private static List<Formulas> distinct(Random random, int size) {
        int first = 1 + random.nextInt(99);
        List<Prop> formulas = new ArrayList<>(LargeProps.rows(size, Connective.OR, i -> new Prop.Variable(first + i)));
        formulas.add(LargeProps.negated(size, new Prop.Variable(first)));
        return formulas.stream().map(Formulas::of).toList();
    }

    private static List<Row> deepRows(Random random, int size) {
        List<Row> rows = new ArrayList<>();
        for (Formulas narrow : LargeProps.narrow(random, size)) {
            int variable = new TruthTable(narrow.first()).variables().head();
            rows.add(new Row(TreeSet.of(variable), narrow.first()));
            rows.add(new Row(TreeSet.of(-variable), narrow.first()));
        }
        LargeProps.wide(random, size).forEach(wide -> rows.add(new Row(wide.planted(), wide.first())));
        return rows;
    }

    private static Formulas small(Random random, int index) {
        return Formulas.of(Props.random(
                random, index % 9, Props.ALL, index % 2 == 0 ? Props.withConstants(random) : Props.sparse(random)));
    }

    /** Draws a formula that often has one model, or none. */
    private static Formulas rare(Random random, int index) {
        Prop formula = small(random, index).first();
        return index % 3 == 0
                ? Formulas.of(formula)
                : Formulas.pinned(formula, new TruthTable(formula).variables(), random);
    }

    /** Whatever the order of enumeration, the first interpretation is a model. */
    private static Formulas alwaysTrue(Random random) {
        Prop wide = Props.exactly(Literals.signed(TreeSet.rangeClosed(1, TOO_MANY_VARIABLES), random));
        return Formulas.of(Props.join(wide, Connective.IMPLIES, wide));
    }

    private static Row row(Random random, int index, boolean partial) {
        Prop formula = small(random, index).first();
        TreeSet<Integer> literals = Literals.signed(new TruthTable(formula).variables(), random);
        return new Row(
                partial ? TreeSet.ofAll(literals.toList().filter(n -> random.nextBoolean())) : literals, formula);
    }

    private record Row(TreeSet<Integer> literals, Prop formula) implements Input<Row> {
        @Override
        public String logic() {
            return Literals.show(literals) + ",  " + Formulas.show(formula);
        }

        @Override
        public String java() {
            return (literals.isEmpty() ? "TreeSet.empty()" : literals.mkString("TreeSet.of(", ", ", ")")) + ", "
                    + Formulas.of(formula).java();
        }

        @Override
        public int size() {
            return Props.nodes(formula).size();
        }

        @Override
        public List<Row> smaller() {
            return Formulas.of(formula).smaller().stream()
                    .map(part -> new Row(literals, part.first()))
                    .toList();
        }
    }
}
