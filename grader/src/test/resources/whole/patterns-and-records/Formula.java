package satlab.formula;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;

public final class Formula {
    private Formula() {}

    public static int literalVariable(int literal) {
        return Integer.signum(literal) * literal;
    }

    public static boolean isPositive(int literal) {
        return Integer.signum(literal) == 1;
    }

    public static boolean isNegative(int literal) {
        return Integer.signum(literal) == -1;
    }

    public static int complement(int literal) {
        return -literal;
    }

    public static TreeSet<Integer> formulaLiterals(TreeSet<Clause> formula) {
        return formula.foldLeft(TreeSet.empty(), (found, clause) -> found.union(clause.literals()));
    }

    public static TreeSet<Integer> clauseVariables(Clause clause) {
        return clause.literals().map(Formula::literalVariable);
    }

    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> formula) {
        return formula.flatMap(Formula::clauseVariables);
    }

    public static boolean isPureLiteral(int literal, TreeSet<Clause> formula) {
        var opposite = complement(literal);
        return formula.count(clause -> clause.contains(opposite)) == 0;
    }

    public static boolean isUnitClause(Clause clause) {
        return clause.literals().size() == 1;
    }

    public static boolean isValidClause(Clause clause) {
        return clauseVariables(clause).exists(v -> clause.contains(v) && clause.contains(-v));
    }

    public static boolean isValidFormula(TreeSet<Clause> formula) {
        return !formula.exists(clause -> !isValidClause(clause));
    }

    public static boolean satisfiesFormula(TreeSet<Integer> interpretation, TreeSet<Clause> formula) {
        return formula.forAll(clause -> !clause.literals().retainAll(interpretation).isEmpty());
    }

    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> variables) {
        record Partial(TreeSet<Integer> literals) {
            Stream<Partial> branch(int variable) {
                return Stream.of(new Partial(literals.add(-variable)), new Partial(literals.add(variable)));
            }
        }
        var start = Stream.of(new Partial(TreeSet.empty()));
        return variables.foldRight(start, (v, rest) -> rest.flatMap(p -> p.branch(v))).map(Partial::literals);
    }

    public static boolean isSatisfiable(TreeSet<Clause> formula) {
        var all = interpretations(formulaVariables(formula));
        return !all.forAll(candidate -> !satisfiesFormula(candidate, formula));
    }
}
