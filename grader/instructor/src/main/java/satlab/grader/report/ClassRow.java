package satlab.grader.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.mark.StageResult;
import satlab.grader.report.view.Tone;
import satlab.grader.report.view.Words;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Status;

/**
 * What the class page needs of one report. It is small, and the course's own words in it are interned, so a whole
 * class fits in memory where its reports would not.
 *
 * @param id the student's folder under {@code students/}
 * @param cause why nothing could be marked, if so
 * @param review the reasons for an instructor to look at it, if any
 * @param recoverable the points lost by exercises that call a failing one, which is the most that {@code
 *     --carry-forward} can give back; 0 if it was on
 * @param wrongExamples those of the student's own examples that the contract refuses
 */
@API(status = API.Status.MAINTAINED)
public record ClassRow(
        String id,
        String name,
        double score,
        double max,
        List<Part> stages,
        List<Slip> slips,
        Optional<String> cause,
        List<String> review,
        String run,
        double recoverable,
        List<Slip> wrongExamples) {
    private static final int MOST_NOTES = 5;
    private static final int LONGEST_REASON = 300;

    /** The marks of one stage. */
    public record Part(int stage, String title, double score, double max, List<Mark> exercises) {}

    /** How one exercise went. */
    public record Mark(String exercise, Tone tone) {}

    /** A known misconception, or a broken rule, in the same words for everyone who has it. */
    public record Slip(Tone tone, String exercise, String text) {}

    /** Makes a row with nothing to recover. */
    public ClassRow(
            String id,
            String name,
            double score,
            double max,
            List<Part> stages,
            List<Slip> slips,
            Optional<String> cause,
            List<String> review,
            String run) {
        this(id, name, score, max, stages, slips, cause, review, run, 0, List.of());
    }

    /** Sums up a report, which may be an {@link Unmarked} one. */
    public static ClassRow of(String id, Report report) {
        Optional<String> cause = Unmarked.cause(report);
        return new ClassRow(
                id,
                report.submission(),
                report.score(),
                report.max(),
                report.stages().stream().map(ClassRow::part).toList(),
                slips(report),
                cause,
                review(report, cause.isEmpty()),
                (cause.isEmpty() ? Words.run(report) : "").intern(),
                Points.round(report.exercises().stream()
                        .filter(exercise -> !report.carryForward()
                                && !exercise.failingCallees().isEmpty())
                        .mapToDouble(exercise -> exercise.max() - exercise.score())
                        .sum()),
                WrongExamples.of(report));
    }

    /** Returns this row for a deadline whose manual items raise the maximum. */
    public ClassRow outOf(double maximum) {
        return new ClassRow(id, name, score, maximum, stages, slips, cause, review, run, recoverable, wrongExamples);
    }

    /** Returns the score of each stage, in the course's order. */
    public List<Double> stageScores() {
        return stages.stream().map(Part::score).toList();
    }

    /** Returns the address of the student's page, relative to the class page. */
    public String href() {
        return "students/" + URLEncoder.encode(Words.line(id), UTF_8).replace("+", "%20") + "/report.html";
    }

    private static Part part(StageResult stage) {
        List<Mark> marks = stage.exercises().stream()
                .map(exercise -> new Mark(exercise.name().intern(), Tone.of(exercise)))
                .toList();
        return new Part(stage.stage(), stage.title().intern(), stage.score(), stage.max(), marks);
    }

    private static List<Slip> slips(Report report) {
        List<Slip> slips = new ArrayList<>();
        for (ExerciseResult exercise : report.exercises()) {
            String name = exercise.name().intern();
            // An exercise that calls a failing one may only be showing that one's mistake.
            exercise.failure()
                    .map(Failure::mistake)
                    .filter(mistake ->
                            !mistake.isEmpty() && exercise.blockedBy().isEmpty())
                    .ifPresent(mistake -> slips.add(new Slip(Tone.BAD, name, mistake.intern())));
            for (String rule : Words.rules(exercise)) {
                slips.add(new Slip(Tone.RULE, name, ("breaks the rule " + rule).intern()));
            }
        }
        return List.copyOf(slips);
    }

    private static List<String> review(Report report, boolean marked) {
        List<String> reasons = new ArrayList<>();
        List<String> told = new ArrayList<>();
        for (Status status : List.of(Status.FORBIDDEN, Status.NOT_COMPILED)) {
            List<ExerciseResult> hit = report.exercises().stream()
                    .filter(exercise -> marked && exercise.status() == status)
                    .toList();
            if (!hit.isEmpty()) {
                String names =
                        Words.subject(hit.stream().map(ExerciseResult::name).toList());
                reasons.add(Words.capitalised(Words.status(status)) + " (" + names + "): " + detail(hit.get(0)));
                if (status == Status.FORBIDDEN) {
                    told.add(detail(hit.get(0)));
                }
            }
        }
        if (marked && reasons.isEmpty() && report.score() == 0 && report.max() > 0) {
            reasons.add("No points at all: check that the right files were handed in.");
        }
        List<Note> notes = report.notes().stream()
                .filter(Note::review)
                .filter(note -> told.stream().noneMatch(note.text()::endsWith))
                .toList();
        notes.stream().limit(MOST_NOTES).forEach(note -> reasons.add(note.toString()));
        if (notes.size() > MOST_NOTES) {
            reasons.add(Words.count(notes.size() - MOST_NOTES, "more note"));
        }
        return reasons.stream()
                .map(reason -> Words.line(Words.cut(reason, LONGEST_REASON)))
                .toList();
    }

    private static String detail(ExerciseResult exercise) {
        return exercise.failure().map(Failure::why).orElse(exercise.message());
    }
}
