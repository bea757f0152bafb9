package satlab.grader.classroom.adjust;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.roster.HandIn;
import satlab.grader.classroom.sheet.Moment;
import satlab.grader.classroom.sheet.Times;
import satlab.grader.course.LatePolicy;
import satlab.grader.mark.Points;
import satlab.grader.report.FinalMark.Change;
import satlab.grader.report.view.Words;

/**
 * The one place where lateness is counted. A student's deadline is the latest of the course's, the platform's and the
 * staff's. Days are the course's calendar days, and the machine's zone is never asked for. Where the times can be read
 * in ways that give different days, nothing is taken off and the row asks for a look.
 */
@API(status = API.Status.INTERNAL)
public final class Lateness {
    /** Stands for having no deadline. */
    public static final Lateness NONE = new Lateness(Optional.empty(), Optional.empty(), LatePolicy.NONE);

    /** The zone of a time that names none, while the course's is unknown. Such times are compared by their clocks. */
    private static final ZoneId UNNAMED = ZoneId.of("UT");

    /** A count that is the same at both ends of the world is the same in between. */
    private static final List<ZoneId> ANYWHERE = List.of(ZoneOffset.ofHours(-12), ZoneOffset.ofHours(14));

    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    /**
     * The free days that a student has before this deadline.
     *
     * @param most as many as they can have
     * @param least as few; less than {@code most} if an earlier deadline is in doubt
     * @param doubt why the two differ
     */
    public record Balance(int most, int least, String doubt) {}

    private final Optional<ZonedDateTime> due;
    private final ZoneId zone;
    private final LatePolicy policy;
    private final Function<Entry, Balance> balances;

    /**
     * Gives everyone all their free days.
     *
     * @param due the last second that is on time
     * @param zone the course's; without it, that of {@code due}
     */
    public Lateness(Optional<ZonedDateTime> due, Optional<ZoneId> zone, LatePolicy policy) {
        this(
                due,
                zone.or(() -> due.map(ZonedDateTime::getZone)).orElse(UNNAMED),
                policy,
                entry -> new Balance(policy.freeDays(), policy.freeDays(), ""));
    }

    private Lateness(Optional<ZonedDateTime> due, ZoneId zone, LatePolicy policy, Function<Entry, Balance> balances) {
        this.due = due.map(time -> in(zone, time));
        this.zone = zone;
        this.policy = policy;
        this.balances = balances;
    }

    /** Returns the same rules, with what each student has left of their free days. */
    public Lateness with(Function<Entry, Balance> left) {
        return new Lateness(due, zone, policy, left);
    }

    /**
     * Reads a deadline, as its last second: a date alone lasts all day, and 23:59 all that minute. It is empty unless
     * the text means one time.
     */
    public static Optional<ZonedDateTime> deadline(String text, Optional<ZoneId> zone) {
        ZoneId place = zone.filter(known -> !known.equals(UNNAMED))
                .or(() -> Times.readings(text, UNNAMED).stream()
                        .map(ZonedDateTime::getZone)
                        .findFirst())
                .orElse(UNNAMED);
        return Moment.read(text, place).end().map(end -> end.truncatedTo(ChronoUnit.SECONDS));
    }

    public boolean hasDeadline() {
        return due.isPresent();
    }

    /** Returns the last second of the course's deadline. */
    public Optional<ZonedDateTime> due() {
        return due;
    }

    public LatePolicy policy() {
        return policy;
    }

    /** Returns the zone of a time that names none. */
    public ZoneId zone() {
        return zone;
    }

    /** Returns the course's deadline as {@code --due} takes it. */
    public Optional<String> flag() {
        return due.map(time -> time.getSecond() == 59 ? time.withSecond(0) : time)
                .map(time -> zone.equals(UNNAMED) ? time.toLocalDateTime().toString() : time.toString());
    }

