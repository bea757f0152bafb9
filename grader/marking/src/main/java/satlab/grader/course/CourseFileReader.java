package satlab.grader.course;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import satlab.formats.BadInput;
import satlab.grader.course.CourseFile.Deadline;

/** Reads {@code course.yaml}. Each complaint has its line and, for a misspelt word, the one that was meant. */
final class CourseFileReader {
    private static final String FORMAT = "1";
    private static final int MAX_DEADLINES = 200;
    private static final int MAX_POINTS = 10_000;
    private static final Duration MAX_GRACE = Duration.ofDays(30);
    private static final List<String> TOP = List.of(
            "format", "name", "contact", "zone", "hints", "platform", "roster", "late", "students", "deadlines");
    private static final List<String> DEADLINE = List.of(
            "stages exercises due late carry-forward weight bonus manual roster worksheet rubric assignment out-of"
                    .split(" ", -1));
    private static final Pattern FOLDER = Pattern.compile("[\\p{L}\\d]([\\p{L}\\d ._-]{0,48}[\\p{L}\\d])?");
    private static final Pattern ITEM = Pattern.compile("\\p{L}[\\p{L}\\d_-]{0,39}");

    /** An adjustments sheet or {@code grades.csv} already gives these a meaning. */
    private static final Pattern TAKEN_ITEM = Pattern.compile("(?i)total|stage\\d+|id|name|score|max|percent|status"
            + "|late|note|report|automatic|adjustments|submitted|email|login|owner|awaits");

    private static final Pattern TIME = Pattern.compile("(?i)(?<date>\\d{4}-\\d\\d-\\d\\d)"
            + "(?:(?:T| +)(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d))? ?(?<offset>Z|[+-][\\d:]+)?)?");
    private static final Pattern SPAN = Pattern.compile(
            "(?i)(?:(\\d{1,4})d(?:ays?)?)?(?:(\\d{1,4})h(?:ours?)?)?(?:(\\d{1,4})m(?:in(?:ute)?s?)?)?(?:(\\d{1,4})s)?");

    private final Path file;

    CourseFileReader(Path file) {
        this.file = file;
    }

    CourseFile read(Yaml root) {
        // A later format's keys must not be reported as misspelt.
        given(root, "format").filter(format -> !format.text().equals(FORMAT)).ifPresent(format -> {
            throw format.fault("this satlab reads course format " + FORMAT + ", not " + format.text());
        });
        only(root, TOP);
        Optional<ZoneId> zone = given(root, "zone").map(CourseFileReader::zone);
        LatePolicy late = late(root, LatePolicy.NONE, List.of("penalty", "grace", "cap", "free-days"));
        List<Deadline> deadlines = new ArrayList<>();
        for (Yaml entry :
                given(root, "deadlines").map(Yaml::entries).orElse(Map.of()).values()) {
            checkName(entry, deadlines);
            deadlines.add(deadline(entry, zone, late, path(root, "roster")));
        }
        return new CourseFile(
                Optional.of(file),
                given(root, "name").map(Yaml::text),
                given(root, "contact").map(Yaml::text),
                zone,
                given(root, "hints")
                        .map(hints -> OptionalInt.of(
                                hints.node() instanceof SequenceNode
                                                && root.items("hints").isEmpty()
                                        ? 0
                                        : whole(hints, 3)))
                        .orElse(OptionalInt.empty()),
                given(root, "platform").map(CourseFileReader::platform),
                late,
                given(root, "students").map(CourseFileReader::students).orElse(CourseFile.Students.NONE),
                List.copyOf(deadlines));
    }

    private static CourseFile.Students students(Yaml students) {
        only(students, List.of("same", "different", "missing"));
        return new CourseFile.Students(
                sets(students, "same"),
                sets(students, "different"),
                several(students, "missing").stream().map(Yaml::text).toList());
    }

    /** Reads [[a, b], [c, d]], or [a, b] for one of them. */
    private static List<List<String>> sets(Yaml parent, String key) {
        List<Yaml> items = several(parent, key);
        boolean flat = !items.isEmpty() && items.stream().allMatch(item -> item.node() instanceof ScalarNode);
        // Four names in one list are more likely two pairs, and joining them all would mix up grades.
        if (flat && items.size() > 2) {
            throw items.get(0).fault(key + " needs a list for each case, as in [[a, b], [c, d]]");
        }
        return (flat ? List.of(parent.get(key)) : items)
                .stream()
                        .map(set -> {
                            if (!(set.node() instanceof SequenceNode names)
                                    || names.getValue().size() < 2) {
                                throw set.fault(key + " needs two names or more, as in [[a@old.org, a@new.org]]");
                            }
                            return names.getValue().stream()
                                    .map(name -> new Yaml(set.file(), set.line(), key, name).text())
                                    .toList();
                        })
                        .toList();
    }

    private static CourseFile.Platform platform(Yaml value) {
        String text = value.text();
        return at(value, () -> CourseFile.Platform.parse(text));
    }

