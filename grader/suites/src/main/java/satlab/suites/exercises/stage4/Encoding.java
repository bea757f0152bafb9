package satlab.suites.exercises.stage4;

import io.vavr.collection.TreeSet;
import java.util.List;
import java.util.Optional;
import satlab.formula.Clause;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.referee.PropTable;
import satlab.referee.Trees;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Parts;
import satlab.suites.logic.Formulas;
import satlab.suites.logic.Numbered;
import satlab.suites.logic.Props;
import satlab.suites.logic.Sat;
import satlab.suites.notation.Notation;

/** Clauses that are meant to stand for a formula. The engine says what they mean, so any encoding can pass. */
final class Encoding {
    /** Every row is tried of a table with so many variables. Of a larger one, so many rows are. */
    static final int MOST_ROWS_TRIED = 6;

    private static final int MOST_SHOWN = 100;
    private static final String COLLISION =
            "The code takes a fresh variable from among the formula's own numbers. It should"
                    + " count on from the largest, as they need not be consecutive.";

    private final Formulas input;
    private final io.vavr.collection.List<Clause> clauses;
    private final PropTable table;
    private final TreeSet<Integer> own;
    private final Sat sat;

    Encoding(Formulas input, io.vavr.collection.List<Clause> clauses) {
        this.input = input;
        this.clauses = clauses;
        table = new PropTable(input.first());
        own = table.variables();
        sat = new Sat(clauses);
    }

    /** Holds the clauses to the documented size or, unless {@code oneWay}, to that of two-way definitions. */
    Optional<Fault> oversized(boolean oneWay) {
        int linear = 2 + allowance(input.first(), true);
        int limit = oneWay ? 2 + allowance(input.first(), false) : linear;
        int literals =
                clauses.foldLeft(0, (sum, clause) -> sum + clause.literals().size());
        if (clauses.size() <= limit && literals <= 3 * limit) {
            return Optional.empty();
        }
        return Optional.of(Fault.of(
                        "at most " + limit + " clauses and " + 3 * limit + " literals",
                        clauses.size() + " clauses and " + literals + " literals: " + shown(),
                        "the clauses are too many or too long")
                .when(
                        true,
                        clauses.size() <= linear && literals <= 3 * linear
                                ? "The code defines each name both ways. Outside an equivalence, a name needs only the"
                                        + " direction that its polarity calls for."
                                : "The code distributes, or converts an operand twice, so the result grows"
                                        + " exponentially. It should name each subformula once."));
    }

    /** Finds that the clauses have lost every model. */
    Optional<Fault> unsatisfiable() {
        return input.witness(table)
                .filter(model -> !sat.allows(List.of()))
                .map(model -> Fault.of(
                                "satisfiable clauses",
                                shown(),
                                "the clauses are unsatisfiable, but " + Literals.of(model)
                                        + " is a model of the formula")
                        .when(collides(), COLLISION));
    }

    /** Finds a model of the clauses that is none of the formula. */
    Optional<Fault> tooLoose() {
        return rows().stream()
                .filter(row -> !table.holds(row::contains) && sat.allows(row))
                .findFirst()
                .map(row -> Fault.of(
                                "clauses whose models all satisfy the formula",
                                shown(),
                                "the formula is false under " + Literals.of(row) + ", yet the clauses allow that")
                        .when(collides(), COLLISION)
                        .when(
                                sat.variables().exists(variable -> !own.contains(variable)),
                                "A name is too loosely tied to its subformula, or the whole is never asserted. Under"
                                        + " a negation and left of an implication the direction should"
                                        + " turn, and inside an"
                                        + " equivalence both are needed."));
    }

    /** Tells whether the clauses seem to stand for another formula. */
    boolean means(Prop other) {
        PropTable its = new PropTable(other);
        List<TreeSet<Integer>> rows = rows();
        return rows.isEmpty()
                ? its.model().isEmpty()
                : rows.stream().allMatch(row -> sat.allows(row) == its.holds(row::contains));
    }

    private static int allowance(Prop node, boolean twoWay) {
        List<Prop> operands = Trees.operands(node);
        if (operands.isEmpty()) {
            return node instanceof Prop.Constant ? 1 : 0;
        }
        boolean inside = twoWay || (node instanceof Prop.Binary binary && binary.connective() == Connective.IFF);
        int allowance = twoWay ? 4 : 2;
        for (Prop operand : operands) {
            allowance += allowance(operand, inside);
        }
        return allowance;
    }

    /** Lists the rows to try: all of a small table, and otherwise those that some models of the clauses lead to. */
    private List<TreeSet<Integer>> rows() {
        if (own.size() > MOST_ROWS_TRIED) {
            return sat.models(MOST_ROWS_TRIED).stream()
                    .map(model -> own.map(n -> model.contains(n) ? n : -n))
                    .toList();
        }
        List<Integer> columns = own.toJavaList();
        return Parts.lazily(
                Props.signings(own.size()), row -> row.map(n -> Numbered.signed(n, i -> columns.get(i - 1))));
    }

    private boolean collides() {
        return !own.isEmpty() && sat.variables().exists(n -> n < own.last() && !own.contains(n));
    }

    private String shown() {
        return Notation.show(clauses, MOST_SHOWN);
    }
}
