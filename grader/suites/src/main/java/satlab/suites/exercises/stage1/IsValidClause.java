package satlab.suites.exercises.stage1;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;
import static satlab.suites.contract.Shapes.linear;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Shapes;
import satlab.suites.contract.Small;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;

/** The definition of {@code isValidClause}. */
@Hints({
    "One literal whose complement is in the same clause is enough. Is that exists, or forAll?",
    "Go through the clause's literals, and for each ask the same clause about the complement.",
    "Use exists on the set of literals, with the clause's contains and your complement."
})
@API(status = API.Status.INTERNAL)
public final class IsValidClause extends Definition<Literals> {
    private static final String EVERY_LITERAL =
            "The code asks that every literal has its complement. Some literal must, which is not the"
                    + " same as every literal.";

    @Override
    protected Cases<Literals> cases() {
        return Cases.of(Literals::read)
                .examples("{-1, 1, 2}", "{-1, 2}", "{}")
                .edges(
                        "{}",
                        "{-1}",
                        "{-1, 1}",
                        "{-3, 1, 2}",
                        "{-3, -2, 2, 4}",
                        "{-2, -1, 1, 2}",
                        "{-300, 300}",
                        "{-2000000000, 7, 2000000000}",
                        "{-2000000000, 1000000}")
                .andAll(() -> Small.clauses(4))
                .random(12, (draw, i) -> Draw.even(i) ? valid(draw, 2 + i / 3) : draw.clause(9, 2 + i / 3))
                .large(Shapes::validClauses, linear());
    }

    @Override
    protected Optional<Fault> check(Literals input, Code code) {
        boolean actual = call(code, input.clause());
        Supplier<String> why = () -> actual
                ? "no variable is in it with both signs"
                : "it holds " + input.only(literal -> input.has(-literal)).first() + " and its complement";
        return Fault.unless(input.clashes(), actual, why)
                .map(fault -> fault.when(!actual && !allPaired(input), EVERY_LITERAL));
    }

    @Override
    protected List<Mistake<Literals>> mistakes() {
        return List.of(
                answering(EVERY_LITERAL, "Try a valid clause with more than two literals.", IsValidClause::allPaired),
                answering(
                        "The code asks whether the literals add up to 0. One literal with its complement is"
                                + " enough, and nothing else will do.",
                        "Try a clause of three literals, such as two small ones and a large one.",
                        input -> input.count() > 0
                                && input.list().stream()
                                                .mapToLong(literal -> literal)
                                                .sum()
                                        == 0),
                answering(
                        "The code accepts any positive literal with any negative one. The two must have the same"
                                + " variable.",
                        "Try a clause that has both signs and is not valid.",
                        input -> input.any(literal -> literal > 0) && input.any(literal -> literal < 0)),
                answering(
                        "The code looks only for the complement of the first literal. The pair may be anywhere in"
                                + " the clause.",
                        "Try a valid clause whose smallest literal is not one of the pair.",
                        input -> input.count() > 0 && input.has(-input.first())),
                reported(
                        "The code takes the empty clause for valid. Nothing satisfies the empty clause, so it is"
                                + " not.",
                        input -> input.count() == 0 || input.clashes()),
                reported(
                        "The code asks whether the clause holds one of its own literals, which any literal passes."
                                + " It should ask about the complement.",
                        input -> input.count() > 0),
                reported(
                        "The code accepts only a clause of two literals. A valid clause may hold others besides"
                                + " the pair.",
                        input -> input.count() == 2 && input.clashes()));
    }

    private static boolean allPaired(Literals clause) {
        return !clause.any(literal -> !clause.has(-literal));
    }

    static Literals valid(Draw draw, int width) {
        Literals clause = draw.clause(9, width);
        return clause.plus(Literals.of(-draw.among(clause)));
    }
}
