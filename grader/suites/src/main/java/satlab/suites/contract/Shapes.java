package satlab.suites.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import satlab.solver.Edge;
import satlab.suites.kit.Ladder;

/** The parts that large inputs are made of. One element decides each answer, or else every element shows in it. */
@API(status = API.Status.INTERNAL)
public final class Shapes {
    /** For inputs that code must read once. Each size is a little over a cap that people write. */
    public static int[] linear() {
        return new int[] {6, 12, 40, 130, 1030};
    }

    /** For inputs that even the model answer reads again at every step. */
    public static int[] quadratic() {
        return new int[] {6, 12, 36, 104};
    }

    // Many cases share these, and each keeps its Vavr form.
    private static final Map<Integer, Literals> ROWS = new ConcurrentHashMap<>();
    private static final Map<Literals, Cnf> UNITS = new ConcurrentHashMap<>();

    // Four exercises share these, and a long history is the dearest input to build.
    private static final Map<Integer, History> RUNS = new ConcurrentHashMap<>();

    private Shapes() {}

    /** Returns the variables from 1 up, with the odd ones negated. */
    public static Literals row(int length) {
        return ROWS.computeIfAbsent(
                length,
                last -> Literals.of(IntStream.rangeClosed(1, last)
                        .map(variable -> variable % 2 == 0 ? variable : -variable)
                        .toArray()));
    }

    public static Literals negated(Literals literals) {
        return literals.map(literal -> -literal);
    }

    /** Turns one literal into its complement. */
    public static Literals flipped(Literals literals, int literal) {
        return literals.less(literal).plus(Literals.of(-literal));
    }

    /** Picks the numbers at the {@link Ladder#places} of a set. */
    public static List<Integer> deciding(Literals numbers) {
        return Ladder.places(numbers.count()).stream().map(numbers.list()::get).toList();
    }

    public static Cnf formula(Literals... clauses) {
        return new Cnf(List.of(clauses));
    }

    /** Makes a clause of each number. */
    public static Cnf each(Literals numbers, IntFunction<Literals> clause) {
        return new Cnf(Arrays.stream(numbers.toArray()).mapToObj(clause).toList());
    }

    public static Cnf units(Literals literals) {
        return UNITS.computeIfAbsent(literals, all -> each(all, Literals::of));
    }

    public static Cnf joined(Cnf first, Cnf second) {
        return new Cnf(Parts.both(first.clauses(), second.clauses()));
    }

    /** Makes a unit clause of 1, and implications that lead from there to the last variable. */
    public static Cnf chain(int last) {
        return each(
                Literals.upTo(last), variable -> variable == 1 ? Literals.of(1) : Literals.of(1 - variable, variable));
    }

    /** Lists each way to give signs to all the variables from 1 up, starting with all negated. */
    public static List<Literals> signings(int variables) {
        return IntStream.range(0, 1 << variables)
                .mapToObj(bits -> Literals.of(IntStream.rangeClosed(1, variables)
                        .map(variable -> (bits >> (variable - 1) & 1) == 1 ? variable : -variable)
                        .toArray()))
                .toList();
    }

    public static List<Cnf> formulas(int size) {
        return List.of(units(row(size)), formula(row(size), Literals.of(size + 1)));
    }

    public static List<Literals> clauses(int size) {
        return List.of(Literals.of(9000 + size), row(size), negated(Literals.upTo(size - 1)), Literals.upTo(size + 1));
    }

    /** The pair that makes a clause valid is at its start, at its end, or at any distance from both. */
    public static List<Literals> validClauses(int size) {
        Literals positive = Literals.upTo(size);
        List<Literals> clauses = new ArrayList<>(List.of(row(size), positive.plus(Literals.of(-1))));
        clauses.add(negated(positive).plus(Literals.of(1)));
        deciding(row(size)).forEach(literal -> clauses.add(row(size).plus(Literals.of(-literal))));
        clauses.add(row(size).plus(Literals.of(1)));
        return clauses;
    }

    /** Makes a history whose step n assumes n, with every kind of action. It leaves units and a pure literal. */
    public static History run(int steps) {
        return RUNS.computeIfAbsent(steps, last -> {
            int spare = last + 1;
            Cnf assumed = each(Literals.upTo(last), n -> n % 3 == 0 ? Literals.of(1 - n, n) : Literals.of(n, spare));
            Cnf rest = formula(Literals.of(spare + 1), Literals.of(-spare - 1, spare + 2));
            return History.assuming(joined(assumed, rest), Literals.upTo(last).list());
        });
    }

    public static Network graph(int nodes, IntFunction<Edge> edge) {
        return new Network(
                Literals.upTo(nodes), IntStream.range(1, nodes).mapToObj(edge).toList());
    }
}
