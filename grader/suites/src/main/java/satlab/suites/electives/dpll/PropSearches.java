package satlab.suites.electives.dpll;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.DynamicTest;
import satlab.logic.Prop;
import satlab.suites.electives.Draw;
import satlab.suites.electives.Formulas;
import satlab.suites.electives.Judge;
import satlab.suites.electives.LargeProps;
import satlab.suites.electives.Literals;
import satlab.suites.electives.PropModels;
import satlab.suites.electives.Props;
import satlab.suites.electives.TruthTable;
import satlab.suites.kit.Group;
import satlab.suites.kit.Trial;
import satlab.suites.kit.Wrong;

/** The exercise {@code solveProp}. */
public final class PropSearches {
    private static final long BUDGET = 200_000_000;
    private static final int SMALL_CASES = 80;

    private PropSearches() {}

    public static List<DynamicTest> tests(Function<Prop, Option<TreeSet<Integer>>> solveProp, Draw draw) {
        return List.of(
                group(Group.of("verdicts and models", 3), judge(solveProp, false), draw),
                group(Group.of("no fresh variables", 2), judge(solveProp, true), draw),
                draw.large(judge(solveProp, false), LargeProps::both, 6, 12, 40, 130));
    }

    private static Judge<Formulas> judge(Function<Prop, Option<TreeSet<Integer>>> solveProp, boolean ownOnly) {
        return Judge.of(
                "Dpll.solveProp(%s)",
                input -> {
                    Option<TreeSet<Integer>> answer = Trial.call(() -> solveProp.apply(input.first()));
                    PropModels.require(input, answer);
                    if (ownOnly && answer.isDefined()) {
                        requireOwn(new TruthTable(input.first()).variables(), answer.get());
                    }
                });
    }

    private static DynamicTest group(Group group, Judge<Formulas> judge, Draw draw) {
        List<Formulas> fixed = Formulas.andEvery(1, "~x1 & (x1 | (x2 & x3))", "x1 <==> ~x1");
        return group.withBudget(BUDGET)
                .test(judge, draw.cases(group.name(), fixed, SMALL_CASES + 2, PropSearches::any));
    }

    private static void requireOwn(TreeSet<Integer> own, TreeSet<Integer> model) {
        model.map(Math::abs).find(variable -> !own.contains(variable)).forEach(stranger -> {
            throw new Wrong(
                    "a model over " + Literals.show(own),
                    Literals.show(model),
                    "variable " + stranger + " is not in the formula",
                    "The conversion's fresh variables are no part of the answer.");
        });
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
        return index % 2 == 0
                ? Formulas.of(formula)
                : Formulas.pinned(formula, new TruthTable(formula).variables(), random);
    }
}
