package satlab.grader.questions;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import satlab.grader.course.Catalogue;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Report;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Status;

/** Makes the questions for one student. */
@API(status = API.Status.MAINTAINED)
public final class Questions {
    /** How many there are, if enough exercises are solved. */
    public static final int FULL = 5;

    /** How many there are at the least, unless the exercises' calls cannot be written. */
    static final int FEWEST = 3;

    private Questions() {}

    /**
     * Asks about the exercises that count in a report. The same files, report and student get the same questions.
     *
     * @param student what tells them from their neighbours
     * @throws satlab.grader.mark.MachineFault if the machine is why there are none
     */
    public static List<Question> about(Grader grader, Submission submission, Report report, String student) {
        List<ExerciseResult> counted = report.exercises().stream()
                .filter(result -> result.max() > 0
                        && !Catalogue.exercise(result.name()).methods().isEmpty())
                .toList();
        // An exercise that passed only with the model answer's help is no standard for what is right.
        List<String> solved = counted.stream()
                .filter(result ->
                        result.status() == Status.PASSED && result.carried().isEmpty())
                .map(ExerciseResult::name)
                .toList();
        List<Repair> repairs = Repair.of(counted);
        List<ByHand> spare = counted.stream()
                .map(ExerciseResult::name)
                .sorted(Comparator.comparing(name -> !Subjects.isMain(name)))
                .map(ByHand::of)
                .toList();
        long seed = UUID.nameUUIDFromBytes((report.seed() + " " + student).getBytes(UTF_8))
                .getLeastSignificantBits();
        return grader.probe(new Composer(submission.files(), solved, repairs, spare, seed))
                .map(List::of)
                .orElse(List.of());
    }
}
