package satlab.suites.exercises.stage1;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;
import static satlab.suites.contract.Shapes.negated;
import static satlab.suites.contract.Shapes.signings;
import static satlab.suites.contract.Shapes.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Misconceptions;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Shapes;
import satlab.suites.contract.Small;
import satlab.suites.contract.TruthTable;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;

/** The definition of {@code isSatisfiable}. */
@Hints({
    "Three earlier exercises fit together here. Choose a Stream method that stops at the first success.",
    "Find the formula's variables, list their interpretations, and ask whether one of them satisfies the formula.",
    "Use Stream's exists, with formulaVariables, interpretations and satisfiesFormula. Counting the models would"
            + " walk the whole stream."
})
@API(status = API.Status.INTERNAL)
public final class IsSatisfiable extends Definition<Cnf> {
    private static final int MOST_FOR_EVERY_MODEL = 7;
    private static final String GOES_ON =
            "The code goes through all the interpretations, or gets them from a stream that is not"
                    + " lazy. It should stop at the first that satisfies the formula.";

    @Override
    protected Cases<Cnf> cases() {
        return Cases.of(Cnf::read)
                .requiring(
                        input -> !hasManyVariables(input) || alwaysTrue(input),
                        "trying every interpretation is quick only up to 11 variables")
                .examples("{{-1}, {1, 2}}", "{{-1}, {1}}", "{}", "{{}}")
                .written(
                        Group.of("edge cases", 2),
                        "{}",
                        "{{}}",
                        "{{-1, 1}}",
                        "{{}, {1}}",
                        "{{1}, {2}}",
                        "{{-2}, {-1}}",
                        "{{-9, 5}, {-5}, {9}}",
                        "{{-2000000000, 300}, {2000000000}}",
                        "{{-2000000000, -300}, {300}, {2000000000}}")
                .andAll(Small::formulas)
                .group(Group.of("random", 3), 8, IsSatisfiable::withOrWithoutModel)
                .large(IsSatisfiable::large, 4, 7, 11)
                .written(
                        Group.of("laziness", 2).withBudget(Interpretations.LAZY_BUDGET),
                        "{{-2, -1}, {-2, 1}, {-1, 2}, {1, 2}}",
                        // Every interpretation is a model, so the first one is, in whatever order they come.
                        Literals.upTo(60).joined("{", ", ", "}", variable -> "{-" + variable + ", " + variable + "}"));
    }

    @Override
    protected Optional<Fault> check(Cnf input, Code code) {
        Optional<Literals> model = model(input);
        return Fault.unless(
                model.isPresent(),
                call(code, input.given()),
                () -> model.map(found -> "the interpretation " + found + " satisfies it")
                        .orElse("every interpretation leaves a clause false"));
    }

    @Override
    protected List<Mistake<Cnf>> mistakes() {
        return List.of(
                answering(
                        "The code asks that every interpretation satisfies the formula. One is enough.",
                        "Try a formula that is true only sometimes.",
                        IsSatisfiable::alwaysTrue),
                answering(
                        "The code tries only the interpretation in which every variable is true. Any"
                                + " interpretation may be the model.",
                        "Try a formula whose models all make some variable false.",
                        input -> input.missedBy(input.occurring().unsigned()).isEmpty()),
                answering(
                        "The code lets a literal and its complement both be true, as when it gives signs to the"
                                + " literals. It should give signs to the variables.",
                        "Try an unsatisfiable formula.",
                        input -> !input.hasEmptyClause()),
                answering(
                        "The code looks only for unit clauses that contradict each other. A formula can be"
                                + " unsatisfiable without them.",
                        "Try a formula that takes more than a glance to refute.",
                        input -> !input.hasEmptyClause()
                                && !input.only(clause -> clause.count() == 1)
                                        .occurring()
                                        .clashes()),
                reported(
                        Misconceptions.EMPTY_FORMULA,
                        input -> !input.clauses().isEmpty() && model(input).isPresent()),
                reported(
                        Misconceptions.EMPTY_CLAUSE,
                        input -> model(input.only(clause -> clause.count() > 0)).isPresent()),
                reported(
                        "The code tries only the interpretation in which every variable is false. Any"
                                + " interpretation may be the model.",
                        input -> input.missedBy(Shapes.negated(input.occurring().unsigned()))
                                .isEmpty()));
    }

    /** The contract covers any formula, but right code would take too long over one with many variables. */
    @Override
    public boolean canJudge(List<Object> arguments) {
        return outside(arguments).isEmpty();
    }

    @Override
    protected String ranOut(Cnf input) {
        return hasManyVariables(input) ? GOES_ON : "";
    }

    private static Optional<Literals> model(Cnf formula) {
        return alwaysTrue(formula) ? Optional.of(formula.occurring().unsigned()) : new TruthTable(formula).model();
    }

    private static boolean alwaysTrue(Cnf formula) {
        return !formula.any(clause -> !clause.clashes());
    }

    private static boolean hasManyVariables(Cnf formula) {
        return formula.occurring().unsigned().count() > Interpretations.MOST_ENUMERATED;
    }

    private static Cnf withOrWithoutModel(Draw draw, int i) {
        Predicate<Cnf> wanted = formula -> new TruthTable(formula).model().isPresent() == Draw.even(i);
        return Draw.until(() -> draw.cnf(3 + i / 4, 7 + i, i < 4 ? 1 : 2, 2), wanted);
    }

    /**
     * Each formula has one model, or none. With few variables every interpretation gets its turn, so one of the models
     * comes last in whatever order they are tried.
     */
    private static List<Cnf> large(int variables) {
        Literals all = Literals.upTo(variables);
        if (variables > MOST_FOR_EVERY_MODEL) {
            return List.of(units(all), units(negated(all)));
        }
        List<Cnf> formulas = new ArrayList<>(List.of(new Cnf(signings(variables))));
        signings(variables).forEach(model -> formulas.add(units(model)));
        return formulas;
    }
}
