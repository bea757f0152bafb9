package satlab.grader.course;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.formats.Text;

/**
 * A term's policy, as {@code course.yaml} gives it. Every path is already resolved against the file's folder.
 *
 * @param file empty for {@link #NONE}
 * @param zone of every time that names none
 * @param hints how many of an exercise's hints are released; empty for all
 * @param deadlines in the file's order
 */
@API(status = API.Status.INTERNAL)
public record CourseFile(
        Optional<Path> file,
        Optional<String> name,
        Optional<String> contact,
        Optional<ZoneId> zone,
        OptionalInt hints,
        Optional<Platform> platform,
        LatePolicy late,
        Students students,
        List<Deadline> deadlines) {
    public static final String FILE = "course.yaml";

    /** Stands for having no course file. */
    public static final CourseFile NONE = new CourseFile(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            OptionalInt.empty(),
            Optional.empty(),
            LatePolicy.NONE,
            Students.NONE,
            List.of());

    /** The gradebook's folder among those of the deadlines. */
    static final String TERM = "term";

    private static final int MAX_BYTES = 1 << 20;

    /**
     * One hand-in.
     *
     * @param due the last second that is on time, so a deadline of 23:59 is 23:59:59
     * @param late the course's policy, with this deadline's own changes
     * @param bonus whether it adds to the term's total, and not to its maximum
     * @param manual the points of each item that staff mark, in the file's order
     * @param roster its own, or else the course's
     * @param assignment the title of its column on the platform
     * @param marks the folder that {@code grade-class} writes
     * @param adjustments the folder of the staff's sheets, which need not exist
     */
    public record Deadline(
            String name,
            List<Integer> stages,
            List<String> exercises,
            Optional<ZonedDateTime> due,
            LatePolicy late,
            boolean carryForward,
            double weight,
            boolean bonus,
            Map<String, Double> manual,
            Optional<Path> roster,
            Optional<Path> worksheet,
            Optional<Path> rubric,
            Optional<String> assignment,
            OptionalDouble outOf,
            Path marks,
            Path adjustments) {}

    /**
     * What the instructor has settled about who is who. A student is named by an address, login, number or name.
     *
     * @param same each list names one student, in several ways
     * @param different each list names students who are not one
     * @param missing those who handed in nothing wherever they have no upload, though they may be off its roster
     */
    public record Students(List<List<String>> same, List<List<String>> different, List<String> missing) {
        public static final Students NONE = new Students(List.of(), List.of(), List.of());
    }

    /**
     * Where students hand in.
     *
     * @param name {@code moodle}, {@code canvas}, {@code blackboard}, {@code brightspace}, {@code ilias} or
     *     {@code plain}
     * @param release its numbers, as {@code [4, 5]}; empty if none is given
     */
    public record Platform(String name, List<Integer> release) {
        private static final List<String> NAMES =
                List.of("moodle", "canvas", "blackboard", "brightspace", "ilias", "plain");
        private static final Pattern FORM = Pattern.compile("([a-z]+)[ -]*(\\d{1,4}(?:\\.\\d{1,4}){0,3})?\\+?");

        /** Reads a name that may be followed by a release, as in {@code moodle 4.5}. */
        public static Platform parse(String text) {
            Matcher form = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
            if (!form.matches() || !NAMES.contains(form.group(1))) {
                throw new BadInput("\"" + text + "\" is not a platform, such as canvas or moodle 4.5"
                        + CourseFileWords.advice(form.matches() ? form.group(1) : text, NAMES));
            }
            String release = form.group(2) == null ? "" : form.group(2);
            return new Platform(
                    form.group(1),
                    Pattern.compile("\\d+")
                            .matcher(release)
                            .results()
                            .map(number -> Integer.valueOf(number.group()))
                            .toList());
        }

        /** Tells whether the release is known, and is this one or a later one. */
        public boolean isAtLeast(int major, int minor) {
            return !release.isEmpty()
                    && (release.get(0) > major
                            || (release.get(0) == major && (release.size() > 1 ? release.get(1) : 0) >= minor));
        }
    }

    /** Reads a course file, refusing whatever it would otherwise have to guess or ignore. */
    public static CourseFile read(Path file) {
        String text = Text.read(file, MAX_BYTES);
        boolean commentedOut = !text.isBlank()
                && text.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"));
        return new CourseFileReader(file).read(Yaml.parse(file.toString(), commentedOut ? "{}" : text));
    }

    /**
     * Reads the file that {@code --course} names, or else the checkout's, or else returns {@link #NONE}. The
     * variable {@code SATLAB_COURSE} names a file to take the place of the checkout's; if it is empty, none does.
     *
     * @param flag null if it was not given; a folder stands for the course file in it
     */
    public static CourseFile find(Path flag, Path checkout) {
        if (flag != null) {
            return read(Files.isDirectory(flag) ? flag.resolve(FILE) : flag);
        }
        String named = System.getenv("SATLAB_COURSE");
        if (named != null) {
            return named.isBlank() ? NONE : find(Path.of(named), checkout);
        }
        // Messages and records read better without the machine's path.
        boolean here = checkout.toAbsolutePath().normalize().equals(Path.of("").toAbsolutePath());
        Path file = here ? Path.of(FILE) : checkout.resolve(FILE);
        return Files.exists(file) ? read(file) : NONE;
    }

    /** Reads a zone, for the file or a flag. EST and the like are refused: they do not say which summer time. */
    public static ZoneId zone(String written) {
        String text = written.strip().replace(' ', '_');
        List<String> places = ZoneId.getAvailableZoneIds().stream()
                .filter(id -> id.contains("/") || id.equals("UTC"))
                .toList();
        Optional<String> known = places.stream().filter(text::equalsIgnoreCase).findFirst();
        try {
            if (known.isPresent() || text.matches("(UTC|GMT)?[+-][\\d:]+|GMT|Z")) {
                return ZoneId.of(known.orElse(text));
            }
        } catch (DateTimeException e) {
            throw new BadInput("\"" + text + "\" is not an offset, such as +02:00");
        }
        throw new BadInput("\"" + written + "\" is not a zone, such as Europe/Bucharest"
                + CourseFileWords.nearest(text, text.length() > 4 ? places : List.of())
                        .map(near -> "; did you mean " + near + "?")
                        .orElse(""));
    }

    /** Reads manual items that a flag gives, each as {@code style=10}, by the rules of the file. */
    public static Map<String, Double> manual(String flag, List<String> items) {
        Map<String, Double> points = new LinkedHashMap<>();
        for (String item : items) {
            String[] parts = item.split("=", -1);
            if (parts.length != 2 || !parts[1].matches("\\d{1,4}(\\.\\d{1,2})?")) {
                throw new BadInput(flag + " needs an item and its points, as in style=10, not \"" + item + "\"");
            }
            points.put(CourseFileReader.itemName(parts[0], points.keySet()), Double.valueOf(parts[1]));
        }
        return Collections.unmodifiableMap(points);
    }

    /** Returns the deadline that {@code --deadline} names, or says which there are. */
    public Deadline deadline(String wanted) {
        if (file.isEmpty()) {
            throw new BadInput("--deadline needs a course file: put " + FILE
                    + " at the root of the checkout, or give --course FILE");
        }
        List<String> names = deadlines.stream().map(Deadline::name).toList();
        return deadlines.stream()
                .filter(deadline -> deadline.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> new BadInput(file.get() + " has no deadline \"" + wanted + "\""
                        + (names.isEmpty() ? ", nor any other" : CourseFileWords.advice(wanted, names))));
    }

    /** Returns the folder that a bare {@code gradebook} writes. */
    public Path termFolder() {
        return file.orElseThrow().resolveSibling("marks").resolve(TERM);
    }
}
