package satlab.formula;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;
import java.util.Objects;

public final class Formula {
    private Formula() {}

    /** Returns the variable underlying the given literal. */
    public static int literalVariable(final int literal) {
        return Math.abs(literal);
    }

    public static boolean isPositive(final int literal) {
        return literal > 0;
    }

    public static boolean isNegative(final int literal) {
        return literal < 0;
    }

    public static int complement(final int literal) {
        return Math.negateExact(literal);
    }

    public static TreeSet<Integer> formulaLiterals(final TreeSet<Clause> formula) {
        Objects.requireNonNull(formula, "formula must not be null");
        // flatMap on a set removes duplicates automatically.
        return formula.flatMap(Clause::literals);
    }

    public static TreeSet<Integer> clauseVariables(final Clause clause) {
        Objects.requireNonNull(clause, "clause must not be null");
        return toVariables(clause.literals());
    }

    public static TreeSet<Integer> formulaVariables(final TreeSet<Clause> formula) {
        return toVariables(formulaLiterals(formula));
    }

    public static boolean isPureLiteral(final int literal, final TreeSet<Clause> formula) {
        Objects.requireNonNull(formula, "formula must not be null");
        return !occursIn(complement(literal), formula);
    }

    public static boolean isUnitClause(final Clause clause) {
        Objects.requireNonNull(clause, "clause must not be null");
        return clause.literals().size() == 1;
    }

    public static boolean isValidClause(final Clause clause) {
        return clause.literals().exists(literal -> containsComplement(clause, literal));
    }

    public static boolean isValidFormula(final TreeSet<Clause> formula) {
        // Note: vacuously true for the empty formula.
        return formula.forAll(Formula::isValidClause);
    }

    public static boolean satisfiesFormula(final TreeSet<Integer> interpretation, final TreeSet<Clause> formula) {
        Objects.requireNonNull(interpretation, "interpretation must not be null");
        return formula.forAll(clause -> satisfiesClause(interpretation, clause));
    }

    public static Stream<TreeSet<Integer>> interpretations(final TreeSet<Integer> variables) {
        Objects.requireNonNull(variables, "variables must not be null");
        // Base case: exactly one (empty) interpretation.
        final Stream<TreeSet<Integer>> seed = Stream.of(TreeSet.<Integer>empty());
        return variables.foldLeft(seed, Formula::extendAll);
    }

    public static boolean isSatisfiable(final TreeSet<Clause> formula) {
        final Stream<TreeSet<Integer>> candidates = interpretations(formulaVariables(formula));
        return candidates.find(candidate -> satisfiesFormula(candidate, formula)).isDefined();
    }

    // ---------- Private helpers ----------

    private static TreeSet<Integer> toVariables(final TreeSet<Integer> literals) {
        return literals.map(Formula::literalVariable);
    }

    private static boolean occursIn(final int literal, final TreeSet<Clause> formula) {
        return formula.exists(clause -> clause.contains(literal));
    }

    private static boolean containsComplement(final Clause clause, final int literal) {
        return clause.contains(complement(literal));
    }

    private static boolean satisfiesClause(final TreeSet<Integer> interpretation, final Clause clause) {
        return clause.literals().exists(interpretation::contains);
    }

    /** Lazily extends every partial interpretation with both signs of a variable. */
    private static Stream<TreeSet<Integer>> extendAll(final Stream<TreeSet<Integer>> partials, final int variable) {
        return partials.flatMap(partial -> Stream.of(partial.add(variable), partial.add(complement(variable))));
    }
}
