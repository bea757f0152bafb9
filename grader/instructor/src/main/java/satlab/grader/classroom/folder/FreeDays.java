package satlab.grader.classroom.folder;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.grader.classroom.adjust.Lateness.Balance;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.roster.Join;
import satlab.grader.course.CourseFile;
import satlab.grader.course.CourseFile.Deadline;

/**
 * The free late days that each student has left at a deadline. No balance is stored: it is worked out from how late
 * they were in the earlier marks folders, so an extension that is granted later gives the days back. Each member of a
 * pair spends their own.
 */
@API(status = API.Status.INTERNAL)
public final class FreeDays {
    private final int allowed;
    private final Rulings rulings;
    private final List<Entry> entries;
    private final Consumer<String> warn;
    private final List<Deadline> earlier = new ArrayList<>();
    private String gap = "";
    private Map<String, Balance> byId;

    /** Warns at once of an earlier folder that is absent. The others are read only if somebody is late. */
    public FreeDays(CourseFile course, Deadline deadline, List<Entry> entries, Consumer<String> warn) {
        this.allowed = course.late().freeDays();
        this.rulings = Rulings.of(course.students());
        this.entries = entries;
        this.warn = warn;
        List<Deadline> before =
                inOrder(course).takeWhile(other -> !other.equals(deadline)).toList();
        for (Deadline other : spending(course).stream().filter(before::contains).toList()) {
            if (FileSet.isUnfinished(other.marks())) {
                lacks(other, "is unfinished");
            } else if (!Files.isRegularFile(other.marks().resolve(MarksFolder.GRADES))) {
                lacks(other, "is absent");
            } else {
                earlier.add(other);
            }
        }
    }

    /** Returns the deadlines at which free days are spent, earliest first. */
    private static List<Deadline> spending(CourseFile course) {
        return inOrder(course)
                .filter(deadline -> deadline.late().cost(1) > 0 && course.late().freeDays() > 0)
                .toList();
    }

    private static Stream<Deadline> inOrder(CourseFile course) {
        return course.deadlines().stream()
                .filter(deadline -> deadline.due().isPresent())
                .sorted(Comparator.comparing(
                        deadline -> deadline.due().orElseThrow().toInstant()));
    }

    private void lacks(Deadline deadline, String how) {
        gap = "the marks folder of " + deadline.name() + " " + how;
        warn.accept(deadline.marks() + " " + how + ", so it is unknown who spent free days on " + deadline.name()
                + ", and nothing that they might cover is taken off; mark " + deadline.name() + ", then this again");
    }

    public synchronized Balance of(Entry entry) {
        byId = byId == null ? balances() : byId;
        return byId.get(entry.id());
    }

    private record Past(String name, boolean hadRoster, List<Mark> marks) {}

    private List<Past> read() {
        List<Past> pasts = new ArrayList<>();
        for (Deadline deadline : earlier) {
            try {
                MarksFolder folder = MarksFolder.read(deadline.marks(), warn);
                if (folder.deadline().orElse(deadline.name()).equalsIgnoreCase(deadline.name())) {
                    pasts.add(new Past(deadline.name(), folder.hadRoster(), folder.owned()));
                } else {
                    lacks(deadline, "holds another deadline's marks");
                }
            } catch (BadInput e) {
                warn.accept(e.getMessage());
                lacks(deadline, "cannot be read");
            }
        }
        return pasts;
    }

    private Map<String, Balance> balances() {
        List<Past> pasts = read();
        List<List<Identity>> lists = new ArrayList<>();
        pasts.forEach(past -> lists.add(past.marks().stream().map(Mark::who).toList()));
        lists.add(entries.stream().map(Entry::identity).toList());
        Map<String, Balance> balances = new HashMap<>();
        List<Identity> everybody = lists.stream().flatMap(List::stream).toList();
        for (Join.Same same :
                Join.of(lists, rulings.about(everybody, later -> {}).joins())) {
            Map<Integer, Integer> rows = new HashMap<>();
            same.places().forEach(place -> rows.put(place.list(), place.row()));
            if (rows.containsKey(pasts.size())) {
                List<Identity> known = same.places().stream()
                        .map(place -> lists.get(place.list()).get(place.row()))
                        .toList();
                balances.put(
                        entries.get(rows.get(pasts.size())).id(),
                        balance(same, pasts, rows, rulings.vouchesFor(known)));
            }
        }
        return balances;
    }

    private Balance balance(Join.Same same, List<Past> pasts, Map<Integer, Integer> rows, boolean vouched) {
        if (same.unsure() || same.tie() == Join.Tie.LIKE_NAME) {
            return new Balance(allowed, 0, "it is not sure who they were at the earlier deadlines");
        }
        int left = allowed;
        String doubt = gap;
        for (int at = 0; at < pasts.size(); at++) {
            Past past = pasts.get(at);
            Optional<Mark> mark = Optional.ofNullable(rows.get(at)).map(past.marks()::get);
            OptionalInt days = mark.map(Mark::daysToCover).orElse(OptionalInt.of(0));
            if (days.isEmpty()) {
                doubt = "it is unknown how late they were for " + past.name();
            } else if (!vouched && mark.map(found -> !found.sure()).orElse(past.hadRoster())) {
                doubt = "it is unknown whether they handed in " + past.name();
            }
            left = Math.max(0, left - days.orElse(0));
        }
        return new Balance(left, doubt.isEmpty() ? left : 0, doubt);
    }

    /**
     * Returns the first deadline at which a student spent other free days than they would now, as when an earlier one
     * was marked again after it.
     *
     * @param marks gives their mark for a deadline, if they have one
     * @param marked the names of the deadlines that have a folder
     */
    public static Optional<String> outdated(
            CourseFile course, List<String> marked, Function<String, Optional<Mark>> marks) {
        int left = course.late().freeDays();
        for (Deadline deadline : spending(course)) {
            Optional<Mark> mark = marks.apply(deadline.name());
            OptionalInt days = mark.map(Mark::daysToCover).orElse(OptionalInt.of(0));
            if (!marked.contains(deadline.name()) || days.isEmpty()) {
                break;
            }
            int spent = Math.min(left, days.getAsInt());
            if (spent
                    != mark.flatMap(found -> found.sum().basis())
                            .map(Basis::freeDays)
                            .orElse(0)) {
                return Optional.of(deadline.name());
            }
            left -= spent;
        }
        return Optional.empty();
    }
}
