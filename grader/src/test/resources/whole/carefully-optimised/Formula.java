package satlab.formula;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;

public final class Formula {
    private Formula() {}

    public static int literalVariable(int literal) {
        return Math.abs(literal);
    }

    public static boolean isPositive(int literal) {
        return literal > 0;
    }

    public static boolean isNegative(int literal) {
        return literal < 0;
    }

    public static int complement(int literal) {
        return -literal;
    }

    public static TreeSet<Integer> formulaLiterals(TreeSet<Clause> formula) {
        // Most literals are repeats, and a look-up allocates nothing.
        return formula.foldLeft(
                TreeSet.<Integer>empty(),
                (all, clause) -> clause.literals().foldLeft(all, (set, l) -> set.contains(l) ? set : set.add(l)));
    }

    public static TreeSet<Integer> clauseVariables(Clause clause) {
        return clause.literals().map(Math::abs);
    }

    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> formula) {
        return formulaLiterals(formula).map(Math::abs);
    }

    public static boolean isPureLiteral(int literal, TreeSet<Clause> formula) {
        int opposite = -literal;
        return !formula.exists(clause -> clause.contains(opposite));
    }

    public static boolean isUnitClause(Clause clause) {
        return clause.literals().size() == 1;
    }

    public static boolean isValidClause(Clause clause) {
        return clause.literals().exists(l -> l < 0 && clause.contains(-l));
    }

    public static boolean isValidFormula(TreeSet<Clause> formula) {
        return formula.forAll(Formula::isValidClause);
    }

    public static boolean satisfiesFormula(TreeSet<Integer> interpretation, TreeSet<Clause> formula) {
        return formula.forAll(clause -> clause.literals().exists(interpretation::contains));
    }

    // A Gray code: each interpretation differs from the one before in one sign, so they share most of their trees.
    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> variables) {
        int count = variables.size();
        return Stream.iterate(1L, n -> n + 1)
                .map(Long::numberOfTrailingZeros)
                .takeWhile(bit -> bit < count)
                .scanLeft(variables, (previous, bit) -> flip(previous, variables.iterator().drop(bit).next()));
    }

    private static TreeSet<Integer> flip(TreeSet<Integer> interpretation, int variable) {
        int held = interpretation.contains(variable) ? variable : -variable;
        return interpretation.remove(held).add(-held);
    }

    public static boolean isSatisfiable(TreeSet<Clause> formula) {
        if (!formula.isEmpty() && formula.head().isEmpty()) {
            return false;
        }
        return interpretations(formulaVariables(formula)).exists(i -> satisfiesFormula(i, formula));
    }
}
