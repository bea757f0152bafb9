package satlab.suites.exercises.stage3;

import static satlab.suites.contract.Shapes.chain;
import static satlab.suites.contract.Shapes.each;
import static satlab.suites.contract.Shapes.formula;
import static satlab.suites.contract.Shapes.joined;
import static satlab.suites.contract.Shapes.quadratic;
import static satlab.suites.contract.Shapes.row;
import static satlab.suites.contract.Shapes.signings;
import static satlab.suites.contract.Shapes.units;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.solver.Result;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Parts;
import satlab.suites.contract.Problem;
import satlab.suites.contract.Small;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;
import satlab.suites.kit.Ladder;

/** The definition of {@code satisfy}. */
@Hints({
    "Follow the five numbered steps to the letter. At a conflict the current clause is empty, so it tells learn"
            + " nothing: what does the extended formula keep beside it?",
    "One loop, with the history as its only state. At a conflict, look up the empty clause in the newest"
            + " formula: its value is the original to learn from. Go back to step 1 after a backtrack, after"
            + " pure literals and after a decision.",
    "TreeMap's get with an empty Clause finds the conflict. List's map turns steps into actions for learn. For"
            + " the model, flatMap the actions with assumed, and collect them with TreeSet.ofAll."
})
@API(status = API.Status.INTERNAL)
public final class Satisfy extends Definition<Problem> {
    public static final String ONE_CONFLICT = "one learned clause";
    public static final String MANY_CONFLICTS = "several learned clauses";

    // Far more than an example that is worked by hand has, and few enough to follow its run at once.
    private static final int MOST_JUDGED_VARIABLES = 100;
    private static final long RUN_BUDGET = 100_000_000;

    @Override
    protected Cases<Problem> cases() {
        return Cases.of(Problem::read)
                .written(
                        run(Cases.EXAMPLES, 1),
                        "{{-3, 1, 2}, {-4, -2, 3}, {-1, 4}} learns {}",
                        "{{-1}, {1}}",
                        "{}",
                        "{{-7, 1}, {-6, -2, 1}, {-5, 1}, {-4, 3}, {-3, 4}, {-2, -1, 6}, {-2, 5, 7}, {-1, 2}, {1,"
                                + " 2}}"
                                + " learns {{5, 7}}")
                .written(
                        run("edge cases", 1),
                        "{}",
                        "{{}}",
                        "{{-1, 1}}",
                        "{{}, {1}}",
                        "{{}, {1, 2}}",
                        "{{1, 2}}",
                        "{{-1}, {1}, {2}}",
                        "{{-2, -1}, {1, 2}, {3, 4}, {5}}",
                        "{{-2000000000, 300}, {-300, 2000000000}, {7, 1000000}}")
                .andAll(() -> Parts.lazily(Small.formulas(), Problem::of))
                .group(run("short clauses", 1), 6, (draw, i) -> drawn(draw, i, 6, 6 + i, 1))
                .written(
                        run(ONE_CONFLICT, 3),
                        "{{-2, 1}, {-1, 2}, {1, 2}} learns {{2}}",
                        "{{-2, -1}, {-2, 1}, {-1, 2}, {1, 2}} learns {{2}}",
                        // Java shares the boxes of small numbers, so only here does == on two Integers go wrong.
                        "{{-203, 201}, {-202, 201}, {-201, 202, 203}, {201, 202, 203}} learns {{202, 203}}",
                        // The first decision is no part of the conflict.
                        "{{-4, 3}, {-3, 4}, {-2, 1}, {-1, 2}, {1, 2}} learns {{2}}",
                        // A literal is pure only after the conflict.
                        "{{-4, 3}, {-3, 1, 2}, {-3, 4}, {-2, -1, 3}, {3, 4}} learns {{4}}",
                        // A Pure step and a decision are kept.
                        "{{-4, 3}, {-3, 4}, {-2, 1}, {-1, 2}, {1, 2, 3}, {5, 6}} learns {{2, 4}}",
                        "{{-6, 2}, {-5, 6}, {-4, -2}, {-4, 2, 6}, {-3, 4}, {-2, 3}, {-1, 3, 5}, {1, 5, 6}} learns"
                                + " {{6}}")
                .group(
                        run(MANY_CONFLICTS, 3),
                        2,
                        (draw, i) -> drawn(draw, i, 6, 20, 2),
                        "{{-6, -4, 5}, {-5, 4}, {-4, -3, -2}, {-2, 3, 6}, {-1, 4}, {1, 4}, {2, 5}, {2, 6}}"
                                + " learns {{5}, {6}}",
                        "{{-6, 3}, {-5, -2, -1}, {-4, -2}, {-4, 5}, {-3, 1, 4}, {-1, 4}, {2, 4}, {2, 6}, {4, 6}}"
                                + " learns {{4}, {5}, {6}}",
                        "{{-6, 1, 4}, {-6, 2}, {-5, -3, 2}, {-4, 1}, {-2, -1}, {1, 4, 6}, {2, 3, 6}, {2, 5}}"
                                + " learns {{4, 6}, {5, 6}, {6}}",
                        // A literal is pure only between two conflicts, and another only after both.
                        "{{-8, 7}, {-7, 8}, {7, 8}, {-7, 5, 6}, {-6, -5, 7}, {-4, 3}, {-3, 4}, {3, 4}, {-3, 1, 2},"
                                + " {-2, -1, 3}} learns {{4}, {8}}",
                        // A learned clause of three literals takes part in the next conflict.
                        "{{-6, 4}, {-5, -1}, {-4, 2}, {-2, -1}, {-2, 1, 5}, {2, 4, 6}} learns {{4, 5, 6}, {5, 6}}")
                .ladder(run(Ladder.LARGE.name(), 1), Ladder.of(Satisfy::large, quadratic()));
    }

