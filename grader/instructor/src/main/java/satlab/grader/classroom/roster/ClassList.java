package satlab.grader.classroom.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.grader.classroom.sheet.Grid;
import satlab.grader.classroom.sheet.Numbers;
import satlab.grader.classroom.sheet.Sheet;
import satlab.grader.classroom.sheet.Sheet.Row;
import satlab.grader.classroom.upload.Owner;
import satlab.grader.classroom.upload.Platform;

/**
 * A roster that is not a Moodle worksheet: a Canvas gradebook export, or any table with a column that says who.
 *
 * @param maxima the points of each assignment in a Canvas export, by its column's title
 */
record ClassList(List<Person> people, Map<String, Double> maxima) {
    private static final int MOST_STUDENTS = 20_000;
    private static final Pattern CANVAS_ASSIGNMENT = Pattern.compile("(?s).+ \\(\\d+\\)");
    private static final Pattern CANVAS_TEST_STUDENT = Pattern.compile("Student, Test|Test Student");
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(grand )?(totals?|sum|count|average|mean)\\b[\\s:\\d.,]*");

    /** {@code uploaded} are the download's owners, by whose user ids a column of those is known. */
    static ClassList read(Grid grid, String file, List<Owner> uploaded, Consumer<String> warn) {
        Sheet sheet = grid.table((row, next) -> PeopleColumns.likeness(row))
                .orElseThrow(() -> new BadInput(
                        file + ": not a roster: no header has a column called name, email," + " login or id"));
        PeopleColumns columns = PeopleColumns.of(sheet);
        boolean canvas = sheet.column("student").isPresent()
                && sheet.column("id").isPresent()
                && sheet.column("section").isPresent();
        Platform platform = canvas ? Platform.CANVAS : platform(uploaded);
        Optional<Integer> userId = canvas ? sheet.column("id") : userIds(sheet, uploaded);
        Optional<Integer> number = columns.number().filter(column -> !canvas || !userId.equals(Optional.of(column)));

        if (sheet.rows().size() > MOST_STUDENTS) {
            throw new BadInput(file + ": it has more than the limit of " + MOST_STUDENTS + " students");
        }
        Set<String> handedIn =
                uploaded.stream().map(Owner::name).map(Names::inMoodleFile).collect(Collectors.toSet());
        Map<String, Double> maxima = new LinkedHashMap<>();
        Map<String, Row> seen = new HashMap<>();
        List<Person> people = new ArrayList<>();
        for (Row row : sheet.rows()) {
            String name = columns.name(sheet, row);
            if (name.contains("Points Possible") && row.get(userId).isEmpty()) {
                maxima.putAll(maxima(sheet, row));
                continue;
            }
            if (SUMMARY.matcher(row.get(0)).matches()) {
                warn.accept(file + ":" + row.line() + ": skipping \"" + row.get(0) + "\", which is not a student");
                continue;
            }
            String github = sheet.key(row, columns.github()).replaceFirst("^@", "");
            // Brightspace puts # before its ids, to keep spreadsheets from reading them as numbers.
            Identity identity = new Identity(
                    name,
                    id(sheet.key(row, columns.email())),
                    id(sheet.key(row, columns.login())),
                    id(sheet.key(row, number)),
                    Identity.userId(platform, id(sheet.key(row, userId))));
            if (!github.isEmpty()) {
                // Where the uploads are clones, GitHub is the platform, and the handle says who it is all term.
                String user = platform == Platform.PLAIN ? "GitHub " + github : "";
                identity = identity.or(new Identity(identity.shown().isEmpty() ? github : "", "", "", "", user));
            }
            if (identity.shown().isEmpty()
                    || (canvas && CANVAS_TEST_STUDENT.matcher(name).matches())) {
                continue;
            }
            sheet.checkWidth(row);
            if (isNew(sheet, row, identity, seen)) {
                people.add(new Person(
                        identity,
                        group(sheet.text(row, columns.group()), handedIn),
                        sheet.text(row, columns.upload()),
                        sheet.text(row, columns.submitted()),
                        true,
                        Optional.empty(),
                        github));
            }
        }
        if (people.isEmpty()) {
            throw new BadInput(file + ": there are no students under its header");
        }
        return new ClassList(people, maxima);
    }

    /** A row that is there twice is one student. Two different rows must not share an address, login or number. */
    private static boolean isNew(Sheet sheet, Row row, Identity identity, Map<String, Row> seen) {
        for (String key : identity.keys()) {
            Row earlier = seen.putIfAbsent(key, row);
            if (earlier != null && earlier.cells().equals(row.cells())) {
                return false;
            }
            if (earlier != null) {
                throw sheet.fault(
                        row,
                        key.substring(key.indexOf(' ') + 1) + " is also on line " + earlier.line()
                                + "; give each student one row");
            }
        }
        return true;
    }

    /** Moodle lists all of a participant's groups in one cell. The one that matters is the one that handed in. */
    private static String group(String cell, Set<String> handedIn) {
        List<String> found = Stream.of(cell.split(", ", -1))
                .filter(group -> handedIn.contains(Names.inMoodleFile(group)))
                .toList();
        return found.size() == 1 && !handedIn.contains(Names.inMoodleFile(cell)) ? found.get(0) : cell;
    }

    /** A spreadsheet may have saved 5012 as 5012.0. A dash stands for none. */
    private static String id(String cell) {
        return cell.replaceFirst("^[#']|^-$", "").replaceFirst("^(\\d+)[.,]0$", "$1");
    }

    private static Map<String, Double> maxima(Sheet sheet, Row row) {
        Map<String, Double> maxima = new LinkedHashMap<>();
        for (int column = 0; column < sheet.header().size(); column++) {
            String title = sheet.header().get(column);
            double points = Numbers.read(row.get(column)).orElse(0);
            if (points > 0 && CANVAS_ASSIGNMENT.matcher(title).matches()) {
                maxima.put(title, points);
            }
        }
        return maxima;
    }

    private static Platform platform(List<Owner> uploaded) {
        return uploaded.stream()
                .filter(owner -> !owner.userId().isEmpty())
                .map(Owner::platform)
                .findFirst()
                .orElse(Platform.PLAIN);
    }

    /** A student's number may equal somebody's user id by chance, but not half of them. */
    private static Optional<Integer> userIds(Sheet sheet, List<Owner> uploaded) {
        Set<String> ids =
                uploaded.stream().map(Owner::userId).filter(id -> !id.isEmpty()).collect(Collectors.toSet());
        return PeopleColumns.numbers(sheet).stream()
                .filter(column -> {
                    long found = sheet.rows().stream()
                            .filter(row -> ids.contains(id(row.get(column))))
                            .count();
                    return found > 0 && 2 * found >= ids.size();
                })
                .findFirst();
    }
}
