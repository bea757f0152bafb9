package satlab.suites.junit;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import org.apiguardian.api.API;
import satlab.formula.Clause;
import satlab.suites.logic.Sat;

/** Short ways to write the examples' values. */
@SuppressWarnings("varargs") // Vavr's factories only read the arrays.
@API(status = API.Status.MAINTAINED)
public final class Values {
    private Values() {}

    public static Clause clause(int... literals) {
        return Clause.of(literals);
    }

    public static TreeSet<Clause> formula(Clause... clauses) {
        return TreeSet.of(clauses);
    }

    public static TreeSet<Integer> set(int... numbers) {
        return TreeSet.ofAll(numbers);
    }

    @SafeVarargs
    public static <T> List<T> list(T... elements) {
        return List.of(elements);
    }

    @SafeVarargs
    public static TreeMap<Clause, Clause> extended(Tuple2<Clause, Clause>... entries) {
        return TreeMap.ofEntries(entries);
    }

    /** Makes an extended formula's entry for a clause that has lost no literal. */
    public static Tuple2<Clause, Clause> whole(int... literals) {
        return shrunk(clause(literals), clause(literals));
    }

    /** Makes the entry that the Javadoc writes as {@code current <- original}. */
    public static Tuple2<Clause, Clause> shrunk(Clause current, Clause original) {
        return Tuple.of(current, original);
    }

    /** Solves clauses with the given engine. */
    public static Option<TreeSet<Integer>> model(Iterable<Clause> clauses) {
        return Option.ofOptional(new Sat(clauses).model());
    }

    /** Tells whether the clauses can be satisfied with all these literals true. */
    public static boolean allows(Iterable<Clause> clauses, int... literals) {
        return new Sat(clauses).allows(List.ofAll(literals));
    }
}
