package satlab.suites.exercises.stage1;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;

import io.vavr.collection.TreeSet;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;

/** The definition of {@code formulaLiterals}. */
@Hints({
    "Each clause gives a set, and you want all those sets in one. Which TreeSet method maps and joins at once?",
    "map would give a set of sets, and a TreeSet cannot hold those. You need the inner sets poured into one.",
    "Use flatMap on the formula. A clause gives its set through its literals method."
})
@API(status = API.Status.INTERNAL)
public final class FormulaLiterals extends Definition<Cnf> {
    @Override
    protected Cases<Cnf> cases() {
        return Collecting.cases("{{-2, 1}, {2, 3}}", "{{}}", "{}");
    }

    @Override
    protected Optional<Fault> check(Cnf input, Code code) {
        TreeSet<Integer> actual = call(code, input.given());
        return Fault.between(input.occurring(), Literals.of(actual));
    }

    @Override
    protected List<Mistake<Cnf>> mistakes() {
        return List.of(
                answering(
                        "The code returns the variables. A literal keeps its sign.",
                        "Try a formula with a negated variable.",
                        input -> input.occurring().unsigned().set()),
                answering(
                        Collecting.LAST_CLAUSE,
                        "Try clauses that do not share all their literals.",
                        input -> Collecting.end(input, true).set()),
                answering(
                        "The code takes one literal from each clause. All of a clause's literals occur in the"
                                + " formula.",
                        "Try a clause with several literals.",
                        input -> Literals.of(input.only(clause -> clause.count() > 0).clauses().stream()
                                        .map(Literals::first)
                                        .toList())
                                .set()),
                reported(
                        "The code drops the negative literals. They are literals too.",
                        input -> Collecting.positive(input.occurring())),
                reported(
                        Collecting.FIRST_CLAUSE,
                        input -> Collecting.end(input, false).set()),
                reported(Collecting.NO_START, input -> Collecting.reduced(input).set()));
    }
}
