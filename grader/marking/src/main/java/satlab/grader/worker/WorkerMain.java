package satlab.grader.worker;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import satlab.grader.compile.Compiled;
import satlab.grader.compile.SubmissionCompiler;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.StageFile;
import satlab.grader.host.Stacks;
import satlab.grader.meter.Meter;
import satlab.grader.meter.Printed;
import satlab.grader.rules.Reading;
import satlab.grader.rules.Rules;
import satlab.grader.sandbox.Library;
import satlab.grader.sandbox.Sandbox;
import satlab.grader.verdict.Status;

/** The worker JVM. It lives as long as its standard input is open, whatever a submission is doing. */
final class WorkerMain {
    /** The first byte that a worker writes, to show that it has started. */
    static final int HELLO = 'W';

    private static final long COMPILER_STACK_BYTES = 16L << 20;

    private final Channel channel;
    private final Library library = new Library();
    private final CompletableFuture<SuiteRunner> runner = new CompletableFuture<>();
    private SubmissionCompiler compiler;
    private Sandbox sandbox;

    private WorkerMain(Channel channel) {
        this.channel = channel;
    }

    public static void main(String[] args) throws IOException {
        // Submitted code cannot name the descriptor, and from here on System.out leads elsewhere.
        OutputStream pipe = new FileOutputStream(FileDescriptor.out);
        Printed.capture();
        Meter.install();
        pipe.write(HELLO);
        new WorkerMain(new Channel(System.in, pipe)).serve();
    }

    private void serve() {
        ExecutorService compiling = thread(COMPILER_STACK_BYTES);
        ExecutorService running = thread(Stacks.DEEP_BYTES);
        compiling.execute(() -> compiler = new SubmissionCompiler());
        // JUnit and Vavr get ready on another core while the compiler works.
        runner.completeAsync(() -> new SuiteRunner(library), task -> new Thread(task).start());
        try {
            while (true) {
                Message request = channel.receive();
                (request instanceof Message.Compile ? compiling : running).execute(() -> answer(request));
            }
        } catch (IOException closed) {
            Runtime.getRuntime().halt(0);
        }
    }

    private static ExecutorService thread(long stackBytes) {
        return Executors.newSingleThreadExecutor(task -> new Thread(null, task, "worker", stackBytes));
    }

    private void answer(Message request) {
        try {
            if (request instanceof Message.Compile compile) {
                reply(new Message.Built(compile(compile)));
            } else if (request instanceof Message.Load load) {
                sandbox = new Sandbox(library, load.classes());
            } else if (request instanceof Message.Run run) {
                reply(new Message.Ran(run(run), Meter.strained(), false));
            }
        } catch (Throwable crash) {
            sandbox = null;
            reply(new Message.Crashed(String.valueOf(crash.getCause() == null ? crash : crash.getCause())));
            Runtime.getRuntime().halt(1);
        }
    }

    private Build compile(Message.Compile request) {
        sandbox = null;
        List<StageFile> wanted = Catalogue.files().stream()
                .filter(file -> file.stage() <= request.lastStage())
                .toList();
        Compiled<Map<String, Reading>> compiled = compiler.compile(request.files(), wanted, Rules::read);
        return new Build(compiled.classes(), compiled.notes(), compiled.inspection());
    }

    private Outcome run(Message.Run request) {
        Exercise exercise = Catalogue.exercise(request.exercise());
        List<Exercise> replaced =
                request.replaced().stream().map(Catalogue::exercise).toList();
        ClassLoader loader = replaced.isEmpty() ? sandbox.loader() : sandbox.loader(exercise, replaced);
        SuiteRunner suites = runner.join();
        Watchdog.watch(stuck -> reply(new Message.Ran(stuck, true, true)));
        Outcome outcome = suites.run(loader, exercise, request.seed(), request.hidden());
        Watchdog.rest();
        if (outcome.status() != Status.PASSED) {
            sandbox.reset();
        }
        return outcome;
    }

    private void reply(Message message) {
        try {
            channel.send(message);
        } catch (IOException closed) {
            Runtime.getRuntime().halt(0);
        }
    }
}
