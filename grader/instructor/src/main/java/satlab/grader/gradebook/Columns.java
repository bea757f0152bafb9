package satlab.grader.gradebook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import satlab.formats.BadInput;
import satlab.grader.classroom.folder.MarksFolder;
import satlab.grader.classroom.folder.StoredRun;
import satlab.grader.collect.FileNames;
import satlab.grader.course.CourseFile;
import satlab.grader.gradebook.Term.Deadline;
import satlab.grader.report.view.Words;

/**
 * The deadlines that a gradebook joins, and how much each counts.
 *
 * @param course {@link CourseFile#NONE} unless they are its deadlines
 * @param pending the course's deadlines that count towards the maximum, and have no marks yet
 */
record Columns(List<Deadline> deadlines, CourseFile course, List<String> pending) {
    Columns {
        double sum = deadlines.stream()
                .filter(deadline -> !deadline.bonus())
                .mapToDouble(Deadline::weight)
                .sum();
        if (!deadlines.stream().allMatch(deadline -> deadline.weight() >= 0 && deadline.weight() < Integer.MAX_VALUE)
                || sum == 0) {
            throw new BadInput("the weights must be 0 or more, and not all 0 or a bonus");
        }
    }

    /** Takes those of the course file that have been marked. {@code weights}, if any, is for all of the file's. */
    static Columns of(CourseFile course, List<Double> weights, Consumer<String> warn) throws IOException {
        checkCount(weights, course.deadlines().size(), "deadline");
        List<Deadline> deadlines = new ArrayList<>();
        List<String> pending = new ArrayList<>();
        for (int at = 0; at < course.deadlines().size(); at++) {
            CourseFile.Deadline planned = course.deadlines().get(at);
            double weight = weights.isEmpty() ? planned.weight() : weights.get(at);
            if (!Files.exists(planned.marks())) {
                warn.accept(
                        planned.name() + " has no marks in " + planned.marks() + " yet, so the total leaves it out");
                if (!planned.bonus() && weight > 0) {
                    pending.add(planned.name());
                }
                continue;
            }
            MarksFolder folder = MarksFolder.read(planned.marks(), warn);
            if (!folder.deadline().orElse(planned.name()).equalsIgnoreCase(planned.name())) {
                throw new BadInput(planned.marks() + " holds the marks of "
                        + folder.deadline().orElseThrow()
                        + ", not of " + planned.name() + "; move it away, or mark " + planned.name()
                        + " into it with --replace");
            }
            warnIfOlder(folder, planned, warn);
            deadlines.add(new Deadline(planned.name(), weight, planned.bonus(), folder));
        }
        if (deadlines.isEmpty()) {
            throw new BadInput("no deadline has been marked yet; begin with: grade-class DOWNLOAD --deadline "
                    + course.deadlines().get(0).name());
        }
        return new Columns(deadlines, course, pending);
    }

    /** Takes these folders. If each was marked as a deadline of the course, it counts as the course file says. */
    static Columns of(List<Path> paths, CourseFile course, List<Double> weights, Consumer<String> warn)
            throws IOException {
        checkCount(weights, paths.size(), "folder");
        List<MarksFolder> folders = new ArrayList<>();
        for (Path path : paths) {
            MarksFolder folder = MarksFolder.read(path, warn);
            for (MarksFolder earlier : folders) {
                if (Files.isSameFile(earlier.path(), path)) {
                    throw new BadInput(path + " is given twice; --weights makes a deadline count more");
                }
            }
            folders.add(folder);
        }
        List<CourseFile.Deadline> planned = folders.stream()
                .flatMap(folder -> planned(folder, course).stream())
                .distinct()
                .toList();
        boolean courses = planned.size() == folders.size();
        if (!courses && !planned.isEmpty() && weights.isEmpty()) {
            warn.accept("not every folder is one deadline of the course file, so all count the same; give --weights");
        }
        List<String> names = paths.stream()
                .map(folder -> FileNames.of(folder.toAbsolutePath().normalize()))
                .toList();
        List<Deadline> deadlines = new ArrayList<>();
        for (int at = 0; at < folders.size(); at++) {
            String name = names.get(at);
            double weight = !weights.isEmpty()
                    ? weights.get(at)
                    : courses ? planned.get(at).weight() : 1;
            if (courses) {
                warnIfOlder(folders.get(at), planned.get(at), warn);
                name = planned.get(at).name();
            } else if (Collections.frequency(names, name) > 1) {
                name += " " + (at + 1);
            }
            deadlines.add(new Deadline(name, weight, courses && planned.get(at).bonus(), folders.get(at)));
        }
        return new Columns(deadlines, courses ? course : CourseFile.NONE, List.of());
    }

    private static Optional<CourseFile.Deadline> planned(MarksFolder folder, CourseFile course) {
        return course.deadlines().stream()
                .filter(deadline ->
                        deadline.name().equalsIgnoreCase(folder.deadline().orElse("")))
                .findFirst();
    }

    private static void warnIfOlder(MarksFolder folder, CourseFile.Deadline planned, Consumer<String> warn)
            throws IOException {
        if (folder.deadline().isEmpty()) {
            warn.accept(folder.path() + " was marked without --deadline, so the course file's terms may not be in it");
        } else if (!folder.run().orElseThrow().policy().equals(StoredRun.policyOf(planned))) {
            warn.accept("the terms or the adjustments of " + planned.name() + " have changed since it was marked, and"
                    + " the gradebook lacks that; run grade-class for it again");
        }
    }

    private static void checkCount(List<Double> weights, int wanted, String what) {
        if (!weights.isEmpty() && weights.size() != wanted) {
            throw new BadInput("--weights has " + Words.count(weights.size(), "number") + " for "
                    + Words.count(wanted, what) + "; give one for each, as 1,1,2.5");
        }
    }
}
