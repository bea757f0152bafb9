package satlab.formula;

import static io.vavr.API.$;
import static io.vavr.API.Case;
import static io.vavr.API.Match;

import io.vavr.Predicates;
import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;

public final class Formula {
    private Formula() {}

    public static int literalVariable(int literal) {
        return Match(literal).of(Case($(Formula::isNegative), () -> -literal), Case($(), () -> literal));
    }

    public static boolean isPositive(int literal) {
        return Match(Integer.signum(literal)).of(Case($(1), true), Case($(), false));
    }

    public static boolean isNegative(int literal) {
        return Option.of(literal).exists(l -> l < 0);
    }

    public static int complement(int literal) {
        return -literal;
    }

    public static TreeSet<Integer> formulaLiterals(TreeSet<Clause> formula) {
        return Option.of(formula).map(f -> f.flatMap(Clause::literals)).getOrElse(TreeSet::empty);
    }

    public static TreeSet<Integer> clauseVariables(Clause clause) {
        return clause.literals()
                .partition(Formula::isPositive)
                .apply((positive, negative) -> positive.addAll(negative.map(Formula::complement)));
    }

    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> formula) {
        return clauseVariables(new Clause(formulaLiterals(formula)));
    }

    public static boolean isPureLiteral(int literal, TreeSet<Clause> formula) {
        return formula.find(clause -> clause.contains(complement(literal))).isEmpty();
    }

    public static boolean isUnitClause(Clause clause) {
        return clause.literals().singleOption().isDefined();
    }

    public static boolean isValidClause(Clause clause) {
        return clause.literals()
                .partition(Formula::isPositive)
                .apply((positive, negative) -> negative.map(Formula::complement).exists(positive::contains));
    }

    public static boolean isValidFormula(TreeSet<Clause> formula) {
        return formula.find(Predicates.not(Formula::isValidClause)).isEmpty();
    }

    public static boolean satisfiesFormula(TreeSet<Integer> interpretation, TreeSet<Clause> formula) {
        return formula.forAll(clause -> clause.literals().find(interpretation::contains).isDefined());
    }

    // Counts in binary: the smallest negative variable turns positive, and those below it turn negative.
    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> variables) {
        return Stream.iterate(Option.some(variables.map(Formula::complement)), o -> o.flatMap(Formula::successor))
                .takeWhile(Option::isDefined)
                .map(Option::get);
    }

    private static Option<TreeSet<Integer>> successor(TreeSet<Integer> interpretation) {
        return interpretation
                .filter(Formula::isNegative)
                .max()
                .map(pivot -> interpretation.map(l -> Math.abs(l) <= -pivot ? -l : l));
    }

    public static boolean isSatisfiable(TreeSet<Clause> formula) {
        return interpretations(formulaVariables(formula)).find(i -> satisfiesFormula(i, formula)).isDefined();
    }
}
