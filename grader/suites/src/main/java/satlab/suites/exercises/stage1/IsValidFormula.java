package satlab.suites.exercises.stage1;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;
import static satlab.suites.contract.Shapes.each;
import static satlab.suites.contract.Shapes.formula;
import static satlab.suites.contract.Shapes.linear;
import static satlab.suites.contract.Shapes.negated;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Misconceptions;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Parts;
import satlab.suites.contract.Shapes;
import satlab.suites.contract.Small;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Ladder;

/** The definition of {@code isValidFormula}. */
@Hints({
    "What does forAll answer for an empty set, and is that what you want here?",
    "A formula is an \"and\" of its clauses, so every clause must be valid. With no clauses, none can fail.",
    "Use forAll on the formula, with isValidClause."
})
@API(status = API.Status.INTERNAL)
public final class IsValidFormula extends Definition<Cnf> {
    private static final String ONE_IS_ENOUGH =
            "The code is content with one valid clause. Every clause must be valid by itself.";
    private static final String POOLED =
            "The code pairs literals from different clauses. Every clause must be valid by itself,"
                    + " with a pair of its own.";

    @Override
    protected Cases<Cnf> cases() {
        return Cases.of(Cnf::read)
                .examples("{{-2, 2, 3}, {-1, 1}}", "{{-1, 1}, {2}}", "{}")
                .edges(
                        "{}",
                        "{{}}",
                        "{{-1, 1}}",
                        "{{-1}, {1}}",
                        "{{}, {-1, 1}}",
                        "{{-2, 1}, {-1, 2}}",
                        "{{-3, 3}, {-2, 1}, {-1, 1}}",
                        "{{-2000000000, 2000000000}, {-300, 7, 300}}")
                .andAll(() -> Parts.both(Small.formulas(), Parts.lazily(Small.clauses(3), Shapes::formula)))
                .random(10, IsValidFormula::nearlyValid)
                .large(IsValidFormula::large, linear());
    }

    @Override
    protected Optional<Fault> check(Cnf input, Code code) {
        Optional<Literals> invalid = input.first(clause -> !clause.clashes());
        return Fault.unless(
                invalid.isEmpty(),
                call(code, input.given()),
                () -> invalid.map(clause -> "the clause " + clause + " is not valid")
                        .orElse("it has no clause that can be false"));
    }

    @Override
    protected List<Mistake<Cnf>> mistakes() {
        return List.of(
                answering(
                        ONE_IS_ENOUGH,
                        "Try a formula with a valid clause and one that is not.",
                        input -> input.clauses().isEmpty() || input.any(Literals::clashes)),
                answering(
                        POOLED,
                        "Try a formula in which a variable has both signs, though no clause is valid.",
                        input -> input.clauses().isEmpty() || input.occurring().clashes()),
                answering(
                        Misconceptions.EMPTY_CLAUSE,
                        "Try the shortest clause there is.",
                        input -> !input.any(clause -> clause.count() > 0 && !clause.clashes())),
                reported(ONE_IS_ENOUGH, input -> input.any(Literals::clashes)),
                reported(POOLED, input -> input.occurring().clashes()),
                reported(
                        Misconceptions.EMPTY_FORMULA,
                        input -> !input.clauses().isEmpty() && !input.any(clause -> !clause.clashes())));
    }

    private static Cnf nearlyValid(Draw draw, int i) {
        return new Cnf(IntStream.rangeClosed(0, 1 + i / 3)
                .mapToObj(clause -> clause > 0 || Draw.even(i) ? IsValidClause.valid(draw, 2) : draw.clause(9, 3))
                .toList());
    }

    private static List<Cnf> large(int size) {
        Literals firsts = negated(Literals.upTo(size));
        List<Literals> valid = each(firsts, first -> Literals.of(first, -first)).clauses();
        List<Cnf> formulas = new ArrayList<>(List.of(new Cnf(valid)));
        for (int place : Ladder.places(size)) {
            List<Literals> spoilt = new ArrayList<>(valid);
            spoilt.set(place, Literals.of(valid.get(place).first(), size + 1));
            formulas.add(new Cnf(spoilt));
        }
        Shapes.validClauses(size).forEach(clause -> formulas.add(formula(clause)));
        return formulas;
    }
}
