package satlab.tools.course;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import satlab.formula.Todo;
import satlab.grader.meter.Stop;
import satlab.grader.verdict.Status;

/** Words an exception that came out of the student's code. */
final class Blame {
    private static final int MESSAGE_LENGTH = 200;

    private Blame() {}

    /** Returns one line, or nothing if the student's code had no part in it. */
    static Optional<String> of(Throwable thrown) {
        if (thrown instanceof ExceptionInInitializerError && thrown.getCause() != null) {
            return of(thrown.getCause());
        }
        if (thrown instanceof Stop stop && stop.place() != null) {
            String place = place(stop.place().file(), stop.place().line());
            return Optional.of(
                    stop.status() == Status.NOT_COMPILED
                            ? place + ": does not compile: " + firstLine(stop)
                            : place + " is missing from the checkout");
        }
        if (thrown instanceof IncompatibleClassChangeError) {
            return Optional.of("a method no longer has the signature that it was given: " + firstLine(thrown));
        }
        return Arrays.stream(thrown.getStackTrace())
                .filter(frame -> isStudents(frame.getClassName()))
                .findFirst()
                .map(frame -> place(frame.getFileName(), frame.getLineNumber()) + ": " + cause(thrown, frame));
    }

    private static String place(String file, int line) {
        return line > 0 ? file + ":" + line : file;
    }

    private static String cause(Throwable thrown, StackTraceElement frame) {
        if (thrown instanceof Todo) {
            return thrown.getMessage();
        }
        String method = frame.getMethodName()
                .replaceAll("^lambda\\$(.+)\\$\\d+$", "$1")
                .replace("<clinit>", "a static initialiser");
        if (thrown instanceof StackOverflowError) {
            return method + " overflowed the stack: does its recursion end?";
        }
        return method + " threw " + thrown.getClass().getSimpleName()
                + (thrown.getMessage() == null ? "" : ": " + firstLine(thrown));
    }

    private static String firstLine(Throwable thrown) {
        String line = String.valueOf(thrown.getMessage()).lines().findFirst().orElse("");
        return line.length() > MESSAGE_LENGTH ? line.substring(0, MESSAGE_LENGTH) + "..." : line;
    }

    @SuppressWarnings("unchecked") // The only loader of ours that is a predicate is the other side's CourseLoader.
    private static boolean isStudents(String className) {
        return Blame.class.getClassLoader() instanceof Predicate<?> students
                ? ((Predicate<String>) students).test(className)
                : CourseLoader.isStageClass(className);
    }
}
