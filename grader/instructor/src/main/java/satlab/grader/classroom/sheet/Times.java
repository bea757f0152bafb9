package satlab.grader.classroom.sheet;

import static java.lang.Integer.parseInt;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.grader.classroom.sheet.Moment.Precision;

/** Times as platforms and spreadsheets write them. It never guesses: a text that can mean two times gives both. */
@API(status = API.Status.MAINTAINED)
public final class Times {
    private static final int LONGEST = 100;
    private static final LocalTime END_OF_DAY = LocalTime.of(23, 59, 59);
    private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final Pattern SERIAL = Pattern.compile("[4-7]\\d{4}([.,]\\d+)?");
    private static final Pattern CLOCK = Pattern.compile("(?i)(?:(?<=\\d)T)?(?<hour>\\d\\d?):(?<minute>\\d\\d)"
            + "(?::(?<second>\\d\\d)(?:[.,]\\d+)?)?(?: ?(?<half>[ap])\\.? ?m\\b\\.?)?"
            + "(?: ?(?<zone>(?:UTC|GMT)?[+-]\\d\\d?(?::?\\d\\d)?|Z\\b|UTC|GMT))?(?:\\[(?<region>[\\w/+-]+)])?");
    private static final Pattern ZONE_WORD = Pattern.compile("\\b[A-Z]{2,3}T\\b");
    private static final Pattern OTHER_HALF = Pattern.compile("[上下]午|午[前後]|오[전후]");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");
    private static final Map<String, Set<Integer>> ENGLISH = months("en");

    private Times() {}

    /** Loading these takes a moment, so it waits until a date is not in English. */
    private static final class Foreign {
        static final Map<String, Set<Integer>> MONTHS =
                months("de fr es it pt ro nl pl cs sk hu sv da nb fi ru uk bg el tr ca hr sl id");
    }

    /**
     * Returns every time that the text may mean, earliest first, or none if it cannot be read. A date alone gives its
     * first and its last second.
     *
     * @param zone of a time that names none
     */
    public static List<ZonedDateTime> readings(String cell, ZoneId zone) {
        return read(cell, zone).readings();
    }

    /** The readings stay in the zone that the text names. */
    static Moment read(String cell, ZoneId zone) {
        Moment unreadable = new Moment(cell, List.of(), Precision.DAY, false);
        String text = cell.replaceAll("[\\s\\p{Z}]+", " ").strip();
        if (text.length() > LONGEST || OTHER_HALF.matcher(text).find()) {
            return unreadable;
        }
        if (SERIAL.matcher(text).matches()) {
            // A workbook stores a time as a number of days.
            long seconds = Math.round(Numbers.read(text).orElseThrow() * 24 * 60 * 60);
            LocalDateTime time = SERIAL_ZERO.plusSeconds(seconds);
            text = time.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? time.toLocalDate().toString()
                    : time.toString();
        }
        try {
            Matcher clock = CLOCK.matcher(text);
            boolean timed = clock.find();
            if (timed && ZONE_WORD.matcher(text.substring(clock.end())).find()) {
                // CST, IST and the like each name several zones.
                return unreadable;
            }
            List<LocalTime> times = timed ? List.of(time(clock)) : List.of(LocalTime.MIDNIGHT, END_OF_DAY);
            ZoneId named = timed ? zone(clock, zone) : zone;
            String date = timed ? text.substring(0, clock.start()) + " " + text.substring(clock.end()) : text;
            List<ZonedDateTime> readings = dates(date).stream()
                    .flatMap(day -> times.stream().map(time -> ZonedDateTime.of(day, time, named)))
                    .flatMap(time -> Stream.of(time, time.withLaterOffsetAtOverlap()))
                    .distinct()
                    .sorted()
                    .toList();
            if (!timed) {
                return new Moment(cell, readings, Precision.DAY, false);
            }
            return new Moment(
                    cell,
                    readings,
                    clock.group("second") == null ? Precision.MINUTE : Precision.SECOND,
                    clock.group("zone") != null || clock.group("region") != null);
        } catch (DateTimeException e) {
            return unreadable;
        }
    }

    private static LocalTime time(Matcher clock) {
        int hour = parseInt(clock.group("hour"));
        if (clock.group("half") != null) {
            hour = hour % 12 + (clock.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        int second = clock.group("second") == null ? 0 : parseInt(clock.group("second"));
        return LocalTime.of(hour, parseInt(clock.group("minute")), second);
    }

    private static ZoneId zone(Matcher clock, ZoneId otherwise) {
        if (clock.group("zone") == null) {
            return clock.group("region") == null ? otherwise : ZoneId.of(clock.group("region"));
        }
        String offset = clock.group("zone").replaceAll("(?i)UTC|GMT|Z", "").replaceFirst("([+-])(\\d:)", "$10$2");
        return offset.isEmpty() ? ZoneOffset.UTC : ZoneOffset.of(offset);
    }

    private static List<LocalDate> dates(String text) {
        List<Integer> numbers = DIGITS.matcher(text)
                .results()
                .map(found -> parseInt(found.group()))
                .toList();
        List<LocalDate> dates = new ArrayList<>();
        if (numbers.size() == 3 && numbers.get(0) > 999) {
            add(dates, numbers.get(0), numbers.get(1), numbers.get(2));
        } else if (numbers.size() == 3) {
            add(dates, numbers.get(2), numbers.get(1), numbers.get(0));
            // Nobody who writes dots puts the month first.
            if (!text.matches(".*\\d\\. ?\\d.*")) {
                add(dates, numbers.get(2), numbers.get(0), numbers.get(1));
            }
        } else if (numbers.size() == 2) {
            int year = numbers.get(0) > 999 ? 0 : 1;
            Set<Integer> months = named(text, ENGLISH);
            // "mar" is also a short Tuesday, in Spanish, French and Italian.
            for (int month : months.isEmpty() || text.startsWith("mar") ? named(text, Foreign.MONTHS) : months) {
                add(dates, numbers.get(year), month, numbers.get(1 - year));
            }
        }
        return dates;
    }

    private static void add(List<LocalDate> dates, int year, int month, int day) {
        int full = year < 100 ? year + 2000 : year;
        boolean plausible = full >= 2000 && full < 2100 && month >= 1 && month <= 12 && day >= 1;
        if (plausible && day <= LocalDate.of(full, month, 1).lengthOfMonth()) {
            dates.add(LocalDate.of(full, month, day));
        }
    }

    private static Set<Integer> named(String text, Map<String, Set<Integer>> months) {
        Set<Integer> found = new TreeSet<>();
        words(text).forEach(word -> found.addAll(months.getOrDefault(word, Set.of())));
        return found;
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group);
    }

    private static Map<String, Set<Integer>> months(String languages) {
        Map<String, Set<Integer>> months = new HashMap<>();
        for (String language : languages.split(" ", -1)) {
            for (Month month : Month.values()) {
                Stream.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)
                        .flatMap(style -> words(month.getDisplayName(style, Locale.forLanguageTag(language))))
                        .forEach(word -> months.computeIfAbsent(word, unused -> new TreeSet<>())
                                .add(month.getValue()));
            }
        }
        return months;
    }
}
