package satlab.suites.exercises.stage2;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;
import static satlab.suites.contract.Shapes.deciding;
import static satlab.suites.contract.Shapes.each;
import static satlab.suites.contract.Shapes.formula;
import static satlab.suites.contract.Shapes.linear;
import static satlab.suites.contract.Shapes.negated;
import static satlab.suites.contract.Shapes.row;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;
import satlab.suites.contract.Allowed;
import satlab.suites.contract.Both;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Extended;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literal;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Misconceptions;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Small;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;

/** The definition of {@code eliminate}. */
@Hints({
    "Two passes over the keys, one that drops and one that shrinks. The values are never touched.",
    "Drop each entry whose current clause holds the literal. In the entries that are left, take the complement"
            + " out of the current clause.",
    "Use TreeMap's filterKeys and then mapKeys. Clause has contains and without."
})
@API(status = API.Status.INTERNAL)
public final class Eliminate extends Definition<Both<Literal, Extended>> {
    private static final String KEEPS_COMPLEMENT =
            "The code leaves the complement in. The literal's complement is now false, so every"
                    + " current clause loses it.";
    private static final String DROPS_EMPTY =
            "The code drops a clause that becomes empty. It must stay: it is how a conflict shows.";

    @Override
    protected Cases<Both<Literal, Extended>> cases() {
        return Cases.of(Both.reader(Literal::read, Extended::read))
                .requiring(input -> input.second().isShrunk(), Extended.SHRUNK)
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
                    Extended formula = Draw.until(() -> draw.extended(4, 3 + i), Eliminate::hasContested);
                    Literals all = formula.current().occurring();
                    return new Both<>(new Literal(draw.among(all.only(literal -> all.has(-literal)))), formula);
                })
                .large(Eliminate::large, linear());
    }

    @Override
    protected Optional<Fault> check(Both<Literal, Extended> input, Code code) {
        int literal = input.first().value();
        Extended actual = Extended.of(call(code, literal, input.second().given()));
        Allowed allowed = Allowed.after(literal, input.second());
        return allowed.objection(actual).map(why -> {
            Cnf right = allowed.example().current();
            Cnf found = actual.current();
            return Fault.of(allowed, actual, why)
                    .when(right.equals(found), Misconceptions.ORIGINAL_CHANGES)
                    .when(found.occurring().has(-literal), KEEPS_COMPLEMENT)
                    .when(right.hasEmptyClause() && !found.hasEmptyClause(), DROPS_EMPTY);
        });
    }

    @Override
    protected List<Mistake<Both<Literal, Extended>>> mistakes() {
        return List.of(
                answering(
                        KEEPS_COMPLEMENT,
                        "Try a clause that holds the complement.",
                        entries((x, now, was) -> now.has(x) ? Map.of() : Map.of(now, was))),
                answering(
                        DROPS_EMPTY,
                        "Try an assumption that leads to a conflict.",
                        entries((x, now, was) ->
                                now.has(x) || now.less(-x).count() == 0 ? Map.of() : Map.of(now.less(-x), was))),
                answering(
                        "The code takes the complement out of the originals too. An original never changes: only"
                                + " the current clause shrinks.",
                        "Try a clause that shrinks.",
                        entries((x, now, was) -> now.has(x) ? Map.of() : Map.of(now.less(-x), was.less(-x)))),
                answering(
                        "The code makes the clause as it stood the new original. An original never changes,"
                                + " however often its clause shrinks.",
                        "Try a clause that has shrunk before.",
                        entries((x, now, was) -> now.has(x) ? Map.of() : Map.of(now.less(-x), now))),
                answering(
                        "The code keeps a clause that holds both the literal and its complement. A clause that"
                                + " holds the literal is true, and is dropped.",
                        "Try a valid clause.",
                        entries((x, now, was) -> now.has(x) && !now.has(-x) ? Map.of() : Map.of(now.less(-x), was))),
                answering(
                        "The code keeps the clauses that hold the literal. They are true now, and are dropped.",
                        "Try a clause that the literal satisfies.",
                        entries((x, now, was) -> Map.of(now.less(-x), was))),
                reported(
                        "The code looks for the literal in the originals. Only the current clauses count here: the"
                                + " keys of the map.",
                        entries((x, now, was) -> was.has(x) ? Map.of() : Map.of(now.less(-x), was))),
                reported(
                        "The code has the literal and its complement the wrong way round. The literal is true: its"
                                + " clauses go, and its complement is taken out.",
                        entries((x, now, was) -> now.has(-x) ? Map.of() : Map.of(now.less(x), was))),
                reported(
                        "The code takes the literal out of its clauses. Those clauses are true now, and are"
                                + " dropped whole.",
                        entries((x, now, was) -> Map.of(now.less(x).less(-x), was))),
                reported(
                        "The code also drops the clauses that hold the complement. Those stay, and lose only that"
                                + " literal.",
                        entries((x, now, was) -> now.has(x) || now.has(-x) ? Map.of() : Map.of(now, was))),
                reported(
                        "The code shrinks the originals, and not the current clauses. The current clauses are the"
                                + " keys.",
                        entries((x, now, was) -> now.has(x) ? Map.of() : Map.of(now, was.less(-x)))),
                reported(
                        "The code makes each current clause its own original. An original never changes: keep the"
                                + " value that the entry had.",
                        entries((x, now, was) -> now.has(x) ? Map.of() : Map.of(now.less(-x), now.less(-x)))),
                reported(
                        "The code keeps the clauses that hold the literal, and drops the others. It should be the"
                                + " other way round.",
                        entries((x, now, was) -> now.has(x) ? Map.of(now.less(-x), was) : Map.of())));
    }

    /** What some code makes of one entry: another, or none. */
    private interface Rewrite {
        Map<Literals, Literals> of(int literal, Literals current, Literals original);
    }

    private static Function<Both<Literal, Extended>, Object> entries(Rewrite rewrite) {
        return input -> {
            Map<Literals, Literals> kept = new HashMap<>();
            input.second()
                    .originals()
                    .forEach((now, was) -> kept.putAll(rewrite.of(input.first().value(), now, was)));
            return new Extended(kept).given();
        };
    }

    private static boolean hasContested(Extended formula) {
        return formula.current().occurring().clashes();
    }

    private static List<Both<Literal, Extended>> large(int size) {
        int literal = size + 1;
        List<Both<Literal, Extended>> cases = new ArrayList<>();
        // Every clause is shortened, or dropped, or kept.
        Extended many = Extended.start(each(row(size), other -> Literals.of(other, literal)));
        for (int assumed : List.of(-literal, literal, literal + 1)) {
            cases.add(new Both<>(new Literal(assumed), many));
        }
        Extended wide = Small.shrunk(formula(row(size), negated(row(size))));
        deciding(row(size)).forEach(assumed -> cases.add(new Both<>(new Literal(assumed), wide)));
        return cases;
    }
}
