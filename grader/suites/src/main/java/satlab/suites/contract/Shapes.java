package satlab.suites.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import satlab.suites.kit.Ladder;

/** The parts that large inputs are made of. */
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
        return Literals.of(
                Arrays.stream(literals.toArray()).map(literal -> -literal).toArray());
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
}
