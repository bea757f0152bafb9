package satlab.grader.worker;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import satlab.grader.compile.Compiled;
import satlab.grader.compile.SubmissionCompiler;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.StageFile;
import satlab.grader.host.Stacks;
import satlab.grader.meter.Meter;
import satlab.grader.meter.Printed;
import satlab.grader.meter.Profile;
import satlab.grader.rules.Reading;
import satlab.grader.rules.Rules;
import satlab.grader.sandbox.Library;
import satlab.grader.sandbox.Sandbox;

/** The worker JVM. It lives as long as its standard input is open, whatever a submission is doing. */
final class WorkerMain {
    /** The first byte that a worker writes, to show that it has started. */
    static final int HELLO = 'W';

    /** The exit code of a worker that a request has brought down. */
    static final int CRASHED = 70;

    private static final long COMPILER_STACK_BYTES = 16L << 20;

    // So that the meter's limit on depth comes first. Only the part in use takes memory.
    private static final long STACK_BYTES = 3 * Stacks.DEEP_BYTES;

    // What fits in the rest of the heap depends on what the worker has done before.
    private static final long CROWDED_HEAP_BYTES = 192L << 20;

    private final Channel channel;
    private final Library library = new Library();
    private final ProbeLoader probes = new ProbeLoader(library);
    private final ExecutorService compiling =
            Executors.newSingleThreadExecutor(task -> new Thread(null, task, "compiler", COMPILER_STACK_BYTES));
    private final Future<SubmissionCompiler> compiler = compiling.submit(SubmissionCompiler::warm);
    private final Thread preparing = new Thread(this::prepare);
    private Sandbox sandbox;
    private final Map<String, List<Tally.Miss>> misses = new HashMap<>();

    private WorkerMain(Channel channel) {
        this.channel = channel;
    }

    public static void main(String[] args) throws IOException {
        // Submitted code cannot name the descriptors, and from here on System.in and System.out lead elsewhere.
        OutputStream pipe = new FileOutputStream(FileDescriptor.out);
        Channel channel = new Channel(System.in, pipe);
        Printed.capture();
        Meter.install();
        pipe.write(HELLO);
        new WorkerMain(channel).serve();
    }

    private void serve() {
        try {
            Message request = channel.receive();
            // Until now the other core was the command's. The suites get ready on it while the compiler works.
            preparing.start();
            while (true) {
                dispatch(request);
                request = channel.receive();
            }
        } catch (IOException closed) {
            Runtime.getRuntime().halt(0);
        } finally {
            Runtime.getRuntime().halt(CRASHED);
        }
    }

    private void dispatch(Message request) {
        if (request instanceof Message.Run
                || request instanceof Message.Explain
                || request instanceof Message.Inquire) {
            // A thread's stack and its thread-local values end with it.
            new Thread(null, () -> answer(request), "main", STACK_BYTES).start();
        } else if (request instanceof Message.Load || request instanceof Message.Weigh) {
            answer(request);
        } else {
            compiling.execute(() -> answer(request));
        }
    }

    private void prepare() {
        try {
            library.prepare();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The meter serves one thread at a time. */
    private void endPreparation() throws InterruptedException {
        preparing.interrupt();
        preparing.join();
    }

    private void answer(Message request) {
        try {
            if (request instanceof Message.Compile compile) {
                reply(new Message.Built(compile(compile)));
            } else if (request instanceof Message.Load load) {
                sandbox = Sandbox.forMarking(library, load.classes());
                misses.clear();
            } else if (request instanceof Message.Run run) {
                endPreparation();
                reply(new Message.Ran(run(run), spoilt()));
            } else if (request instanceof Message.Weigh weigh) {
                reply(new Message.Found(Profile.of(Catalogue.exercise(weigh.exercise())), false));
            } else if (request instanceof Message.Explain explain) {
                Watchdog.watch(
                        stuck -> reply(new Message.Crashed(stuck.failure().why())));
                Explanation found = explain(explain);
                Watchdog.rest();
                reply(new Message.Found(found, spoilt()));
            } else if (request instanceof Message.Inquire inquire) {
                endPreparation();
                Watchdog.watch(
                        stuck -> reply(new Message.Crashed(stuck.failure().why())));
                Serializable found = probes.run(inquire.packageName(), inquire.probe(), compiler.get());
                Watchdog.rest();
                reply(new Message.Found(found, spoilt()));
            }
        } catch (Throwable crash) {
            try {
                sandbox = null;
                reply(new Message.Crashed(String.valueOf(crash.getCause() == null ? crash : crash.getCause())));
            } finally {
                Runtime.getRuntime().halt(CRASHED);
            }
        }
    }

    private Build compile(Message.Compile request) throws InterruptedException, ExecutionException {
        sandbox = null;
        List<StageFile> wanted = Catalogue.files().stream()
                .filter(file -> file.stage() <= request.lastStage())
                .toList();
        Compiled<Map<String, Reading>> compiled = compiler.get().compile(request.files(), wanted, Rules::read);
        return new Build(compiled.classes(), compiled.notes(), compiled.inspection());
    }

    private Outcome run(Message.Run request) {
        Exercise exercise = Catalogue.exercise(request.exercise());
        List<Exercise> replaced =
                request.replaced().stream().map(Catalogue::exercise).toList();
        ClassLoader loader = replaced.isEmpty() ? sandbox.loader() : sandbox.loader(exercise, replaced);
        Watchdog.watch(stuck -> reply(new Message.Ran(stuck, true)));
        Tally tally = new Tally();
        Outcome outcome = SuiteRunner.run(loader, exercise, request.seed(), request.hidden(), tally);
        Watchdog.rest();
        if (replaced.isEmpty()) {
            misses.put(exercise.name(), tally.misses());
        }
        return outcome;
    }

    private Explanation explain(Message.Explain request) {
        Exercise exercise = Catalogue.exercise(request.exercise());
        List<Tally.Miss> found = misses.getOrDefault(exercise.name(), List.of());
        try {
            return found.isEmpty()
                    ? Explanation.NONE
                    : Inquest.into(sandbox.trace(exercise), exercise, found, request.faulty());
        } catch (RuntimeException untraceable) {
            // Such as a method that has grown too large for a class file.
            return Explanation.NONE;
        }
    }

    private static boolean spoilt() {
        return Meter.strained() || Runtime.getRuntime().totalMemory() > CROWDED_HEAP_BYTES;
    }

    private void reply(Message message) {
        try {
            channel.send(message);
        } catch (IOException closed) {
            Runtime.getRuntime().halt(0);
        }
    }
}
