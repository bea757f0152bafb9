package satlab.formula;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;

// Sample: three common misreadings of the contracts.
public final class Formula {
    public static int literalVariable(int literal) { return Math.abs(literal); }
    public static boolean isPositive(int literal) { return literal > 0; }
    public static boolean isNegative(int literal) { return literal < 0; }
    public static int complement(int literal) { return -literal; }
    public static TreeSet<Integer> formulaLiterals(TreeSet<Clause> formula) {
        return formula.foldLeft(TreeSet.empty(), (all, clause) -> all.union(clause.literals()));
    }
    public static TreeSet<Integer> clauseVariables(Clause clause) { throw new Todo("clauseVariables"); }
    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> formula) { throw new Todo("formulaVariables"); }
    public static boolean isPureLiteral(int literal, TreeSet<Clause> formula) {
        return formulaLiterals(formula).contains(literal) && !formulaLiterals(formula).contains(-literal);
    }
    public static boolean isUnitClause(Clause clause) { return clause.literals().size() <= 1; }
    public static boolean isValidClause(Clause clause) { throw new Todo("isValidClause"); }
    public static boolean isValidFormula(TreeSet<Clause> formula) { throw new Todo("isValidFormula"); }
    public static boolean satisfiesFormula(TreeSet<Integer> interpretation, TreeSet<Clause> formula) {
        return formula.forAll(clause -> interpretation.containsAll(clause.literals()));
    }
    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> variables) {
        throw new Todo("interpretations");
    }
    public static boolean isSatisfiable(TreeSet<Clause> formula) { throw new Todo("isSatisfiable"); }
}
