package satlab.grader.cli;

import java.util.List;
import satlab.grader.collect.Collector;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.course.Stage;
import satlab.grader.course.StageFile;
import satlab.grader.mark.Plan;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;

/** The part of a checkout that counts: the stages that everyone does, and the electives that the student has begun. */
record Work(Submission checkout) {
    List<Integer> stages() {
        List<Integer> required =
                Plan.select(List.of(), List.of()).stream().map(Exercise::stage).toList();
        return Catalogue.files().stream()
                .filter(file -> required.contains(file.stage()) || (begun(file) && counts(file)))
                .map(StageFile::stage)
                .distinct()
                .toList();
    }

    /** Returns those stages' files and the student's own classes. */
    List<SourceFile> files() {
        List<Integer> stages = stages();
        return checkout.files().stream()
                .filter(source -> Catalogue.file(source.className())
                        .map(file -> stages.contains(file.stage()))
                        .orElse(true))
                .toList();
    }

    /** Plans the run that {@code grade} makes of some stages when it is given no other flag. */
    static Plan plan(List<Integer> stages) {
        return new Plan(Plan.select(stages, List.of()), Rubric.standard(), 1, Catalogue.instructorEdition(), false);
    }

    /** The warm-up is handed in only if it is worth something. */
    private static boolean counts(StageFile file) {
        return file.stage() != Stage.WARM_UP
                || Catalogue.stage(Stage.WARM_UP).exercises().stream()
                        .anyMatch(exercise -> Rubric.standard().of(exercise).points() > 0);
    }

    private boolean begun(StageFile file) {
        return checkout.files().stream()
                .anyMatch(source -> source.className().equals(file.className()) && !Collector.untouched(source));
    }
}
