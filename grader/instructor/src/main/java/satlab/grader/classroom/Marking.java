package satlab.grader.classroom;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.grader.classroom.adjust.LateCount;
import satlab.grader.classroom.adjust.Score;
import satlab.grader.classroom.adjust.Scoring;
import satlab.grader.classroom.export.Result;
import satlab.grader.classroom.folder.Basis;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.upload.Digest;
import satlab.grader.classroom.upload.Upload;
import satlab.grader.collect.Collector;
import satlab.grader.course.Exercise;
import satlab.grader.course.StageFile;
import satlab.grader.mark.Grader;
import satlab.grader.mark.MachineFault;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.report.ClassRow;
import satlab.grader.report.FinalMark;
import satlab.grader.report.FinalMark.Change;
import satlab.grader.report.Unmarked;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;

/**
 * Brings each student's reports up to date, in parallel. A job holds one submission at a time, and keeps only its
 * results. A stored report is marked again only if its inputs changed; the final mark is worked out on every run.
 */
final class Marking {
    private final Plan plan;
    private final Scoring scoring;
    private final List<Entry> entries;
    private final OutputFolder out;
    private final Progress progress;
    private final Markers markers;
    private final Extras extras;
    private final String terms;
    private final Map<String, List<Entry>> byUpload;
    private final Queue<Upload> waiting = new ConcurrentLinkedQueue<>();
    private final Map<String, Result> results = new ConcurrentHashMap<>();
    private final Map<String, String> checksums = new ConcurrentHashMap<>();
    private final AtomicInteger unchanged = new AtomicInteger();

    Marking(
            Plan plan,
            Scoring scoring,
            List<Entry> entries,
            OutputFolder out,
            Progress progress,
            Markers markers,
            Extras extras)
            throws IOException {
        this.plan = plan;
        this.scoring = scoring;
        this.entries = entries;
        this.out = out;
        this.progress = progress;
        this.markers = markers;
        this.extras = extras;
        this.terms = "grader " + Digest.ofGrader() + "\nplan " + Digest.of(List.of(plan.toString())) + "\n";
        this.byUpload = entries.stream()
                .filter(entry -> entry.upload().isPresent())
                .collect(Collectors.groupingBy(entry -> entry.upload().get().id()));
    }

