package satlab.suites.logic;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.referee.PropTable;
import satlab.referee.Trees;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Parts;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;

/**
 * One formula or two, as a case.
 *
 * @param planted an interpretation worth trying, where the truth table is too large to read in full
 */
@API(status = API.Status.INTERNAL)
public record Formulas(List<Prop> all, TreeSet<Integer> planted) implements Numbered<Formulas> {
    private static final int LARGEST_SHOWN = 300;
    private static final int MOST_WRITTEN_VARIABLES = 20;

    public static Formulas of(Prop... formulas) {
        return new Formulas(List.of(formulas), TreeSet.empty());
    }

    /** Starts the cases of an exercise that takes so many formulas. */
    public static Cases<Formulas> cases(int count) {
        return Cases.of(text -> read(text, count)).renumberedBy(Formulas::renumbered);
    }

    /** Reads the formulas of a written example. Only with few variables is its truth table read in full. */
    public static Formulas read(Cursor text, int count) {
        List<Prop> all = new ArrayList<>();
        while (all.size() < count) {
            all.add((all.isEmpty() ? text : text.comma()).read(Prop.class));
        }
        if (all.stream()
                        .flatMap(one -> new PropTable(one).variables().toJavaStream())
                        .distinct()
                        .count()
                > MOST_WRITTEN_VARIABLES) {
            throw text.error("an example may have " + MOST_WRITTEN_VARIABLES + " variables at most", "use fewer");
        }
        return new Formulas(all, TreeSet.empty());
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

    /** Draws a small formula, with constants or with sparse variables by turns. */
    public static Formulas mixed(Random random, int index) {
        return of(Props.random(
                random, index % 9, Props.ALL, index % 2 == 0 ? Props.withConstants(random) : Props.sparse(random)));
    }

    /** Pins a formula to one random interpretation of its own variables. */
    public static Formulas pinned(Prop formula, Random random) {
        return pinned(formula, new PropTable(formula).variables(), random);
    }

    /** Pins a formula to one random interpretation of {@code variables}, so that it has one model or none. */
    public static Formulas pinned(Prop formula, TreeSet<Integer> variables, Random random) {
        TreeSet<Integer> planted = Props.signed(variables, random);
        return new Formulas(List.of(Trees.join(formula, Connective.AND, Props.exactly(planted))), planted);
    }

    /** Draws a formula with too many variables to enumerate, which has one model or none. */
    public static Formulas wide(Random random, List<Connective> connectives, boolean satisfiable) {
        int variables = 48;
        Prop formula = Props.random(random, 30, connectives, Props.variables(random, variables));
        TreeSet<Integer> planted = Props.signed(TreeSet.rangeClosed(1, variables), random);
        Prop signed = new PropTable(formula).holds(planted::contains) == satisfiable ? formula : new Prop.Not(formula);
        return new Formulas(List.of(Trees.join(signed, Connective.AND, Props.exactly(planted))), planted);
    }

    /** Writes a formula out, or says how large it is: the start of a deep one is nothing but brackets. */
    public static String show(Prop formula) {
        List<Prop> nodes = Trees.nodes(formula);
        return nodes.size() <= LARGEST_SHOWN ? formula.toString() : "a formula of " + nodes.size() + " nodes";
    }

    public Prop first() {
        return all.get(0);
    }

    public Prop last() {
        return all.get(all.size() - 1);
    }

    /** Looks for a true row of a table about these formulas. */
    public Optional<TreeSet<Integer>> witness(PropTable table) {
        return !planted.isEmpty() && table.holds(planted::contains) ? Optional.of(planted) : table.model();
    }

    @Override
    public Formulas renumbered(IntUnaryOperator change) {
        UnaryOperator<Prop> leaf =
                node -> node instanceof Prop.Variable old ? new Prop.Variable(change.applyAsInt(old.number())) : node;
        return new Formulas(
                all.stream().map(formula -> Props.rewritten(formula, leaf)).toList(),
                planted.map(literal -> Numbered.signed(literal, change)));
    }

    @Override
    public String toString() {
        return Parts.join(all, "", ", ", "", Prop::toString);
    }

    @Override
    public String arguments() {
        return logic();
    }

    @Override
    public String logic() {
        return Parts.join(all, "", ", ", "", Formulas::show);
    }

    @Override
    public String java() {
        return Parts.join(all, "", ", ", "", Notation::java);
    }

    @Override
    public int size() {
        return all.stream().mapToInt(formula -> Trees.nodes(formula).size()).sum();
    }

    @Override
    public List<Formulas> smaller() {
        List<Formulas> smaller = new ArrayList<>();
        boolean large = size() > LARGEST_SHOWN;
        for (int i = 0; i < all.size(); i++) {
            for (Prop part : large ? Trees.operands(all.get(i)) : Props.smaller(all.get(i))) {
                List<Prop> changed = new ArrayList<>(all);
                changed.set(i, part);
                smaller.add(new Formulas(changed, planted));
            }
        }
        return smaller;
    }
}
