package satlab.solver;

import static io.vavr.API.$;
import static io.vavr.API.Case;
import static io.vavr.API.Match;
import static io.vavr.Patterns.$None;
import static io.vavr.Patterns.$Some;
import static io.vavr.Predicates.instanceOf;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Either;
import io.vavr.control.Option;
import satlab.extended.Action;
import satlab.extended.ExtendedFormula;
import satlab.extended.Step;
import satlab.formula.Clause;

public final class Solver {
    private Solver() {}

    public static Clause resolve(int literal, Clause first, Clause second) {
        return Option.of(second)
                .filter(c -> c.contains(-literal))
                .map(c -> Tuple.of(first.without(literal).literals(), c.without(-literal).literals()))
                .map(pair -> new Clause(pair._1.addAll(pair._2)))
                .getOrElse(second);
    }

    public static Clause learn(Clause conflict, List<Action> newestFirst) {
        return newestFirst.foldLeft(conflict, (derived, action) -> Match(action).of(
                Case($(instanceOf(Action.Unit.class)), unit -> resolve(unit.literal(), unit.clause(), derived)),
                Case($(), derived)));
    }

    public static Result satisfy(TreeSet<Clause> formula) {
        Either<Result, List<Step>> state =
                Either.right(List.of(new Step(new Action.Nop(), ExtendedFormula.extendFormula(formula))));
        while (state.isRight()) {
            state = state.map(ExtendedFormula::processUnitClauses).flatMap(Solver::round);
        }
        return state.getLeft();
    }

    private static Either<Result, List<Step>> round(List<Step> history) {
        TreeMap<Clause, Clause> formula = history.head().formula();
        if (formula.isEmpty()) {
            TreeSet<Integer> model = TreeSet.ofAll(history.map(Step::action).flatMap(Action::assumed));
            return Either.left(new Result(Option.some(model), history));
        }
        return Match(formula.get(Clause.of())).of(
                Case($Some($()), original -> recover(original, history)),
                Case($None(), () -> Either.<Result, List<Step>>right(advance(history))));
    }

    private static Either<Result, List<Step>> recover(Clause original, List<Step> history) {
        return Option.of(learn(original, history.map(Step::action)))
                .filter(learned -> !learned.isEmpty())
                .map(learned -> ExtendedFormula.backtrackToUnitClause(learned, history))
                .toEither(() -> new Result(Option.none(), history));
    }

    private static List<Step> advance(List<Step> history) {
        return ExtendedFormula.firstPureLiteral(history.head().formula())
                .fold(() -> ExtendedFormula.decide(history), pure -> ExtendedFormula.processPureLiterals(history));
    }

    public static <P, S> Option<S> reduceSolve(Reduction<P, S> reduction, P problem) {
        return satisfy(reduction.encode(problem)).interpretation().map(model -> reduction.decode(model, problem));
    }
}
