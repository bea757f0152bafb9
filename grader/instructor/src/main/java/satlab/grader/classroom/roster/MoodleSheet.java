package satlab.grader.classroom.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.grader.classroom.sheet.Grid;
import satlab.grader.classroom.sheet.Numbers;
import satlab.grader.classroom.sheet.Sheet;
import satlab.grader.classroom.sheet.Sheet.Row;

/**
 * A Moodle grading worksheet, and where things are in it. English headers are found by name. Other languages are read
 * by the sheet's shape: the maximum is one number repeated just after the grade, the last two headers with brackets
 * are the times of the submission and of the grade, and the feedback follows those.
 */
@API(status = API.Status.MAINTAINED)
public final class MoodleSheet {
    /** A word in any language, then a number. */
    private static final Pattern IDENTIFIER = Pattern.compile("(?s)(\\D*[\\p{L}?]\\D*?)(\\d+)");

    private static final Pattern BRACKETS = Pattern.compile(".+[(（](.+)[)）]");
    private static final Pattern DRAFT = Pattern.compile("(?isu)(draft|entwurf|brouillon|borrador|bozza|rascunho|"
            + "ciorn|schi[țţ]|concept|wersja robocza|szkic|utkast|черновик|чернетка|草稿|下書き).*");
    private static final Pattern NO = Pattern.compile("(?iu)no|nein|non|nu|nie|não|nee|nej|ne|nem|нет|ні|否|いいえ");
    private static final int LEAST_COLUMNS = 3;

    private final Sheet sheet;
    private final List<String> titles;
    private final int identifier;
    private final List<Row> rows;
    private final List<Integer> bracketed;
    private final int grade;

    private MoodleSheet(Sheet sheet) {
        this.sheet = sheet;
        this.titles = sheet.header().stream().map(Sheet::title).toList();
        this.identifier = identifier(sheet.header(), sheet.rows().get(0)).orElseThrow();
        this.rows = sheet.rows().stream()
                .filter(row -> IDENTIFIER.matcher(row.get(identifier)).matches())
                .toList();
        this.bracketed = columns(column -> BRACKETS.matcher(titles.get(column)).matches());
        this.grade = sheet.column("grade")
                .or(() -> last(bracketed)
                        .flatMap(column -> sheet.column(
                                BRACKETS.matcher(titles.get(column)).replaceFirst("$1"))))
                .or(() -> last(columns(column -> isMaximum(column + 1) && holdsGrades(column))))
                .orElseThrow(() -> new BadInput(sheet.file() + ": cannot tell which column is the grade; use the"
                        + " worksheet as Moodle gave it, from an assignment that is graded in points"));
        Set<String> seen = new HashSet<>();
        for (Row row : rows) {
            if (!seen.add(row.get(identifier))) {
                throw sheet.fault(row, row.get(identifier) + " is listed twice");
            }
        }
    }

    /** Reads what is said to be a worksheet: any table with a plain word above an identifier. */
    public static MoodleSheet of(Grid grid, String file) {
        return grid.table((row, next) -> isHeader(row, next) ? 1 : 0)
                .map(MoodleSheet::new)
                .orElseThrow(() -> new BadInput(file + ": not a Moodle grading worksheet: there is no header with rows"
                        + " such as \"Participant 4711\" under it"));
    }

    /** Reads what may be any list of students. A login looks like an identifier too, so this asks for more. */
    static Optional<MoodleSheet> ifItIsOne(Grid grid) {
        return grid.tableIfAny((row, next) -> {
                    List<String> titles = row.cells().stream().map(Sheet::title).toList();
                    boolean timed = titles.stream()
                            .map(BRACKETS::matcher)
                            .anyMatch(title -> title.matches() && titles.contains(title.group(1)));
                    boolean english = titles.containsAll(List.of("identifier", "grade"));
                    return (timed || english) && isHeader(row, next) ? 1 : 0;
                })
                .map(MoodleSheet::new);
    }

