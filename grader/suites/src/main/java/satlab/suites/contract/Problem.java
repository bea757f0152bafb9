package satlab.suites.contract;

import java.util.List;
import java.util.Optional;

/** A formula to solve. */
public final class Problem implements Input<Problem> {
    private final Cnf formula;
    private final Optional<Cnf> learned;
    private TruthTable table;

    /** Takes the clauses that a run learns, if they are known to be the same for every choice of originals. */
    public Problem(Cnf formula, Optional<Cnf> learned) {
        this.formula = formula;
        this.learned = learned;
    }

    static Problem read(Notation text) {
        return new Problem(text.cnf(), text.skip("learns") ? Optional.of(text.cnf()) : Optional.empty());
    }

    static Problem of(Cnf formula) {
        return new Problem(formula, Optional.empty());
    }

    public Cnf formula() {
        return formula;
    }

    public Optional<Cnf> learned() {
        return learned;
    }

    TruthTable table() {
        if (table == null) {
            table = new TruthTable(formula);
        }
        return table;
    }

    @Override
    public String logic() {
        return formula.logic();
    }

    @Override
    public String java() {
        return formula.java();
    }

    @Override
    public int size() {
        return formula.size();
    }

    @Override
    public List<Problem> smaller() {
        return formula.smaller().stream().map(Problem::of).toList();
    }

    @Override
    public String toString() {
        return formula + learned.map(clauses -> " learns " + clauses).orElse("");
    }
}
