package satlab.suites.exercises.stage1;

import java.util.List;
import java.util.Optional;
import satlab.suites.contract.Both;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Fault;
import satlab.suites.contract.LargeFormulas;
import satlab.suites.contract.Literal;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Shapes;
import satlab.suites.contract.Small;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;

/** The definition of {@code isPureLiteral}. */
@Hints({
    "The answer depends only on the complement. Does it matter whether the literal itself occurs?",
    "The literal is pure when no clause holds its complement. That is the opposite of \"some clause holds it\".",
    "Use exists on the formula and contains on a clause. Or ask the result of formulaLiterals, with contains."
})
public final class IsPureLiteral extends Definition<Both<Literal, Cnf>> {
    @Override
    protected Cases<Both<Literal, Cnf>> cases() {
        return Cases.of(Both.reader(Literal::read, Cnf::read))
                .examples("1, {{-2, 1}, {2, 3}}", "2, {{-2, 1}, {2, 3}}", "7, {{-2, 1}, {2, 3}}")
                .edges(
                        "1, {}",
                        "-1, {{}}",
                        "1, {{-1}}",
                        "-1, {{1}}",
                        "-1, {{-1}}",
                        "-3, {{1, 2}}",
                        "1, {{-1, 1}}",
                        "-2, {{}, {-2}, {1, 2}}",
                        "300, {{-300, 5}, {300}}",
                        "-2000000000, {{-2000000000, 1}, {-1, 2000000000}}",
                        "2000000000, {{-1000000, 2000000000}}")
                .andAll(() -> Small.pairs(Small.literals(2), Small.formulas()))
                .random(12, IsPureLiteral::occurringLiteral)
                .large(LargeFormulas::pure, Shapes.linear());
    }

    @Override
    protected Optional<Fault> check(Both<Literal, Cnf> input, Code code) {
        int literal = input.first().value();
        Optional<Literals> spoiler = input.second().first(clause -> clause.has(-literal));
        return Fault.unless(
                spoiler.isEmpty(),
                call(code, literal, input.second().given()),
                () -> "its complement, " + -literal + ", occurs "
                        + spoiler.map(clause -> "in " + clause).orElse("nowhere"));
    }

    @Override
    protected List<Mistake<Both<Literal, Cnf>>> mistakes() {
        return List.of(
                Mistake.answering(
                        "The code also asks that the literal occurs. It need not occur: only its complement matters.",
                        "Try a literal whose variable is not in the formula.",
                        input -> input.second().onlyOneSign().has(input.first().value())),
                Mistake.answering(
                        "The code looks for the complement only in the clauses that hold the literal. It counts in any"
                                + " clause.",
                        "Try a literal that is not pure, in a formula of several clauses.",
                        input -> input.second()
                                .first(clause -> clause.has(input.first().value())
                                        && clause.has(-input.first().value()))
                                .isEmpty()),
                Mistake.answering(
                        "The code looks for the negated variable, whatever the sign. The complement of -1 is 1.",
                        "Try a negative literal.",
                        input -> !input.second()
                                .occurring()
                                .has(-Math.abs(input.first().value()))));
    }

    private static Both<Literal, Cnf> occurringLiteral(Draw draw, int i) {
        return Draw.until(
                () -> {
                    Cnf formula = draw.cnf(5, 2 + i / 2, 1, 3);
                    return new Both<>(new Literal(draw.among(formula.occurring())), formula);
                },
                input -> input.second().onlyOneSign().has(input.first().value()) == (i % 2 == 0));
    }
}
