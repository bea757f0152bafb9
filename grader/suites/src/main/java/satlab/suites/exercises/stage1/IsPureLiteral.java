package satlab.suites.exercises.stage1;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;
import static satlab.suites.contract.Shapes.deciding;
import static satlab.suites.contract.Shapes.linear;
import static satlab.suites.contract.Shapes.row;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.suites.contract.Both;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Fault;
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
@API(status = API.Status.INTERNAL)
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
                .large(IsPureLiteral::large, linear());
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
                answering(
                        "The code also asks that the literal occurs. It need not occur: only its complement"
                                + " matters.",
                        "Try a literal whose variable is not in the formula.",
                        as((literal, formula) -> formula.onlyOneSign().has(literal))),
                answering(
                        "The code looks for the complement only in the clauses that hold the literal. It counts in"
                                + " any clause.",
                        "Try a literal that is not pure, in a formula of several clauses.",
                        as((literal, formula) -> !formula.any(clause -> clause.has(literal) && clause.has(-literal)))),
                answering(
                        "The code looks for the negated variable, whatever the literal's sign. The complement of"
                                + " -1 is 1.",
                        "Try a negative literal.",
                        as((literal, formula) -> !formula.occurring().has(-Math.abs(literal)))),
                answering(
                        "The code is content with one clause that lacks the complement. No clause at all may hold"
                                + " it.",
                        "Try a formula in which only some clauses mention the variable.",
                        as((literal, formula) -> formula.any(clause -> !clause.has(-literal)))),
                reported(
                        "The code looks for the literal itself. Only its complement matters, and must occur"
                                + " nowhere.",
                        as((literal, formula) -> formula.occurring().has(literal))),
                reported(
                        "The code asks that the literal itself is absent. It is its complement that must occur"
                                + " nowhere.",
                        as((literal, formula) -> !formula.occurring().has(literal))),
                reported(
                        "The code also accepts a literal whose complement is pure. The complement must not occur"
                                + " at all.",
                        as((literal, formula) -> !formula.occurring().has(literal)
                                || !formula.occurring().has(-literal))));
    }

    private static Function<Both<Literal, Cnf>, Boolean> as(BiPredicate<Integer, Cnf> answer) {
        return input -> answer.test(input.first().value(), input.second());
    }

    private static Both<Literal, Cnf> occurringLiteral(Draw draw, int i) {
        return Draw.until(
                () -> {
                    Cnf formula = draw.cnf(5, 2 + i / 2, 1, 3);
                    return new Both<>(new Literal(draw.among(formula.occurring())), formula);
                },
                input -> input.second().onlyOneSign().has(input.first().value()) == Draw.even(i));
    }

    private static List<Both<Literal, Cnf>> large(int size) {
        List<Literal> literals = deciding(row(size)).stream()
                .flatMap(literal -> Stream.of(new Literal(literal), new Literal(-literal)))
                .toList();
        return Small.pairs(literals, Shapes.formulas(size));
    }
}
