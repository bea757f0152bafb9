package satlab.grader.skeleton;

import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import satlab.formats.BadInput;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.course.StageFile;

/**
 * What a release hands out.
 *
 * @param stages in ascending order, without the warm-up, which goes with stage 1
 * @param solved the last stage whose model answer goes with it, or 0
 */
record Scope(List<Integer> stages, int solved) {
    /** Returns the stages of which a rubric sets anything, and those that they build on. */
    static Scope everything(Rubric rubric) {
        return new Scope(
                List.copyOf(withFoundations(
                        rubric.exercises().stream().map(Exercise::stage).collect(Collectors.toSet()))),
                0);
    }

    /** Refuses stages that a student could not finish, and answers to stages that are not there. */
    static Scope of(Collection<Integer> stages, int solved) {
        SortedSet<Integer> needed = withFoundations(stages);
        if (!stages.containsAll(needed)) {
            throw new BadInput("these stages build on others; use --stage " + listed(needed));
        }
        if (solved != 0 && !needed.contains(Catalogue.stage(solved).number())) {
            throw new BadInput(
                    "stage " + solved + " is to be solved, but the release would have only --stage " + listed(needed));
        }
        return new Scope(List.copyOf(needed), solved);
    }

    /** Adds the stages whose classes the model answer of these calls, at any depth. */
    static SortedSet<Integer> withFoundations(Collection<Integer> stages) {
        SortedSet<Integer> needed = new TreeSet<>();
        for (int stage : stages) {
            needed.add(Math.max(stage, 1));
            for (StageFile file : Catalogue.stage(stage).files()) {
                String source = CourseSources.of(file);
                needed.addAll(withFoundations(Catalogue.files().stream()
                        .filter(other -> other.stage() < stage && source.contains(other.className()))
                        .map(StageFile::stage)
                        .collect(Collectors.toSet())));
            }
        }
        return needed;
    }

    static String listed(Collection<Integer> stages) {
        return stages.stream().map(String::valueOf).collect(Collectors.joining(","));
    }

    boolean has(StageFile file) {
        return has(file.stage());
    }

    boolean has(int stage) {
        return stages.contains(Math.max(stage, 1));
    }

    boolean solves(StageFile file) {
        return has(file) && Math.max(file.stage(), 1) <= solved;
    }

    List<Integer> electives() {
        return stages.stream()
                .filter(stage -> Catalogue.stage(stage).elective())
                .toList();
    }
}