    /**
     * Counts one student's lateness.
     *
     * @param days of the staff's extension, from the course's deadline; 0 if there is none
     * @param until the staff's extension, if it is given as a time
     * @param byHand whether staff set or excused the total, which then needs no look and no free day
     */
    LateCount of(Entry entry, double days, Optional<ZonedDateTime> until, boolean byHand) {
        if (due.isEmpty() || entry.upload().isEmpty()) {
            return LateCount.NONE;
        }
        List<ZonedDateTime> granted = new ArrayList<>(until.stream().toList());
        granted.add(due.get().plusDays((long) days).plusSeconds(Math.round(days % 1 * 24 * 60 * 60)));
        boolean waived = byHand || policy.cost(1) == 0;
        boolean extended = days > 0 || until.isPresent();

        Clocks clocks = clocks(entry, granted, zone);
        Set<Integer> counts = new HashSet<>();
        for (Clocks reading : zone.equals(UNNAMED)
                ? ANYWHERE.stream().map(place -> clocks(entry, granted, place)).toList()
                : List.of(clocks)) {
            reading.uploads().forEach(upload -> counts.add(daysLate(upload, reading.own())));
        }
        // What the platform says matters only to somebody who is late without it.
        boolean needed = clocks.uploads().stream().anyMatch(upload -> daysLate(upload, clocks.staff()) > 0);
        Optional<String> platform = clocks.handIn().doubt().filter(any -> needed && !byHand);
        if (counts.size() != 1
                || (platform.isPresent() && clocks.handIn().deadline().isEmpty())) {
            String doubt = counts.size() == 1
                    ? platform.orElseThrow() + "; nothing was taken off"
                    : doubt(clocks.handIn().submitted(), entry.upload().get().late());
            return LateCount.unknown(waived, extended, byHand ? List.of() : List.of(doubt));
        }

        int late = counts.iterator().next();
        ZonedDateTime upload = clocks.uploads().get(clocks.uploads().size() - 1);
        String times = "handed in "
                + (clocks.uploads().size() == 1
                        ? MINUTE.format(upload)
                        : clocks.handIn().submitted().text())
                + "; due " + shown(clocks.own());
        boolean byPlatform = needed && clocks.own().isAfter(clocks.staff());
        Optional<Change> reprieve = Optional.empty();
        if (byPlatform) {
            reprieve = Optional.of(extension(MINUTE.format(clocks.own()), "Given on the platform; " + times));
        } else if (late == 0 && upload.isAfter(clocks.own())) {
            reprieve = Optional.of(extension(grace() + " of grace", "On time; " + times));
        }

        Balance balance = waived || late == 0 ? new Balance(0, 0, "") : balances.apply(entry);
        int free = Math.min(late, balance.most());
        double percent = policy.cost(late - free);
        List<String> doubts = new ArrayList<>(platform.stream().toList());
        if (percent != policy.cost(Math.max(0, late - balance.least()))) {
            doubts.add(balance.doubt() + ", so nothing that free days might cover was taken off");
        }
        String account = account(percent, times, waived ? "" : spent(free, balance));
        return new LateCount(
                OptionalInt.of(late), waived, extended || byPlatform, free, percent, account, reprieve, doubts);
    }

    /**
     * One student's times in one zone.
     *
     * @param staff the course's deadline, or the later one that staff gave
     */
    private record Clocks(HandIn handIn, ZonedDateTime staff) {
        List<ZonedDateTime> uploads() {
            return handIn.submitted().readings();
        }

        ZonedDateTime own() {
            return handIn.deadline()
                    .map(time -> time.truncatedTo(ChronoUnit.SECONDS))
                    .filter(staff::isBefore)
                    .orElse(staff);
        }
    }

    private static Clocks clocks(Entry entry, List<ZonedDateTime> granted, ZoneId place) {
        return new Clocks(
                entry.handIn(place),
                granted.stream()
                        .map(time -> in(place, time))
                        .max(Comparator.naturalOrder())
                        .orElseThrow());
    }

    private String account(double percent, String times, String freeDays) {
        String rate = Points.format(policy.penalty()) + "% of the maximum a day"
                + (policy.cap() < 100 ? ", and at most " + Points.format(policy.cap()) + "%" : "");
        return (percent == 0 ? "No points were taken off" : rate) + "; " + times
                + (policy.grace().isZero() ? "" : ", with " + grace() + " of grace") + freeDays;
    }

    private String spent(int free, Balance balance) {
        if (free == 0) {
            return policy.freeDays() == 0 ? "" : "; no free day was left";
        }
        return "; " + Words.count(free, "free day") + " used, "
                + (balance.least() < balance.most() && free < balance.most() ? "at most " : "")
                + (balance.most() - free) + " left";
    }

    private String doubt(Moment submitted, boolean calledLate) {
        String text = submitted.text();
        if (submitted.readings().size() == 1) {
            return "whether or how late \"" + text + "\" was depends on the course's zone, so nothing was taken off;"
                    + " give --zone, or zone in the course file";
        }
        return (calledLate ? "the platform calls it late, but " : "")
                + (text.isEmpty()
                        ? "the time of the upload is unknown"
                        : "the time \"" + text + "\" does not say whether or how late it was")
                + ", so nothing was taken off; give it in a column \"submitted\" of the roster, as 2026-11-06 10:00";
    }

    /** Days go by the clock on the wall, so a change to summer time costs nobody a day. Each has the grace. */
    private int daysLate(ZonedDateTime upload, ZonedDateTime deadline) {
        ZonedDateTime counted = upload.minus(policy.grace());
        if (!counted.isAfter(deadline)) {
            return 0;
        }
        LocalDateTime clock = counted.toLocalDateTime().minusNanos(1);
        return (int) Math.max(0, deadline.toLocalDateTime().until(clock, ChronoUnit.DAYS)) + 1;
    }

    private static ZonedDateTime in(ZoneId place, ZonedDateTime time) {
        return time.getZone().equals(UNNAMED) ? time.withZoneSameLocal(place) : time.withZoneSameInstant(place);
    }

    private String shown(ZonedDateTime time) {
        return MINUTE.format(time) + (zone.equals(UNNAMED) ? "" : " " + (zone.equals(ZoneOffset.UTC) ? "UTC" : zone));
    }

    private String grace() {
        Duration grace = policy.grace();
        if (grace.toSecondsPart() != 0) {
            return Words.count(grace.toSeconds(), "second");
        }
        return grace.toMinutesPart() == 0
                ? Words.count(grace.toHours(), "hour")
                : Words.count(grace.toMinutes(), "minute");
    }

    private static Change extension(String value, String reason) {
        return new Change("total", Change.Kind.EXTEND, value, OptionalDouble.empty(), OptionalDouble.empty(), reason);
    }
}
