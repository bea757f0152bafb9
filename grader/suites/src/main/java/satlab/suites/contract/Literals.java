package satlab.suites.contract;

import io.vavr.collection.TreeSet;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import satlab.formula.Clause;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;

/** A set of numbers: a clause, an interpretation or some variables. As an argument it is a clause. */
@API(status = API.Status.MAINTAINED)
public final class Literals implements Input<Literals>, Comparable<Literals> {
    public static final Literals NONE = of();

    private final int[] ascending;

    // Cases are shared by every submission in a JVM, so the Vavr form is built once.
    private Clause clause;

    private Literals(int[] ascending) {
        this.ascending = ascending;
    }

    public static Literals of(int... numbers) {
        int[] sorted = numbers.clone();
        Arrays.sort(sorted);
        int distinct = 0;
        for (int number : sorted) {
            if (distinct == 0 || sorted[distinct - 1] != number) {
                sorted[distinct++] = number;
            }
        }
        return new Literals(Arrays.copyOf(sorted, distinct));
    }

    /** Reads a set in whatever order it keeps. */
    public static Literals of(Iterable<Integer> numbers) {
        int[] read = new int[4];
        int count = 0;
        for (int number : numbers) {
            if (count == read.length) {
                read = Arrays.copyOf(read, 2 * count);
            }
            read[count++] = number;
        }
        return of(Arrays.copyOf(read, count));
    }

    public static Literals of(Clause clause) {
        return of(clause.literals());
    }

    public static Literals read(Cursor text) {
        return of(text.set(text::number));
    }

    public static Literals upTo(int last) {
        return new Literals(IntStream.rangeClosed(1, last).toArray());
    }

    public Clause clause() {
        if (clause == null) {
            clause = Clause.of(ascending);
        }
        return clause;
    }

    public TreeSet<Integer> set() {
        return clause().literals();
    }

    public int[] toArray() {
        return ascending.clone();
    }

    public List<Integer> list() {
        return Arrays.stream(ascending).boxed().toList();
    }

    public int count() {
        return ascending.length;
    }

    public int last() {
        return ascending[ascending.length - 1];
    }

    public int first() {
        return ascending[0];
    }

    public boolean has(int number) {
        return Arrays.binarySearch(ascending, number) >= 0;
    }

    public boolean any(IntPredicate test) {
        for (int number : ascending) {
            if (test.test(number)) {
                return true;
            }
        }
        return false;
    }

    public Literals only(IntPredicate test) {
        int[] kept = new int[ascending.length];
        int count = 0;
        for (int number : ascending) {
            if (test.test(number)) {
                kept[count++] = number;
            }
        }
        return new Literals(Arrays.copyOf(kept, count));
    }

    public Literals less(int number) {
        int at = Arrays.binarySearch(ascending, number);
        if (at < 0) {
            return this;
        }
        int[] rest = Arrays.copyOf(ascending, ascending.length - 1);
        System.arraycopy(ascending, at + 1, rest, at, rest.length - at);
        return new Literals(rest);
    }

    public Literals plus(Literals other) {
        int[] both = Arrays.copyOf(ascending, count() + other.count());
        System.arraycopy(other.ascending, 0, both, count(), other.count());
        return of(both);
    }

    /** Changes each number. */
    public Literals map(IntUnaryOperator change) {
        return of(Arrays.stream(ascending).map(change).toArray());
    }

    public Literals unsigned() {
        int[] variables = toArray();
        Arrays.setAll(variables, i -> Math.abs(variables[i]));
        return of(variables);
    }

    /** Tells whether some variable is here with both signs. */
    public boolean clashes() {
        return unsigned().count() < count();
    }

    public String joined(String open, String separator, String close, IntFunction<String> show) {
        StringJoiner text = new StringJoiner(separator, open, close);
        for (int number : ascending) {
            text.add(show.apply(number));
        }
        return text.toString();
    }

    public String disjunction() {
        return count() == 0 ? "(empty clause)" : joined("(", " | ", ")", Literal::logic);
    }

    @Override
    public String logic() {
        return "clause " + disjunction();
    }

    @Override
    public String gloss() {
        return Parts.counted("a clause", count(), "literals");
    }

    @Override
    public String java() {
        return Notation.java(clause());
    }

    @Override
    public int size() {
        return 1 + count();
    }

    @Override
    public List<Literals> smaller() {
        return Parts.lazily(Parts.smaller(list(), number -> List.of()), Literals::of);
    }

    @Override
    public int compareTo(Literals other) {
        return Arrays.compare(ascending, other.ascending);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Literals literals && Arrays.equals(ascending, literals.ascending);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ascending);
    }

    @Override
    public String toString() {
        return joined("{", ", ", "}", Integer::toString);
    }
}
