package satlab.suites.junit;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.function.Executable;
import satlab.grader.host.Stacks;
import satlab.grader.meter.Printed;
import satlab.grader.sandbox.CheckoutLoader;
import satlab.grader.verdict.CaseFailed;

/** Runs an exercise's tests on copies of the student's classes, as {@link Exercises} describes. */
final class ExerciseRunner implements BeforeAllCallback, InvocationInterceptor {
    /** A tool that rewrites classes, as PIT does, needs the classes themselves. */
    private static final boolean COPIED = !Boolean.getBoolean("satlab.unmetered");

    /** The meter would put its own calls in a debugger's way. */
    private static final boolean METERED = COPIED
            && ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                    .noneMatch(option -> option.matches("-(agentlib:|agentpath:.*|Xrun)jdwp.*"));

    // Only for code that waits, which takes no steps.
    private static final int LONGEST_SECONDS = 30;

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        EditedGivens.refuse(context.getRequiredTestClass());
    }

    @Override
    @SuppressWarnings("unchecked") // The factories return lists of dynamic tests.
    public <T> T interceptTestFactoryMethod(
            Invocation<T> invocation, ReflectiveInvocationContext<Method> factory, ExtensionContext context)
            throws Throwable {
        Class<?> suite = context.getRequiredTestClass();
        Method method = factory.getExecutable();
        Object made = COPIED ? copy(invocation, suite, method) : invocation.proceed();
        // A hidden suite inherits the factories, and has no use for the examples.
        boolean open = suite.getDeclaredAnnotation(Exercises.class) != null;
        List<DynamicTest> tests = (List<DynamicTest>) (open && made instanceof Supplier<?> all ? all.get() : made);
        AtomicBoolean failed = new AtomicBoolean();
        return (T) tests.stream()
                .map(test -> DynamicTest.dynamicTest(test.getDisplayName(), () -> {
                    Assumptions.assumeFalse(failed.get(), "an earlier test of this exercise failed");
                    try {
                        run(test.getExecutable(), method);
                    } catch (Throwable thrown) {
                        failed.set(true);
                        throw thrown instanceof CaseFailed failure ? Explanation.of(failure, method) : thrown;
                    }
                }))
                .toList();
    }

    private static Object copy(Invocation<?> original, Class<?> suite, Method method)
            throws ReflectiveOperationException {
        original.skip();
        Class<?> copy = Class.forName(
                suite.getName(), true, METERED ? new CheckoutLoader(Exits::redirected) : DebugLoader.INSTANCE);
        return copy.getMethod(method.getName()).invoke(copy.getConstructor().newInstance());
    }

    private static void run(Executable test, Method method) throws Throwable {
        FutureTask<Throwable> task = new FutureTask<>(() -> thrownBy(test));
        Thread thread = new Thread(null, task, method.getName(), Stacks.DEEP_BYTES);
        thread.setDaemon(true);
        PrintStream out = System.out;
        PrintStream err = System.err;
        try {
            if (METERED) {
                Printed.capture();
            }
            thread.start();
            Throwable thrown = METERED ? task.get(LONGEST_SECONDS, TimeUnit.SECONDS) : task.get();
            if (thrown != null) {
                throw thrown;
            }
        } catch (ExecutionException e) {
            throw e.getCause();
        } catch (TimeoutException e) {
            AssertionError waiting =
                    Explanation.of("still running after " + LONGEST_SECONDS + " s", thread.getStackTrace(), method);
            task.cancel(true);
            throw waiting;
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
    }

    private static Throwable thrownBy(Executable test) {
        try {
            test.execute();
            return null;
        } catch (Throwable thrown) {
            return thrown;
        }
    }
}
