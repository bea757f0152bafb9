package satlab.problems;

import io.vavr.collection.List;
import java.util.ArrayList;
import satlab.formula.Clause;

public final class Cardinality {
    private Cardinality() {}

    // A sequential counter: fresh variable i says that one of the literals up to i is true.
    public static List<Clause> atMostOne(List<Integer> literals, int firstFresh) {
        ArrayList<Clause> clauses = new ArrayList<>();
        int seen = firstFresh;
        for (int literal : literals) {
            clauses.add(Clause.of(-literal, seen));
            if (seen > firstFresh) {
                clauses.add(Clause.of(-(seen - 1), seen));
                clauses.add(Clause.of(-(seen - 1), -literal));
            }
            seen++;
        }
        return List.ofAll(clauses);
    }
}