    /** Returns how many of the uploads needed no marking. */
    int run(List<Upload> uploads, int jobs) throws IOException {
        waiting.addAll(uploads);
        ExecutorService threads = Executors.newFixedThreadPool(jobs);
        Callable<Void> job = this::work;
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
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e.getCause());
        } finally {
            threads.shutdownNow();
        }
        return unchanged.get();
    }

    /** Returns a result for each entry, once every upload has been run. */
    List<Result> results() {
        return entries.stream()
                .map(entry -> entry.upload().isPresent() ? results.get(entry.id()) : unreported(entry, "no upload"))
                .toList();
    }

    /** Returns what the mark of each upload rests on, by the id of its row. */
    Map<String, Basis> bases(List<Result> all) {
        return all.stream().collect(Collectors.toMap(result -> result.entry().id(), this::basis));
    }

    private Basis basis(Result result) {
        FinalMark mark = result.score().mark();
        LateCount late = result.score().lateness();
        // Without the points before and after, which move with the automatic mark.
        List<String> byStaff = Stream.concat(
                        mark.changes().stream()
                                .filter(change ->
                                        change.kind() != Change.Kind.LATE && change.kind() != Change.Kind.EXTEND)
                                .map(change -> change.item() + " " + change.kind() + " " + change.value()),
                        mark.comments().stream().map(FinalMark.Comment::cost).filter(cost -> !cost.isEmpty()))
                .sorted()
                .toList();
        return new Basis(
                result.entry()
                        .upload()
                        .map(upload -> checksums.get(upload.id()))
                        .orElse(""),
                byStaff.isEmpty() ? "" : Digest.of(byStaff),
                late.extended(),
                late.waived(),
                result.total().isPresent() ? late.free() : 0,
                late.percent());
    }

    private Result unreported(Entry entry, String cause) {
        ClassRow row = ClassRow.of(entry.id(), Unmarked.report(entry.name(), plan, cause))
                .outOf(scoring.max());
        return new Result(entry, row, scoring.of(entry, Optional.empty()), false);
    }

    private Void work() throws IOException {
        try (Job job = new Job()) {
            for (Upload upload = waiting.poll(); upload != null; upload = waiting.poll()) {
                job.update(upload);
                progress.step();
            }
        } finally {
            // What stops one job, such as a full disk, would stop them all.
            waiting.clear();
        }
        return null;
    }

    /** Collects a student's files, with a note for each thing that could make their mark unfair. */
    private Submission collect(Upload upload) {
        Submission found = Collector.collect(upload.name(), upload.parts());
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
        if (found.files().stream().allMatch(file -> upload.isOfEarlierAttempt(file.path()))) {
            notes.add(Note.forReview("the latest attempt has no code, so an earlier one was marked", Place.NONE));
        }
        return found.withNotes(notes);
    }

    /** One thread's grader, whose worker starts only if there is something to mark. */
    private final class Job implements AutoCloseable {
        private Grader grader;

        void update(Upload upload) throws IOException {
            Submission submission;
            try {
                submission = collect(upload);
            } catch (BadInput e) {
                refuse(upload, e.getMessage());
                return;
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                fail(upload, e);
                return;
            }
            String inputs = inputs(upload, "submission", Digest.of(submission));
            Report report;
            try {
                report = stored(upload, inputs, markers::accepts)
                        .orElseGet(() -> markers.marker().mark(submission, plan, this::grader));
            } catch (BadInput e) {
                // About this machine, such as a missing compiler: never about a submission.
                throw e;
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                close();
                fail(upload, e);
                return;
            }
            store(upload, inputs, report, submission);
            extras.write(upload, byUpload.get(upload.id()), submission, report, this::grader);
        }

        private String inputs(Upload upload, String kind, String checksum) {
            checksums.put(upload.id(), checksum);
            return terms + kind + " " + checksum + "\n";
        }

        private Grader grader() {
            grader = grader == null ? markers.start().apply(progress::warn) : grader;
            return grader;
        }

        /** The stamp names the cause and not a submission, so the next run looks at the upload afresh. */
        private void refuse(Upload upload, String cause) throws IOException {
            String inputs = inputs(upload, "refusal", Digest.of(List.of(upload.name(), cause)));
            Report report =
                    stored(upload, inputs, any -> true).orElseGet(() -> Unmarked.report(upload.name(), plan, cause));
            store(upload, inputs, report, new Submission(upload.name(), List.of(), List.of()));
            extras.remove(upload);
        }

        /** The fault is not the student's, so no report tells them of it, and the next run marks them. */
        private void fail(Upload upload, Throwable fault) throws IOException {
            boolean machine = fault instanceof MachineFault;
            progress.warn(upload.id() + ": " + (machine ? fault.getMessage() : fault));
            String cause = machine
                    ? fault.getMessage()
                    : "the grader itself failed (" + fault.getClass().getSimpleName() + "); run it again";
            out.discard(upload.id());
            for (Entry entry : byUpload.get(upload.id())) {
                out.discard(entry.id());
                results.put(entry.id(), unreported(entry, cause));
            }
        }

        private Optional<Report> stored(Upload upload, String inputs, Predicate<Report> serves) throws IOException {
            Optional<Report> stored = out.isMarkedFrom(upload.id(), inputs)
                    ? out.report(upload.id()).filter(serves)
                    : Optional.empty();
            unchanged.addAndGet(stored.isPresent() ? 1 : 0);
            return stored;
        }

        private void store(Upload upload, String inputs, Report report, Submission submission) throws IOException {
            List<Entry> theirs = byUpload.get(upload.id());
            Optional<Report> marked =
                    Optional.of(report).filter(any -> Unmarked.cause(any).isEmpty());
            List<Score> scores = new ArrayList<>();
            for (Entry listed : theirs) {
                Entry entry = listed.asMarked(submission);
                scoring.warnIfMoved(entry, () -> out.report(entry.id()), marked);
                Score score = scoring.of(entry, marked, submission);
                scores.add(score);
                out.store(entry.id(), inputs, report, submission, score.mark());
                results.put(
                        entry.id(),
                        new Result(entry, ClassRow.of(entry.id(), report).outOf(scoring.max()), score, true));
            }
            if (scores.stream().map(Score::penalty).distinct().count() > 1) {
                progress.warn(upload.id() + " is one upload, but lateness costs its members differently: "
                        + IntStream.range(0, theirs.size())
                                .mapToObj(at -> theirs.get(at).name() + " loses "
                                        + Points.format(scores.get(at).penalty()))
                                .collect(Collectors.joining(", "))
                        + "; each has their own extensions and free days");
            }
            if (theirs.stream().noneMatch(entry -> entry.id().equals(upload.id()))) {
                // A group's own folder keeps the mark for the next run, whoever its members are by then.
                out.store(
                        upload.id(),
                        inputs,
                        report,
                        submission,
                        FinalMark.shared(scores.stream().map(Score::mark).toList()));
            }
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
