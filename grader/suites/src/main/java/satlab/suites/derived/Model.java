package satlab.suites.derived;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.host.Stacks;
import satlab.grader.sandbox.CheckoutLoader;

/**
 * Asks the model method, which only the instructor's grader has. It runs on a second copy of the grader's classes, with
 * a meter of its own. So an input on which it is slow can be dropped, and no step of it shows in a student's count.
 */
final class Model implements Oracle {
    // A student's code gets a hundred times the model's steps, and an endless loop must still end soon.
    private static final long STEPS_ON_A_SMALL_INPUT = 60_000;
    private static final long STEPS_ON_A_LARGE_INPUT = 1_000_000;
    private static final int LARGEST_SMALL_INPUT = 60;

    // One thread with a deep stack, so that a recursive model has the same answers whoever asks.
    private static final Executor THREAD = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(null, task, "model", Stacks.DEEP_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    private static BiFunction<List<String>, Long, Map.Entry<String, Long>> caller;

    private final Exercise exercise;

    Model(Exercise exercise) {
        this.exercise = exercise;
    }

    @Override
    public Answer answer(Arguments input) {
        long limit = input.size() <= LARGEST_SMALL_INPUT ? STEPS_ON_A_SMALL_INPUT : STEPS_ON_A_LARGE_INPUT;
        Map.Entry<String, Long> run = call(input, limit);
        return run.getValue() >= limit
                ? Answer.UNKNOWN
                : run.getKey() == null ? Answer.REFUSED : Answer.of(run.getKey());
    }

    @Override
    public long steps(String group, List<Arguments> cases) {
        return cases.stream()
                .mapToLong(input -> call(input, STEPS_ON_A_LARGE_INPUT).getValue())
                .sum();
    }

    private Map.Entry<String, Long> call(Arguments input, long limit) {
        return CompletableFuture.supplyAsync(() -> callHere(List.of(exercise.name(), input.toString()), limit), THREAD)
                .join();
    }

    private static Map.Entry<String, Long> callHere(List<String> call, long limit) {
        if (caller == null) {
            caller = load();
        }
        return caller.apply(call, limit);
    }

    @SuppressWarnings("unchecked") // ModelCall has that type.
    private static BiFunction<List<String>, Long, Map.Entry<String, Long>> load() {
        try {
            ClassLoader metered = (ClassLoader) new Apart()
                    .loadClass(CheckoutLoader.class.getName())
                    .getConstructor()
                    .newInstance();
            return (BiFunction<List<String>, Long, Map.Entry<String, Long>>)
                    metered.loadClass(ModelCall.class.getName())
                            .getConstructor(ClassLoader.class)
                            .newInstance(metered);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the model answer could not be loaded", e);
        }
    }

    /** Defines the grader's own classes afresh, and shares only the libraries. */
    private static final class Apart extends ClassLoader {
        Apart() {
            super("model", Catalogue.class.getClassLoader());
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            // The catalogue has no state, and takes a while to read.
            if (!name.startsWith("satlab.grader.") || name.startsWith("satlab.grader.course.")) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
                if (in == null) {
                    throw new ClassNotFoundException(name);
                }
                byte[] bytes = in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
