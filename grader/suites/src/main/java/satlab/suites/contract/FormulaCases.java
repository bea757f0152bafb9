package satlab.suites.contract;

import static satlab.suites.contract.Shapes.linear;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import satlab.suites.kit.Group;

/** The inputs of stage 1. Where the answer is yes or no, the drawn cases take turns. */
final class FormulaCases {
    private static final long LAZY_BUDGET = 10_000_000;

    static final Cases<Literal> LITERAL = Cases.of(Literal::read)
            .examples("3", "-3", "-7")
            .edges("1", "-1", "128", "-128", "2000000000", "-2000000000")
            .andAll(() -> Small.literals(130))
            .random(6, (draw, i) -> new Literal(draw.between(5000, 999_999) * (even(i) ? 1 : -1)))
            .large(LargeFormulas::powers, 10, 2);

    static final Cases<Cnf> LITERALS = formulas("{{-2, 1}, {2, 3}}", "{{}}", "{}");

    static final Cases<Literals> CLAUSE_VARIABLES = Cases.of(Literals::read)
            .examples("{-2, 1}", "{-1, 1}", "{}")
            .edges("{}", "{-5}", "{-3, -2, 2, 3}", "{-2000000000, -300, 7, 300, 1000000}")
            .andAll(() -> Small.clauses(3))
            .random(6, (draw, i) -> draw.clause(9, 1 + i))
            .large(LargeFormulas::clauses, linear());

    static final Cases<Cnf> VARIABLES = formulas("{{-2, 1}, {2, 30}}", "{}");

    static final Cases<Both<Literal, Cnf>> PURE = Cases.of(
                    text -> new Both<>(Literal.read(text), Cnf.read(text.comma())))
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
            .random(12, FormulaCases::occurringLiteral)
            .large(LargeFormulas::pure, linear());

    static final Cases<Literals> UNIT = Cases.of(Literals::read)
            .examples("{-4}", "{-1, 1}", "{}")
            .edges("{}", "{1}", "{-2, 2}", "{-2000000000}", "{-300, 300, 1000000}")
            .andAll(() -> Small.clauses(3))
            .random(8, (draw, i) -> draw.clause(99, even(i) ? 1 : 2 + i / 2))
            .large(LargeFormulas::clauses, linear());

    static final Cases<Literals> VALID_CLAUSE = Cases.of(Literals::read)
            .examples("{-1, 1, 2}", "{-1, 2}", "{}")
            .edges(
                    "{}",
                    "{-1}",
                    "{-1, 1}",
                    "{-3, 1, 2}",
                    "{-3, -2, 2, 4}",
                    "{-2, -1, 1, 2}",
                    "{-300, 300}",
                    "{-2000000000, 7, 2000000000}",
                    "{-2000000000, 1000000}")
            .andAll(() -> Small.clauses(4))
            .random(12, (draw, i) -> even(i) ? valid(draw, 2 + i / 3) : draw.clause(9, 2 + i / 3))
            .large(LargeFormulas::validClauses, linear());

    static final Cases<Cnf> VALID_FORMULA = Cases.of(Cnf::read)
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
            .random(10, FormulaCases::nearlyValid)
            .large(LargeFormulas::validFormulas, linear());

    static final Cases<Both<Numbers, Cnf>> SATISFIES = Cases.of(
                    text -> new Both<>(Numbers.interpretation(Literals.read(text)), Cnf.read(text.comma())))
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
            .andAll(() -> Small.pairs(Parts.lazily(Small.consistent(2), Numbers::interpretation), Small.formulas()))
            .random(12, FormulaCases::totalInterpretation)
            .large(LargeFormulas::satisfied, linear());

    static final Cases<Numbers> INTERPRETATIONS = Cases.of(text -> Numbers.variables(Literals.read(text)))
            .examples("{1, 2}", "{}")
            .written(Group.of("edge cases", 2), "{}", "{1}", "{2, 5, 9}", "{7, 300, 1000000, 2000000000}")
            .andAll(() -> Parts.lazily(Small.positive(3), Numbers::variables))
            .group(
                    Group.of("random", 2),
                    4,
                    (draw, i) -> Numbers.variables(draw.clause(12, 2 + i).unsigned()))
            .large(LargeFormulas::variables, 7, 11)
            .written(
                    Group.of("laziness", 3).withBudget(LAZY_BUDGET),
                    "{1, 2, 3}",
                    Literals.upTo(32).toString(),
                    Literals.upTo(60).toString());

    static final Cases<Cnf> SATISFIABLE = Cases.of(Cnf::read, FormulaCases::quickToJudge)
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
            .group(Group.of("random", 3), 8, FormulaCases::withOrWithoutModel)
            .large(LargeFormulas::satisfiable, 4, 7, 11)
            .written(
                    Group.of("laziness", 2).withBudget(LAZY_BUDGET),
                    "{{-2, -1}, {-2, 1}, {-1, 2}, {1, 2}}",
                    // Every interpretation is a model, so the first one is, in whatever order they come.
                    Literals.upTo(60).joined("{", ", ", "}", variable -> "{-" + variable + ", " + variable + "}"));

    private FormulaCases() {}

    static boolean even(int index) {
        return index % 2 == 0;
    }

    static boolean alwaysTrue(Cnf formula) {
        return formula.first(clause -> !clause.clashes()).isEmpty();
    }

    private static boolean quickToJudge(Cnf formula) {
        return formula.occurring().unsigned().count() <= FormulaChecks.MOST_ENUMERATED || alwaysTrue(formula);
    }

    private static Cases<Cnf> formulas(String... examples) {
        return Cases.of(Cnf::read)
                .examples(examples)
                .edges(
                        "{}",
                        "{{}}",
                        "{{-4}}",
                        "{{-1, 1}}",
                        "{{}, {-2}, {2, 5}}",
                        "{{-2000000000, 300}, {-300, 7}, {1000000, 2000000000}}")
                .andAll(Small::formulas)
                .random(6, (draw, i) -> draw.cnf(4 + i, 2 + i, 1, 3))
                .large(LargeFormulas::formulas, linear());
    }

    private static Both<Literal, Cnf> occurringLiteral(Draw draw, int i) {
        return Draw.until(
                () -> {
                    Cnf formula = draw.cnf(5, 2 + i / 2, 1, 3);
                    return new Both<>(new Literal(draw.among(formula.occurring())), formula);
                },
                input -> input.second().onlyOneSign().has(input.first().value()) == even(i));
    }

    private static Literals valid(Draw draw, int width) {
        Literals clause = draw.clause(9, width);
        return clause.plus(Literals.of(-draw.among(clause)));
    }

    private static Cnf nearlyValid(Draw draw, int i) {
        return new Cnf(IntStream.rangeClosed(0, 1 + i / 3)
                .mapToObj(clause -> clause > 0 || even(i) ? valid(draw, 2) : draw.clause(9, 3))
                .toList());
    }

    private static Both<Numbers, Cnf> totalInterpretation(Draw draw, int i) {
        return Draw.until(
                () -> new Both<>(Numbers.interpretation(draw.clause(5, 5)), draw.cnf(5, 2 + i / 3, 2, 3)),
                input -> input.second().missedBy(input.first().members()).isEmpty() == even(i));
    }

    private static Cnf withOrWithoutModel(Draw draw, int i) {
        Predicate<Cnf> wanted = formula -> new TruthTable(formula).model().isPresent() == even(i);
        return Draw.until(() -> draw.cnf(3 + i / 4, 7 + i, i < 4 ? 1 : 2, 2), wanted);
    }
}
