package satlab.grader.worker;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import satlab.grader.compile.SubmissionCompiler;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.meter.Profile;
import satlab.grader.source.SourceFile;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;

/** Compiles and runs submissions in a worker JVM, which it replaces whenever that dies, hangs or wears out. */
@API(status = API.Status.MAINTAINED)
public final class Worker implements AutoCloseable {
    // The limits are processor time, so that a busy machine cannot change a mark.
    private static final Duration COMPILE_LIMIT = Duration.ofSeconds(90);

    // Only for a JVM so wedged that its own watchdog is silent.
    private static final Duration RUN_LIMIT = Duration.ofMinutes(10);

    // The compiler's caches grow a little with each.
    private static final int SUBMISSIONS_IN_A_LIFE = 100;

    private final Jail jail;
    private WorkerProcess process;
    private Build loaded;
    private int submissions;

    /** Starts the JVM, and does not wait for it. */
    public Worker() {
        this(false, warning -> {});
    }

    /** Also says whether bubblewrap is a must, and whom to tell if it is installed and does not start. */
    public Worker(boolean requireBubblewrap, Consumer<String> warnings) {
        this(new Jail(WorkerCommand.bubblewrap(), requireBubblewrap, warnings));
    }

    Worker(Jail jail) {
        SubmissionCompiler.requireJdk();
        this.jail = jail;
        process = new WorkerProcess(jail);
        if (jail.required()) {
            twice("starting", () -> process.jailed());
        }
    }

    /** Lets the first worker's JVM start while a command that marks one submission is still reading its flags. */
    public static void startEarly() {
        WorkerProcess.startEarly();
    }

    /** Names the containment that is on. */
    public List<String> layers() {
        List<String> layers = new ArrayList<>(List.of("worker", "allowlist", "step-budget"));
        if (twice("starting", () -> process.jailed())) {
            layers.add("bubblewrap");
        }
        return List.copyOf(layers);
    }

    /**
     * Compiles the stages up to one. If that brings the compiler down, it looks for the fewest files to do without.
     *
     * @throws WorkerLost if the machine is to blame
     */
    public Build compile(List<SourceFile> submitted, int lastStage) {
        if (++submissions > SUBMISSIONS_IN_A_LIFE) {
            replace();
        }
        loaded = null;
        String why = "";
        for (List<SourceFile> leftOut : suspects(submitted, lastStage)) {
            List<SourceFile> files = new ArrayList<>(submitted);
            List<Note> notes = new ArrayList<>();
            for (SourceFile file : leftOut) {
                files.remove(file);
                Optional<StageFile> stageFile = Catalogue.file(file.className());
                if (stageFile.isPresent()) {
                    files.add(SubmissionCompiler.refused(stageFile.get(), why));
                }
                notes.add(Note.forReview(why + ", so this file was left out", new Place(file.fileName(), 0)));
            }
            Message reply = twice(
                    "compiling", () -> process.ask(List.of(new Message.Compile(files, lastStage)), COMPILE_LIMIT));
            if (reply instanceof Message.Built built) {
                notes.addAll(built.build().notes());
                return new Build(built.build().classes(), notes, built.build().readings());
            }
            replace();
            why = "the compiler gave up (" + ((Message.Crashed) reply).why() + ")";
        }
        throw new WorkerLost(why + ", even with none of the submitted files");
    }

    /** Lists the sets of files to leave out, in the order to try: none, each alone, then more from the last back. */
    private static List<List<SourceFile>> suspects(List<SourceFile> submitted, int lastStage) {
        List<List<SourceFile>> alone = new ArrayList<>();
        for (StageFile file : Catalogue.files()) {
            if (file.stage() <= lastStage) {
                alone.add(
                        0,
                        submitted.stream()
                                .filter(source -> source.className().equals(file.className()))
                                .toList());
            }
        }
        alone.add(submitted.stream()
                .filter(source -> Catalogue.file(source.className()).isEmpty())
                .toList());
        alone.removeIf(List::isEmpty);
        // Twice with every file, since a worker can die of something that is no fault of the submission's.
        List<List<SourceFile>> suspects = new ArrayList<>(List.of(List.of(), List.of()));
        suspects.addAll(alone);
        for (int count = 2; count <= alone.size(); count++) {
            suspects.add(alone.subList(0, count).stream().flatMap(List::stream).toList());
        }
        suspects.add(submitted);
        return suspects;
    }

