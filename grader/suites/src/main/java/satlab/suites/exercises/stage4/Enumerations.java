package satlab.suites.exercises.stage4;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.referee.Trees;
import satlab.suites.contract.Cases;
import satlab.suites.kit.Group;
import satlab.suites.logic.Formulas;
import satlab.suites.logic.Large;
import satlab.suites.logic.LargeProps;
import satlab.suites.logic.Props;
import satlab.suites.logic.Sample;

/** The cases of the two exercises that try interpretations in turn. */
final class Enumerations {
    private static final long BUDGET = 100_000_000;
    private static final int TOO_MANY_VARIABLES = 40;
    private static final int MOST_FOR_EVERY_MODEL = 6;
    private static final int MOST_ENUMERATED = 12;

    private Enumerations() {}

    /** Makes cases that ask for a model; {@code posed} turns that into the exercise's own question. */
    static Cases<Formulas> cases(String call, List<Formulas> fixed, UnaryOperator<Prop> posed) {
        Function<Formulas, Formulas> pose = input -> Formulas.of(posed.apply(input.first()));
        String purpose = Large.purpose(call);
        Sample<Formulas> any = new Sample<>(purpose, fixed, 120, (r, i) -> pose.apply(rare(r, i)));
        Sample<Formulas> small = any.map(Formulas::lowered);
        return Formulas.cases(1)
                .drawn(Group.of("small formulas", 3).withBudget(BUDGET), small)
                .drawn(Large.numbers(3).withBudget(BUDGET), any)
                .drawn(
                        Group.of("stops at the first", 2),
                        new Sample<>(purpose + " lazy", 16, (r, i) -> pose.apply(i < 2 ? alwaysTrue(r) : rare(r, i))))
                .drawn(
                        Large.inputs(2),
                        Large.ladder(
                                call,
                                (r, size) ->
                                        oneModel(r, size).stream().map(pose).toList(),
                                6,
                                12,
                                40,
                                130))
                .tryingMistakesOn(small::open);
    }

    /**
     * With few variables every interpretation gets its turn as the only model, so one of them comes last in whatever
     * order they are tried. With more, the two ends do. Past that, the formulas only get deeper.
     */
    private static List<Formulas> oneModel(Random random, int size) {
        List<Formulas> cases = new ArrayList<>(LargeProps.narrow(random, size));
        if (size <= MOST_ENUMERATED) {
            List<TreeSet<Integer>> all = Props.signings(size - 1);
            List<TreeSet<Integer>> models =
                    size <= MOST_FOR_EVERY_MODEL ? all : List.of(all.get(0), all.get(all.size() - 1));
            models.forEach(model -> cases.add(Formulas.of(Props.exactly(model))));
        }
        return cases;
    }

    /** Draws a formula that often has one model, or none. */
    private static Formulas rare(Random random, int index) {
        Formulas plain = Formulas.mixed(random, index);
        return index % 3 == 0 ? plain : Formulas.pinned(plain.first(), random);
    }

    /** Whatever the order of enumeration, the first interpretation is a model. */
    private static Formulas alwaysTrue(Random random) {
        Prop wide = Props.exactly(Props.signed(TreeSet.rangeClosed(1, TOO_MANY_VARIABLES), random));
        return Formulas.of(Trees.join(wide, Connective.IMPLIES, wide));
    }
}
