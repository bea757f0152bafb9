package satlab.dpll;

import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.HashMap;
import satlab.formula.Clause;

public final class ClauseStore {
    private final ArrayList<Clause> clauses = new ArrayList<>();
    private final HashMap<Integer, List<Integer>> occurrences = new HashMap<>();

    public boolean add(Clause clause) {
        List<Integer> complements = List.empty();
        for (int literal : clause.literals()) {
            complements = complements.prepend(-literal);
        }
        if (SortedLists.intersects(clause.literals().toList(), complements)) {
            return false;
        }
        for (int literal : clause.literals()) {
            occurrences.put(literal, occurrences(literal).prepend(clauses.size()));
        }
        return clauses.add(clause);
    }

    public int size() {
        return clauses.size();
    }

    public Clause get(int number) {
        return clauses.get(number);
    }

    public List<Integer> occurrences(int literal) {
        return occurrences.getOrDefault(literal, List.empty());
    }
}
