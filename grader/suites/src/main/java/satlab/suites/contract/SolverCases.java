package satlab.suites.contract;

import static satlab.suites.contract.FormulaCases.even;

import java.util.ArrayList;
import java.util.List;
import satlab.suites.kit.Group;
import satlab.suites.kit.Ladder;

/** The inputs of {@code resolve}, {@code learn} and {@code satisfy}. */
public final class SolverCases {
    public static final String ONE_CONFLICT = "one learned clause";
    public static final String MANY_CONFLICTS = "several learned clauses";

    private static final long RUN_BUDGET = 100_000_000;

    static final Cases<Both<Literal, Both<Literals, Literals>>> RESOLVE = Cases.of(
                    text -> new Both<>(
                            Literal.read(text), new Both<>(Literals.read(text.comma()), Literals.read(text.comma()))),
                    input -> input.second().first().has(input.first().value()))
            .examples("1, {1, 2}, {-1, 3}", "1, {1}, {-1}", "1, {1, 2}, {3, 4}", "1, {-1, 1}, {-1}")
            .edges(
                    "1, {1}, {}",
                    "-1, {-1}, {1}",
                    "1, {1, 2}, {1, 3}",
                    "1, {1}, {-1, 1}",
                    "-1, {-1, 1}, {1, 2}",
                    "1, {1, 2}, {-1, 2}",
                    "1, {1, 2}, {-2, -1}",
                    "1, {1, 2}, {-2, 3}",
                    "300, {-2000000000, 300}, {-300, 1000000}",
                    "-2000000000, {-2000000000, 7}, {2000000000}")
            .andAll(() -> Small.pairs(Small.literals(2), Small.pairs(Small.clauses(2), Small.clauses(2))))
            .random(8, SolverCases::clausePair)
            .large(LargeRuns::resolved, Shapes.linear());

    static final Cases<Both<Literals, Moves>> LEARN = Cases.of(
                    text -> new Both<>(Literals.read(text), Moves.read(text.comma())))
            .examples(
                    "{1, 2}, [Unit(-1, {-1, 2}), Unit(-2, {-2, 5, 7}), Decide(-5), Decide(-7), Nop]",
                    "{1, 2}, [Decide(-1), Nop]")
            .edges(
                    "{1}, []",
                    "{}, [Unit(1, {1}), Nop]",
                    "{1}, [Pure(-1), Nop]",
                    "{1}, [Unit(-1, {-1}), Nop]",
                    "{1}, [Unit(2, {1, 2}), Decide(-1), Nop]",
                    "{1, 2}, [Decide(-2), Unit(-1, {-1}), Nop]",
                    "{2}, [Unit(-2, {-2, 1}), Pure(3), Unit(-1, {-1}), Nop]",
                    "{-2000000000}, [Unit(2000000000, {300, 2000000000}), Decide(-300), Nop]")
            .andAll(() -> Small.pairs(Small.positive(3), Small.runs()))
            .random(6, SolverCases::conflict)
            .large(LargeRuns::learned, Shapes.linear());

    static final Cases<Problem> SATISFY = Cases.of(Problem::read)
            .written(
                    run(Cases.EXAMPLES, 1),
                    "{{-3, 1, 2}, {-4, -2, 3}, {-1, 4}} learns {}",
                    "{{-1}, {1}}",
                    "{}",
                    "{{-7, 1}, {-6, -2, 1}, {-5, 1}, {-4, 3}, {-3, 4}, {-2, -1, 6}, {-2, 5, 7}, {-1, 2}, {1, 2}}"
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
                    // The first decision is no part of the conflict.
                    "{{-4, 3}, {-3, 4}, {-2, 1}, {-1, 2}, {1, 2}} learns {{2}}",
                    // A literal is pure only after the conflict.
                    "{{-4, 3}, {-3, 1, 2}, {-3, 4}, {-2, -1, 3}, {3, 4}} learns {{4}}",
                    // A Pure step and a decision are kept.
                    "{{-4, 3}, {-3, 4}, {-2, 1}, {-1, 2}, {1, 2, 3}, {5, 6}} learns {{2, 4}}",
                    "{{-6, 2}, {-5, 6}, {-4, -2}, {-4, 2, 6}, {-3, 4}, {-2, 3}, {-1, 3, 5}, {1, 5, 6}} learns {{6}}")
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
            .ladder(run(Ladder.LARGE.name(), 1), Ladder.of(LargeRuns::solved, Shapes.quadratic()));

    private SolverCases() {}

    private static Group run(String name, int weight) {
        return Group.of(name, weight).withBudget(RUN_BUDGET);
    }

    private static Problem drawn(Draw draw, int i, int variables, int clauses, int narrowest) {
        return Draw.until(
                () -> Problem.of(draw.cnf(variables, clauses, narrowest, 3)),
                problem -> problem.model().isPresent() == even(i));
    }

    private static Both<Literal, Both<Literals, Literals>> clausePair(Draw draw, int i) {
        Literals first = draw.clause(7, 2 + i / 3);
        int literal = draw.among(first);
        Literals rest =
                Draw.until(() -> draw.clause(7, 1 + i / 3), clause -> !clause.has(literal) && !clause.has(-literal));
        return new Both<>(
                new Literal(literal), new Both<>(first, i % 3 == 1 ? rest : rest.plus(Literals.of(-literal))));
    }

    /** Draws the actions of a run, in which each Unit is forced by older literals, and a clause that they falsify. */
    private static Both<Literals, Moves> conflict(Draw draw, int i) {
        List<Integer> trail = draw.trail(3 + i);
        List<Move> newestFirst = new ArrayList<>(List.of(Move.decide(trail.get(0)), Move.NOP));
        for (int at = 1; at < trail.size(); at++) {
            int literal = trail.get(at);
            Literals reason = Literals.of(literal, -trail.get(at - 1), -trail.get(draw.between(0, at - 1)));
            newestFirst.add(0, at % 3 == 0 ? Move.decide(literal) : Move.unit(literal, reason));
        }
        // The newest action is often no part of the conflict, as when units are processed past an empty clause.
        int last = trail.size() - (even(i) ? 1 : 2);
        Literals clause = Literals.of(-trail.get(last), -trail.get(draw.between(1, last)));
        return new Both<>(clause, new Moves(List.copyOf(newestFirst)));
    }
}
