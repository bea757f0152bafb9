package satlab.formula;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;

/**
 * Stage 1: literals, clauses and formulas in conjunctive normal form.
 *
 * <p>A literal is a non-zero {@code int}, negative when negated. A formula is a set of clauses, all of which must
 * hold. An interpretation is the set of literals taken to be true; it may leave variables out.
 */
public final class Formula {
    private Formula() {}

    /**
     * Returns the variable of a literal, which is always positive.
     *
     * <pre>{@code
     * literalVariable(3)   =  3
     * literalVariable(-3)  =  3
     * }</pre>
     */
    public static int literalVariable(int literal) {
        return Math.abs(literal);
    }

    /**
     * Tells whether a literal is a plain variable.
     *
     * <pre>{@code
     * isPositive(3)   =  true
     * isPositive(-3)  =  false
     * }</pre>
     */
    public static boolean isPositive(int literal) {
        return literal > 0;
    }

    /**
     * Tells whether a literal is a negated variable.
     *
     * <pre>{@code
     * isNegative(-3)  =  true
     * isNegative(3)   =  false
     * }</pre>
     */
    public static boolean isNegative(int literal) {
        return literal < 0;
    }

    /**
     * Returns the literal with the same variable and the other sign.
     *
     * <pre>{@code
     * complement(3)   =  -3
     * complement(-3)  =  3
     * }</pre>
     *
     * <p>Law: the complement of the complement is the literal itself.
     */
    public static int complement(int literal) {
        return -literal;
    }

    /**
     * Returns every literal that occurs in a formula.
     *
     * <pre>{@code
     * formulaLiterals({{-2, 1}, {2, 3}})  =  {-2, 1, 2, 3}
     * formulaLiterals({{}})               =  {}
     * formulaLiterals({})                 =  {}
     * }</pre>
     */
    public static TreeSet<Integer> formulaLiterals(TreeSet<Clause> formula) {
        return formula.flatMap(Clause::literals);
    }

    /**
     * Returns the variables of a clause.
     *
     * <pre>{@code
     * clauseVariables({-2, 1})  =  {1, 2}
     * clauseVariables({-1, 1})  =  {1}
     * clauseVariables({})       =  {}
     * }</pre>
     */
    public static TreeSet<Integer> clauseVariables(Clause clause) {
        return clause.literals().map(Formula::literalVariable);
    }

    /**
     * Returns the variables of a formula. They need not be consecutive.
     *
     * <pre>{@code
     * formulaVariables({{-2, 1}, {2, 30}})  =  {1, 2, 30}
     * formulaVariables({})                  =  {}
     * }</pre>
     */
    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> formula) {
        return formula.flatMap(Formula::clauseVariables);
    }

    /**
     * Tells whether a literal is pure: its complement occurs nowhere in the formula.
     *
     * <pre>{@code
     * isPureLiteral(1, {{-2, 1}, {2, 3}})  =  true
     * isPureLiteral(2, {{-2, 1}, {2, 3}})  =  false
     * isPureLiteral(7, {{-2, 1}, {2, 3}})  =  true    // the literal itself need not occur
     * }</pre>
     */
    public static boolean isPureLiteral(int literal, TreeSet<Clause> formula) {
        return !formula.exists(clause -> clause.contains(complement(literal)));
    }

    /**
     * Tells whether a clause has exactly one literal.
     *
     * <pre>{@code
     * isUnitClause({-4})     =  true
     * isUnitClause({-1, 1})  =  false
     * isUnitClause({})       =  false
     * }</pre>
     */
    public static boolean isUnitClause(Clause clause) {
        return clause.literals().size() == 1;
    }

    /**
     * Tells whether a clause is true whatever its variables are: it holds some literal and its complement.
     *
     * <pre>{@code
     * isValidClause({-1, 1, 2})  =  true
     * isValidClause({-1, 2})     =  false
     * isValidClause({})          =  false
     * }</pre>
     */
    public static boolean isValidClause(Clause clause) {
        return clause.literals().exists(literal -> clause.contains(complement(literal)));
    }

    /**
     * Tells whether every clause of a formula is valid.
     *
     * <pre>{@code
     * isValidFormula({{-2, 2, 3}, {-1, 1}})  =  true
     * isValidFormula({{-1, 1}, {2}})         =  false
     * isValidFormula({})                     =  true
     * }</pre>
     */
    public static boolean isValidFormula(TreeSet<Clause> formula) {
        return formula.forAll(Formula::isValidClause);
    }

    /**
     * Tells whether every clause shares a literal with the interpretation.
     *
     * <pre>{@code
     * satisfiesFormula({1, 2}, {{-2, 1}, {2, 3}})  =  true
     * satisfiesFormula({1}, {{-2}, {1}})           =  false   // a variable left out satisfies nothing
     * satisfiesFormula({}, {})                     =  true
     * }</pre>
     */
    public static boolean satisfiesFormula(TreeSet<Integer> interpretation, TreeSet<Clause> formula) {
        return formula.forAll(clause -> clause.literals().exists(interpretation::contains));
    }

    /**
     * Returns each way of giving a sign to all the variables, once, in any order.
     *
     * <pre>{@code
     * interpretations({1, 2})  =  [{1, 2}, {-2, 1}, {-1, 2}, {-2, -1}]   // in any order
     * interpretations({})      =  [{}]                                   // one interpretation, not none
     * }</pre>
     *
     * <p>The stream must be lazy: the first few interpretations of 60 variables come at once.
     *
     * <p>Law: n variables have 2<sup>n</sup> interpretations.
     */
    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> variables) {
        return variables.foldLeft(
                Stream.of(TreeSet.<Integer>empty()),
                (partials, variable) ->
                        partials.flatMap(partial -> Stream.of(partial.add(variable), partial.add(-variable))));
    }

    /**
     * Tells whether some interpretation satisfies a formula, by trying them in turn and stopping at the first that
     * does.
     *
     * <pre>{@code
     * isSatisfiable({{-1}, {1, 2}})  =  true
     * isSatisfiable({{-1}, {1}})     =  false
     * isSatisfiable({})              =  true
     * isSatisfiable({{}})            =  false
     * }</pre>
     */
    public static boolean isSatisfiable(TreeSet<Clause> formula) {
        return interpretations(formulaVariables(formula)).exists(candidate -> satisfiesFormula(candidate, formula));
    }
}
