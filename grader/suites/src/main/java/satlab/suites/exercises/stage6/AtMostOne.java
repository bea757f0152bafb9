package satlab.suites.exercises.stage6;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import java.util.Collections;
import java.util.Optional;
import java.util.Random;
import org.apiguardian.api.API;
import satlab.formula.Clause;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Input;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Parts;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;
import satlab.suites.logic.Large;
import satlab.suites.logic.Sample;
import satlab.suites.logic.Sat;
import satlab.suites.notation.Notation;

/** The definition of {@code atMostOne}. */
@Hints({
    "Go along the list with a fresh variable at each place that says \"one of the literals so far is"
            + " true\". What makes it true, and what does it forbid?",
    "There are three rules at each place. A true literal makes its fresh variable true. A true fresh"
            + " variable makes the next one true. It also forbids the next literal. Each rule is a clause of two"
            + " literals.",
    "\"a makes b true\" is the clause {-a, b}. Walk the list with head and tail, and collect with prepend:"
            + " get and append take time in proportion to the length."
})
@API(status = API.Status.INTERNAL)
public final class AtMostOne extends Definition<AtMostOne.Row> {
    private static final int MOST_FOR_TRIPLES = 6;
    private static final int MOST_FOR_PAIRS = 30;
    private static final int LARGEST_FRESH = 1_000_000_000;

    private static final Mistake<Row> NEIGHBOURS = Mistake.shownBy(
            "The code forbids only two neighbours in the list. It should forbid any two, however" + " far apart.",
            "Try three literals.",
            row -> row.size() > 2);
    private static final Mistake<Row> EXACTLY_ONE = Mistake.shownBy(
            "The code also asks that some literal is true. At most one includes none.",
            "Try a list that is not empty.",
            row -> row.size() > 0);
    private static final Mistake<Row> UNSIGNED = Mistake.shownBy(
            "The code lets at most one of the variables be true. It should keep each literal's" + " sign.",
            "Try a negative literal among others.",
            row -> row.size() > 1 && row.literals().exists(literal -> literal < 0));

    @Override
    protected Cases<Row> cases() {
        var fixed = java.util.List.of(new Row(List.of(1, -2), 3), new Row(List.empty(), 1));
        Sample<Row> few = new Sample<>("few", fixed, 21, (r, i) -> any(r, i / 3));
        Sample<Row> many = new Sample<>("many", fixed, 4, (r, i) -> any(r, 3 + 9 * i));
        return Cases.of(text -> new Row(
                        List.ofAll(text.list(text::literal)), text.comma().number()))
                .requiring(
                        row -> row.literals().distinctBy(Math::abs).size() == row.size(),
                        "the literals must be of different variables")
                .requiring(
                        row -> row.literals().append(0).forAll(literal -> Math.abs(literal) < row.firstFresh()),
                        "firstFresh must be a variable above all those of the literals")
                .documenting("[1, -2], 3", "[], 1")
                .drawn(Group.of("few literals", 1), few)
                .drawn(Group.of("linear size", 2), many)
                .drawn(
                        Large.INPUTS,
                        Large.ladder(java(), (r, size) -> java.util.List.of(any(r, size)), 6, 12, 40, 130, 1030))
                .tryingMistakesOn(() -> Parts.both(few.open(), java.util.List.of(any(new Random(1), 12))));
    }

    @Override
    public boolean canJudge(java.util.List<Object> arguments) {
        return (Integer) arguments.get(1) <= LARGEST_FRESH;
    }

    @Override
    protected Optional<Fault> check(Row row, Code code) {
        List<Clause> clauses = call(code, row.literals(), row.firstFresh());
        int n = row.size();
        if (clauses.size() > 4 * n) {
            return Optional.of(
                    Fault.of("at most " + 4 * n + " clauses", clauses.size() + " clauses", "the clauses are too many")
                            .when(
                                    n > 0,
                                    "The code makes a clause for each pair, which grows with the square."
                                            + " A fresh variable"
                                            + " can stand for many literals."));
        }
        Sat sat = new Sat(clauses);
        TreeSet<Integer> allowed = TreeSet.range(row.firstFresh(), row.firstFresh() + n)
                .addAll(row.literals().map(Math::abs));
        return sat.variables()
                .find(variable -> !allowed.contains(variable))
                .toJavaOptional()
                .map(stranger -> Fault.of(
                        "variables among " + Literals.of(allowed), clauses, "variable " + stranger + " is taken"))
                .or(() -> misjudged(row, sat).map(chosen -> fault(row, clauses, sat, chosen)));
    }

    @Override
    protected java.util.List<Mistake<Row>> mistakes() {
        return java.util.List.of(NEIGHBOURS, EXACTLY_ONE, UNSIGNED);
    }

    /** Finds literals that the clauses should let be the only true ones and do not, or the reverse. */
    private static Optional<List<Integer>> misjudged(Row row, Sat sat) {
        int n = row.size();
        List<Integer> tried = n <= MOST_FOR_PAIRS
                ? row.literals()
                : List.of(0, 1, n / 2, n - 2, n - 1).map(row.literals());
        return List.rangeClosed(0, n <= MOST_FOR_TRIPLES ? n : 2)
                .flatMap(tried::combinations)
                .find(chosen ->
                        sat.allows(row.literals().map(l -> chosen.contains(l) ? l : -l)) != (chosen.size() <= 1))
                .toJavaOptional();
    }

    private static Fault fault(Row row, List<Clause> clauses, Sat sat, List<Integer> chosen) {
        List<Integer> places = chosen.map(row.literals()::indexOf);
        String verdict = chosen.size() <= 1 ? "forbid" : "allow";
        return Fault.of(
                        "clauses that allow none or one",
                        clauses,
                        "the clauses " + verdict + " that just " + Literals.of(chosen) + " of the literals are true")
                .when(
                        misjudged(new Row(row.literals().map(Math::abs), row.firstFresh()), sat)
                                .isEmpty(),
                        UNSIGNED)
                .when(chosen.isEmpty(), EXACTLY_ONE)
                .when(places.size() == 2 && places.last() - places.head() > 1, NEIGHBOURS);
    }

    private static Row any(Random random, int count) {
        var variables = List.rangeClosed(1, 2 * count + 1).toJavaList();
        Collections.shuffle(variables, random);
        return new Row(
                List.ofAll(variables).take(count).map(variable -> random.nextBoolean() ? variable : -variable),
                2 * count + 2 + random.nextInt(50));
    }

    record Row(List<Integer> literals, int firstFresh) implements Input<Row> {
        @Override
        public String logic() {
            return toString();
        }

        @Override
        public String java() {
            return literals.mkString("List.of(", ", ", "), ") + firstFresh;
        }

        @Override
        public int size() {
            return literals.size();
        }

        @Override
        public java.util.List<Row> smaller() {
            return Parts.lazily(
                    Parts.smaller(literals.toJavaList(), literal -> java.util.List.of()),
                    fewer -> new Row(List.ofAll(fewer), firstFresh));
        }

        @Override
        public String toString() {
            return Notation.write(literals) + ", " + firstFresh;
        }
    }
}
