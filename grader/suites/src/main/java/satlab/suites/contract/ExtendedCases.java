package satlab.suites.contract;

import static satlab.suites.contract.FormulaCases.even;
import static satlab.suites.contract.Shapes.linear;
import static satlab.suites.contract.Shapes.quadratic;

import java.util.List;
import java.util.OptionalInt;

/** The inputs of stage 2. A formula where a history belongs stands for its Nop step. */
final class ExtendedCases {
    static final Cases<Extended> PROMOTE = Cases.of(Extended::read)
            .examples("{{2} <- {-1, 2}, {3, 4}}", "{}")
            .edges("{}", "{{} <- {1}}", "{{-1, 1}, {2}}", "{{-2000000000} <- {-2000000000, 7}, {300}}")
            .andAll(Small::shrunk)
            .random(4, (draw, i) -> Draw.until(() -> draw.extended(4, 2 + i), ExtendedCases::hasShrunk))
            .large(LargeHistories::promoted, linear());

    static final Cases<Both<Literal, Extended>> ELIMINATE = Cases.of(
                    text -> new Both<>(Literal.read(text), Extended.read(text.comma())))
            .examples("1, {{-1, 2}, {1, 3}, {2, 4}}", "1, {{-1}}", "1, {{-1, 1}}")
            .edges(
                    "1, {}",
                    "1, {{}}",
                    "-1, {{1}}",
                    "5, {{-1, 2}}",
                    "-1, {{-1, 1, 2}}",
                    "-2, {{2} <- {-1, 2}}",
                    "1, {{-1, 2}, {2}}",
                    "1, {{} <- {3}, {-1}}",
                    // Only the original holds the literal, and originals do not count.
                    "1, {{2} <- {1, 2}}",
                    "300, {{-300, 2000000000}, {300, 1000000}}",
                    "-2000000000, {{-2000000000, 7}, {-300, 2000000000}}")
            .andAll(() -> Small.pairs(Small.literals(2), Small.shrunk()))
            .random(8, (draw, i) -> {
                Extended formula = Draw.until(() -> draw.extended(4, 3 + i), ExtendedCases::hasContested);
                Literals all = formula.current().occurring();
                return new Both<>(new Literal(draw.among(all.only(literal -> all.has(-literal)))), formula);
            })
            .large(LargeHistories::eliminated, linear());

    static final Cases<Extended> FIRST_PURE = Cases.of(Extended::read)
            .examples("{{-3, 1}, {-1, 2}}", "{{-1}, {1}}", "{}")
            .edges(
                    "{}",
                    "{{}}",
                    "{{-1, 1}}",
                    "{{}, {5}}",
                    "{{-3}, {1}}",
                    "{{-3, -1}}",
                    "{{-4, 3}, {2, 4}}",
                    "{{2} <- {-1, 2}}",
                    "{{1}, {2} <- {-1, 2}}",
                    "{{-300, 1000000}, {300}}",
                    "{{-2000000000}, {1000000}, {2000000000}}")
            .andAll(Small::extended)
            .random(
                    9,
                    (draw, i) -> Draw.until(
                            () -> draw.extended(4, 4 + i / 2),
                            formula -> Math.min(formula.current().onlyOneSign().count(), 2) == i % 3))
            .large(LargeHistories::pure, quadratic());

    static final Cases<Extended> FIRST_UNIT = Cases.of(Extended::read)
            .examples("{{-3} <- {-3, 5}, {1}, {2, 4}}", "{{} <- {7}, {1, 2}}")
            .edges(
                    "{}",
                    "{{}}",
                    "{{-1, 1}}",
                    "{{} <- {7}, {2}}",
                    "{{-3}, {1}}",
                    "{{-1}, {1}}",
                    "{{-3, 1}, {2}}",
                    "{{2} <- {-1, 2}}",
                    "{{1} <- {1, 4}, {2} <- {-3, 2}}",
                    "{{-2000000000} <- {-2000000000, 300}, {2000000000}}")
            .andAll(Small::extended)
            .random(
                    9,
                    (draw, i) -> Draw.until(
                            () -> draw.extended(5, 3 + i / 2), formula -> Math.min(units(formula), 2) == i % 3))
            .large(LargeHistories::unit, linear());

    static final Cases<History> DECIDE = Cases.of(History::read)
            .examples("{{-2, 1}, {2, 3}}", "{{}}")
            .edges(
                    "{}",
                    "{{}}",
                    "{{2, 3}}",
                    "{{-1, 1}}",
                    "{{}, {1, 2}}",
                    "{{-3, -1}, {1, 3}}",
                    "{{1, 2}} assuming [1]",
                    "{{-3, 1}, {2, 3}} assuming [-3]",
                    "{{-2000000000, 300}, {7, 2000000000}}")
            .andAll(Small::starts)
            .random(
                    6,
                    (draw, i) -> Draw.until(
                            () -> draw.history(5, 3 + i, i % 3),
                            history -> history.newest().current().occurring().count() > 1))
            .large(LargeHistories::decided, quadratic());

