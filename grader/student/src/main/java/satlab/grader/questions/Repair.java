package satlab.grader.questions;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import satlab.grader.course.Catalogue;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.questions.Lab.Seen;
import satlab.grader.questions.Question.Part;
import satlab.grader.questions.Taps.Tap;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.Status;

/** Asks where a method goes wrong on the smallest input that it failed. */
record Repair(String exercise, Failure failure) implements Serializable {
    private static final Set<Status> RAN = Set.of(Status.FAILED, Status.ERROR, Status.OVER_BUDGET);
    private static final int LONGEST_INPUT = 240;
    private static final int LONGEST_TEXT = 300;
    private static final int LONGEST_VALUE = 80;
    private static final int MOST_VALUES = 4;

    /** Lists the failures that are small and are the exercise's own fault, the costliest first. */
    static List<Repair> of(List<ExerciseResult> results) {
        return results.stream()
                .filter(result ->
                        RAN.contains(result.status()) && result.blockedBy().isEmpty())
                .sorted(Comparator.comparingDouble(result -> result.score() - result.max()))
                .flatMap(result -> result.failure().stream().map(failure -> new Repair(result.name(), failure)))
                .filter(repair -> !repair.failure.input().isEmpty()
                        && repair.failure.input().length() <= LONGEST_INPUT)
                .limit(Questions.FULL)
                .toList();
    }

    /** Adds what it needs to a lab that is not yet compiled, and returns the way to ask once it is. */
    Supplier<Question> prepare(Excerpt excerpt, Lab lab) {
        // An elective's failure may take several statements to replay.
        if (Catalogue.stage(Catalogue.exercise(exercise).stage()).elective()) {
            return () -> question(excerpt, "");
        }
        Taps taps = new Taps(excerpt);
        int tapped = lab.add(taps.edits());
        String replay = lab.addReplay(failure.java());
        return () -> question(
                excerpt,
                lab.replay(tapped, replay).stream()
                        .flatMap(run -> run.seen().stream())
                        .filter(seen ->
                                !seen.value().isEmpty() && (seen.value() + seen.turn()).length() <= LONGEST_VALUE)
                        .distinct()
                        .limit(MOST_VALUES)
                        .map(seen -> describe(taps.get(seen.tap()), seen))
                        .collect(Collectors.joining("; ")));
    }

    private static String describe(Tap tap, Seen seen) {
        boolean turn = !tap.turn().isEmpty() && !seen.turn().isEmpty();
        return "`" + tap.what() + "` on line " + tap.line() + " is `" + seen.value() + "`"
                + (turn ? " when `" + tap.turn() + "` is `" + seen.turn() + "`" : "");
    }

    private Question question(Excerpt excerpt, String values) {
        String setting = "It fails on `" + brief(failure.input()) + "`."
                + (failure.status() == Status.FAILED && !failure.actual().isEmpty()
                        ? " It gives `" + brief(failure.actual()) + "`."
                        : "");
        List<Part> parts = new ArrayList<>();
        if (!failure.expected().isEmpty()) {
            Judging judging = isOneValue() ? new Judging.ByValue() : new Judging.ByEye();
            parts.add(new Part("What should it give?", brief(failure.expected()), List.of(), judging));
        }
        List<String> remarks = new ArrayList<>();
        Optional.of(failure.why())
                .filter(why -> !why.isEmpty())
                .ifPresent(why -> remarks.add("Fault: " + brief(why) + "."));
        if (failure.place().known()) {
            remarks.add("It stops at " + failure.place() + ".");
        }
        if (!failure.mistake().isEmpty()) {
            remarks.add(failure.mistake());
        }
        if (!values.isEmpty()) {
            remarks.add("On the way, " + values + ".");
        }
        parts.add(new Part("Where does it go wrong, and how would you mend it?", "", remarks, new Judging.ByEye()));
        return new Question(Question.Kind.REPAIR, exercise, excerpt.lines(), setting, parts);
    }

    /** An exercise with a domain has one right result, unless the report offers a choice or gives it in words. */
    private boolean isOneValue() {
        return Subjects.named(exercise).flatMap(Subject::domain).isPresent()
                && failure.expected().matches("(?:true|false|None|Some|Unit|[-\\d{}(),< ]){1,100}");
    }

    private static String brief(String text) {
        String line = text.strip().replaceAll("\\s*\n\\s*", "; ").replaceAll(" +", " ");
        return line.length() <= LONGEST_TEXT ? line : line.substring(0, LONGEST_TEXT) + " ...";
    }
}
