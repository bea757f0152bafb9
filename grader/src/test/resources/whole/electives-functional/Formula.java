package satlab.formula;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;

public final class Formula {
    private Formula() {}

    public static int literalVariable(int l) {
        return l < 0 ? -l : l;
    }

    public static boolean isPositive(int l) {
        return l > 0;
    }

    public static boolean isNegative(int l) {
        return !isPositive(l);
    }

    public static int complement(int l) {
        return -l;
    }

    // formulaLiterals = foldr union empty
    public static TreeSet<Integer> formulaLiterals(TreeSet<Clause> f) {
        return f.foldRight(TreeSet.<Integer>empty(), (c, ls) -> ls.union(c.literals()));
    }

    public static TreeSet<Integer> clauseVariables(Clause c) {
        return c.literals().map(Formula::literalVariable);
    }

    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> f) {
        return formulaLiterals(f).map(Formula::literalVariable);
    }

    public static boolean isPureLiteral(int l, TreeSet<Clause> f) {
        return f.forAll(c -> !c.contains(complement(l)));
    }

    public static boolean isUnitClause(Clause c) {
        return !c.isEmpty() && c.literals().tail().isEmpty();
    }

    public static boolean isValidClause(Clause c) {
        return c.literals().exists(l -> c.contains(complement(l)));
    }

    public static boolean isValidFormula(TreeSet<Clause> f) {
        return f.forAll(Formula::isValidClause);
    }

    public static boolean satisfiesFormula(TreeSet<Integer> i, TreeSet<Clause> f) {
        return f.forAll(c -> c.literals().exists(i::contains));
    }

    // interpretations = foldr (\v is -> is >>= \i -> [insert v i, insert (-v) i]) [empty]
    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> vs) {
        return vs.foldRight(
                Stream.of(TreeSet.<Integer>empty()), (v, is) -> is.flatMap(i -> Stream.of(i.add(v), i.add(-v))));
    }

    public static boolean isSatisfiable(TreeSet<Clause> f) {
        return interpretations(formulaVariables(f)).exists(i -> satisfiesFormula(i, f));
    }
}
