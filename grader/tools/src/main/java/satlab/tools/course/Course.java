package satlab.tools.course;

import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apiguardian.api.API;
import picocli.CommandLine.Model.CommandSpec;
import satlab.formats.BadInput;
import satlab.grader.compile.Checkout;
import satlab.grader.course.Catalogue;
import satlab.grader.host.Stacks;
import satlab.grader.meter.Stop;

/**
 * Lets a command call the exercises as plain Java, and have the student's current code answer.
 *
 * <p>A student's jar has no stage class. So the checkout's files are compiled, and the whole command line is run again
 * in a class loader that holds them. Nothing crosses between the loaders but the arguments, the two writers and the
 * exit code. This is a student running their own code, so nothing is contained.
 */
@API(status = API.Status.MAINTAINED)
public final class Course {
    /** Room for a recursive solution, as much as the grader gives. Only the part in use takes memory. */
    public static final long STACK_BYTES = Stacks.DEEP_BYTES;

    private static final String MAIN = "satlab.grader.Main";

    private Course() {}

    /**
     * Does a command's work on the checkout's classes, with a deep stack and {@linkplain #guard guarded}. Call it
     * before reading or printing anything, since the command may start over: {@code return Course.run(spec,
     * this::work)}.
     */
    public static int run(CommandSpec spec, Callable<Integer> work) throws Exception {
        Map<String, byte[]> classes = isInside() ? Map.of() : compiled();
        return classes.isEmpty() ? onDeepStack(work) : launch(classes, spec);
    }

    /** Like {@link #run}, but the exercises also report their {@link Calls}, and stop when they are interrupted. */
    public static int observe(CommandSpec spec, Callable<Integer> work) throws Exception {
        return isInside() ? work.call() : launch(compiled(), spec);
    }

    /** Runs a command line with these classes, by binary name, in place of the jar's, and returns its exit code. */
    public static int launch(Map<String, byte[]> classes, String[] args, PrintWriter out, PrintWriter err) {
        ClassLoader outside = Thread.currentThread().getContextClassLoader();
        ClassLoader inside = new CourseLoader(classes);
        // That is where the template engine looks for its classes.
        Thread.currentThread().setContextClassLoader(inside);
        try {
            return (Integer) inside.loadClass(MAIN)
                    .getMethod("run", String[].class, PrintWriter.class, PrintWriter.class)
                    .invoke(null, args, out, err);
        } catch (InvocationTargetException e) {
            throw new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        } finally {
            Thread.currentThread().setContextClassLoader(outside);
        }
    }

    private static int launch(Map<String, byte[]> classes, CommandSpec spec) {
        String[] args =
                spec.root().commandLine().getParseResult().originalArgs().toArray(String[]::new);
        return launch(
                classes, args, spec.commandLine().getOut(), spec.commandLine().getErr());
    }

    /**
     * Calls into the exercises on this thread.
     *
     * @throws BadInput naming the student's line, and the TODO, compile error or exception that was met there
     */
    public static <T> T guard(Callable<T> work) throws Exception {
        try {
            return work.call();
        } catch (BadInput e) {
            throw e;
        } catch (RuntimeException | Stop | StackOverflowError | LinkageError | AssertionError e) {
            String blame = Blame.of(e).orElse(null);
            if (blame == null) {
                throw e;
            }
            throw new BadInput(blame);
        }
    }

    private static int onDeepStack(Callable<Integer> work) throws Exception {
        FutureTask<Integer> task = new FutureTask<>(() -> guard(work));
        new Thread(null, task, "course", STACK_BYTES).start();
        try {
            return task.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof OutOfMemoryError) {
                throw new BadInput("out of memory; try a smaller input, or give Java more with -Xmx");
            }
            throw e.getCause() instanceof Exception cause ? cause : e;
        }
    }

    /** Where the stage classes are on the class path, a build has made them from the checkout already. */
    private static Map<String, byte[]> compiled() {
        String first = "/" + Catalogue.files().get(0).className().replace('.', '/') + ".class";
        return Course.class.getResource(first) == null ? Checkout.classes() : Map.of();
    }

    private static boolean isInside() {
        return CourseLoader.NAME.equals(Course.class.getClassLoader().getName());
    }
}
