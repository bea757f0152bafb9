package satlab.suites.contract;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import satlab.formula.Clause;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;

/** A formula. */
@API(status = API.Status.MAINTAINED)
public final class Cnf implements Input<Cnf> {
    private final List<Literals> clauses;
    private TreeSet<Clause> given;
    private Literals occurring;

    public Cnf(Collection<Literals> clauses) {
        this.clauses = List.copyOf(new java.util.TreeSet<>(clauses));
    }

    public static Cnf of(TreeSet<Clause> formula) {
        List<Literals> clauses = new ArrayList<>();
        for (Clause clause : formula) {
            clauses.add(Literals.of(clause));
        }
        return new Cnf(clauses);
    }

    public static Cnf read(Cursor text) {
        return new Cnf(text.set(() -> Literals.read(text)));
    }

    public TreeSet<Clause> given() {
        if (given == null) {
            given = TreeSet.ofAll(clauses.stream().map(Literals::clause).toList());
        }
        return given;
    }

    /** Returns the clauses, smallest first. */
    public List<Literals> clauses() {
        return clauses;
    }

    /** Returns the literals that occur. */
    public Literals occurring() {
        if (occurring == null) {
            List<Integer> all = new ArrayList<>();
            for (Literals clause : clauses) {
                for (int literal : clause.toArray()) {
                    all.add(literal);
                }
            }
            occurring = Literals.of(all);
        }
        return occurring;
    }

    /** Returns the literals that occur without their complement. */
    public Literals onlyOneSign() {
        Literals all = occurring();
        return all.only(literal -> !all.has(-literal));
    }

    /** Finds the smallest clause that passes a test. */
    public Optional<Literals> first(Predicate<Literals> test) {
        for (Literals clause : clauses) {
            if (test.test(clause)) {
                return Optional.of(clause);
            }
        }
        return Optional.empty();
    }

    /** Tells whether some clause passes a test. */
    public boolean any(Predicate<Literals> test) {
        return first(test).isPresent();
    }

    /** Keeps the clauses that pass a test. */
    public Cnf only(Predicate<Literals> test) {
        return new Cnf(clauses.stream().filter(test).toList());
    }

    /** Finds a clause that shares no literal with the interpretation. */
    public Optional<Literals> missedBy(Literals interpretation) {
        return first(clause -> !clause.any(interpretation::has));
    }

    public boolean hasEmptyClause() {
        return !clauses.isEmpty() && clauses.get(0).count() == 0;
    }

    private String conjunction() {
        return clauses.isEmpty() ? "{} (no clauses)" : Parts.join(clauses, "", " & ", "", Literals::disjunction);
    }

    @Override
    public String logic() {
        return "formula" + (clauses.size() > Parts.MOST_UNCOUNTED ? " of " + clauses.size() + " clauses: " : " ")
                + conjunction();
    }

    @Override
    public String gloss() {
        return clauses.isEmpty() ? "" : logic();
    }

    @Override
    public String java() {
        return Notation.java(given());
    }

    @Override
    public int size() {
        int size = 0;
        for (Literals clause : clauses) {
            size += clause.size();
        }
        return size;
    }

    @Override
    public List<Cnf> smaller() {
        return Parts.lazily(Parts.smaller(clauses, Literals::smaller), Cnf::new);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Cnf cnf && clauses.equals(cnf.clauses);
    }

    @Override
    public int hashCode() {
        return clauses.hashCode();
    }

    @Override
    public String toString() {
        return Parts.join(clauses, "{", ", ", "}", Literals::toString);
    }
}
