package satlab.grader.skeleton;

import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import satlab.formats.BadInput;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Stage;
import satlab.grader.course.StageFile;

/**
 * What a release hands out.
 *
 * @param stages in ascending order
 * @param solved the last stage whose model answer goes with it, or 0
 */
record Scope(List<Integer> stages, int solved) {
    static Scope everything() {
        return new Scope(Catalogue.stages().stream().map(Stage::number).toList(), 0);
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
            needed.add(stage);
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

    List<StageFile> files() {
        return Catalogue.files().stream().filter(this::has).toList();
    }

    boolean has(StageFile file) {
        return stages.contains(file.stage());
    }

    boolean solves(StageFile file) {
        return has(file) && file.stage() <= solved;
    }

    List<Integer> electives() {
        return stages.stream()
                .filter(stage -> Catalogue.stage(stage).elective())
                .toList();
    }
}
