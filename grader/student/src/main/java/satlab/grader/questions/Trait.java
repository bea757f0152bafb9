package satlab.grader.questions;

import io.vavr.collection.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import satlab.extended.Action;
import satlab.extended.Step;
import satlab.formula.Clause;

/**
 * Something that an examiner can see in an input at a glance. The inputs that break a change are described by the
 * traits that they share. Of traits that serve equally, the one listed first is used.
 *
 * @param test is given the input, and what the unchanged code returns for it
 */
record Trait(String words, BiPredicate<Call, Object> test) {
    static final List<Trait> VERDICT = List.of(
            new Trait("the right result is true", (call, result) -> result.equals(true)),
            new Trait("the right result is false", (call, result) -> result.equals(false)));

    static final List<Trait> CLAUSE = List.of(
            of("the clause has at least two literals", call -> size(call.clause(0)) >= 2),
            of("the clause has at least two variables", call -> variables(call.clause(0)) >= 2),
            of(
                    "the clause has a negative literal",
                    call -> call.clause(0).literals().head() < 0),
            of(
                    "the clause has a positive literal",
                    call -> call.clause(0).literals().last() > 0),
            of("the clause holds a literal and its complement", call -> bothSigns(call.clause(0))),
            of(
                    "some literal's complement is not in the clause",
                    call -> 2 * variables(call.clause(0)) > size(call.clause(0))));

    static final List<Trait> FORMULA = List.of(
            of("there are at least two clauses", call -> call.clauses().size() >= 2),
            of("at least two different literals occur", call -> call.literals().size() >= 2),
            of("some clause has at least two literals", call -> call.clauses().exists(c -> size(c) >= 2)),
            of("some clause is a unit", call -> units(call) >= 1),
            of("at least two clauses are units", call -> units(call) >= 2),
            of(
                    "some variable occurs with both signs",
                    call -> call.oneSigned() < call.literals().size()),
            of("a literal that occurs is pure", call -> call.oneSigned() >= 1),
            of("at least two literals that occur are pure", call -> call.oneSigned() >= 2),
            of("no literal that occurs is pure", call -> call.oneSigned() == 0),
            of(
                    "some clause holds a literal and its complement",
                    call -> call.clauses().exists(Trait::bothSigns)),
            of("some clause holds no variable twice", call -> !call.clauses().forAll(Trait::bothSigns)),
            of("a negative literal occurs", call -> call.literals().exists(literal -> literal < 0)),
            of("a positive literal occurs", call -> call.literals().exists(literal -> literal > 0)));

    static final List<Trait> LITERAL_IN_FORMULA = List.of(
            of("some clause holds the literal", call -> call.occurs(call.literal())),
            of("some clause holds its complement", call -> call.occurs(-call.literal())),
            of("the literal or its complement occurs", call -> signs(call) >= 1),
            of("the literal or its complement occurs, but not both", call -> signs(call) == 1),
            of(
                    "some clause holds the complement and not the literal",
                    call -> call.clauses().exists(c -> c.contains(-call.literal()) && !c.contains(call.literal()))),
            of("some clause lacks the literal", call -> call.clauses().exists(c -> !c.contains(call.literal()))),
            of("some clause lacks the complement", call -> call.clauses().exists(c -> !c.contains(-call.literal()))),
            of("the literal is negative", call -> call.literal() < 0),
            of("the literal is positive", call -> call.literal() > 0));

    static final List<Trait> ORIGINALS = List.of(
            of(
                    "some current clause differs from its original",
                    call -> call.extended().exists(entry -> !entry._1.equals(entry._2))),
            of(
                    "some unit clause differs from its original",
                    call -> call.extended().exists(entry -> size(entry._1) == 1 && size(entry._2) > 1)),
            of(
                    "the smallest unit clause differs from its original",
                    call -> call.extended().find(entry -> size(entry._1) == 1).exists(entry -> size(entry._2) > 1)));

    static final List<Trait> INTERPRETATION = List.of(
            of("some clause has a true literal", call -> call.clauses().exists(c -> trueIn(call, c) > 0)),
            of(
                    "some clause has a literal that is not true",
                    call -> call.clauses().exists(c -> trueIn(call, c) < size(c))),
            of(
                    "some clause lacks a literal of the interpretation",
                    call -> call.clauses()
                            .exists(c -> trueIn(call, c) < call.numbers().size())));

