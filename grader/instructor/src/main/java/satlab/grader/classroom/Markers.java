package satlab.grader.classroom;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;

/**
 * Where a class's automatic marks come from.
 *
 * @param start starts a grader, given where its warnings go
 * @param bubblewrap whether a mark counts only if its code ran in bubblewrap
 */
record Markers(Marker marker, Function<Consumer<String>, Grader> start, boolean bubblewrap) {
    /** Marks one submission. Tests of who gets which mark use one that needs no worker. */
    interface Marker {
        Marker WORKER = (submission, plan, grader) -> grader.get().grade(submission, plan);

        Report mark(Submission submission, Plan plan, Supplier<Grader> grader);

        /** Makes a marker, for one plan, that marks each set of files once. */
        static Marker copying() {
            Map<List<SourceFile>, Report> marked = new ConcurrentHashMap<>();
            return (submission, plan, grader) -> marked.computeIfAbsent(
                            submission.files(), files -> WORKER.mark(submission, plan, grader))
                    .named(submission.name());
        }
    }

    /** Tells whether a stored report was contained as this run asks. */
    boolean accepts(Report stored) {
        return !bubblewrap || stored.layers().contains("bubblewrap");
    }
}
