package satlab.formula;

import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;

public final class Formula {
    private static final boolean DEBUG = false;

    private Formula() {}

    private static <T> T trace(String label, T value) {
        if (DEBUG) {
            System.out.println(String.format("[formula] %-18s %s", label, value));
        }
        return value;
    }

    public static int literalVariable(int literal) {
        assert literal != 0 : "zero literal!!";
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
        return trace("literals", formula.flatMap(c -> c.literals()));
    }

    public static TreeSet<Integer> clauseVariables(Clause clause) {
        // System.out.println("clause = " + clause);
        return clause.literals().map(l -> literalVariable(l));
    }

    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> formula) {
        return trace("variables", formulaLiterals(formula).map(l -> literalVariable(l)));
    }

    public static boolean isPureLiteral(int literal, TreeSet<Clause> formula) {
        return !formula.exists(c -> c.contains(-literal));
    }

    public static boolean isUnitClause(Clause clause) {
        return clause.literals().size() == 1;
    }

    public static boolean isValidClause(Clause clause) {
        return clause.literals().exists(l -> clause.contains(-l));
    }

    public static boolean isValidFormula(TreeSet<Clause> formula) {
        boolean valid = formula.forAll(c -> isValidClause(c));
        System.out.printf("valid? %s -> %b%n", formula, valid);
        return valid;
    }

    public static boolean satisfiesFormula(TreeSet<Integer> interpretation, TreeSet<Clause> formula) {
        return trace("satisfies", formula.forAll(c -> c.literals().exists(l -> interpretation.contains(l))));
    }

    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> variables) {
        return variables
                .foldLeft(Stream.of(TreeSet.<Integer>empty()), (s, v) -> s.flatMap(i -> List.of(i.add(v), i.add(-v))))
                .peek(i -> trace("trying", i));
    }

    public static boolean isSatisfiable(TreeSet<Clause> formula) {
        long start = System.currentTimeMillis();
        boolean sat = interpretations(formulaVariables(formula)).exists(i -> satisfiesFormula(i, formula));
        trace("millis", System.currentTimeMillis() - start);
        return sat;
    }

    public static void main(String[] args) {
        System.out.println(isSatisfiable(TreeSet.of(Clause.of(1, 2), Clause.of(-1))));
    }
}
