package satlab.suites.contract;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.cdcl.Answer;
import satlab.cdcl.Cdcl;
import satlab.suites.notation.Cursor;

/** A formula to solve. */
@API(status = API.Status.MAINTAINED)
public final class Problem implements Input<Problem> {
    private final Cnf formula;
    private final Optional<Cnf> learned;
    private TruthTable table;

    /** Takes the clauses that a run learns, if they are known to be the same for every choice of originals. */
    public Problem(Cnf formula, Optional<Cnf> learned) {
        this.formula = formula;
        this.learned = learned;
    }

    public static Problem read(Cursor text) {
        return new Problem(Cnf.read(text), text.skip("learns") ? Optional.of(Cnf.read(text)) : Optional.empty());
    }

    public static Problem of(Cnf formula) {
        return new Problem(formula, Optional.empty());
    }

    public Cnf formula() {
        return formula;
    }

    public Optional<Cnf> learned() {
        return learned;
    }

    public Optional<Literals> model() {
        return modelAgainst(Literals.NONE);
    }

    /** Finds a model in which the clause is false. There is none if the clause follows from the formula. */
    public Optional<Literals> modelAgainst(Literals clause) {
        Literals variables = formula.occurring().unsigned();
        if (variables.count() <= TruthTable.MOST_VARIABLES) {
            if (table == null) {
                table = new TruthTable(formula);
            }
            return table.modelAgainst(clause);
        }
        Cdcl engine = new Cdcl();
        formula.clauses().forEach(one -> engine.addClause(one.toArray()));
        clause.list().forEach(literal -> engine.addClause(-literal));
        return engine.solve() instanceof Answer.Satisfiable found
                ? Optional.of(Literals.of(variables.list().stream()
                        .map(n -> found.model().isTrue(n) ? n : -n)
                        .toList()))
                : Optional.empty();
    }

    @Override
    public String logic() {
        return formula.logic();
    }

    @Override
    public String arguments() {
        return formula.toString();
    }

    @Override
    public String gloss() {
        return formula.gloss();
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
        return Parts.lazily(formula.smaller(), Problem::of);
    }

    @Override
    public String toString() {
        return formula + learned.map(clauses -> " learns " + clauses).orElse("");
    }
}
