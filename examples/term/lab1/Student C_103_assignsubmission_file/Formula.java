package satlab.formula;

import io.vavr.collection.*;

// Sample: only just begun.
public final class Formula {
    public static int literalVariable(int x) { return x < 0 ? -x : x; }
    public static boolean isPositive(int x) { return 0 < x; }
    public static boolean isNegative(int x) { return 0 > x; }
    public static int complement(int x) { return -1 * x; }
    public static boolean isUnitClause(Clause c) { return 1 == c.literals().size(); }
    public static TreeSet<Integer> formulaLiterals(TreeSet<Clause> cnf) { return cnf.flatMap(c -> c.literals()); }
    public static TreeSet<Integer> clauseVariables(Clause c) { return c.literals().map(x -> literalVariable(x)); }
    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> cnf) { return cnf.flatMap(c -> clauseVariables(c)); }
    public static boolean isPureLiteral(int x, TreeSet<Clause> cnf) { throw new Todo("isPureLiteral"); }
    public static boolean isValidClause(Clause c) { throw new Todo("isValidClause"); }
    public static boolean isValidFormula(TreeSet<Clause> cnf) { throw new Todo("isValidFormula"); }
    public static boolean satisfiesFormula(TreeSet<Integer> truths, TreeSet<Clause> cnf) { throw new Todo("satisfiesFormula"); }
    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> names) { throw new Todo("interpretations"); }
    public static boolean isSatisfiable(TreeSet<Clause> cnf) { throw new Todo("isSatisfiable"); }
}
