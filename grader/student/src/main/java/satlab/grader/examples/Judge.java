package satlab.grader.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import satlab.formats.BadInput;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.examples.Verdict.Faulty;
import satlab.grader.examples.Verdict.Kind;
import satlab.grader.report.view.Words;
import satlab.grader.verdict.Failure;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Definitions;
import satlab.suites.notation.Example;
import satlab.suites.notation.NotationError;

/** Asks the exercises' definitions about a file's entries. The limits count no time, so a verdict is repeatable. */
final class Judge {
    private static final int MOST_EXAMPLES = 1000;
    private static final int LONGEST_EXAMPLE = 4000;
    private static final int MOST_VARIABLES = 20;
    private static final int LONGEST_EXPECTED = 80;
    private static final int LONGEST_QUOTE = 300;
    private static final Pattern NAME = Pattern.compile("(\\w{1,100})\\s*+\\(");
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private Judge() {}

    /** Judges one file at a time, since the checks count their steps on the one meter. */
    static synchronized List<Verdict> all(String file, Rubric rubric) {
        List<Verdict> verdicts = new ArrayList<>();
        for (Entry entry : Entries.of(file)) {
            if (verdicts.size() == MOST_EXAMPLES) {
                String why = "the file has over " + MOST_EXAMPLES + " examples, and the rest are left out";
                verdicts.add(faulty(Kind.UNJUDGED, Optional.empty(), entry, why));
                break;
            }
            try {
                verdicts.add(of(entry, rubric));
            } catch (RuntimeException | StackOverflowError fault) {
                // One odd line must not cost a student the marking of their code.
                String why = "the grader's check failed on it, so please tell your instructor: " + fault;
                verdicts.add(faulty(Kind.BROKEN, Optional.empty(), entry, quote(why)));
            }
        }
        return verdicts;
    }

    private static Verdict of(Entry entry, Rubric rubric) {
        Matcher name = NAME.matcher(entry.text());
        if (!name.lookingAt()) {
            return faulty(
                    Kind.UNREADABLE,
                    Optional.empty(),
                    entry,
                    "this does not start with a call; write name(arguments) = answer, or start a comment with //");
        }
        Exercise exercise;
        try {
            // The Javadoc of search writes its examples through the given solve, which needs no observer.
            exercise = Catalogue.exercise(name.group(1).equals("solve") ? "search" : name.group(1));
        } catch (BadInput unknown) {
            return faulty(Kind.UNREADABLE, Optional.empty(), entry, unknown.getMessage());
        }
        if (!rubric.sets(exercise)) {
            return faulty(Kind.UNJUDGED, Optional.empty(), entry, "this exercise is not set in your course");
        }
        Optional<Exercise> known = Optional.of(exercise);
        if (!takesExamples(exercise)) {
            return faulty(Kind.UNJUDGED, known, entry, "the notation has no way to write a call of this exercise");
        }
        if (entry.text().length() > LONGEST_EXAMPLE) {
            return tooLarge(exercise, entry, LONGEST_EXAMPLE + " characters");
        }
        Definition<?> definition = Definitions.of(exercise);
        try {
            return of(entry, definition, definition.read(entry.text()));
        } catch (NotationError error) {
            String why = error.problem() + "; " + error.suggestion();
            return new Faulty(Kind.UNREADABLE, known, entry.lineOf(error.column()), quote(entry.onOneLine()), why);
        }
    }

    private static Verdict of(Entry entry, Definition<?> definition, Example example) {
        Exercise exercise = definition.exercise();
        // Some checks try every interpretation.
        if (NUMBER.matcher(example.call())
                        .results()
                        .map(MatchResult::group)
                        .distinct()
                        .count()
                > MOST_VARIABLES) {
            return tooLarge(exercise, entry, MOST_VARIABLES + " different numbers in its input");
        }
        if (!definition.canJudge(example.arguments())) {
            String smaller =
                    "the grader knows this exercise's answers only for small inputs; try fewer and smaller numbers";
            return faulty(Kind.UNJUDGED, Optional.of(exercise), entry, smaller);
        }
        Optional<String> why = definition
                .outside(example.arguments())
                .map(condition -> "the contract promises nothing for this input: " + condition)
                .or(() -> definition
                        .objection(example.arguments(), example.answer())
                        .map(Judge::reason));
        if (why.isPresent()) {
            return new Faulty(
                    Kind.WRONG, Optional.of(exercise), entry.line(), quote(example.toString()), quote(why.get()));
        }
        return new Verdict.Right(
                exercise, entry, definition.documented(example.arguments()), definition.caughtBy(example.arguments()));
    }

    static boolean takesExamples(Exercise exercise) {
        return !exercise.methods().isEmpty() && Definitions.of(exercise).writable();
    }

    /** A check's sentence is written to stand beside what it expected. A history there would be only an excerpt. */
    private static String reason(Failure failure) {
        String expected = failure.expected();
        boolean shown = !expected.isEmpty()
                && expected.length() <= LONGEST_EXPECTED
                && expected.lines().count() == 1
                && !expected.contains("//");
        return (shown ? "expected " + expected + ": " : "") + failure.why();
    }

    private static Verdict tooLarge(Exercise exercise, Entry entry, String limit) {
        String why = "it has over " + limit + "; use one that you could work by hand";
        return faulty(Kind.UNJUDGED, Optional.of(exercise), entry, why);
    }

    private static Verdict faulty(Kind kind, Optional<Exercise> exercise, Entry entry, String why) {
        return new Faulty(kind, exercise, entry.line(), quote(entry.onOneLine()), why);
    }

    static String quote(String text) {
        return Words.line(Words.cut(text, LONGEST_QUOTE));
    }
}