    private static boolean isHeader(Row row, Row next) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count() >= LEAST_COLUMNS
                && identifier(row.cells(), next).isPresent();
    }

    private static Optional<Integer> identifier(List<String> header, Row first) {
        return IntStream.range(0, header.size())
                .boxed()
                .filter(column -> header.get(column).matches("\\D+")
                        && IDENTIFIER.matcher(first.get(column)).matches())
                .min(Comparator.comparing(column -> !header.get(column).equalsIgnoreCase("Identifier")));
    }

    public Sheet sheet() {
        return sheet;
    }

    public int identifier() {
        return identifier;
    }

    public int grade() {
        return grade;
    }

    public Optional<Integer> maximum() {
        return sheet.column("maximum grade")
                .or(() -> Optional.of(grade + 1).filter(this::isMaximum))
                .or(() -> last(columns(column ->
                        column != grade && titles.get(column).contains(titles.get(grade)) && isMaximum(column))));
    }

    public Optional<Integer> feedback() {
        return sheet.column("feedback comments")
                .or(() -> last(bracketed)
                        .map(column -> column + 1)
                        .filter(column -> !isEnglish() && column == titles.size() - 1)
                        .filter(column -> column > grade + 1 && column != identifier));
    }

    /** Returns the column that says when each grade was last changed. */
    public Optional<Integer> graded() {
        return sheet.column("last modified (grade)").or(() -> last(bracketed).filter(column -> !isEnglish()));
    }

    /** In place of the maximum, Moodle lists a scale's items, one to a line. */
    public boolean isOnScale() {
        List<String> values = cells(grade + 1).stream().distinct().toList();
        return maximum().isEmpty()
                && grade + 1 < titles.size()
                && values.size() == 1
                && (values.get(0).contains("\n")
                        || values.get(0).contains("  ")
                        || titles.get(grade + 1).equals("scale"));
    }

    /** {@code uploaded} are the names in the download, by which a column of groups is known in any language. */
    public List<Person> people(List<String> uploaded, boolean enrolled) {
        PeopleColumns named = PeopleColumns.of(sheet);
        // Anonymous marking leaves the names out.
        Optional<Integer> name = sheet.column("full name")
                .or(named::name)
                .or(() -> Optional.of(identifier + 1).filter(column -> !isEnglish() && column < grade));
        List<Integer> between = columns(column -> column > name.orElse(identifier) && column < grade);
        Optional<Integer> group = named.group().or(() -> isEnglish() ? Optional.empty() : groups(between, uploaded));
        List<Integer> status = sheet.column("status").map(List::of).orElse(isEnglish() ? List.of() : between);
        Optional<Integer> changeable = sheet.column("grade can be changed")
                .or(() -> maximum().map(column -> column + 1).filter(column -> !isEnglish()));
        Optional<Integer> submitted = named.submitted()
                .or(() -> sheet.column("last modified (submission)"))
                .or(() -> Optional.of(bracketed.size() - 2)
                        .filter(at -> at >= 0 && !isEnglish())
                        .map(bracketed::get));
        MoodleDues dues = new MoodleDues(
                sheet,
                between.stream()
                        .filter(column -> !isEnglish() && !group.equals(Optional.of(column)))
                        .toList());
        List<Person> people = new ArrayList<>();
        for (Row row : rows) {
            Matcher parts = IDENTIFIER.matcher(row.get(identifier));
            Person.Seat seat = new Person.Seat(
                    row.line(),
                    parts.replaceFirst("$1").strip(),
                    parts.replaceFirst("$2"),
                    status.stream()
                            .filter(column -> !group.equals(Optional.of(column)))
                            .map(row::get)
                            .anyMatch(cell ->
                                    !cell.contains("@") && DRAFT.matcher(cell).matches()),
                    NO.matcher(row.get(changeable)).matches(),
                    !row.get(group).isEmpty(),
                    dues.of(row));
            Identity identity = new Identity(
                    sheet.text(row, name),
                    sheet.key(row, named.email()),
                    sheet.key(row, named.login().filter(column -> column != identifier)),
                    sheet.key(row, named.number().filter(column -> column != identifier)),
                    "");
            people.add(new Person(
                    identity,
                    sheet.text(row, group),
                    sheet.text(row, named.upload()),
                    sheet.text(row, submitted).replaceFirst("^-$", ""),
                    enrolled,
                    Optional.of(seat)));
        }
        return people;
    }

    /** Returns the one column that holds most of the uploads' names. */
    private Optional<Integer> groups(List<Integer> columns, List<String> uploaded) {
        Set<String> names = uploaded.stream().map(Names::inMoodleFile).collect(Collectors.toSet());
        List<Integer> found = columns.stream()
                .filter(column -> 2
                                * cells(column).stream()
                                        .map(Names::inMoodleFile)
                                        .distinct()
                                        .filter(names::contains)
                                        .count()
                        > names.size())
                .toList();
        return found.size() == 1 ? last(found) : Optional.empty();
    }

    public boolean isEnglish() {
        return titles.get(grade).equals("grade");
    }

    private List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, titles.size()).filter(test).boxed().toList();
    }

    private static Optional<Integer> last(List<Integer> columns) {
        return columns.stream().reduce((earlier, later) -> later);
    }

    private List<String> cells(int column) {
        return rows.stream().map(row -> row.get(column)).toList();
    }

    private boolean isMaximum(int column) {
        List<OptionalDouble> values =
                cells(column).stream().map(Numbers::read).distinct().toList();
        return values.size() == 1 && values.get(0).orElse(0) > 0;
    }

    private boolean holdsGrades(int column) {
        return cells(column).stream()
                .allMatch(cell -> cell.isEmpty() || Numbers.read(cell).isPresent());
    }
}
