package satlab.suites.exercises.stage2;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;
import static satlab.suites.contract.Shapes.deciding;
import static satlab.suites.contract.Shapes.formula;
import static satlab.suites.contract.Shapes.negated;
import static satlab.suites.contract.Shapes.quadratic;
import static satlab.suites.contract.Shapes.row;
import static satlab.suites.contract.Shapes.units;

import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Extended;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Misconceptions;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Small;
import satlab.suites.contract.Steps;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;

/** The definition of {@code firstPureLiteral}. */
@Hints({
    "Only literals that occur are candidates. In which order does a TreeSet hand them to you?",
    "Get all the literals of the current clauses, and take the first that is pure there. promote lets you call"
            + " stage 1 on an extended formula.",
    "Promote formulaLiterals, and use find on its result with isPureLiteral. find already returns an Option."
})
@API(status = API.Status.INTERNAL)
public final class FirstPureLiteral extends Definition<Extended> {
    private static final int MIDDLING = 36;
    private static final String ABSENT =
            "The code answers with a literal that is in no current clause. Such a literal is pure, but"
                    + " it is not a candidate here.";

    @Override
    protected Cases<Extended> cases() {
        return Cases.of(Extended::read)
                .requiring(Extended::isShrunk, Extended.SHRUNK)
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
                                formula ->
                                        Math.min(formula.current().onlyOneSign().count(), 2) == i % 3))
                .large(FirstPureLiteral::large, quadratic());
    }

    @Override
    protected Optional<Fault> check(Extended input, Code code) {
        Option<Integer> actual = call(code, input.given());
        Literals pure = input.current().onlyOneSign();
        return Fault.unless(first(pure), actual, () -> "the pure literals that occur are " + pure)
                .map(fault -> fault.when(
                        actual.exists(literal -> !input.current().occurring().has(literal)), ABSENT));
    }

    @Override
    protected List<Mistake<Extended>> mistakes() {
        return List.of(
                answering(
                        Misconceptions.SMALLEST_VARIABLE,
                        "Try several pure literals, some of them negative.",
                        input -> Option.ofOptional(
                                Steps.byVariable(input.current().onlyOneSign()))),
                answering(
                        "The code asks whether a literal is pure in the originals. Only the current clauses count"
                                + " here.",
                        "Try a literal that is pure only since a clause lost its complement.",
                        input -> first(input.current()
                                .occurring()
                                .only(literal -> !input.original().occurring().has(-literal)))),
                answering(
                        "The code tries only the variables. A negative literal can be pure too.",
                        "Try a negative pure literal.",
                        input -> first(input.current().onlyOneSign().only(literal -> literal > 0))),
                answering(
                        "The code takes the first pure literal of the first clause that has one. Look at the whole"
                                + " formula, not at one clause after another.",
                        "Try a formula whose smallest pure literal is not in its first clause.",
                        FirstPureLiteral::clauseByClause),
                answering(
                        "The code takes the largest pure literal. It should take the smallest.",
                        "Try several pure literals.",
                        input -> first(negated(input.current().onlyOneSign())).map(literal -> -literal)),
                reported(
                        Misconceptions.ORIGINALS,
                        input -> first(input.original().onlyOneSign())),
                reported(
                        "The code answers with the smallest literal, pure or not. It must be pure in the current"
                                + " clauses.",
                        input -> first(input.current().occurring())),
                reported(
                        "The code asks only about the smallest literal. If that is not pure, a larger one may be.",
                        input -> first(input.current().occurring())
                                .filter(input.current().onlyOneSign()::has)),
                reported(
                        "The code takes it that there is a pure literal, as get and head do. With none, the answer"
                                + " is None.",
                        input -> Option.some(input.current().onlyOneSign().first())));
    }

    private static Option<Integer> first(Literals literals) {
        return Option.ofOptional(Steps.lowest(literals));
    }

    private static Option<Integer> clauseByClause(Extended input) {
        Literals pure = input.current().onlyOneSign();
        return first(input.current()
                .first(clause -> clause.any(pure::has))
                .orElse(Literals.NONE)
                .only(pure::has));
    }

    /** All the literals come in pairs, or all but one; they are in one clause, or each in its own. */
    private static List<Extended> large(int size) {
        Literals paired = Literals.upTo(size / 2).plus(negated(Literals.upTo(size / 2)));
        List<Cnf> formulas = new ArrayList<>(List.of(units(paired), formula(paired)));
        for (int literal : size > MIDDLING ? List.of(size / 2) : deciding(paired)) {
            formulas.add(units(paired.less(-literal)));
            formulas.add(formula(paired.less(-literal)));
        }
        formulas.add(formula(row(size / 2)));
        return formulas.stream().map(Extended::start).toList();
    }
}