    /**
     * Runs an exercise's tests.
     *
     * @param replaced the exercises for which the model answer stands in
     * @throws WorkerLost if the machine is to blame
     */
    public Outcome run(Build build, String exercise, long seed, boolean hidden, List<String> replaced) {
        Message.Run run = new Message.Run(exercise, seed, hidden, List.copyOf(replaced));
        boolean used = process.used();
        Message reply = twice("running " + exercise, () -> ask(build, run));
        if (reply instanceof Message.Crashed
                || (used
                        && reply instanceof Message.Ran ran
                        && ran.spoilt()
                        && !ran.outcome().groups().isEmpty())) {
            // Near a limit, only a worker that has done nothing else gives everyone the same room. And only a crash
            // that repeats is this submission's doing.
            replace();
            reply = twice("running " + exercise, () -> ask(build, run));
        }
        if (reply instanceof Message.Ran ran) {
            if (ran.spoilt()) {
                replace();
            }
            return ran.outcome();
        }
        String why = ((Message.Crashed) reply).why();
        replace();
        if (!runsWithoutSubmission(run)) {
            replace();
            throw new WorkerLost("the worker crashes on " + exercise + " whatever is submitted (" + why + ")");
        }
        return Outcome.lost(Status.ERROR, "this code brought the worker down twice (" + why + ")", Place.NONE);
    }

    /**
     * Looks into the failure of an exercise that has been run on the current build.
     *
     * @param faulty the other exercises that are known to fail
     */
    public Explanation explain(String exercise, Set<String> faulty) {
        return askAside(new Message.Explain(exercise, Set.copyOf(faulty)))
                .map(Explanation.class::cast)
                .orElse(Explanation.NONE);
    }

    /** Finds where the steps went of the exercise that was run last. */
    public Optional<Profile.Steps> weigh(String exercise) {
        return askAside(new Message.Weigh(exercise)).map(Profile.Steps.class::cast);
    }

    /** No mark depends on the answer, so there is none if the worker has been replaced since, or goes down now. */
    private Optional<Serializable> askAside(Message request) {
        if (loaded == null) {
            return Optional.empty();
        }
        Message reply;
        try {
            reply = process.ask(List.of(request), COMPILE_LIMIT);
        } catch (WorkerLost lost) {
            reply = new Message.Crashed(lost.getMessage());
        }
        if (!(reply instanceof Message.Found found) || found.spoilt()) {
            replace();
        }
        return reply instanceof Message.Found found ? Optional.of(found.answer()) : Optional.empty();
    }

    /**
     * Runs a probe, and returns its answer unless it brought the worker down.
     *
     * @throws WorkerLost if the machine is to blame
     */
    @SuppressWarnings("unchecked") // The answer is what that probe returned.
    public <R extends Serializable> Optional<R> probe(Probe<R> probe) {
        Message request = new Message.Inquire(probe.getClass().getPackageName(), ProbeLoader.pack(probe));
        loaded = null;
        Message reply = twice("running a probe", () -> process.ask(List.of(request), COMPILE_LIMIT));
        if (!(reply instanceof Message.Found found) || found.spoilt()) {
            replace();
        }
        return reply instanceof Message.Found found ? Optional.of((R) found.answer()) : Optional.empty();
    }

    /** The control: the same tests on an empty submission. */
    private boolean runsWithoutSubmission(Message.Run run) {
        Build empty = compile(List.of(), Catalogue.exercise(run.exercise()).stage());
        return twice("running " + run.exercise(), () -> ask(empty, run)) instanceof Message.Ran;
    }

    /** Tries once more if the worker is lost. Either way there is a worker for the next request. */
    private <T> T twice(String doing, Supplier<T> request) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
        try {
            return request.get();
        } catch (WorkerLost once) {
            replace();
        }
        try {
            return request.get();
        } catch (WorkerLost again) {
            replace();
            throw new WorkerLost(again.getMessage() + ", twice, while " + doing);
        }
    }

    @Override
    public void close() {
        process.stop();
    }

    @SuppressWarnings("ReferenceEquality") // Comparing contents would cost more than sending them again.
    private Message ask(Build build, Message.Run run) {
        List<Message> requests = loaded == build ? List.of(run) : List.of(new Message.Load(build.classes()), run);
        loaded = build;
        return process.ask(requests, RUN_LIMIT);
    }

    private void replace() {
        process.stop();
        process = new WorkerProcess(jail);
        loaded = null;
        submissions = 1;
    }
}
