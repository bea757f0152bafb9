package satlab.suites.kit;

import io.vavr.NotImplementedError;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import satlab.formula.Todo;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.meter.Meter;
import satlab.grader.meter.Printed;
import satlab.grader.meter.Profile;
import satlab.grader.meter.Stop;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;

/** Why one case ended badly, before anything is put into words for the student. */
record Diagnosis(Status status, Wrong wrong, Throwable cause, String output) {
    private static final int LONGEST_JAVA = 4000;
    private static final int LONGEST_MESSAGE = 300;

    /** Runs one case, and returns nothing if it passes. */
    static <I> Optional<Diagnosis> attempt(Check<I> check, I input) {
        Printed.clear();
        try {
            check.run(input);
            Meter.rethrowStop();
            Profile.passed(() -> check.size(input));
            return Optional.empty();
        } catch (Throwable thrown) {
            return Optional.of(of(thrown));
        }
    }

    /** Reads what a check threw. A stop outranks whatever the submission turned it into. */
    static Diagnosis of(Throwable thrown) {
        Throwable cause = thrown instanceof Trial.Thrown ? thrown.getCause() : thrown;
        if (cause instanceof ExceptionInInitializerError failed && failed.getCause() != null) {
            cause = failed.getCause();
        }
        try {
            Meter.caught(cause);
            Meter.rethrowStop();
        } catch (VirtualMachineError stop) {
            cause = stop;
        }
        if (cause instanceof Wrong wrong) {
            return new Diagnosis(Status.FAILED, wrong, null, Printed.text());
        }
        if (cause instanceof Stop stop) {
            return because(stop.status(), stop.getMessage(), stop);
        }
        if (cause instanceof Todo todo) {
            return because(Status.TODO, todo.exercise() + " is not written yet", cause);
        }
        if (cause instanceof NotImplementedError) {
            return because(Status.TODO, "this is not written yet", cause);
        }
        if (cause instanceof StackOverflowError) {
            return because(Status.ERROR, "the stack overflowed: does this recursion ever reach its end?", cause);
        }
        if (cause instanceof OutOfMemoryError) {
            return because(Status.OVER_BUDGET, "ran out of memory", cause);
        }
        return thrown instanceof Trial.Thrown
                ? because(Status.ERROR, "threw " + describe(cause), cause)
                : because(Status.FAILED, "the answer is malformed; reading it threw " + describe(cause), cause);
    }

    /** Tells whether a smaller input is worth looking for. Running out of anything is too slow to repeat. */
    boolean shrinkable() {
        return status == Status.FAILED || (status == Status.ERROR && !(cause instanceof VirtualMachineError));
    }

    <I> Failure on(Check<I> check, I input, String mistake) {
        if (status == Status.NOT_COMPILED) {
            return Failure.of(status, wrong.getMessage(), place());
        }
        String java = check.java(input);
        return new Failure(
                status,
                Excerpt.of(check.logic(input)),
                // Part of a call would not compile.
                java.length() <= LONGEST_JAVA ? java : "",
                Excerpt.of(wrong.expected),
                Excerpt.of(wrong.actual),
                Excerpt.of(wrong.getMessage()),
                mistake,
                place(),
                output,
                check.size(input),
                wrong.method());
    }

    /** Also writes the test to paste. That asks the check again, so it is for the one failure that is shown. */
    <I> Failure withTest(Check<I> check, I input, String mistake) {
        Failure failure = on(check, input, mistake);
        long before = Meter.steps();
        String test = failure.java().isEmpty() || status == Status.TODO ? "" : check.test(input);
        Meter.discount(Meter.steps() - before);
        return test.length() <= 2 * LONGEST_JAVA ? failure.withTest(test) : failure;
    }

    private Place place() {
        if (cause instanceof Stop stop && stop.place().known()) {
            return stop.place();
        }
        if (cause == null || cause instanceof OutOfMemoryError) {
            return Place.NONE;
        }
        try {
            StackTraceElement[] trace = cause.getStackTrace();
            if (status == Status.OVER_BUDGET) {
                return submitted(trace, insideCallee(trace)).findFirst().orElse(Place.NONE);
            }
            // Where the stack ends varies from run to run; the lines of the cycle that fills it do not.
            Stream<Place> places = cause instanceof StackOverflowError
                    ? submitted(trace, trace.length / 2)
                            .sorted(Comparator.comparing(Place::file).thenComparing(Place::line))
                    : submitted(trace, 0);
            return places.findFirst().orElse(Place.NONE);
        } catch (RuntimeException | Error overridden) {
            return Place.NONE;
        }
    }

    /** Counts the frames within other exercises. A budget runs out anywhere, most often in innocent code. */
    private static int insideCallee(StackTraceElement[] trace) {
        Optional<Exercise> outermost = Optional.empty();
        for (int i = trace.length - 1; i >= 0; i--) {
            Optional<Exercise> exercise = Catalogue.exerciseOf(trace[i].getClassName(), trace[i].getMethodName());
            if (outermost.isEmpty()) {
                outermost = exercise;
            } else if (exercise.isPresent() && !exercise.equals(outermost)) {
                return i + 1;
            }
        }
        return 0;
    }

    private static Stream<Place> submitted(StackTraceElement[] trace, int skipped) {
        return Arrays.stream(trace)
                .skip(skipped)
                .filter(frame -> Meter.SUBMISSION_LOADER.equals(frame.getClassLoaderName()))
                .filter(frame -> frame.getFileName() != null && frame.getLineNumber() > 0)
                .map(frame -> new Place(cut(frame.getFileName(), LONGEST_MESSAGE), frame.getLineNumber()));
    }

    private static Diagnosis because(Status status, String why, Throwable cause) {
        return new Diagnosis(status, new Wrong("", "", why), cause, Printed.text());
    }

    private static String describe(Throwable thrown) {
        String type = thrown.getClass().getSimpleName();
        try {
            String message = thrown.getMessage();
            return message == null ? type : type + ": " + cut(message, LONGEST_MESSAGE);
        } catch (RuntimeException | Error overridden) {
            return type;
        }
    }

    private static String cut(String text, int longest) {
        return text.length() <= longest ? text : text.substring(0, longest) + " ...";
    }
}
