package satlab.grader.classroom;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import satlab.formats.BadInput;
import satlab.grader.collect.Collector;
import satlab.grader.course.Exercise;
import satlab.grader.course.StageFile;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.report.Format;
import satlab.grader.report.ReportJson;
import satlab.grader.report.Unmarked;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;

/** Brings each student's reports up to date, in parallel. A job holds one submission at a time, and keeps nothing. */
final class Marking {
    private final Plan plan;
    private final OutputFolder out;
    private final Progress progress;
    private final String terms;
    private final Queue<Student> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicInteger unchanged = new AtomicInteger();

    private Marking(Plan plan, OutputFolder out, Progress progress) throws IOException {
        this.plan = plan;
        this.out = out;
        this.progress = progress;
        this.terms = "grader " + Digest.ofGrader() + "\nplan " + Digest.of(List.of(plan.toString())) + "\n";
    }

    /** Returns how many students' reports were up to date already. */
    static int run(List<Student> students, Plan plan, OutputFolder out, int jobs, Progress progress)
            throws IOException {
        Marking marking = new Marking(plan, out, progress);
        marking.waiting.addAll(students);
        ExecutorService threads = Executors.newFixedThreadPool(jobs);
        Callable<Void> job = marking::work;
        try {
            for (Future<Void> finished : threads.invokeAll(Collections.nCopies(jobs, job))) {
                finished.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw new UncheckedIOException(failure);
            }
            throw e.getCause() instanceof BadInput refusal ? refusal : new IllegalStateException(e.getCause());
        } finally {
            threads.shutdownNow();
        }
        return marking.unchanged.get();
    }

    private Void work() throws IOException {
        try (Job job = new Job()) {
            for (Student student = waiting.poll(); student != null; student = waiting.poll()) {
                job.update(student);
                progress.step();
            }
        } finally {
            // What stops one job, such as a full disk, would stop them all.
            waiting.clear();
        }
        return null;
    }

    /** Collects a student's files, with a note for each thing that could make their mark unfair. */
    private Submission collect(Student student) {
        Submission found = Collector.collect(student.name(), student.parts());
        List<StageFile> wanted =
                plan.exercises().stream().map(Exercise::file).distinct().toList();
        List<String> missing = wanted.stream()
                .filter(file -> found.files().stream()
                        .noneMatch(source -> source.className().equals(file.className())))
                .map(StageFile::fileName)
                .toList();
        String lack = "missing from the upload: " + String.join(", ", missing);
        if (missing.size() == wanted.size()) {
            throw new BadInput(lack);
        }
        List<Note> notes = new ArrayList<>(found.notes());
        if (!missing.isEmpty()) {
            notes.add(Note.forReview(lack, Place.NONE));
        }
        if (student.late()) {
            notes.add(Note.forReview("handed in late; no points were taken off for that", Place.NONE));
        }
        return new Submission(found.name(), found.files(), notes);
    }

    /** One thread's grader, whose worker starts only if there is something to mark. */
    private final class Job implements AutoCloseable {
        private Grader grader;

        void update(Student student) throws IOException {
            Submission submission;
            try {
                submission = collect(student);
            } catch (BadInput e) {
                refuse(student, e.getMessage());
                return;
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                refuse(student, ownFault(student, e));
                return;
            }
            String inputs = terms + "submission " + Digest.of(submission) + "\n";
            if (isCurrent(student, inputs)) {
                return;
            }
            grader = grader == null ? new Grader() : grader;
            try {
                store(student, inputs, grader.grade(submission, plan), submission);
            } catch (BadInput e) {
                // About this machine, such as a missing compiler: never about a submission.
                throw e;
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                close();
                refuse(student, ownFault(student, e));
            }
        }

        private String ownFault(Student student, Throwable fault) {
            progress.warn(student.id() + ": " + fault);
            return "the grader itself failed (" + fault.getClass().getSimpleName() + "); run it again";
        }

        /** The stamp names the cause and not a submission, so the next run looks at the upload afresh. */
        private void refuse(Student student, String cause) throws IOException {
            String inputs = terms + "refusal " + Digest.of(List.of(student.name(), cause)) + "\n";
            if (!isCurrent(student, inputs)) {
                Submission nothing = new Submission(student.name(), List.of(), List.of());
                store(student, inputs, Unmarked.report(student.name(), plan, cause), nothing);
            }
        }

        private boolean isCurrent(Student student, String inputs) throws IOException {
            boolean current = out.isCurrent(student, inputs);
            unchanged.addAndGet(current ? 1 : 0);
            return current;
        }

        private void store(Student student, String inputs, Report report, Submission submission) throws IOException {
            out.store(student, inputs, ReportJson.write(report), Format.HTML.render(report, submission, false));
        }

        @Override
        public void close() {
            if (grader != null) {
                grader.close();
                grader = null;
            }
        }
    }
}