    @Override
    protected Optional<Fault> check(Problem input, Code code) {
        return RunCheck.judge(input, call(code, input.formula().given()));
    }

    @Override
    protected List<Mistake<Problem>> mistakes() {
        return List.of(
                RunCheck.LEARNS_FROM_EMPTY,
                RunCheck.SKIPS_PURE,
                RunCheck.PURE_FIRST,
                RunCheck.PART_OF_HISTORY,
                RunCheck.FILLS_IN,
                RunCheck.NO_HISTORY);
    }

    @Override
    public boolean canJudge(List<Object> arguments) {
        return input(arguments).formula().occurring().unsigned().count() <= MOST_JUDGED_VARIABLES;
    }

    @Override
    protected Optional<Fault> checkWritten(Problem input, Object answer) {
        Result result = (Result) answer;
        return result.history().isEmpty() ? RunCheck.judgeWritten(input, result) : RunCheck.judge(input, result);
    }

    private static Group run(String name, int weight) {
        return Group.of(name, weight).withBudget(RUN_BUDGET);
    }

    private static Problem drawn(Draw draw, int i, int variables, int clauses, int narrowest) {
        return Draw.until(
                () -> Problem.of(draw.cnf(variables, clauses, narrowest, 3)),
                problem -> problem.model().isPresent() == Draw.even(i));
    }

    /** Long histories that need few decisions, and then many conflicts among few variables. */
    private static List<Problem> large(int size) {
        Cnf refuted = joined(chain(size), formula(Literals.of(-size)));
        int a = size + 1;
        int b = size + 2;
        Cnf trap = formula(Literals.of(-b, a), Literals.of(-a, b), Literals.of(a, b));
        // All the clauses of n variables take 2 to the n - 1 conflicts, so from 8 to 128.
        List<Literals> all = signings(4 + size / 24);
        // No literal of these is pure, so they are all still there when the conflicts come.
        Literals odd = Literals.upTo(size).only(n -> n % 2 == 1);
        Cnf bystanders = joined(each(odd, n -> Literals.of(n, n + 1)), each(odd, n -> Literals.of(-n, -n - 1)));
        return List.of(
                Problem.of(joined(bystanders, joined(trap, formula(Literals.of(-b, -a))))),
                new Problem(refuted, Optional.of(formula())),
                new Problem(joined(units(row(size)), trap), Optional.of(formula(Literals.of(b)))),
                Problem.of(new Cnf(all.subList(1, all.size()))));
    }
}
