package satlab.suites.exercises.stage4;

import io.vavr.collection.TreeSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.logic.Prop;
import satlab.referee.PropTable;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.logic.Folding;
import satlab.suites.logic.Formulas;

/** The definition of {@code valid}. */
@Hints({
    "What would a model of the formula's negation be?",
    "It would be an interpretation that makes the formula false. A formula is valid when there is no such" + " thing.",
    "Call satisfiable on the negation, and ask the Option whether it isEmpty."
})
@API(status = API.Status.INTERNAL)
public final class Valid extends Definition<Formulas> {
    @Override
    protected Cases<Formulas> cases() {
        return Enumerations.cases(java(), Formulas.andEvery(1, "x1 | ~x1", "x1000001 | ~x65537 | x1"), Prop.Not::new)
                .documenting("x1 | ~x1", "x1 ==> x2", "false");
    }

    @Override
    protected Optional<Fault> check(Formulas input, Code code) {
        Optional<TreeSet<Integer>> refutation = new PropTable(new Prop.Not(input.first())).model();
        return Fault.unless(
                refutation.isEmpty(),
                call(code, input.first()),
                () -> refutation
                        .map(row -> "the formula is false under " + Literals.of(row))
                        .orElse("no interpretation makes the formula false"));
    }

    @Override
    protected List<Mistake<Formulas>> mistakes() {
        return List.of(
                Mistake.answering(
                        "The code asks whether the formula has a model. Valid means true under every"
                                + " interpretation, not under some.",
                        "Try a formula that is sometimes true and sometimes false.",
                        input -> new PropTable(input.first()).model().isPresent()),
                Mistake.answering(
                        "The code asks whether the formula has no model. It should ask that of its negation.",
                        "Try a formula that is always true, or one that never is.",
                        input -> new PropTable(input.first()).model().isEmpty()),
                Mistake.answering(
                        "The code asks whether the formula simplifies to true. A simplified formula can be"
                                + " valid and still have variables.",
                        "Try a valid formula that has no constant.",
                        input -> Folding.all(input.first()).equals(Prop.TRUE)),
                Mistake.answering(
                        "The code tries only all variables true and all false. It should try the mixtures" + " too.",
                        "Try a formula that is false only when its variables differ.",
                        input -> Stream.of(true, false).allMatch(all -> new PropTable(input.first()).holds(n -> all))));
    }
}
