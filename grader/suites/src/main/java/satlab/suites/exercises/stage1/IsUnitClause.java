package satlab.suites.exercises.stage1;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;
import static satlab.suites.contract.Shapes.linear;

import java.util.List;
import java.util.Optional;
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

/** The definition of {@code isUnitClause}. */
@Hints({
    "Count literals, not variables. Is the empty clause a unit?",
    "{1, -1} has one variable but two literals, and {} has none. Neither is a unit.",
    "Ask the clause's set of literals for its size."
})
@API(status = API.Status.INTERNAL)
public final class IsUnitClause extends Definition<Literals> {
    @Override
    protected Cases<Literals> cases() {
        return Cases.of(Literals::read)
                .examples("{-4}", "{-1, 1}", "{}")
                .edges("{}", "{1}", "{-2, 2}", "{-2000000000}", "{-300, 300, 1000000}")
                .andAll(() -> Small.clauses(3))
                .random(8, (draw, i) -> draw.clause(99, Draw.even(i) ? 1 : 2 + i / 2))
                .large(Shapes::clauses, linear());
    }

    @Override
    protected Optional<Fault> check(Literals input, Code code) {
        return Fault.unless(
                input.count() == 1, call(code, input.clause()), () -> "its number of literals is " + input.count());
    }

    @Override
    protected List<Mistake<Literals>> mistakes() {
        return List.of(
                answering(
                        "The code counts variables. A unit has one literal, which is not the same as one variable.",
                        "Try a clause that has one variable twice.",
                        input -> input.unsigned().count() == 1),
                answering(
                        "The code accepts any clause that has a literal. A unit has exactly one.",
                        "Try a clause that is too long.",
                        input -> input.count() > 0),
                answering(
                        "The code counts only the positive literals. A negative literal counts like any other.",
                        "Try a clause with a negative literal.",
                        input -> input.only(literal -> literal > 0).count() == 1),
                reported(
                        "The code takes the empty clause for a unit. A unit has exactly one literal, and the empty"
                                + " clause has none.",
                        input -> input.count() <= 1));
    }
}
