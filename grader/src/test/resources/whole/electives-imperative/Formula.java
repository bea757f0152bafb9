package satlab.formula;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;

public final class Formula {
    private Formula() {}

    public static int literalVariable(int literal) {
        int result;
        if (literal < 0) {
            result = literal * -1;
        } else {
            result = literal;
        }
        return result;
    }

    public static boolean isPositive(int literal) {
        if (literal > 0) {
            return true;
        } else {
            return false;
        }
    }

    public static boolean isNegative(int literal) {
        return isPositive(literal) == false;
    }

    public static int complement(int literal) {
        int opposite = 0 - literal;
        return opposite;
    }

    public static TreeSet<Integer> formulaLiterals(TreeSet<Clause> formula) {
        TreeSet<Integer> start = TreeSet.empty();
        TreeSet<Integer> answer = formula.foldLeft(start, (soFar, clause) -> {
            TreeSet<Integer> theseLiterals = clause.literals();
            TreeSet<Integer> together = soFar.addAll(theseLiterals);
            return together;
        });
        return answer;
    }

    public static TreeSet<Integer> clauseVariables(Clause clause) {
        TreeSet<Integer> literals = clause.literals();
        TreeSet<Integer> variables = literals.map(x -> literalVariable(x));
        return variables;
    }

    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> formula) {
        TreeSet<Integer> literals = formulaLiterals(formula);
        TreeSet<Integer> variables = literals.map(x -> literalVariable(x));
        return variables;
    }

    public static boolean isPureLiteral(int literal, TreeSet<Clause> formula) {
        int opposite = complement(literal);
        TreeSet<Integer> allLiterals = formulaLiterals(formula);
        if (allLiterals.contains(opposite)) {
            return false;
        } else {
            return true;
        }
    }

    public static boolean isUnitClause(Clause clause) {
        int howMany = clause.literals().size();
        return howMany == 1;
    }

    public static boolean isValidClause(Clause clause) {
        int numberOfLiterals = clause.literals().size();
        int numberOfVariables = clauseVariables(clause).size();
        // if a variable is there twice it must have both signs
        return numberOfLiterals != numberOfVariables;
    }

    public static boolean isValidFormula(TreeSet<Clause> formula) {
        TreeSet<Clause> goodOnes = formula.filter(c -> isValidClause(c));
        return goodOnes.size() == formula.size();
    }

    public static boolean satisfiesFormula(TreeSet<Integer> interpretation, TreeSet<Clause> formula) {
        TreeSet<Clause> badOnes = formula.filter(c -> {
            TreeSet<Integer> trueLiterals = c.literals().filter(x -> interpretation.contains(x));
            return trueLiterals.size() == 0;
        });
        return badOnes.isEmpty();
    }

    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> variables) {
        TreeSet<Integer> nothing = TreeSet.empty();
        Stream<TreeSet<Integer>> start = Stream.of(nothing);
        return variables.foldLeft(start, (soFar, variable) -> {
            Stream<TreeSet<Integer>> withFalse = soFar.map(x -> x.add(complement(variable)));
            Stream<TreeSet<Integer>> withTrue = soFar.map(x -> x.add(variable));
            return withFalse.appendAll(withTrue);
        });
    }

    public static boolean isSatisfiable(TreeSet<Clause> formula) {
        TreeSet<Integer> variables = formulaVariables(formula);
        Stream<TreeSet<Integer>> all = interpretations(variables);
        Option<TreeSet<Integer>> found = all.find(x -> satisfiesFormula(x, formula));
        return found.isDefined();
    }
}
