package satlab.suites.derived;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import satlab.extended.Step;
import satlab.formula.Clause;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Extended;
import satlab.suites.contract.History;
import satlab.suites.contract.Parts;

/** What a run of the solver leaves. These are made by assuming literals in a formula, so every one can arise. */
@SuppressWarnings("unchecked") // Each value has the type that its constant is for.
enum Runs implements Domain {
    EXTENDED("an extended formula"),
    HISTORY("a history, never empty");

    // Each step holds the whole formula.
    private static final int MOST_STEPS = 40;

    private final String words;

    Runs(String words) {
        this.words = words;
    }

    @Override
    public List<Object> ofSize(int size, int top) {
        Set<Object> found = new LinkedHashSet<>();
        for (int steps = 0; steps < size; steps++) {
            for (Object formula : Domains.FORMULA.ofSize(size - steps, top)) {
                addRuns(formula, List.of(), steps, found);
            }
        }
        return List.copyOf(found);
    }

    /** Adds each way to go on from some literals for this many more steps. */
    private void addRuns(Object formula, List<Object> assumed, int steps, Set<Object> found) {
        if (found.size() < MOST_OF_A_SIZE && steps == 0) {
            found.add(run(formula, assumed));
        } else if (found.size() < MOST_OF_A_SIZE) {
            for (int literal :
                    history(formula, assumed).newest().current().occurring().toArray()) {
                addRuns(formula, Parts.both(assumed, List.of(literal)), steps - 1, found);
            }
        }
    }

    @Override
    public Object draw(Random random, int parts, int top) {
        Object formula = Domains.FORMULA.draw(random, parts + 1, top);
        return run(formula, Many.members(Domains.ASSUMED.draw(random, this == HISTORY ? top : 2, top)));
    }

    @Override
    public Object large(Random random, int count) {
        boolean deep = this == HISTORY && random.nextBoolean();
        List<Object> assumed = Many.members(Domains.ASSUMED.draw(random, 2, TOP_OF_TAIL));
        Object formula = Domains.FORMULA.large(random, deep ? Math.min(count, MOST_STEPS) : count);
        List<Object> first = deep
                ? List.copyOf(Cnf.of((TreeSet<Clause>) formula)
                        .occurring()
                        .only(literal -> Math.abs(literal) > TOP_OF_TAIL)
                        .list())
                : List.of();
        // Only a literal that occurs is assumed, and its unit clause goes with it.
        TreeSet<Clause> forcing = ((TreeSet<Clause>) formula)
                .addAll(assumed.stream()
                        .map(literal -> Clause.of((Integer) literal))
                        .toList());
        return run(random.nextInt(4) == 0 ? formula : forcing, Parts.both(first, assumed));
    }

    @Override
    public List<Object> smaller(Object value) {
        return this == EXTENDED
                ? Parts.lazily(Extended.of((TreeMap<Clause, Clause>) value).smaller(), Extended::given)
                : Parts.lazily(History.of((io.vavr.collection.List<Step>) value).smaller(), History::given);
    }

    @Override
    public boolean admits(Object value) {
        return this == EXTENDED || !Many.members(value).isEmpty();
    }

    @Override
    public boolean hasNames() {
        return true;
    }

    @Override
    public String words() {
        return words;
    }

    private Object run(Object formula, List<Object> assumed) {
        History history = history(formula, assumed);
        return this == EXTENDED ? history.newest().given() : history.given();
    }

    private static History history(Object formula, List<Object> assumed) {
        return History.assuming(
                Cnf.of((TreeSet<Clause>) formula),
                assumed.stream().map(Integer.class::cast).toList());
    }
}