    private static void checkName(Yaml entry, List<Deadline> earlier) {
        String name = entry.key();
        if (!FOLDER.matcher(name).matches()) {
            throw entry.fault("a deadline's name is also its folder's, so \"" + name
                    + "\" cannot be one; use up to 50 letters, digits and hyphens, as in lab1");
        }
        if (name.equalsIgnoreCase(CourseFile.TERM)) {
            throw entry.fault(
                    "marks/" + CourseFile.TERM + " is the gradebook's folder; give this deadline another name");
        }
        if (earlier.stream().anyMatch(other -> other.name().equalsIgnoreCase(name))) {
            throw entry.fault(name + " is given twice, but for its capitals");
        }
        if (earlier.size() == MAX_DEADLINES) {
            throw entry.fault("a course may have at most " + MAX_DEADLINES + " deadlines");
        }
    }

    private Deadline deadline(Yaml entry, Optional<ZoneId> zone, LatePolicy late, Optional<Path> roster) {
        only(entry, DEADLINE);
        List<Integer> stages =
                several(entry, "stages").stream().map(CourseFileReader::stage).toList();
        List<String> exercises = several(entry, "exercises").stream()
                .map(CourseFileReader::exercise)
                .toList();
        if (stages.isEmpty() && exercises.isEmpty()) {
            throw entry.fault(entry.key() + " does not say what is handed in; add, for example, stages: [1]");
        }
        Optional<Yaml> outOf = given(entry, "out-of");
        if (outOf.isPresent() && number(outOf.get(), MAX_POINTS) == 0) {
            throw outOf.get().fault("out-of must be above 0");
        }
        return new Deadline(
                entry.key(),
                stages,
                exercises,
                given(entry, "due").map(due -> due(due, zone)),
                late(entry, late, List.of("penalty", "grace", "cap")),
                isSet(entry, "carry-forward"),
                given(entry, "weight").map(weight -> number(weight, MAX_POINTS)).orElse(1.0),
                isSet(entry, "bonus"),
                given(entry, "manual").map(CourseFileReader::manual).orElse(Map.of()),
                path(entry, "roster").or(() -> roster),
                path(entry, "worksheet"),
                path(entry, "rubric"),
                given(entry, "assignment").map(Yaml::text),
                outOf.map(top -> OptionalDouble.of(number(top, MAX_POINTS))).orElse(OptionalDouble.empty()),
                resolve(entry, "marks/" + entry.key()),
                resolve(entry, "adjustments/" + entry.key()));
    }

    /** A students' version may lack the stage, so only the instructor's can tell that there is none. */
    private static int stage(Yaml value) {
        int number = whole(value, 99);
        return Catalogue.instructorEdition()
                ? at(value, () -> Catalogue.stage(number)).number()
                : number;
    }

    private static String exercise(Yaml value) {
        String name = value.text();
        return Catalogue.instructorEdition()
                ? at(value, () -> Catalogue.exercise(name)).name()
                : name;
    }

    private static Map<String, Double> manual(Yaml items) {
        Map<String, Double> points = new LinkedHashMap<>();
        items.entries()
                .forEach((name, value) ->
                        points.put(at(value, () -> itemName(name, points.keySet())), number(value, MAX_POINTS)));
        return Collections.unmodifiableMap(points);
    }

    static String itemName(String name, Set<String> earlier) {
        if (!ITEM.matcher(name).matches()) {
            throw new BadInput("a manual item is one word with its points, as in {style: 10}, not \"" + name + "\"");
        }
        if (TAKEN_ITEM.matcher(name).matches()
                || earlier.stream().anyMatch(name::equalsIgnoreCase)
                || Catalogue.exercises().stream().map(Exercise::name).anyMatch(name::equalsIgnoreCase)) {
            throw new BadInput(name + " already names an item or a column; give this manual item another name");
        }
        return name;
    }

    private static LatePolicy late(Yaml parent, LatePolicy otherwise, List<String> keys) {
        Optional<Yaml> found = given(parent, "late");
        if (found.isEmpty()) {
            return otherwise;
        }
        Yaml late = only(found.get(), keys);
        return new LatePolicy(
                given(late, "penalty").map(CourseFileReader::percent).orElse(otherwise.penalty()),
                given(late, "grace").map(CourseFileReader::span).orElse(otherwise.grace()),
                given(late, "cap").map(CourseFileReader::percent).orElse(otherwise.cap()),
                given(late, "free-days").map(days -> whole(days, 365)).orElse(otherwise.freeDays()));
    }

    private static Duration span(Yaml value) {
        String text = value.text().replace(" ", "");
        Matcher parts = SPAN.matcher(text.equals("0") ? "" : text);
        if (!parts.matches()) {
            throw value.fault(value.key() + " needs its unit, as in 15m, 2h or 1h30m; it is \"" + value.text() + "\"");
        }
        long[] seconds = {24 * 60 * 60, 60 * 60, 60, 1};
        Duration span = Duration.ZERO;
        for (int unit = 0; unit < seconds.length; unit++) {
            String count = parts.group(unit + 1);
            span = span.plusSeconds(count == null ? 0 : Long.parseLong(count) * seconds[unit]);
        }
        if (span.compareTo(MAX_GRACE) > 0) {
            throw value.fault(value.key() + " may be at most " + MAX_GRACE.toDays() + " days");
        }
        return span;
    }

