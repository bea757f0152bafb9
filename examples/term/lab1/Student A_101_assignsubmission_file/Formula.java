package satlab.formula;

import io.vavr.collection.*;

// Sample: all right.
public final class Formula {
    public static int literalVariable(int x) { return x < 0 ? -x : x; }
    public static boolean isPositive(int x) { return 0 < x; }
    public static boolean isNegative(int x) { return 0 > x; }
    public static int complement(int x) { return -1 * x; }
    public static boolean isUnitClause(Clause c) { return 1 == c.literals().size(); }
    public static TreeSet<Integer> formulaLiterals(TreeSet<Clause> cnf) { return cnf.flatMap(c -> c.literals()); }
    public static TreeSet<Integer> clauseVariables(Clause c) { return c.literals().map(x -> literalVariable(x)); }
    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> cnf) { return cnf.flatMap(c -> clauseVariables(c)); }
    public static boolean isPureLiteral(int x, TreeSet<Clause> cnf) { return cnf.forAll(c -> !c.contains(-x)); }
    public static boolean isValidClause(Clause c) { return c.literals().exists(x -> c.contains(complement(x))); }
    public static boolean isValidFormula(TreeSet<Clause> cnf) { return !cnf.exists(c -> !isValidClause(c)); }
    public static boolean satisfiesFormula(TreeSet<Integer> truths, TreeSet<Clause> cnf) {
        return cnf.forAll(c -> c.literals().exists(x -> truths.contains(x)));
    }
    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> names) {
        Stream<TreeSet<Integer>> none = Stream.of(TreeSet.<Integer>empty());
        return names.foldLeft(none, (sofar, x) -> sofar.flatMap(one -> List.of(one.add(x), one.add(-x))));
    }
    public static boolean isSatisfiable(TreeSet<Clause> cnf) {
        return interpretations(formulaVariables(cnf)).find(one -> satisfiesFormula(one, cnf)).isDefined();
    }
}
