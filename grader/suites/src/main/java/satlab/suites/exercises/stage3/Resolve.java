package satlab.suites.exercises.stage3;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;
import static satlab.suites.contract.Shapes.deciding;
import static satlab.suites.contract.Shapes.linear;
import static satlab.suites.contract.Shapes.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;
import satlab.formula.Clause;
import satlab.suites.contract.Both;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literal;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Small;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;

/** The definition of {@code resolve}. */
@Hints({
    "Remove first, then join. Each clause loses one literal, and not the same one.",
    "First ask whether the second clause holds the complement; if not, it is the result. Otherwise the first"
            + " clause loses the literal, and the second loses the complement. Removing both after the join can"
            + " remove too much.",
    "Use Clause's contains, then remove on each set of literals, and addAll or union to join them."
})
@API(status = API.Status.INTERNAL)
public final class Resolve extends Definition<Both<Literal, Both<Literals, Literals>>> {
    private static final String NOTHING_TO_RESOLVE =
            "The code goes wrong when the second clause lacks the complement. With nothing to resolve,"
                    + " the result is the second clause.";

    @Override
    protected Cases<Both<Literal, Both<Literals, Literals>>> cases() {
        return Cases.of(Both.reader(Literal::read, Both.reader(Literals::read, Literals::read)))
                .requiring(
                        input -> input.second().first().has(input.first().value()),
                        "the first clause must hold the literal")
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
                .random(8, Resolve::clausePair)
                .large(Resolve::large, linear());
    }

    @Override
    protected Optional<Fault> check(Both<Literal, Both<Literals, Literals>> input, Code code) {
        int literal = input.first().value();
        Literals first = input.second().first();
        Literals second = input.second().second();
        Clause actual = call(code, literal, first.clause(), second.clause());
        return Fault.between(resolvent(literal, first, second), Literals.of(actual))
                .map(fault -> fault.when(!second.has(-literal), NOTHING_TO_RESOLVE));
    }

    @Override
    protected List<Mistake<Both<Literal, Both<Literals, Literals>>>> mistakes() {
        return List.of(
                answering(
                        "The code joins the clauses, and then removes both literals. Each clause loses only its"
                                + " own literal, before they are joined.",
                        "Try a clause that holds both the literal and its complement.",
                        resolving(
                                (x, first, second) -> first.plus(second).less(x).less(-x))),
                answering(
                        "The code falls back on the first clause. With nothing to resolve, the result is the"
                                + " second clause.",
                        "Try a second clause without the complement.",
                        as((x, first, second) -> second.has(-x) ? resolvent(x, first, second) : first)),
                answering(
                        "The code joins the clauses even without the complement. With nothing to resolve, the"
                                + " result is the second clause.",
                        "Try a second clause without the complement, and a first with several literals.",
                        as((x, first, second) -> resolvent(x, first, second.plus(Literals.of(-x))))),
                answering(
                        "The code cancels every literal that meets its complement. Only the literal that is given"
                                + " is resolved on.",
                        "Try clauses that clash on two variables.",
                        resolving((x, first, second) ->
                                first.plus(second).only(kept -> !first.has(-kept) && !second.has(-kept)))),
                reported(
                        "The code removes nothing. The first clause loses the literal, and the second loses its"
                                + " complement.",
                        resolving((x, first, second) -> first.plus(second))),
                reported(
                        "The code takes the complement from the first clause, and the literal from the second. It"
                                + " is the other way round.",
                        resolving((x, first, second) -> first.less(-x).plus(second.less(x)))),
                reported(
                        "The code leaves the complement in the second clause. The second clause loses it, as the"
                                + " first loses the literal.",
                        resolving((x, first, second) -> first.less(x).plus(second))),
                reported(
                        "The code asks whether the second clause holds the literal. It must hold the complement.",
                        as((x, first, second) ->
                                second.has(x) ? resolvent(x, first, second.plus(Literals.of(-x))) : second)),
                reported(
                        "The code leaves the literal in the first clause. The first clause loses it, as the second"
                                + " loses the complement.",
                        resolving((x, first, second) -> first.plus(second.less(-x)))),
                reported(
                        "The code returns what is left of the first clause alone. That must be joined with what is"
                                + " left of the second.",
                        resolving((x, first, second) -> first.less(x))));
    }

    static Literals resolvent(int literal, Literals first, Literals second) {
        return second.has(-literal)
                ? first.plus(second)
                        .only(kept -> (first.has(kept) && kept != literal) || (second.has(kept) && kept != -literal))
                : second;
    }

    /** What some code makes of a literal and two clauses. */
    private interface Answer {
        Literals of(int literal, Literals first, Literals second);
    }

    private static Function<Both<Literal, Both<Literals, Literals>>, Clause> as(Answer answer) {
        return input -> answer.of(
                        input.first().value(),
                        input.second().first(),
                        input.second().second())
                .clause();
    }

    /** Makes the answer of code that goes wrong only where there is something to resolve. */
    private static Function<Both<Literal, Both<Literals, Literals>>, Clause> resolving(Answer answer) {
        return as((x, first, second) -> second.has(-x) ? answer.of(x, first, second) : second);
    }

    private static Both<Literal, Both<Literals, Literals>> clausePair(Draw draw, int i) {
        Literals first = draw.clause(7, 2 + i / 3);
        int literal = draw.among(first);
        Literals rest =
                Draw.until(() -> draw.clause(7, 1 + i / 3), clause -> !clause.has(literal) && !clause.has(-literal));
        return new Both<>(
                new Literal(literal), new Both<>(first, i % 3 == 1 ? rest : rest.plus(Literals.of(-literal))));
    }

    private static List<Both<Literal, Both<Literals, Literals>>> large(int size) {
        Literals first = row(size);
        Literals second = row(2 * size).only(literal -> !first.has(literal));
        List<Both<Literal, Both<Literals, Literals>>> cases = new ArrayList<>();
        cases.add(new Both<>(new Literal(first.first()), new Both<>(first, second)));
        for (int literal : deciding(first)) {
            cases.add(new Both<>(new Literal(literal), new Both<>(first, Literals.of(-literal))));
        }
        for (int literal : deciding(second)) {
            cases.add(new Both<>(new Literal(-literal), new Both<>(first.plus(Literals.of(-literal)), second)));
        }
        return cases;
    }
}
