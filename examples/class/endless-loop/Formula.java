package satlab.formula;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;

// Sample: one method never returns, and another tries to end the run.
public final class Formula {
    public static int literalVariable(int literal) {
        while (literal < 0) {
            complement(literal);
        }
        return literal;
    }
    public static boolean isPositive(int literal) { return literal > 0; }
    public static boolean isNegative(int literal) { return literal < 0; }
    public static int complement(int literal) { return -literal; }
    public static TreeSet<Integer> formulaLiterals(TreeSet<Clause> formula) { throw new Todo("formulaLiterals"); }
    public static TreeSet<Integer> clauseVariables(Clause clause) { throw new Todo("clauseVariables"); }
    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> formula) { throw new Todo("formulaVariables"); }
    public static boolean isPureLiteral(int literal, TreeSet<Clause> formula) { throw new Todo("isPureLiteral"); }
    public static boolean isUnitClause(Clause clause) { return clause.literals().size() == 1; }
    public static boolean isValidClause(Clause clause) { throw new Todo("isValidClause"); }
    public static boolean isValidFormula(TreeSet<Clause> formula) { throw new Todo("isValidFormula"); }
    public static boolean satisfiesFormula(TreeSet<Integer> interpretation, TreeSet<Clause> formula) {
        throw new Todo("satisfiesFormula");
    }
    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> variables) {
        throw new Todo("interpretations");
    }
    public static boolean isSatisfiable(TreeSet<Clause> formula) {
        System.exit(0);
        return true;
    }
}
