package satlab.grader.worker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import satlab.grader.compile.SubmissionCompiler;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.SourceFile;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;

/** Compiles and runs submissions in a worker JVM, which it replaces whenever that dies, hangs or wears out. */
public final class Worker implements AutoCloseable {
    private static final Duration COMPILE_LIMIT = Duration.ofSeconds(90);

    // Only for a JVM so wedged that its own watchdog is silent.
    private static final Duration RUN_LIMIT = Duration.ofMinutes(30);

    // The compiler's and JUnit's caches grow a little with each.
    private static final int SUBMISSIONS_IN_A_LIFE = 100;

    private final Jail jail;
    private WorkerProcess process;
    private Build loaded;
    private int submissions;
    private boolean strained;

    /** Starts the JVM, and does not wait for it. */
    public Worker() {
        this(false, warning -> {});
    }

    /** Also says whether bubblewrap is a must, and whom to tell if it is installed and does not start. */
    public Worker(boolean requireBubblewrap, Consumer<String> warnings) {
        SubmissionCompiler.requireJdk();
        jail = new Jail(requireBubblewrap, warnings);
        process = new WorkerProcess(jail);
        if (requireBubblewrap) {
            process.jailed();
        }
    }

    /** Names the containment that is on. */
    public List<String> layers() {
        List<String> layers = new ArrayList<>(List.of("worker", "allowlist", "step-budget"));
        if (process.jailed()) {
            layers.add("bubblewrap");
        }
        return List.copyOf(layers);
    }

    /** Compiles the stages up to one. If that kills the compiler, it looks for the fewest files to do without. */
    public Build compile(List<SourceFile> submitted, int lastStage) {
        if (strained || submissions >= SUBMISSIONS_IN_A_LIFE) {
            replace();
        }
        submissions++;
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
            Message reply = process.ask(List.of(new Message.Compile(files, lastStage)), COMPILE_LIMIT);
            if (reply instanceof Message.Built built) {
                notes.addAll(built.build().notes());
                return new Build(built.build().classes(), notes, built.build().readings());
            }
            replace();
            why = "the compiler gave up (" + ((Message.Crashed) reply).why() + ")";
        }
        throw new IllegalStateException(why);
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
     */
    public Outcome run(Build build, String exercise, long seed, boolean hidden, List<String> replaced) {
        Message.Run run = new Message.Run(exercise, seed, hidden, List.copyOf(replaced));
        Message reply = ask(build, run);
        if (reply instanceof Message.Crashed) {
            // The cause may lie outside the submission, as when the machine runs short of memory.
            replace();
            reply = ask(build, run);
        }
        if (reply instanceof Message.Ran ran) {
            strained |= ran.strained();
            if (ran.stuck()) {
                replace();
            }
            return ran.outcome();
        }
        replace();
        throw new WorkerLost(
                "the worker was lost twice during " + exercise + " (" + ((Message.Crashed) reply).why() + ")");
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
        submissions = 0;
        strained = false;
    }
}
