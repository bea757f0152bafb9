package satlab.suites.exercises.stage5;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apiguardian.api.API;
import satlab.logic.Prop;
import satlab.referee.PropTable;
import satlab.referee.Trees;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;
import satlab.suites.logic.Folding;
import satlab.suites.logic.Formulas;
import satlab.suites.logic.Large;
import satlab.suites.logic.LargeProps;
import satlab.suites.logic.PropModels;
import satlab.suites.logic.Props;
import satlab.suites.logic.Sample;

/** The definition of {@code solveProp}. */
@Hints({
    "Convert, solve, and then think about which of the model's variables the caller has never heard of.",
    "The conversion adds fresh variables. Keep only the literals whose variable is in the formula that"
            + " you were given.",
    "Use Tseitin.toCnf, TreeSet.ofAll and solve. Then use Option's map, and filter the model with the"
            + " help of Logic.propVariables."
})
@API(status = API.Status.INTERNAL)
public final class SolveProp extends Definition<Formulas> {
    private static final String ANY_MODEL = "verdicts and models";
    private static final String OWN_ONLY = "no fresh variables";
    private static final long BUDGET = 200_000_000;
    private static final int SMALL_CASES = 80;

    private static final Mistake<Formulas> FRESH_KEPT = Mistake.shownBy(
            "The code returns the model of the clauses as it is. The conversion's fresh variables"
                    + " should be left out.",
            "Try a satisfiable formula with a connective.",
            input -> isSatisfiable(input)
                    && Trees.nodes(Folding.all(input.first())).stream().anyMatch(Prop.Binary.class::isInstance));

    @Override
    protected Cases<Formulas> cases() {
        List<Formulas> fixed = Formulas.andEvery(1, "~x1 & (x1 | (x2 & x3))", "x1 <==> ~x1");
        Sample<Formulas> any = new Sample<>(ANY_MODEL, fixed, SMALL_CASES + 2, SolveProp::any);
        return Formulas.cases(1)
                .documenting("~x1 & (x1 | (x2 & x3))", "x1 <==> ~x1", "true")
                .drawn(Group.of(ANY_MODEL, 3).withBudget(BUDGET), any)
                .drawn(
                        Group.of(OWN_ONLY, 2).withBudget(BUDGET),
                        new Sample<>(OWN_ONLY, fixed, SMALL_CASES + 2, SolveProp::any))
                .drawn(Large.INPUTS, Large.ladder(java(), LargeProps::both, 6, 12, 40, 130))
                .tryingMistakesOn(new Sample<>(ANY_MODEL, fixed, SMALL_CASES, SolveProp::any)::open);
    }

    @Override
    protected Optional<Fault> check(Formulas input, Code code) {
        return check(OWN_ONLY, input, code);
    }

    /** Only one group minds fresh variables in a model, so that this slip costs once. */
    @Override
    protected Optional<Fault> check(String group, Formulas input, Code code) {
        Option<TreeSet<Integer>> answer = call(code, input.first());
        TreeSet<Integer> own = new PropTable(input.first()).variables();
        return PropModels.fault(input, answer)
                .or(() -> answer.filter(model -> !group.equals(ANY_MODEL) && !group.equals(Large.INPUTS.name()))
                        .flatMap(model -> model.map(Math::abs).find(variable -> !own.contains(variable)))
                        .toJavaOptional()
                        .map(stranger -> Fault.of(
                                        "a model over " + Literals.of(own),
                                        answer,
                                        "variable " + stranger + " is not in the formula")
                                .when(true, FRESH_KEPT)));
    }

    @Override
    protected List<Mistake<Formulas>> mistakes() {
        return List.of(
                FRESH_KEPT,
                Mistake.shownBy(
                        PropModels.EMPTY_MODEL,
                        "Try a formula that a constant makes true.",
                        input -> Folding.all(input.first()).equals(Prop.TRUE)),
                Mistake.answering(
                        "The code answers with an empty model when there is none. It should hand the None on.",
                        "Try an unsatisfiable formula.",
                        input ->
                                Option.some(new PropTable(input.first()).model().orElse(TreeSet.empty()))),
                Mistake.answering(
                        "The code keeps the variables of the model, without their signs. It should keep the"
                                + " literals.",
                        "Try a formula whose models all need a false variable.",
                        input -> Option.when(isSatisfiable(input), new PropTable(input.first()).variables())));
    }

    private static boolean isSatisfiable(Formulas input) {
        return new PropTable(input.first()).model().isPresent();
    }

    private static Formulas any(Random random, int index) {
        if (index >= SMALL_CASES) {
            return Formulas.wide(random, Props.ALL, index == SMALL_CASES);
        }
        // The numbers stay small, since the search may scan all those below the largest.
        Prop formula = Props.random(
                random,
                index / 10,
                Props.ALL,
                index % 4 < 2 ? Props.withConstants(random) : Props.variables(random, 30));
        return index % 2 == 0 ? Formulas.of(formula) : Formulas.pinned(formula, random);
    }
}