    static final Cases<History> PURE_LITERALS = Cases.of(History::read)
            .examples("{{-2}, {1, 2}}", "{{-1}, {1}}")
            .edges(
                    "{}",
                    "{{}}",
                    "{{-1, 1}}",
                    "{{}, {1}, {2}}",
                    // The first step removes the second pure literal.
                    "{{1, 2}}",
                    "{{-3}, {1}}",
                    // The first step makes a pure literal that is smaller than the one that was waiting.
                    "{{-3}, {1, 3}, {2}}",
                    "{{-2, -1}, {1, 2}, {2, 3}} assuming [1]",
                    "{{-2000000000}, {300, 2000000000}}")
            .andAll(Small::starts)
            .random(
                    6,
                    (draw, i) -> Draw.until(
                            () -> draw.history(6, 4 + i, i % 3),
                            history -> Math.min(
                                            history.newest()
                                                    .current()
                                                    .onlyOneSign()
                                                    .count(),
                                            2)
                                    == (i == 1 ? 0 : 2)))
            .large(LargeHistories::purified, quadratic());

    static final Cases<History> UNIT_CLAUSES = Cases.of(History::read)
            .examples("{{-1, 2}, {1}}", "{{}, {1}}")
            .edges(
                    "{}",
                    "{{}}",
                    "{{-1, 1}}",
                    "{{-3}, {1}}",
                    "{{-1}, {1}, {2}}",
                    "{{-3, -1}, {1}, {2}}",
                    "{{-1, 2}, {1}, {2}}",
                    "{{-2, 3}, {-1, 2}, {1, 4}} assuming [1]",
                    "{{-2000000000}, {300, 2000000000}}")
            .andAll(Small::starts)
            .random(
                    6,
                    (draw, i) -> Draw.until(
                            () -> draw.history(6, 5 + i, 1 + i % 2),
                            history -> Math.min(units(history.newest()), 2) == (i == 1 ? 0 : 2)))
            .large(LargeHistories::propagated, 6, 12, 36, 130);

    static final Cases<Both<Literals, History>> BACKTRACK = Cases.of(
                    text -> new Both<>(Literals.read(text), History.read(text.comma())),
                    input -> input.second().length() == 0
                            || unitAt(input.first(), input.second()).isPresent())
            .examples(
                    "{1, 2}, [Decide(-2): {}, Decide(-1): {{-2}}, Nop: {{-2}, {-1}}]",
                    "{1}, [Decide(-1): {}, Nop: {{-1, 3}}]",
                    "{1}, []")
            .edges(
                    "{1, 2}, []",
                    "{1}, {}",
                    "{1}, {{1}}",
                    "{2}, {{}, {-1, 1}}",
                    // It becomes a unit only at the newest step.
                    "{1, 2}, {{-1, 3}} assuming [-1]",
                    // It stays a unit for several steps.
                    "{1, 3}, {{-3, 4}, {-2, 5}, {-1, 6}} assuming [-1, -2, -3]",
                    // A step that is cut satisfies it.
                    "{1, 2}, {{-1, 3}, {2, 4}} assuming [-1, 2]",
                    // A Unit step shortens it, and so does a Pure one.
                    "{-2, -1, 3}, {{-3, 4}, {1}, {2, 5}} assuming [1, 2, -3]",
                    // It meets an equal current clause.
                    "{1, 2}, {{-1, 4}, {2, 3}, {-3, 5}} assuming [-3, -1]",
                    "{300, 2000000000}, {{-2000000000, 7}, {-300, 9}} assuming [-2000000000, -300]")
            .andAll(ExtendedCases::smallConflicts)
            .random(6, ExtendedCases::conflict)
            .large(LargeHistories::backtracked, quadratic());

    private ExtendedCases() {}

    /** Returns what the steps up to and including this one leave of a clause. */
    static Literals left(Literals clause, History history, int step) {
        Literals assumed = Literals.of(history.assumed().subList(0, step));
        return clause.only(literal -> !assumed.has(-literal));
    }

    /** Finds the step that leaves one literal of the clause, unless that step or an older one satisfies it. */
    static OptionalInt unitAt(Literals clause, History history) {
        for (int step = 0;
                step < history.length() && !clause.has(history.move(step).literal());
                step++) {
            if (left(clause, history, step).count() == 1) {
                return OptionalInt.of(step);
            }
        }
        return OptionalInt.empty();
    }

    /** Pairs clauses with runs that assume -1, -2 and -3, in formulas that hold any one clause of those variables. */
    private static List<Both<Literals, History>> smallConflicts() {
        List<History> runs = Small.consistent(3).stream()
                .map(clause -> List.of(clause, Literals.of(-1, 4), Literals.of(-2, 4), Literals.of(-3, 4)))
                .map(clauses -> History.assuming(new Cnf(clauses), List.of(-1, -2, -3)))
                .toList();
        return Small.pairs(Parts.both(Small.positive(3), List.of(Literals.of(-3, 1), Literals.of(-3, 1, 2))), runs);
    }

    private static Both<Literals, History> conflict(Draw draw, int i) {
        History history = Draw.until(() -> draw.history(6, 5 + i, 5), drawn -> drawn.length() > 4);
        Literals assumed = Literals.of(history.assumed());
        Literals clause = Literals.NONE;
        while (clause.count() < (even(i) ? 2 : 3)) {
            clause = clause.plus(Literals.of(-draw.among(assumed)));
        }
        return new Both<>(clause, history);
    }

    private static boolean hasShrunk(Extended formula) {
        return !formula.equals(Extended.start(formula.current()));
    }

    private static boolean hasContested(Extended formula) {
        return formula.current().occurring().clashes();
    }

    private static long units(Extended formula) {
        return formula.current().clauses().stream()
                .filter(clause -> clause.count() == 1)
                .count();
    }
}
