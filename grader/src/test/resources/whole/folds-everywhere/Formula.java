package satlab.formula;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;

public final class Formula {
    private Formula() {}

    public static int literalVariable(int literal) {
        return Math.max(literal, -literal);
    }

    public static boolean isPositive(int literal) {
        return literal == literalVariable(literal);
    }

    public static boolean isNegative(int literal) {
        return literal != literalVariable(literal);
    }

    public static int complement(int literal) {
        return -1 * literal;
    }

    public static TreeSet<Integer> formulaLiterals(TreeSet<Clause> formula) {
        return formula.foldLeft(TreeSet.<Integer>empty(), (acc, c) -> c.literals().foldLeft(acc, TreeSet::add));
    }

    public static TreeSet<Integer> clauseVariables(Clause clause) {
        return clause.literals().foldLeft(TreeSet.<Integer>empty(), (acc, l) -> acc.add(literalVariable(l)));
    }

    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> formula) {
        return formula.foldLeft(TreeSet.<Integer>empty(), (acc, c) -> acc.addAll(clauseVariables(c)));
    }

    public static boolean isPureLiteral(int literal, TreeSet<Clause> formula) {
        return formula.foldLeft(true, (acc, c) -> acc && !c.contains(complement(literal)));
    }

    public static boolean isUnitClause(Clause clause) {
        return clause.literals().foldLeft(0, (n, l) -> n + 1) == 1;
    }

    public static boolean isValidClause(Clause clause) {
        return clause.literals().foldLeft(false, (acc, l) -> acc || clause.contains(complement(l)));
    }

    public static boolean isValidFormula(TreeSet<Clause> formula) {
        return formula.foldLeft(true, (acc, c) -> acc && isValidClause(c));
    }

    public static boolean satisfiesFormula(TreeSet<Integer> interpretation, TreeSet<Clause> formula) {
        return formula.foldLeft(
                true, (all, c) -> all && c.literals().foldLeft(false, (any, l) -> any || interpretation.contains(l)));
    }

    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> variables) {
        return variables.foldLeft(
                Stream.of(TreeSet.<Integer>empty()),
                (acc, v) -> acc.map(i -> i.add(v)).appendAll(acc.map(i -> i.add(-v))));
    }

    public static boolean isSatisfiable(TreeSet<Clause> formula) {
        // A fold would walk the whole stream.
        return interpretations(formulaVariables(formula)).exists(i -> satisfiesFormula(i, formula));
    }
}
