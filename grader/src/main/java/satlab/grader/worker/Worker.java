package satlab.grader.worker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import satlab.grader.compile.SubmissionCompiler;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.SourceFile;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;

/** Compiles and runs submissions in a worker JVM, which it replaces whenever that dies, hangs or wears out. */
public final class Worker implements AutoCloseable {
    private static final Duration COMPILE_LIMIT = Duration.ofSeconds(90);
    private static final Duration RUN_LIMIT = Duration.ofSeconds(300);

    // The compiler's and JUnit's caches grow a little with each.
    private static final int SUBMISSIONS_IN_A_LIFE = 100;

    private WorkerProcess process;
    private Build loaded;
    private int submissions;
    private boolean strained;

    /** Starts the JVM, and does not wait for it. */
    public Worker() {
        SubmissionCompiler.requireJdk();
        process = new WorkerProcess();
    }

    /** Names the containment that is on. */
    public List<String> layers() {
        List<String> layers = new ArrayList<>(List.of("worker", "allowlist", "step-budget"));
        if (process.jailed()) {
            layers.add("bubblewrap");
        }
        return List.copyOf(layers);
    }

    /** Compiles the stages up to one. If that kills the compiler, it goes on without one file after another. */
    public Build compile(List<SourceFile> submitted, int lastStage) {
        if (strained || submissions >= SUBMISSIONS_IN_A_LIFE) {
            replace();
        }
        submissions++;
        List<SourceFile> files = new ArrayList<>(submitted);
        List<StageFile> suspects = new ArrayList<>(Catalogue.files());
        suspects.removeIf(file -> submitted.stream().noneMatch(source -> is(source, file)));
        List<Note> notes = new ArrayList<>();
        while (true) {
            loaded = null;
            Message reply = process.ask(List.of(new Message.Compile(List.copyOf(files), lastStage)), COMPILE_LIMIT);
            if (reply instanceof Message.Built built) {
                notes.addAll(built.build().notes());
                return new Build(built.build().classes(), notes, built.build().readings());
            }
            replace();
            String why = "the compiler gave up (" + ((Message.Crashed) reply).why() + ")";
            if (files.removeIf(source -> Catalogue.file(source.className()).isEmpty())) {
                notes.add(Note.forReview(why + ", so the helper files were left out", Place.NONE));
            } else if (suspects.isEmpty()) {
                throw new IllegalStateException(why);
            } else {
                StageFile latest = suspects.remove(suspects.size() - 1);
                files.replaceAll(source -> is(source, latest) ? SubmissionCompiler.refused(latest, why) : source);
                notes.add(Note.forReview(why + ", so this file was left out", new Place(latest.fileName(), 0)));
            }
        }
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
        return Outcome.lost(Status.ERROR, "the worker was lost: " + ((Message.Crashed) reply).why(), Place.NONE);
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

    private static boolean is(SourceFile source, StageFile file) {
        return source.className().equals(file.className());
    }

    private void replace() {
        process.stop();
        process = new WorkerProcess();
        loaded = null;
        submissions = 0;
        strained = false;
    }
}