    private static ZoneId zone(Yaml value) {
        String text = value.text();
        return at(value, () -> CourseFile.zone(text));
    }

    private static ZonedDateTime due(Yaml value, Optional<ZoneId> zone) {
        Matcher parts = TIME.matcher(value.text());
        String problem = "due must be a time such as 2026-10-05T23:59, not \"" + value.text() + "\"";
        if (!parts.matches()) {
            throw value.fault(problem);
        }
        if (parts.group("offset") == null && zone.isEmpty()) {
            throw value.fault("this time is in no zone; add a line such as \"zone: Europe/Bucharest\" at the top");
        }
        try {
            LocalDateTime time = LocalDate.parse(parts.group("date"))
                    .atTime(LocalTime.of(
                            part(parts, "hour", 23), part(parts, "minute", 59), part(parts, "second", 59)));
            if (parts.group("offset") == null) {
                // Where the clocks go back, the hour comes twice, and the student has until the second.
                return time.atZone(zone.get()).withLaterOffsetAtOverlap();
            }
            ZonedDateTime named =
                    time.atZone(ZoneOffset.of(parts.group("offset").toUpperCase(Locale.ROOT)));
            return zone.map(named::withZoneSameInstant).orElse(named);
        } catch (DateTimeException e) {
            throw value.fault(problem);
        }
    }

    private static int part(Matcher parts, String name, int otherwise) {
        return parts.group(name) == null ? otherwise : Integer.parseInt(parts.group(name));
    }

    private Optional<Path> path(Yaml parent, String key) {
        return given(parent, key).map(value -> resolve(value, value.text().replace('\\', '/')));
    }

    private Path resolve(Yaml value, String path) {
        try {
            return file.resolveSibling(path);
        } catch (InvalidPathException e) {
            throw value.fault("\"" + path + "\" cannot be a file's name on this machine");
        }
    }

    private static boolean isSet(Yaml parent, String key) {
        return given(parent, key)
                .map(value -> switch (value.text().toLowerCase(Locale.ROOT)) {
                    case "true", "yes", "on" -> true;
                    case "false", "no", "off" -> false;
                    default -> throw value.fault(key + " must be true or false, not \"" + value.text() + "\"");
                })
                .orElse(false);
    }

    private static double percent(Yaml value) {
        return number(value, value.text().replaceFirst(" ?%$", ""), 100);
    }

    private static double number(Yaml value, int max) {
        return number(value, value.text(), max);
    }

    private static double number(Yaml value, String text, int max) {
        if (!text.matches("\\d{1,9}(\\.\\d{1,9})?|\\.\\d{1,9}") || Double.parseDouble(text) > max) {
            throw value.fault(value.key() + " must be a number from 0 to " + max + ", with a point before any decimals,"
                    + " not \"" + value.text() + "\"");
        }
        return Double.parseDouble(text);
    }

    private static int whole(Yaml value, int max) {
        if (!value.text().matches("\\d{1,9}") || Integer.parseInt(value.text()) > max) {
            throw value.fault(
                    value.key() + " must be a whole number from 0 to " + max + ", not \"" + value.text() + "\"");
        }
        return Integer.parseInt(value.text());
    }

    /** One value stands for a list of one. */
    private static List<Yaml> several(Yaml parent, String key) {
        return given(parent, key)
                .map(value -> value.node() instanceof ScalarNode ? List.of(value) : parent.items(key))
                .orElse(List.of());
    }

    /** A key with nothing after it is as good as absent. */
    private static Optional<Yaml> given(Yaml parent, String key) {
        return parent.find(key)
                .filter(value -> !(value.node() instanceof ScalarNode scalar
                        && (scalar.getTag().equals(Tag.NULL)
                                || scalar.getValue().isBlank())));
    }

    private static Yaml only(Yaml parent, List<String> known) {
        for (Yaml entry : parent.entries().values()) {
            String key = entry.key();
            if (!known.contains(key)) {
                throw entry.fault("unknown name \"" + key + "\"" + advice(key, known));
            }
        }
        return parent;
    }

    private static String advice(String key, List<String> known) {
        if (key.matches("\\d+%?")) {
            return "; between braces a comma ends a value, so write 0.5 for a half, and [1, 2] for a list";
        }
        if (key.contains(":")) {
            return "; put a space after the colon";
        }
        if (key.equals("free-days") || (TOP.contains(key) && !key.equals("name"))) {
            return "; it is set for the whole course, not here";
        }
        return CourseFileWords.advice(key, known);
    }

    /** Gives the line to a complaint that has none. */
    private static <T> T at(Yaml value, Supplier<T> lookUp) {
        try {
            return lookUp.get();
        } catch (BadInput e) {
            throw value.fault(e.getMessage());
        }
    }
}
