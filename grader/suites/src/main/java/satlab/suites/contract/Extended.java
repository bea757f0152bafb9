package satlab.suites.contract;

import io.vavr.Tuple2;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apiguardian.api.API;
import satlab.formula.Clause;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;

/** An extended formula. */
@API(status = API.Status.INTERNAL)
public final class Extended implements Notated<Extended> {
    /** The words for {@link #isShrunk}, as a precondition. */
    public static final String SHRUNK = "a current clause can only have lost literals of its original";

    private final SortedMap<Literals, Literals> originals;
    private io.vavr.collection.TreeMap<Clause, Clause> given;
    private Cnf current;

    public Extended(Map<Literals, Literals> originals) {
        this.originals = Collections.unmodifiableSortedMap(new TreeMap<>(originals));
    }

    public static Extended of(io.vavr.collection.TreeMap<Clause, Clause> extended) {
        return of(extended, new IdentityHashMap<>());
    }

    /** Takes the clauses that have been read so far: the steps of a history share most of theirs. */
    public static Extended of(
            io.vavr.collection.TreeMap<Clause, Clause> extended, IdentityHashMap<Clause, Literals> read) {
        Map<Literals, Literals> originals = new TreeMap<>();
        for (Tuple2<Clause, Clause> entry : extended) {
            originals.put(read.computeIfAbsent(entry._1, Literals::of), read.computeIfAbsent(entry._2, Literals::of));
        }
        return new Extended(originals);
    }

    public static Extended read(Cursor text) {
        return of(text.extended());
    }

    /** Returns the extended formula that a run starts from. */
    public static Extended start(Cnf formula) {
        Map<Literals, Literals> originals = new TreeMap<>();
        formula.clauses().forEach(clause -> originals.put(clause, clause));
        return new Extended(originals);
    }

    public io.vavr.collection.TreeMap<Clause, Clause> given() {
        if (given == null) {
            io.vavr.collection.TreeMap<Clause, Clause> built = io.vavr.collection.TreeMap.empty();
            for (Map.Entry<Literals, Literals> entry : originals.entrySet()) {
                built = built.put(entry.getKey().clause(), entry.getValue().clause());
            }
            given = built;
        }
        return given;
    }

    /** Returns each current clause's original. */
    public SortedMap<Literals, Literals> originals() {
        return originals;
    }

    public Cnf current() {
        if (current == null) {
            current = new Cnf(originals.keySet());
        }
        return current;
    }

    /** Returns the originals alone. */
    public Cnf original() {
        return new Cnf(originals.values());
    }

    /** Tells whether each current clause is a part of its original. */
    public boolean isShrunk() {
        return originals.entrySet().stream()
                .noneMatch(
                        entry -> entry.getKey().any(literal -> !entry.getValue().has(literal)));
    }

    public static String entry(Literals current, Literals original) {
        return current.equals(original) ? current.toString() : current + " <- " + original;
    }

    @Override
    public String gloss() {
        return Parts.counted("an extended formula", originals.size(), "clauses");
    }

    @Override
    public String java() {
        return Notation.java(given());
    }

    @Override
    public int size() {
        return originals.values().stream().mapToInt(Literals::size).sum();
    }

    @Override
    public List<Extended> smaller() {
        List<Map.Entry<Literals, Literals>> entries = List.copyOf(originals.entrySet());
        return Parts.lazily(Parts.smaller(entries, Extended::shorter), kept -> {
            Map<Literals, Literals> rest = new TreeMap<>();
            kept.forEach(entry -> rest.put(entry.getKey(), entry.getValue()));
            return new Extended(rest);
        });
    }

    private static List<Map.Entry<Literals, Literals>> shorter(Map.Entry<Literals, Literals> entry) {
        return Parts.lazily(
                entry.getValue().smaller(), less -> Map.entry(entry.getKey().only(less::has), less));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Extended extended && originals.equals(extended.originals);
    }

    @Override
    public int hashCode() {
        return originals.hashCode();
    }

    @Override
    public String toString() {
        return Parts.join(originals.keySet(), "{", ", ", "}", key -> entry(key, originals.get(key)));
    }
}
