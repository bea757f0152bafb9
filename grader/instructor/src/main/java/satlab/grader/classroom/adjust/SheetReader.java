package satlab.grader.classroom.adjust;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.classroom.adjust.Adjustment.Action;
import satlab.grader.classroom.adjust.Adjustment.Origin;
import satlab.grader.classroom.sheet.Grid;
import satlab.grader.classroom.sheet.Numbers;
import satlab.grader.classroom.sheet.Sheet;
import satlab.grader.classroom.sheet.Sheet.Row;
import satlab.grader.course.Catalogue;
import satlab.grader.mark.Points;
import satlab.grader.verdict.Place;

/** Reads adjustments sheets, each row by itself. A fault is thrown as {@code BadInput}, with its line. */
@API(status = API.Status.INTERNAL)
public final class SheetReader {
    /** The columns that every sheet has. */
    public static final List<String> REQUIRED = List.of("student", "item", "action", "value", "reason");

    /** Those that it may have too. */
    public static final List<String> OPTIONAL = List.of("marker", "line", "private", "seen");

    private static final int MOST_DAYS = 366;
    private static final Pattern SHEET = Pattern.compile("(?i).*\\.(csv|tsv|xlsx|xlsm|xls|ods)");
    // What editors, spreadsheets and systems leave in a folder, and notes that are plainly no sheet.
    private static final Pattern LITTER =
            Pattern.compile("(?i)[.~#].*|.*(~|\\.(bak|tmp|md))|readme.*|thumbs\\.db|desktop\\.ini");
    private static final Pattern PLACE =
            Pattern.compile("(?i)(?:.*[/\\\\])?([^/\\\\:#,\\s]+?)(?:\\.java)?(?:\\s*(?::|#L?|,? line)\\s*(\\d{1,7}))?");
    private static final Pattern THOUSANDS = Pattern.compile("\\D*[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern DECIMALS = Pattern.compile("[+-]?\\d+,\\d{1,2}");
    private static final Pattern TICK = Pattern.compile("(?i)yes|y|x|true|1|private");

    private final List<String> names;
    private final Students students;
    private final List<Item> items;
    private final ZoneId zone;

    /** {@code zone} is that of a time that names none. */
    public SheetReader(List<Student> students, List<Item> items, ZoneId zone) {
        this.names = students.stream().map(Student::name).toList();
        this.students = new Students(students);
        this.items = items;
        this.zone = zone;
    }

    /** Returns the sheets that these files and folders stand for, each once. A folder's are in the order of names. */
    public static List<Path> files(List<Path> paths, Consumer<String> warn) {
        List<Path> files = new ArrayList<>();
        Set<Path> known = new HashSet<>();
        for (Path path : paths) {
            try {
                for (Path file : Files.isDirectory(path) ? inFolder(path, warn) : List.of(path)) {
                    if (known.add(Files.isRegularFile(file) ? file.toRealPath() : file)) {
                        files.add(file);
                    }
                }
            } catch (IOException e) {
                throw new BadInput(path + ": " + Text.reason(e));
            }
        }
        return files;
    }

    private static List<Path> inFolder(Path folder, Consumer<String> warn) throws IOException {
        List<Path> sheets = new ArrayList<>();
        try (Stream<Path> listing = Files.list(folder)) {
            for (Path file : listing.sorted().toList()) {
                String name = file.getFileName().toString();
                if (LITTER.matcher(name).matches()) {
                    continue;
                }
                if (SHEET.matcher(name).matches() && !Files.isDirectory(file)) {
                    sheets.add(file);
                } else {
                    warn.accept(file + " is not read: a folder's sheets are its own .csv, .tsv, .xlsx and .ods files");
                }
            }
        }
        return sheets;
    }

    /** Returns a sheet's cells, under a header that is known to be right. */
    public Sheet table(Path file, Consumer<String> warn) {
        String header = String.join(",", REQUIRED);
        Sheet sheet = Grid.read(file, names, warn)
                .table((row, next) -> (int) row.cells().stream()
                        .filter(cell -> REQUIRED.contains(Sheet.title(cell)))
                        .count())
                .orElseThrow(() -> new BadInput(file + ": there is no header " + header));
        for (String column : REQUIRED) {
            if (sheet.columns(List.of(column)).size() != 1) {
                throw new BadInput(file + ": the header needs one column \"" + column + "\", as in " + header);
            }
        }
        return sheet;
    }

    /** Returns what each row of {@link #table} says, in their order. */
    public List<Adjustment> rows(Path file, Sheet sheet, Consumer<String> warn) {
        Cells cells = new Cells(file, sheet, warn);
        return sheet.rows().stream().map(cells::adjustment).toList();
    }

    /** The columns of one sheet. */
    private final class Cells {
        private final Path file;
        private final Sheet sheet;
        private final Consumer<String> warn;
        private final Map<String, Optional<Integer>> columns;
        private final Map<String, List<String>> found = new HashMap<>();

        Cells(Path file, Sheet sheet, Consumer<String> warn) {
            this.file = file;
            this.sheet = sheet;
            this.warn = warn;
            this.columns = Stream.concat(REQUIRED.stream(), OPTIONAL.stream())
                    .collect(Collectors.toMap(title -> title, sheet::column));
        }

        private String text(Row row, String column) {
            return sheet.text(row, columns.get(column));
        }

        Adjustment adjustment(Row row) {
            sheet.checkWidth(row);
            List<String> named = found.computeIfAbsent(
                    sheet.key(row, columns.get("student")),
                    key -> students.find(key, sheet, row).stream()
                            .map(Student::id)
                            .toList());
            Action action = action(row);
            Item item = item(row, action);
            Origin origin = new Origin(file, row.line(), text(row, "marker"), text(row, "private"), text(row, "seen"));
            String reason = reason(row, action, origin.note());
            Optional<ZonedDateTime> until = Optional.empty();
            double value = 0;
            switch (action) {
                case SET, ADD -> value = points(row, action, item);
                case EXTEND -> {
                    OptionalDouble days = days(row);
                    value = days.orElse(0);
                    until = days.isPresent() ? until : Optional.of(time(row));
                }
                case EXCUSE, COMMENT, RESOLVE -> checkNoValue(row, action);
            }
            return new Adjustment(origin, named, item, action, value, until, reason, place(row, action));
        }

        private Action action(Row row) {
            String verb = text(row, "action");
            return Arrays.stream(Action.values())
                    .filter(known -> known.toString().equalsIgnoreCase(verb))
                    .findFirst()
                    .orElseThrow(() -> sheet.fault(
                            row,
                            "\"" + verb + "\" is not an action; write set, add, extend, excuse, comment or resolve"));
        }

        private Item item(Row row, Action action) {
            String cell = text(row, "item");
            String named = cell.isEmpty() && !action.changesMark() ? "total" : cell;
            Item item = items.stream()
                    .filter(known -> known.name().equals(named))
                    .findFirst()
                    .or(() -> items.stream()
                            .filter(known -> known.isCalled(named))
                            .findFirst())
                    .or(() -> action == Action.COMMENT ? elsewhere(named) : Optional.empty())
                    .orElseThrow(() -> sheet.fault(
                            row,
                            "\"" + named + "\" is not an item of this run; write one of "
                                    + items.stream().map(Item::name).collect(Collectors.joining(", "))
                                    + ". An item that staff mark is listed in the course file, as in"
                                    + " manual: {style: 10}"));
            if ((action == Action.EXTEND || action == Action.RESOLVE) && item.level() != Item.Level.TOTAL) {
                throw sheet.fault(row, action + " is for the whole upload, so its item must be total");
            }
            return item;
        }

        /** An upload holds the earlier stages too, and a comment on one of their exercises changes no mark. */
        private Optional<Item> elsewhere(String named) {
            return Catalogue.exercises().stream()
                    .map(exercise -> new Item(Item.Level.EXERCISE, exercise.name(), List.of(), 0))
                    .filter(item -> item.isCalled(named))
                    .findFirst();
        }

        private String reason(Row row, Action action, String note) {
            String reason = text(row, "reason");
            if (action == Action.COMMENT
                    && !reason.isEmpty()
                    && TICK.matcher(note).matches()) {
                throw sheet.fault(
                        row, "the student would read this reason, as \"private\" is no switch; move the words there");
            }
            boolean said = action.changesMark()
                    ? reason.codePoints().anyMatch(Character::isLetterOrDigit)
                    : !(reason + note).isEmpty();
            // Spare cells at the end take up the slip, so the row is no wider than its header.
            if (action.changesMark()
                    && DECIMALS.matcher(text(row, "value") + "," + reason).matches()
                    && !text(row, "marker").isEmpty()) {
                throw sheet.fault(
                        row,
                        "a decimal comma seems to have moved this row's cells; write " + text(row, "value") + "."
                                + reason + ", or give a reason in words");
            }
            if (!said) {
                throw sheet.fault(
                        row,
                        "the reason is missing"
                                + (action == Action.RESOLVE ? "" : "; the student will see it in their report"));
            }
            return reason;
        }

        private void checkNoValue(Row row, Action action) {
            String cell = text(row, "value");
            if (!cell.matches("-?")) {
                throw sheet.fault(
                        row,
                        action + " takes no value, but has \"" + cell + "\""
                                + (action == Action.COMMENT ? "; a comment that costs points is an add" : ""));
            }
        }

        private double points(Row row, Action action, Item item) {
            String cell = row.get(columns.get("value"));
            double read = sheet.number(row, columns.get("value"));
            // 1,500 is one and a half to some, and fifteen hundred to others.
            if (THOUSANDS.matcher(cell).matches() || Math.abs(Points.round(read) - read) > 1e-9) {
                throw sheet.fault(row, "the value must be points with at most two decimals, not \"" + cell + "\"");
            }
            double value = Points.round(read);
            if (action == Action.SET && (value < 0 || value > item.max())) {
                throw sheet.fault(
                        row,
                        item.name() + " can be set from 0 to " + Points.format(item.max()) + ", not to " + cell
                                + "; a bonus is an add");
            }
            return value;
        }

        private OptionalDouble days(Row row) {
            OptionalDouble days = Numbers.read(text(row, "value").replaceFirst("(?i) ?d(ays?)?$", ""));
            return days.stream()
                    .filter(count -> count >= 0 && count <= MOST_DAYS)
                    .findFirst();
        }

        private ZonedDateTime time(Row row) {
            String cell = text(row, "value");
            return Lateness.deadline(cell, Optional.of(zone))
                    .orElseThrow(() -> sheet.fault(
                            row,
                            columns.get("value"),
                            "an extension is from 0 to " + MOST_DAYS + " days, or a time that can be read in one way"
                                    + " only, such as 2026-10-07T23:59"));
        }

        /** A sheet from before there were comments may use a column of this name for something else. */
        private Place place(Row row, Action action) {
            String cell = text(row, "line");
            Matcher place = PLACE.matcher(cell);
            boolean read = place.matches()
                    && Character.isJavaIdentifierStart(place.group(1).charAt(0))
                    && (place.group(2) != null || cell.endsWith(".java"));
            if (cell.isEmpty() || (read && action != Action.COMMENT && action != Action.ADD)) {
                return Place.NONE;
            }
            if (read) {
                return new Place(
                        place.group(1) + ".java", place.group(2) == null ? 0 : Integer.parseInt(place.group(2)));
            }
            String problem = "a line is written as Formula.java:61, not as \"" + cell + "\"";
            if (action == Action.COMMENT) {
                throw sheet.fault(row, problem);
            }
            warn.accept(file + ":" + row.line() + ": " + problem
                    + "; the row counts, but check that no comma has moved its cells");
            return Place.NONE;
        }
    }
}
