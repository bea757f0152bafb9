package satlab.suites.electives;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.suites.contract.Input;

/**
 * One formula or two, as a case.
 *
 * @param planted an interpretation worth trying, where the truth table is too large to read in full
 */
public record Formulas(List<Prop> all, TreeSet<Integer> planted) implements Input<Formulas> {
    private static final int LARGEST_SHOWN = 300;

    public static Formulas of(Prop... formulas) {
        return new Formulas(List.of(formulas), TreeSet.empty());
    }

    /** Reads cases; a comma separates the formulas of one. */
    public static List<Formulas> parse(String... cases) {
        return Arrays.stream(cases)
                .map(text -> of(Arrays.stream(text.split(",")).map(Prop::parse).toArray(Prop[]::new)))
                .toList();
    }

    /** Reads cases, and adds every formula with up to so many connectives. */
    public static List<Formulas> andEvery(int connectives, String... cases) {
        List<Formulas> all = new ArrayList<>(parse(cases));
        for (int size = 0; size <= connectives; size++) {
            Props.every(size).forEach(formula -> all.add(of(formula)));
        }
        return all;
    }

    /** Pins a formula to one random interpretation of {@code variables}, so that it has one model or none. */
    public static Formulas pinned(Prop formula, TreeSet<Integer> variables, Random random) {
        TreeSet<Integer> planted = Literals.signed(variables, random);
        return new Formulas(List.of(Props.join(formula, Connective.AND, Props.exactly(planted))), planted);
    }

    /** Draws a formula with too many variables to enumerate, which has one model or none. */
    public static Formulas wide(Random random, List<Connective> connectives, boolean satisfiable) {
        int variables = 48;
        Prop formula = Props.random(random, 30, connectives, Props.variables(random, variables));
        TreeSet<Integer> planted = Literals.signed(TreeSet.rangeClosed(1, variables), random);
        Prop signed = new TruthTable(formula).holds(planted::contains) == satisfiable ? formula : new Prop.Not(formula);
        return new Formulas(List.of(Props.join(signed, Connective.AND, Props.exactly(planted))), planted);
    }

    /** Writes a formula out, or says how large it is: the start of a deep one is nothing but brackets. */
    public static String show(Prop formula) {
        List<Prop> nodes = Props.nodes(formula);
        return nodes.size() <= LARGEST_SHOWN ? formula.toString() : "a formula of " + nodes.size() + " nodes";
    }

    public Prop first() {
        return all.get(0);
    }

    public Prop last() {
        return all.get(all.size() - 1);
    }

    /** Looks for a true row of a table about these formulas. */
    public Optional<TreeSet<Integer>> witness(TruthTable table) {
        return !planted.isEmpty() && table.holds(planted::contains) ? Optional.of(planted) : table.model();
    }

    @Override
    public String logic() {
        return all.stream().map(Formulas::show).collect(Collectors.joining(",  "));
    }

    @Override
    public String java() {
        return all.stream().map(formula -> "Prop.parse(\"" + formula + "\")").collect(Collectors.joining(", "));
    }

    @Override
    public int size() {
        return all.stream().mapToInt(formula -> Props.nodes(formula).size()).sum();
    }

    @Override
    public List<Formulas> smaller() {
        List<Formulas> smaller = new ArrayList<>();
        boolean large = size() > LARGEST_SHOWN;
        for (int i = 0; i < all.size(); i++) {
            for (Prop part : large ? Props.operands(all.get(i)) : Props.smaller(all.get(i))) {
                List<Prop> changed = new ArrayList<>(all);
                changed.set(i, part);
                smaller.add(new Formulas(changed, planted));
            }
        }
        return smaller;
    }
}
