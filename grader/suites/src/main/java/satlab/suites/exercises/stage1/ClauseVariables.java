package satlab.suites.exercises.stage1;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;
import static satlab.suites.contract.Shapes.linear;
import static satlab.suites.contract.Shapes.negated;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Shapes;
import satlab.suites.contract.Small;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;

/** The definition of {@code clauseVariables}. */
@Hints({
    "You have a function from a literal to its variable. A set drops repeats by itself.",
    "Take the clause's set of literals, and change each member with that function.",
    "Use TreeSet's map, with literalVariable."
})
@API(status = API.Status.INTERNAL)
public final class ClauseVariables extends Definition<Literals> {
    @Override
    protected Cases<Literals> cases() {
        return Cases.of(Literals::read)
                .examples("{-2, 1}", "{-1, 1}", "{}")
                .edges("{}", "{-5}", "{-3, -2, 2, 3}", "{-2000000000, -300, 7, 300, 1000000}")
                .andAll(() -> Small.clauses(3))
                .random(6, (draw, i) -> draw.clause(9, 1 + i))
                .large(Shapes::clauses, linear());
    }

    @Override
    protected Optional<Fault> check(Literals input, Code code) {
        return Collecting.variables(input, call(code, input.clause()));
    }

    @Override
    protected List<Mistake<Literals>> mistakes() {
        return List.of(
                answering(
                        Collecting.ONLY_POSITIVE,
                        "Try a variable that occurs with one sign only.",
                        Collecting::positive),
                answering(Collecting.KEEPS_SIGNS, "Try a clause with a negative literal.", Literals::set),
                answering(Collecting.FILLS_GAPS, "Try other variables than 1, 2, 3.", Collecting::upToHighest),
                reported(
                        "The code turns every sign round. It should drop the signs.",
                        input -> negated(input).set()));
    }
}
