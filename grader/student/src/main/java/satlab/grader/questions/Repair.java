package satlab.grader.questions;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.questions.Lab.Seen;
import satlab.grader.questions.Question.Part;
import satlab.grader.questions.Taps.Tap;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.Status;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Definitions;

/** Asks where a method goes wrong on an input. It is a new one, since the student has the report's. */
record Repair(String exercise, Failure failure) implements Serializable {
    private static final Set<Status> RAN = Set.of(Status.FAILED, Status.ERROR, Status.OVER_BUDGET);
    private static final int MOST_INPUTS = 600;
    private static final int LONGEST_TEXT = 300;
    private static final int LONGEST_VALUE = 80;
    private static final int MOST_VALUES = 4;

    /** Lists the failures that are the exercise's own fault, the costliest first. */
    static List<Repair> of(List<ExerciseResult> results) {
        return results.stream()
                .filter(result ->
                        RAN.contains(result.status()) && result.blockedBy().isEmpty())
                .sorted(Comparator.comparingDouble(result -> result.score() - result.max()))
                .flatMap(result -> result.failure().stream().map(failure -> new Repair(result.name(), failure)))
                .limit(Questions.FULL)
                .toList();
    }

    /** Adds what it needs to a lab that is not yet compiled, and returns the way to ask once it is. */
    Supplier<Optional<Question>> prepare(Excerpt excerpt, Lab lab, Random random) {
        Taps taps = new Taps(excerpt);
        int tapped = lab.add(taps.edits());
        return () -> {
            Definition<?> definition = Definitions.of(exercise);
            var own = satlab.suites.definition.Code.in(lab.original(), definition.exercise());
            for (Iterator<Call> inputs = Fresh.inputs(definition, random, MOST_INPUTS); inputs.hasNext(); ) {
                Call call = inputs.next();
                Optional<Failure> found = definition.run(call.values(), own);
                if (found.isPresent() && !found.get().java().equals(failure.java())) {
                    return found.filter(fresh -> RAN.contains(fresh.status()))
                            .map(fresh -> question(excerpt, call, fresh, values(lab, tapped, taps, call)));
                }
            }
            return Optional.empty();
        };
    }

    private String values(Lab lab, int tapped, Taps taps, Call call) {
        return lab.call(tapped, exercise, call).stream()
                .flatMap(run -> run.seen().stream())
                .filter(seen -> !seen.value().isEmpty() && (seen.value() + seen.turn()).length() <= LONGEST_VALUE)
                .distinct()
                .limit(MOST_VALUES)
                .map(seen -> describe(taps.get(seen.tap()), seen))
                .collect(Collectors.joining("; "));
    }

    private static String describe(Tap tap, Seen seen) {
        boolean turn = !tap.turn().isEmpty() && !seen.turn().isEmpty();
        return "`" + tap.what() + "` on line " + tap.line() + " is `" + seen.value() + "`"
                + (turn ? " when `" + tap.turn() + "` is `" + seen.turn() + "`" : "");
    }

    private Question question(Excerpt excerpt, Call call, Failure fresh, String values) {
        String setting = "It fails on `" + exercise + "(" + call + ")`.";
        List<Part> parts = new ArrayList<>();
        if (!fresh.expected().isEmpty()) {
            Judging judging = isOneValue(fresh) ? new Judging.ByValue() : new Judging.ByEye();
            parts.add(new Part("What should it give?", brief(fresh.expected()), List.of(), judging));
        }
        List<String> remarks = new ArrayList<>();
        if (fresh.status() == Status.FAILED && !fresh.actual().isEmpty()) {
            remarks.add("It gives `" + brief(fresh.actual()) + "`.");
        }
        if (!fresh.why().isEmpty()) {
            remarks.add("Fault: " + brief(fresh.why()) + (fresh.why().endsWith("?") ? "" : "."));
        }
        if (fresh.place().known()) {
            remarks.add("It stops at " + fresh.place() + ".");
        }
        if (!failure.mistake().isEmpty()) {
            remarks.add("The report's likely cause: " + failure.mistake());
        }
        if (!values.isEmpty()) {
            remarks.add("On the way, " + values + ".");
        }
        parts.add(new Part(
                "What does it do instead, where does it go wrong, and how would you mend it?",
                "",
                remarks,
                new Judging.ByEye()));
        return new Question(Question.Kind.REPAIR, exercise, excerpt.lines(), setting, parts);
    }

    /** An exercise with a domain has one right result, unless the check offers a choice or gives it in words. */
    private boolean isOneValue(Failure fresh) {
        return Subjects.named(exercise).flatMap(Subject::domain).isPresent()
                && fresh.expected().matches("(?:true|false|None|Some|Unit|[-\\d{}(),< ]){1,100}");
    }

    private static String brief(String text) {
        String line = text.strip().replaceAll("\\s*\n\\s*", "; ").replaceAll(" +", " ");
        return line.length() <= LONGEST_TEXT ? line : line.substring(0, LONGEST_TEXT) + " ...";
    }
}
