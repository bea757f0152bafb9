package satlab.formula;

import io.vavr.collection.*;

public final class Formula {
    private Formula() {}

    public static int literalVariable(int l) { return Math.abs(l); }

    public static boolean isPositive(int l) { return l > 0; }

    public static boolean isNegative(int l) { return l < 0; }

    public static int complement(int l) { return -l; }

    public static TreeSet<Integer> formulaLiterals(TreeSet<Clause> f) { return f.flatMap(Clause::literals); }

    public static TreeSet<Integer> clauseVariables(Clause c) { return c.literals().map(Math::abs); }

    public static TreeSet<Integer> formulaVariables(TreeSet<Clause> f) { return f.flatMap(Formula::clauseVariables); }

    public static boolean isPureLiteral(int l, TreeSet<Clause> f) { return !f.exists(c -> c.contains(-l)); }

    public static boolean isUnitClause(Clause c) { return c.literals().length() == 1; }

    public static boolean isValidClause(Clause c) { return clauseVariables(c).size() < c.literals().size(); }

    public static boolean isValidFormula(TreeSet<Clause> f) { return f.forAll(Formula::isValidClause); }

    public static boolean satisfiesFormula(TreeSet<Integer> i, TreeSet<Clause> f) {
        return f.forAll(c -> i.exists(c::contains));
    }

    public static Stream<TreeSet<Integer>> interpretations(TreeSet<Integer> vs) {
        return vs.foldLeft(Stream.of(vs.take(0)), (s, v) -> s.flatMap(i -> List.of(-v, v).map(i::add)));
    }

    public static boolean isSatisfiable(TreeSet<Clause> f) {
        return interpretations(formulaVariables(f)).exists(i -> satisfiesFormula(i, f));
    }
}
