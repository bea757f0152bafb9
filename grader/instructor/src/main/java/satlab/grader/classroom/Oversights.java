package satlab.grader.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.grader.classroom.folder.StoredRun;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.course.CourseFile.Deadline;

/** Finds a term's files that a run of one deadline would pass over, or take for its own by mistake. */
record Oversights(Setup setup, Consumer<String> warn) {
    /** Warns of sheets that nothing reads, and returns the deadline's checksum. One that lacks a sheet matches none. */
    String policy() throws IOException {
        if (setup.deadline().isEmpty()) {
            return "";
        }
        Deadline deadline = setup.deadline().get();
        warnOfStrays(deadline.adjustments().getParent());
        boolean whole = StoredRun.sheetsIn(deadline.adjustments()).stream().allMatch(this::isRead);
        return (whole ? "" : "part of ") + StoredRun.policyOf(deadline);
    }

    private void warnOfStrays(Path parent) throws IOException {
        if (parent == null || !Files.isDirectory(parent)) {
            return;
        }
        List<Path> known =
                setup.course().deadlines().stream().map(Deadline::adjustments).toList();
        try (Stream<Path> entries = Files.list(parent)) {
            Stream.concat(entries.filter(Files::isDirectory).sorted(), StoredRun.sheetsIn(parent).stream())
                    .filter(entry -> !known.contains(entry) && !isRead(entry))
                    .filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .forEach(entry -> warn.accept("no deadline reads " + entry + "; sheets belong in a folder that is"
                            + " named exactly as their deadline, such as " + known.get(0)));
        }
    }

    private boolean isRead(Path sheet) {
        Path wanted = sheet.toAbsolutePath().normalize();
        return setup.adjustments().stream()
                .map(given -> given.toAbsolutePath().normalize())
                .anyMatch(given -> given.equals(wanted) || given.equals(wanted.getParent()));
    }

    /** A roster lasts all term, but its times are of one deadline, and would make everyone early for the next. */
    void checkTimes(List<Entry> entries) {
        List<Entry> timed = entries.stream()
                .filter(entry -> entry.people().stream()
                        .anyMatch(person ->
                                person.seat().isEmpty() && !person.submitted().isEmpty()))
                .toList();
        Optional<ZonedDateTime> due = setup.lateness().due();
        if (timed.isEmpty() || due.isEmpty() || setup.deadline().isEmpty()) {
            return;
        }
        List<Deadline> others = setup.course().deadlines().stream()
                .filter(other ->
                        !other.equals(setup.deadline().get()) && other.due().isPresent())
                .toList();
        String column = setup.roster().orElseThrow() + ": its column \"submitted\" ";
        if (others.stream().anyMatch(other -> other.roster().equals(setup.roster()))) {
            throw new BadInput(column + "would serve several deadlines; give each a roster of its own");
        }
        others.stream()
                .filter(other -> other.due().get().isBefore(due.get()))
                .max(Comparator.comparing(other -> other.due().get().toInstant()))
                .filter(last -> 2 * countUpTo(timed, last.due().get()) > timed.size())
                .ifPresent(last -> warn.accept(column + "has mostly times from before " + last.name()
                        + " was due; if they are that deadline's, nobody counts as late here"));
    }

    private long countUpTo(List<Entry> entries, ZonedDateTime limit) {
        return entries.stream()
                .filter(entry -> entry.handIn(setup.lateness().zone()).submitted().readings().stream()
                        .anyMatch(time -> !time.isAfter(limit)))
                .count();
    }
}
