package satlab.formula;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;

/** A sample submission. Its faults are in clauseVariables, isValidFormula and interpretations. */
public final class Formula {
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
        return formula.flatMap(Clause::literals);
    }

    public static TreeSet<Integer> clauseVariables(Clause clause) {
        TreeSet<Integer> variables = TreeSet.empty();
        for (int literal : clause.literals()) {
            variables = variables.add(literalVariable(literal));
        }
        return variables;
    }

    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> formula) {
        return formulaLiterals(formula).map(Formula::literalVariable);
    }

    public static boolean isPureLiteral(int literal, TreeSet<Clause> formula) {
        return formula.forAll(clause -> !clause.contains(-literal));
    }

    public static boolean isUnitClause(Clause clause) {
        return clause.literals().size() == 1;
    }

    public static boolean isValidClause(Clause clause) {
        return clauseVariables(clause).size() < clause.literals().size();
    }

    public static boolean isValidFormula(TreeSet<Clause> formula) {
        return formula.map(Formula::isValidClause).reduce((left, right) -> left && right);
    }

    public static boolean satisfiesFormula(TreeSet<Integer> interpretation, TreeSet<Clause> formula) {
        return formula.forAll(clause -> interpretation.exists(clause::contains));
    }

    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> variables) {
        Stream<TreeSet<Integer>> start = variables.isEmpty() ? Stream.empty() : Stream.of(TreeSet.<Integer>empty());
        return variables.foldLeft(
                start, (all, variable) -> all.flatMap(one -> Stream.of(one.add(variable), one.add(-variable))));
    }

    public static boolean isSatisfiable(TreeSet<Clause> formula) {
        return interpretations(formulaVariables(formula)).exists(one -> satisfiesFormula(one, formula));
    }
}
