package satlab.formula;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;

public final class Formula {
    private Formula() {}

    public static int literalVariable(int literal) {
        return Math.abs(literal);
    }

    public static boolean isPositive(int literal) {
        return literal >= 1;
    }

    public static boolean isNegative(int literal) {
        return literal <= -1;
    }

    public static int complement(int literal) {
        return -literal;
    }

    public static TreeSet<Integer> formulaLiterals(TreeSet<Clause> formula) {
        return Sets.unionOf(formula, Clause::literals);
    }

    public static TreeSet<Integer> clauseVariables(Clause clause) {
        return Sets.unionOf(clause.literals(), literal -> TreeSet.of(literalVariable(literal)));
    }

    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> formula) {
        return Sets.unionOf(formula, Formula::clauseVariables);
    }

    public static boolean isPureLiteral(int literal, TreeSet<Clause> formula) {
        return Sets.none(formula, clause -> clause.literals().contains(complement(literal)));
    }

    public static boolean isUnitClause(Clause clause) {
        return clause.literals().size() == 1;
    }

    public static boolean isValidClause(Clause clause) {
        return Sets.overlap(clause.literals(), clause.literals().map(Formula::complement));
    }

    public static boolean isValidFormula(TreeSet<Clause> formula) {
        return Sets.none(formula, clause -> !isValidClause(clause));
    }

    public static boolean satisfiesFormula(TreeSet<Integer> interpretation, TreeSet<Clause> formula) {
        return formula.forAll(clause -> Sets.overlap(clause.literals(), interpretation));
    }

    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> variables) {
        return variables.foldLeft(Stream.of(TreeSet.<Integer>empty()), (sets, v) -> Sets.choose(sets, -v, v));
    }

    public static boolean isSatisfiable(TreeSet<Clause> formula) {
        return interpretations(formulaVariables(formula)).exists(i -> satisfiesFormula(i, formula));
    }
}
