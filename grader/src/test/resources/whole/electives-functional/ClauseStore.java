package satlab.dpll;

import io.vavr.collection.List;
import satlab.formula.Clause;

public final class ClauseStore {
    private final GrowableArray<Clause> clauses = new GrowableArray<>(Clause.of());
    private final GrowableArray<List<Integer>> holders = new GrowableArray<>(List.empty());
    private int size;

    public boolean add(Clause clause) {
        var signs = clause.literals().toList().partition(l -> l > 0);
        if (SortedLists.intersects(signs._1, signs._2.map(l -> -l).reverse())) {
            return false;
        }
        clause.literals().forEach(l -> holders.set(l, holders.get(l).prepend(size)));
        clauses.set(size++, clause);
        return true;
    }

    public int size() {
        return size;
    }

    public Clause get(int number) {
        return clauses.get(number);
    }

    public List<Integer> occurrences(int literal) {
        return holders.get(literal);
    }
}
