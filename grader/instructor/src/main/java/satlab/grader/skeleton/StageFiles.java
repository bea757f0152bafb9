package satlab.grader.skeleton;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.course.StageFile;

/**
 * The stage files of one release.
 *
 * @param released their text as students get it; a file that is left with nothing to do or to call is not among them
 * @param secrets what was taken out of them, and the answers of the stages that are not released
 * @param absent the skipped exercises of which students get nothing
 */
record StageFiles(Map<StageFile, String> released, List<Secret> secrets, List<Exercise> absent) {
    static StageFiles of(Function<StageFile, String> models, Rubric rubric, Scope scope) {
        Map<StageFile, String> sources = new LinkedHashMap<>();
        Catalogue.files().forEach(file -> sources.put(file, models.apply(file)));
        Set<Needs.Member> given = Needs.of(sources, rubric);
        List<Exercise> absent = Catalogue.exercises().stream()
                .filter(exercise -> !rubric.sets(exercise))
                .filter(exercise ->
                        given.stream().noneMatch(member -> member.exercise().equals(Optional.of(exercise))))
                .toList();
        Map<StageFile, String> released = new LinkedHashMap<>();
        List<Secret> secrets = new ArrayList<>();
        sources.forEach((file, solved) -> {
            Stubber.Stubbed stubbed = new Stubber(file, solved, rubric, given, scope.solves(file)).stub();
            secrets.addAll(stubbed.secrets());
            boolean used = !Catalogue.stage(file.stage()).elective()
                    || Catalogue.exercises().stream()
                            .anyMatch(exercise -> exercise.file().equals(file) && !absent.contains(exercise));
            if (scope.has(file) && used) {
                released.put(file, stubbed.text());
            }
        });
        return new StageFiles(released, secrets, absent);
    }

    /** Tells whether students get any file of a stage. */
    boolean has(int stage) {
        return released.keySet().stream().anyMatch(file -> file.stage() == stage);
    }
}
