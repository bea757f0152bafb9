package satlab.suites.electives;

import io.vavr.collection.TreeSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.suites.contract.Input;

/**
 * One formula or two, as a case.
 *
 * @deprecated use {@link satlab.suites.logic.Formulas}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public record Formulas(List<Prop> all, TreeSet<Integer> planted) implements Input<Formulas> {
    public static Formulas of(Prop... formulas) {
        return from(satlab.suites.logic.Formulas.of(formulas));
    }

    public static List<Formulas> parse(String... cases) {
        return each(satlab.suites.logic.Formulas.parse(cases));
    }

    public static List<Formulas> andEvery(int connectives, String... cases) {
        return each(satlab.suites.logic.Formulas.andEvery(connectives, cases));
    }

    public static Formulas pinned(Prop formula, TreeSet<Integer> variables, Random random) {
        return from(satlab.suites.logic.Formulas.pinned(formula, variables, random));
    }

    public static Formulas wide(Random random, List<Connective> connectives, boolean satisfiable) {
        return from(satlab.suites.logic.Formulas.wide(random, connectives, satisfiable));
    }

    public static String show(Prop formula) {
        return satlab.suites.logic.Formulas.show(formula);
    }

    public Prop first() {
        return current().first();
    }

    public Prop last() {
        return current().last();
    }

    public Optional<TreeSet<Integer>> witness(TruthTable table) {
        return current().witness(table.current());
    }

    @Override
    public String logic() {
        return current().logic();
    }

    @Override
    public String java() {
        return current().java();
    }

    @Override
    public int size() {
        return current().size();
    }

    @Override
    public List<Formulas> smaller() {
        return each(current().smaller());
    }

    satlab.suites.logic.Formulas current() {
        return new satlab.suites.logic.Formulas(all, planted);
    }

    static List<Formulas> each(List<satlab.suites.logic.Formulas> cases) {
        return cases.stream().map(Formulas::from).toList();
    }

    private static Formulas from(satlab.suites.logic.Formulas input) {
        return new Formulas(input.all(), input.planted());
    }
}
