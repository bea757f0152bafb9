package satlab.grader.questions;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.Optional;
import java.util.Random;
import satlab.extended.Action;
import satlab.extended.Step;
import satlab.formula.Clause;
import satlab.grader.questions.Question.Part;
import satlab.solver.Result;
import satlab.suites.notation.Notation;

/**
 * Asks how the student's solver deals with a conflict. A run's result has lost the steps that were cut, so those come
 * from the student's stage 2. What is learned and kept comes from their {@code satisfy}, and must agree with them.
 */
final class Trace {
    static final String EXERCISE = "satisfy";

    private static final int DRAWS = 300;
    private static final int MOST_DECISIONS = 3;
    private static final int MOST_UNITS = 3;

    private final Excerpt excerpt;
    private final Lab lab;

    Trace(Excerpt excerpt, Lab lab) {
        this.excerpt = excerpt;
        this.lab = lab;
    }

    Optional<Question> ask(Random random) {
        for (int draw = 0; draw < DRAWS; draw++) {
            Optional<Question> question = follow(formula(random));
            if (question.isPresent()) {
                return question;
            }
        }
        return Optional.empty();
    }

    /** Plants a conflict between two variables, for which two of three larger ones are to blame. */
    private static TreeSet<Clause> formula(Random random) {
        List<Integer> names =
                Shape.shuffled(List.rangeClosed(1, 9), random).take(6).sorted();
        List<Integer> small = Shape.shuffled(names.take(3), random).map(v -> random.nextBoolean() ? v : -v);
        List<Integer> large = Shape.shuffled(names.drop(3), random);
        int x = small.get(0);
        int y = small.get(1);
        int a = large.get(0);
        int b = large.get(1);
        return TreeSet.of(
                Clause.of(a, x),
                Clause.of(-x, y, random.nextBoolean() ? b : y),
                Clause.of(-y, b, random.nextBoolean() ? a : -x),
                // The rest keep the literals from being pure.
                Clause.of(-a, random.nextBoolean() ? -x : y),
                Clause.of(-b, random.nextBoolean() ? a : x),
                Clause.of(large.get(2), small.get(2)),
                Clause.of(-large.get(2), -small.get(2)));
    }

    private Optional<Question> follow(TreeSet<Clause> formula) {
        List<Step> history = Shape.start(formula);
        for (int decisions = 0; decisions < MOST_DECISIONS; decisions++) {
            if (!lab.value("firstPureLiteral", history.head().formula()).equals(Optional.of(Option.none()))) {
                break;
            }
            Optional<List<Step>> decided = lab.value("decide", history).map(Call::steps);
            Optional<List<Step>> forced = decided.flatMap(steps -> lab.value("processUnitClauses", steps))
                    .map(Call::steps);
            if (forced.isEmpty()) {
                break;
            }
            history = forced.get();
            if (history.head().formula().containsKey(Clause.of())) {
                int units = history.size() - decided.get().size();
                return units >= 2 && units <= MOST_UNITS && !Subjects.collapses(history)
                        ? conflict(formula, decided.get(), history)
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private Optional<Question> conflict(TreeSet<Clause> formula, List<Step> shown, List<Step> stuck) {
        List<Step> last = lab.value(EXERCISE, formula)
                .map(result -> ((Result) result).history())
                .orElse(stuck);
        List<Clause> learned = last.last().formula().values().toList().removeAll(formula);
        List<Action> before = stuck.reverse().map(Step::action);
        List<Action> after = last.reverse().map(Step::action);
        int kept = before.zip(after).prefixLength(pair -> pair._1.equals(pair._2));
        if (learned.size() != 1
                || kept == after.size()
                || !(after.get(kept) instanceof Action.Unit next
                        && next.clause().equals(learned.head()))) {
            return Optional.empty();
        }
        Clause original = stuck.head().formula().get(Clause.of()).get();
        List<Object> chain = List.rangeClosed(0, stuck.size())
                .flatMap(count -> Option.ofOptional(
                        lab.value("learn", original, before.reverse().take(count))))
                .distinct();
        String way = chain.endsWith(learned)
                ? chain.map(Notation::write).mkString("It goes from `", "` to `", "`.")
                : "It starts from `" + original + "`.";
        String setting = "The actions so far, newest first, are `" + Notation.write(shown.map(Step::action))
                + "`. They have left `" + Notation.write(shown.head().formula()) + "`.";
        return Optional.of(new Question(
                Question.Kind.TRACE,
                EXERCISE,
                excerpt.lines(),
                setting,
                java.util.List.of(
                        Part.of(
                                "Which actions does it add before it learns, oldest first?",
                                Notation.write(before.drop(shown.size()))),
                        Part.of("Which clause does it learn?", Notation.write(learned.head()), way),
                        Part.of(
                                "Which is the newest action that it keeps when it goes back?",
                                Notation.write(before.get(kept - 1)),
                                "Then it adds `" + Notation.write(next) + "`."))));
    }
}
