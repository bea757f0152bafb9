package satlab.suites.exercises.stage4;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;
import satlab.logic.Prop;
import satlab.referee.PropTable;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.logic.Formulas;
import satlab.suites.logic.PropModels;
import satlab.suites.logic.Props;

/** The definition of {@code satisfiable}. */
@Hints({
    "Stage 1 gives you a lazy stream of interpretations, and a stream can find its first match.",
    "List the interpretations of the formula's variables, and return the first on which it evaluates to" + " true.",
    "Use Stream's find, with Formula.interpretations, propVariables and eval. find already returns an" + " Option."
})
@API(status = API.Status.INTERNAL)
public final class Satisfiable extends Definition<Formulas> {
    @Override
    protected Cases<Formulas> cases() {
        List<Formulas> fixed = Formulas.andEvery(1, "x1 & ~x2", "x1 & ~x1", "x1000001 & ~x65537 & x1");
        return Enumerations.cases(java(), fixed, formula -> formula).documenting("x1 & ~x2", "x1 & ~x1", "true");
    }

    @Override
    protected Optional<Fault> check(Formulas input, Code code) {
        return PropModels.fault(input, call(code, input.first()));
    }

    @Override
    protected List<Mistake<Formulas>> mistakes() {
        return List.of(
                finding(
                        PropModels.EMPTY_MODEL,
                        "Try a formula without variables.",
                        table -> table.model().filter(model -> !model.isEmpty())),
                finding(
                        "The code tries one interpretation and gives up. It should go on until it finds a" + " model.",
                        "Try a formula that is false when all its variables are true.",
                        table -> Optional.of(table.variables()).filter(all -> table.holds(all::contains))),
                Mistake.answering(
                        "The code tries the variables from 1 up to their count. It should try those that"
                                + " occur, which need not be consecutive.",
                        "Try a formula that skips some variable numbers.",
                        input -> Option.ofOptional(new PropTable(fromOne(input.first())).model())));
    }

    private static Mistake<Formulas> finding(
            String description, String hint, Function<PropTable, Optional<TreeSet<Integer>>> search) {
        return Mistake.answering(
                description, hint, input -> Option.ofOptional(search.apply(new PropTable(input.first()))));
    }

    /** Makes false each variable whose number is above the count of variables. */
    private static Prop fromOne(Prop formula) {
        int count = new PropTable(formula).variables().size();
        return Props.rewritten(
                formula, node -> node instanceof Prop.Variable one && one.number() > count ? Prop.FALSE : node);
    }
}
