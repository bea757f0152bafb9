package satlab.suites.exercises.stage1;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Shapes;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;

/** The definition of {@code formulaVariables}. */
@Hints({
    "Either of the two exercises before this one does half the work.",
    "Either collect all the literals and then drop their signs, or take each clause's variables and join the"
            + " sets.",
    "The first way is map after formulaLiterals. The second is flatMap with clauseVariables."
})
@API(status = API.Status.INTERNAL)
public final class FormulaVariables extends Definition<Cnf> {
    @Override
    protected Cases<Cnf> cases() {
        return Collecting.cases("{{-2, 1}, {2, 30}}", "{}");
    }

    @Override
    protected Optional<Fault> check(Cnf input, Code code) {
        return Collecting.variables(input.occurring(), call(code, input.given()));
    }

    @Override
    protected List<Mistake<Cnf>> mistakes() {
        return List.of(
                answering(
                        Collecting.KEEPS_SIGNS,
                        "Try a formula with a negative literal.",
                        input -> input.occurring().set()),
                answering(
                        Collecting.ONLY_POSITIVE,
                        "Try a variable that occurs with one sign only.",
                        input -> Collecting.positive(input.occurring())),
                answering(
                        Collecting.FILLS_GAPS,
                        "Try other variables than 1, 2, 3.",
                        input -> Collecting.upToHighest(input.occurring())),
                answering(
                        Collecting.LAST_CLAUSE,
                        "Try clauses that do not share all their variables.",
                        input -> Collecting.end(input, true).unsigned().set()),
                reported(
                        Collecting.FIRST_CLAUSE,
                        input -> Collecting.end(input, false).unsigned().set()),
                reported(
                        Collecting.NO_START,
                        input -> Collecting.reduced(input).unsigned().set()),
                reported(
                        "The code turns every sign round. It should drop the signs.",
                        input -> Shapes.negated(input.occurring()).set()));
    }
}
