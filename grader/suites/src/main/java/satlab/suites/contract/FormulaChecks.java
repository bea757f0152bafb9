package satlab.suites.contract;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import satlab.formula.Clause;
import satlab.suites.kit.Trial;

/** The contracts of stage 1. Each method takes the exercise to judge. */
public final class FormulaChecks {
    /** With more variables than this, a case is about laziness. */
    static final int MOST_ENUMERATED = 11;

    private static final int FIRST_FEW = 5;
    private static final String ONE_PAIR = "One literal with its complement is enough, whatever else the clause holds.";
    private static final String SOME_PAIR =
            "Some literal must have its complement in the clause, which is not the same as every literal.";

    private FormulaChecks() {}

    public static Spec<?> literalVariable(IntUnaryOperator exercise) {
        return Spec.of("Formula.literalVariable(...)", FormulaCases.LITERAL, input -> {
            int actual = Trial.call(() -> exercise.applyAsInt(input.value()));
            return same(Literals.of(input.value()).unsigned().first(), actual, () -> "that is not its variable");
        });
    }

    public static Spec<?> isPositive(IntPredicate exercise) {
        return hasSign("Formula.isPositive(...)", 1, exercise);
    }

    public static Spec<?> isNegative(IntPredicate exercise) {
        return hasSign("Formula.isNegative(...)", -1, exercise);
    }

    public static Spec<?> complement(IntUnaryOperator exercise) {
        return Spec.of("Formula.complement(...)", FormulaCases.LITERAL, input -> {
            int actual = Trial.call(() -> exercise.applyAsInt(input.value()));
            return same(-input.value(), actual, () -> "the complement has the same variable and the other sign");
        });
    }

    public static Spec<?> formulaLiterals(Function<TreeSet<Clause>, TreeSet<Integer>> exercise) {
        return Spec.of("Formula.formulaLiterals(...)", FormulaCases.LITERALS, input -> {
            Literals actual = Literals.of(Answers.of(exercise, input.given()));
            return Fault.between(input.occurring(), actual)
                    .map(fault -> fault.when(
                            actual.equals(input.occurring().unsigned()),
                            "These are the variables. A literal keeps its sign."));
        });
    }

    public static Spec<?> clauseVariables(Function<Clause, TreeSet<Integer>> exercise) {
        return Spec.of(
                "Formula.clauseVariables(...)",
                FormulaCases.CLAUSE_VARIABLES,
                input -> variables(input, Answers.of(exercise, input.clause())));
    }

    public static Spec<?> formulaVariables(Function<TreeSet<Clause>, TreeSet<Integer>> exercise) {
        return Spec.of(
                "Formula.formulaVariables(...)",
                FormulaCases.VARIABLES,
                input -> variables(input.occurring(), Answers.of(exercise, input.given())));
    }

    public static Spec<?> isPureLiteral(BiPredicate<Integer, TreeSet<Clause>> exercise) {
        return Spec.of("Formula.isPureLiteral(...)", FormulaCases.PURE, input -> {
            int literal = input.first().value();
            Cnf formula = input.second();
            Optional<Literals> spoiler = formula.first(clause -> clause.has(-literal));
            boolean actual = Answers.of(exercise::test, literal, formula.given());
            Supplier<String> why = () -> "its complement, " + -literal + ", occurs "
                    + spoiler.map(clause -> "in " + clause).orElse("nowhere");
            return same(spoiler.isEmpty(), actual, why)
                    .map(fault -> fault.when(
                            !actual && !formula.occurring().has(literal),
                            "A literal need not occur to be pure: only its complement matters."));
        });
    }

    public static Spec<?> isUnitClause(Predicate<Clause> exercise) {
        return Spec.of("Formula.isUnitClause(...)", FormulaCases.UNIT, input -> {
            boolean actual = Answers.of(exercise::test, input.clause());
            return same(input.count() == 1, actual, () -> "its number of literals is " + input.count())
                    .map(fault -> fault.when(input.count() == 0, "The empty clause is not a unit: it forces nothing.")
                            .when(
                                    input.count() == 2 && input.clashes(),
                                    "A unit has one literal, which is not the same as one variable."));
        });
    }

    public static Spec<?> isValidClause(Predicate<Clause> exercise) {
        return Spec.of("Formula.isValidClause(...)", FormulaCases.VALID_CLAUSE, input -> {
            boolean actual = Answers.of(exercise::test, input.clause());
            Supplier<String> why = () -> actual
                    ? "no variable is in it with both signs"
                    : "it holds " + input.only(literal -> input.has(-literal)).first() + " and its complement";
            return same(input.clashes(), actual, why)
                    .map(fault -> fault.when(input.count() == 0, "The empty clause is never true, so it is not valid.")
                            .when(!actual && input.any(literal -> !input.has(-literal)), ONE_PAIR)
                            .when(actual == !input.any(literal -> !input.has(-literal)), SOME_PAIR));
        });
    }

    public static Spec<?> isValidFormula(Predicate<TreeSet<Clause>> exercise) {
        return Spec.of("Formula.isValidFormula(...)", FormulaCases.VALID_FORMULA, input -> {
            Optional<Literals> invalid = input.first(clause -> !clause.clashes());
            boolean actual = Answers.of(exercise::test, input.given());
            Supplier<String> why = () -> invalid.map(clause -> "the clause " + clause + " is not valid")
                    .orElse("it has no clause that can be false");
            return same(invalid.isEmpty(), actual, why)
                    .map(fault -> fault.when(input.clauses().isEmpty(), Mistakes.EMPTY_FORMULA)
                            .when(
                                    actual && input.occurring().clashes(),
                                    "Every clause must be valid by itself, with a complementary pair of its own."));
        });
    }