    static final List<Trait> STEPS = List.of(
            new Trait(
                    "the right result adds a step",
                    (call, result) -> Call.steps(result).size() > 1),
            new Trait(
                    "the right result adds at least two steps",
                    (call, result) -> Call.steps(result).size() > 2));

    static final List<Trait> RESOLUTION = List.of(
            of("the second clause holds the complement", call -> call.clause(2).contains(-call.literal())),
            of("the second clause lacks the complement", call -> !call.clause(2).contains(-call.literal())),
            of("the first clause holds the complement", call -> call.clause(1).contains(-call.literal())),
            of("the second clause holds the literal", call -> call.clause(2).contains(call.literal())),
            of("the first clause lacks the complement", call -> !call.clause(1).contains(-call.literal())),
            of("the second clause lacks the literal", call -> !call.clause(2).contains(call.literal())),
            of(
                    "the second clause holds the literal or its complement",
                    call -> call.clause(2).literals().exists(literal -> Math.abs(literal) == Math.abs(call.literal()))),
            of("the two clauses differ", call -> !call.clause(1).equals(call.clause(2))),
            new Trait("the right result is not the second clause", (call, result) -> !result.equals(call.clause(2))),
            new Trait("the right result is not empty", (call, result) -> !result.equals(Clause.of())));

    static final List<Trait> LEARNING = List.of(
            of(
                    "the conflict holds the complement of some Unit's literal",
                    call -> forced(call).exists(unit -> call.clause(0).contains(-unit.literal()))),
            of("there is a Unit", call -> forced(call).size() >= 1),
            of("there are at least two Units", call -> forced(call).size() >= 2),
            of(
                    "a Unit's clause holds the complement of another Unit's literal",
                    call -> forced(call)
                            .exists(unit -> forced(call)
                                    .remove(unit)
                                    .exists(other -> unit.clause().contains(-other.literal())))),
            of(
                    "the conflict holds a variable that some Unit assumes",
                    call -> forced(call)
                            .exists(unit -> call.clause(0).contains(unit.literal())
                                    || call.clause(0).contains(-unit.literal()))));

    static final List<Trait> GOING_BACK = List.of(
            of("the clause has at least two literals", call -> size(call.clause(0)) >= 2),
            of("the clause is a unit from the start", call -> size(call.clause(0)) == 1),
            new Trait(
                    "the right result cuts a step",
                    (call, result) -> Call.steps(result).size() < call.history().size()),
            of(
                    "the clause has one literal left at two or more steps",
                    call -> lengths(call).count(n -> n == 1) >= 2),
            of("the clause ends with no literal left", call -> lengths(call).last() == 0));

    /** Returns how many of a clause's literals are not false at each step of a history, oldest first. */
    static List<Integer> lengths(Call call) {
        List<Integer> assumed = call.history().map(Step::action).flatMap(Action::assumed);
        return List.rangeClosed(0, assumed.size())
                .map(step -> size(call.clause(0))
                        - assumed.takeRight(step)
                                .count(literal -> call.clause(0).contains(-literal)));
    }

    static int size(Clause clause) {
        return clause.literals().size();
    }

    static boolean bothSigns(Clause clause) {
        return !Shape.consistent(clause.literals());
    }

    static int units(Call call) {
        return call.clauses().count(clause -> size(clause) == 1);
    }

    static List<Action.Unit> forced(Call call) {
        return call.actions().filter(Action.Unit.class::isInstance).map(Action.Unit.class::cast);
    }

    private static Trait of(String words, Predicate<Call> test) {
        return new Trait(words, (call, result) -> test.test(call));
    }

    private static int variables(Clause clause) {
        return clause.literals().distinctBy(Math::abs).size();
    }

    private static int signs(Call call) {
        return List.of(call.literal(), -call.literal()).count(call::occurs);
    }

    private static int trueIn(Call call, Clause clause) {
        return call.numbers().count(clause::contains);
    }
}
