package satlab.suites.exercises.stage1;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;
import static satlab.suites.contract.Shapes.deciding;
import static satlab.suites.contract.Shapes.flipped;
import static satlab.suites.contract.Shapes.formula;
import static satlab.suites.contract.Shapes.linear;
import static satlab.suites.contract.Shapes.negated;
import static satlab.suites.contract.Shapes.row;
import static satlab.suites.contract.Shapes.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.apiguardian.api.API;
import satlab.suites.contract.Both;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Misconceptions;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Numbers;
import satlab.suites.contract.Parts;
import satlab.suites.contract.Small;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;

/** The definition of {@code satisfiesFormula}. */
@Hints({
    "Say it in words first, with one \"every\" and one \"some\". A variable left out is neither true nor false.",
    "Every clause must have some literal that is in the interpretation. Do not ask whether the complement is"
            + " missing.",
    "Put exists, over a clause's literals, inside forAll, over the clauses. The innermost question is contains."
})
@API(status = API.Status.INTERNAL)
public final class SatisfiesFormula extends Definition<Both<Numbers, Cnf>> {
    @Override
    protected Cases<Both<Numbers, Cnf>> cases() {
        return Cases.of(Both.reader(Numbers::read, Cnf::read))
                .requiring(
                        input -> !input.first().members().clashes()
                                && !input.first().members().has(0),
                        "an interpretation holds literals, and never one with its complement")
                .examples("{1, 2}, {{-2, 1}, {2, 3}}", "{1}, {{-2}, {1}}", "{}, {}")
                .edges(
                        "{}, {}",
                        "{1}, {}",
                        "{}, {{}}",
                        "{1}, {{}, {1}}",
                        "{}, {{-1}}",
                        "{}, {{1}}",
                        "{}, {{-1, 1}}",
                        "{-1}, {{1}}",
                        "{1}, {{1, 2}}",
                        "{-1, 5}, {{-1}}",
                        "{-2000000000, 300}, {{-2000000000, 1}, {300}}",
                        "{2000000000}, {{-2000000000}}")
                .andAll(() -> Small.pairs(Parts.lazily(Small.consistent(2), Numbers::new), Small.formulas()))
                .random(12, SatisfiesFormula::totalInterpretation)
                .large(SatisfiesFormula::large, linear());
    }

    @Override
    protected Optional<Fault> check(Both<Numbers, Cnf> input, Code code) {
        Literals chosen = input.first().members();
        Optional<Literals> missed = input.second().missedBy(chosen);
        return Fault.unless(
                missed.isEmpty(),
                call(code, chosen.set(), input.second().given()),
                () -> missed.map(clause -> "the clause " + clause).orElse("no clause")
                        + " is left without a true literal");
    }

    @Override
    protected List<Mistake<Both<Numbers, Cnf>>> mistakes() {
        return List.of(
                answering(
                        "The code takes a variable that the interpretation leaves out to be false. It is neither"
                                + " true nor false.",
                        "Try an interpretation that does not mention every variable.",
                        unless((chosen, clause) ->
                                !clause.any(literal -> literal > 0 ? chosen.has(literal) : !chosen.has(-literal)))),
                answering(
                        "The code asks that every literal of a clause is true. One true literal is enough.",
                        "Try a clause that is satisfied, but not by all its literals.",
                        unless((chosen, clause) -> clause.any(literal -> !chosen.has(literal)))),
                answering(
                        Misconceptions.EMPTY_CLAUSE,
                        "Try the shortest clause there is.",
                        unless((chosen, clause) -> clause.count() > 0 && !clause.any(chosen::has))),
                answering(
                        "The code is content with one satisfied clause. Every clause must be satisfied.",
                        "Try an interpretation that satisfies only a part of the formula.",
                        input -> input.second().occurring().any(input.first().members()::has)),
                answering(
                        "The code compares variables, and ignores their signs. The very literal must be in the"
                                + " interpretation.",
                        "Try an interpretation that makes a literal false.",
                        unless((chosen, clause) -> !clause.unsigned().any(chosen.unsigned()::has))),
                reported(
                        "The code accepts a literal whose complement is absent. A variable that the interpretation"
                                + " leaves out satisfies nothing.",
                        unless((chosen, clause) -> !clause.any(literal -> !chosen.has(-literal)))),
                reported(
                        "The code has \"every\" and \"some\" the wrong way round. Every clause must have some true"
                                + " literal.",
                        input -> input.second()
                                .any(clause -> !clause.any(
                                        literal -> !input.first().members().has(literal)))),
                reported(
                        Misconceptions.EMPTY_FORMULA,
                        input -> !input.second().clauses().isEmpty()
                                && input.second()
                                        .missedBy(input.first().members())
                                        .isEmpty()),
                reported(
                        "The code looks for a literal's complement in the interpretation. The literal itself must"
                                + " be there.",
                        unless((chosen, clause) -> !clause.any(literal -> chosen.has(-literal)))));
    }

    /** Makes the answer of code that says true unless it finds fault with a clause. */
    private static Function<Both<Numbers, Cnf>, Boolean> unless(BiPredicate<Literals, Literals> faulty) {
        return input -> !input.second().any(clause -> faulty.test(input.first().members(), clause));
    }

    private static Both<Numbers, Cnf> totalInterpretation(Draw draw, int i) {
        return Draw.until(
                () -> new Both<>(new Numbers(draw.clause(5, 5)), draw.cnf(5, 2 + i / 3, 2, 3)),
                input -> input.second().missedBy(input.first().members()).isEmpty() == Draw.even(i));
    }

    private static List<Both<Numbers, Cnf>> large(int size) {
        Literals row = row(size);
        List<Numbers> allButOne = new ArrayList<>(List.of(new Numbers(row)));
        List<Numbers> justOne = new ArrayList<>(List.of(new Numbers(negated(row))));
        for (int literal : deciding(row)) {
            allButOne.add(new Numbers(flipped(row, literal)));
            justOne.add(new Numbers(flipped(negated(row), -literal)));
        }
        return Parts.both(Small.pairs(allButOne, List.of(units(row))), Small.pairs(justOne, List.of(formula(row))));
    }
}