    public static Spec<?> satisfiesFormula(BiPredicate<TreeSet<Integer>, TreeSet<Clause>> exercise) {
        return Spec.of("Formula.satisfiesFormula(...)", FormulaCases.SATISFIES, input -> {
            Literals chosen = input.first().members();
            Optional<Literals> missed = input.second().missedBy(chosen);
            boolean actual =
                    Answers.of(exercise::test, chosen.set(), input.second().given());
            Supplier<String> why = () -> missed.map(clause -> "the clause " + clause)
                            .orElse("no clause") + " is left without a true literal";
            Literals culprit = missed.orElse(Literals.NONE);
            return same(missed.isEmpty(), actual, why)
                    .map(fault -> fault.when(input.second().clauses().isEmpty(), Mistakes.EMPTY_FORMULA)
                            .when(missed.equals(Optional.of(Literals.NONE)), Mistakes.EMPTY_CLAUSE)
                            .when(
                                    culprit.any(literal -> !chosen.has(-literal)),
                                    "A variable that the interpretation leaves out is neither true nor false."));
        });
    }

    public static Spec<?> interpretations(Function<TreeSet<Integer>, Stream<TreeSet<Integer>>> exercise) {
        return Spec.of("Formula.interpretations(...)", FormulaCases.INTERPRETATIONS, input -> {
            Literals variables = input.members();
            // One more than there should be, so that a stream that is too long, or endless, shows.
            int wanted = variables.count() > MOST_ENUMERATED ? FIRST_FEW : (1 << variables.count()) + 1;
            TreeSet<Integer> given = variables.set();
            List<TreeSet<Integer>> taken = Trial.call(() -> take(exercise.apply(given), wanted));
            return enumeration(variables, taken.stream().map(Literals::of).toList(), wanted);
        });
    }

    public static Spec<?> isSatisfiable(Predicate<TreeSet<Clause>> exercise) {
        return Spec.of("Formula.isSatisfiable(...)", FormulaCases.SATISFIABLE, input -> {
            Optional<Literals> model = FormulaCases.alwaysTrue(input)
                    ? Optional.of(input.occurring().unsigned())
                    : new TruthTable(input).model();
            boolean actual = Answers.of(exercise::test, input.given());
            Supplier<String> why = () -> model.map(found -> "the interpretation " + found + " satisfies it")
                    .orElse("every interpretation leaves a clause false");
            return same(model.isPresent(), actual, why)
                    .map(fault -> fault.when(input.clauses().isEmpty(), Mistakes.EMPTY_FORMULA)
                            .when(input.hasEmptyClause(), Mistakes.EMPTY_CLAUSE));
        });
    }

    private static Spec<?> hasSign(String call, int sign, IntPredicate exercise) {
        return Spec.of(call, FormulaCases.LITERAL, input -> {
            boolean actual = Trial.call(() -> exercise.test(input.value()));
            int found = Integer.signum(input.value());
            return same(found == sign, actual, () -> input + (found < 0 ? " is negated" : " is a plain variable"));
        });
    }

    private static Optional<Fault> same(Object expected, Object actual, Supplier<String> why) {
        return expected.equals(actual) ? Optional.empty() : Optional.of(Fault.of(expected, actual, why.get()));
    }

    private static Optional<Fault> variables(Literals literals, TreeSet<Integer> answer) {
        Literals actual = Literals.of(answer);
        return Fault.between(literals.unsigned(), actual)
                .map(fault -> fault.when(actual.any(number -> number < 0), "A variable has no sign.")
                        .when(
                                actual.equals(literals.only(literal -> literal > 0)),
                                "A variable counts even if it occurs only negated."));
    }

    private static <T> List<T> take(Stream<T> stream, int most) {
        if (stream == null) {
            return null;
        }
        List<T> taken = new ArrayList<>();
        Iterator<T> elements = stream.iterator();
        while (taken.size() < most && elements.hasNext()) {
            taken.add(elements.next());
        }
        return taken;
    }

    private static Optional<Fault> enumeration(Literals variables, List<Literals> taken, int wanted) {
        long all = 1L << variables.count();
        String expected = "each way to sign the variables, once: " + all + " in all, in any order";
        Supplier<String> actual =
                () -> Parts.join(taken, "[", ", ", taken.size() == wanted ? ", ...]" : "]", Literals::toString);
        Set<Literals> seen = new HashSet<>();
        for (Literals one : taken) {
            if (one.count() != variables.count() || !one.unsigned().equals(variables)) {
                return Optional.of(
                        Fault.of(expected, actual.get(), one + " does not give each variable exactly one sign")
                                .when(
                                        !one.any(literal -> !variables.has(literal)),
                                        "A false variable is in the interpretation too, as a negative literal.")
                                .when(
                                        one.unsigned().equals(Literals.upTo(variables.count())),
                                        "The variables need not be 1, 2, 3 and so on."));
            }
            if (!seen.add(one)) {
                return Optional.of(Fault.of(expected, actual.get(), one + " comes twice"));
            }
        }
        if (taken.size() >= Math.min(all, wanted)) {
            return Optional.empty();
        }
        return Optional.of(Fault.of(expected, actual.get(), "the stream ends after " + taken.size() + " of " + all)
                .when(all == 1, "With no variables there is one interpretation, the empty one.")
                .when(
                        all > Integer.MAX_VALUE && taken.size() == Math.max(0, 1 << variables.count()),
                        "The number of interpretations does not fit in an int."));
    }
}
