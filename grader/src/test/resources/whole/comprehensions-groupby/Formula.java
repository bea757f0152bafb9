package satlab.formula;

import static io.vavr.API.For;

import io.vavr.collection.List;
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
        return formula.flatMap(clause -> clause.literals());
    }

    public static TreeSet<Integer> clauseVariables(Clause clause) {
        return TreeSet.ofAll(clause.literals().groupBy(Formula::literalVariable).keySet());
    }

    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> formula) {
        return TreeSet.ofAll(formulaLiterals(formula).groupBy(Formula::literalVariable).keySet());
    }

    public static boolean isPureLiteral(int literal, TreeSet<Clause> formula) {
        return !For(formula, Clause::literals).contains(complement(literal));
    }

    public static boolean isUnitClause(Clause clause) {
        return clause.literals().size() == 1;
    }

    public static boolean isValidClause(Clause clause) {
        return clause.literals().groupBy(Formula::literalVariable).exists(group -> group._2.size() == 2);
    }

    public static boolean isValidFormula(TreeSet<Clause> formula) {
        return !formula.groupBy(Formula::isValidClause).containsKey(false);
    }

    public static boolean satisfiesFormula(TreeSet<Integer> interpretation, TreeSet<Clause> formula) {
        return formula.forAll(
                clause -> For(clause.literals(), interpretation).yield(Integer::equals).contains(true));
    }

    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> variables) {
        return variables.foldLeft(
                Stream.of(TreeSet.<Integer>empty()),
                (partials, v) -> For(partials, List.of(v, -v)).yield((partial, l) -> partial.add(l)).toStream());
    }

    public static boolean isSatisfiable(TreeSet<Clause> formula) {
        return For(interpretations(formulaVariables(formula)))
                .yield(candidate -> satisfiesFormula(candidate, formula))
                .contains(true);
    }
}
