package satlab.formula;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;

public final class Formula {
    private Formula() {}

    public static int literalVariable(int literal) {
        return isNegative(literal) ? complement(literal) : literal;
    }

    public static boolean isPositive(int literal) {
        return literal > 0;
    }

    public static boolean isNegative(int literal) {
        return isPositive(complement(literal));
    }

    public static int complement(int literal) {
        return -literal;
    }

    public static TreeSet<Integer> formulaLiterals(TreeSet<Clause> formula) {
        return formula.foldLeft(TreeSet.<Integer>empty(), (all, c) -> c.literals().addAll(all));
    }

    public static TreeSet<Integer> clauseVariables(Clause clause) {
        return formulaLiterals(TreeSet.of(clause)).map(l -> literalVariable(l));
    }

    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> formula) {
        return formula.foldLeft(TreeSet.<Integer>empty(), (all, c) -> clauseVariables(c).addAll(all));
    }

    public static boolean isPureLiteral(int literal, TreeSet<Clause> formula) {
        return !formulaLiterals(formula).contains(complement(literal));
    }

    public static boolean isUnitClause(Clause clause) {
        return clause.literals().count(l -> true) == 1;
    }

    public static boolean isValidClause(Clause clause) {
        return clause.literals().filter(l -> !isPureLiteral(l, TreeSet.of(clause))).size() > 0;
    }

    public static boolean isValidFormula(TreeSet<Clause> formula) {
        return formula.filter(c -> isValidClause(c)).equals(formula);
    }

    public static boolean satisfiesFormula(TreeSet<Integer> interpretation, TreeSet<Clause> formula) {
        return formula.filter(c -> interpretation.filter(l -> c.contains(l)).size() > 0).size() == formula.size();
    }

    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> variables) {
        return variables.foldLeft(
                Stream.of(TreeSet.<Integer>empty()),
                (all, v) -> all.flatMap(i -> Stream.of(TreeSet.of(v).addAll(i), TreeSet.of(-v).addAll(i))));
    }

    public static boolean isSatisfiable(TreeSet<Clause> formula) {
        return !interpretations(formulaVariables(formula)).filter(i -> satisfiesFormula(i, formula)).isEmpty();
    }
}
