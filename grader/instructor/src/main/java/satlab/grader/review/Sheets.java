package satlab.grader.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.classroom.adjust.Adjustment;
import satlab.grader.classroom.adjust.Adjustments;
import satlab.grader.classroom.adjust.SheetReader;
import satlab.grader.classroom.sheet.Csv;
import satlab.grader.classroom.sheet.Grid;
import satlab.grader.classroom.sheet.Sheet;
import satlab.grader.host.Digests;
import satlab.grader.report.view.Words;

/** All the deadline's sheets. Each request reads them afresh, so the files are the only truth. */
final class Sheets {
    private static final List<String> COLUMNS = Stream.concat(
                    SheetReader.REQUIRED.stream(), SheetReader.OPTIONAL.stream())
            .toList();
    private static final int KEY_DIGITS = 12;

    private final List<Path> paths;
    private final OwnSheet own;
    private final Set<String> notices = new LinkedHashSet<>();
    private final List<String> problems = new ArrayList<>();
    private Map<Path, Read> read = new LinkedHashMap<>();
    private Map<String, List<Adjustment>> byStudent = Map.of();
    private List<Adjustment> all = List.of();
    private Optional<String> conflict = Optional.empty();
    private String written = "";
    private Optional<Read> lastGood = Optional.empty();
    private SheetReader reader;

    /** One file as it was last parsed. With a {@code fault}, it has no rows. */
    private record Read(
            String digest, Optional<byte[]> bytes, Sheet table, List<Adjustment> rows, Optional<String> fault) {}

    /** A row of the marker's own sheet: its cells by column, and what it said when it was read, unless it is new. */
    record Line(Map<String, String> cells, Optional<Adjustment> said) {
        Line with(Map<String, String> changed) {
            Map<String, String> all = new HashMap<>(cells);
            all.putAll(changed);
            return new Line(all, said);
        }
    }

    /** {@code paths} are the other sheets, and folders of them. They need not exist. */
    Sheets(List<Path> paths, Path own) {
        this.paths = paths;
        this.own = new OwnSheet(own);
    }

    /** Names a row by what it says, so that the page can refer to it wherever it has moved in its sheet. */
    static String key(Adjustment row) {
        return Digests.of(List.of(
                        row.students().toString(),
                        row.item().name() + " " + row.action() + " " + row.value() + " " + row.until(),
                        row.reason(),
                        row.place().toString(),
                        row.origin().note()))
                .substring(0, KEY_DIGITS);
    }

    /** Reads whatever has changed. A sheet with a fault is reported and left out; the others still serve. */
    void refresh(SheetReader current) throws IOException {
        Map<Path, Read> earlier = current.equals(reader) ? read : Map.of();
        reader = current;
        problems.clear();
        Map<Path, Read> now = new LinkedHashMap<>();
        for (Path file : SheetReader.files(
                paths.stream().filter(path -> Files.exists(Grid.file(path))).toList(), problems::add)) {
            if (!Files.exists(own.file()) || !Files.exists(file) || !Files.isSameFile(file, own.file())) {
                now.put(file, parse(file, earlier.get(file)));
            }
        }
        now.put(own.file(), parse(own.file(), earlier.get(own.file())));
        noticeEdit(now.get(own.file()));
        read = now;
        now.values().forEach(sheet -> sheet.fault().ifPresent(problems::add));
        List<Adjustment> rows =
                now.values().stream().flatMap(sheet -> sheet.rows().stream()).toList();
        if (!rows.equals(all)) {
            all = rows;
            byStudent = new HashMap<>();
            all.forEach(row -> row.students()
                    .forEach(id -> byStudent
                            .computeIfAbsent(id, unused -> new ArrayList<>())
                            .add(row)));
            conflict = conflict(all);
        }
        conflict.ifPresent(told -> problems.add(told + ". Until then, grade-class stops."));
        if (own.isOpenElsewhere()) {
            problems.add(name() + " is open in a spreadsheet. Saving it there would undo what you do here.");
        }
    }

    private Read parse(Path file, Read earlier) {
        Sheet blank = new Sheet(file.toString(), COLUMNS, List.of());
        Optional<byte[]> bytes = Optional.empty();
        try {
            bytes = Optional.of(OwnSheet.bytes(Grid.file(file)));
            String digest = Digests.of(bytes.get());
            if (earlier != null && earlier.digest().equals(digest)) {
                return earlier;
            }
            Sheet table = bytes.get().length == 0 && file.equals(own.file()) ? blank : reader.table(file, told -> {});
            return new Read(digest, bytes, table, reader.rows(file, table, told -> {}), Optional.empty());
        } catch (BadInput e) {
            return new Read(bytes.map(Digests::of).orElse(""), bytes, blank, List.of(), Optional.of(e.getMessage()));
        } catch (IOException e) {
            return new Read("", bytes, blank, List.of(), Optional.of(file + ": " + Text.reason(e)));
        }
    }

    /** A spreadsheet that was opened earlier saves the rows of that time, and drops what the page wrote since. */
    private void noticeEdit(Read now) throws IOException {
        if (lastGood.isPresent() && !lastGood.get().digest().equals(now.digest())) {
            Set<String> keys = now.rows().stream().map(Sheets::key).collect(Collectors.toSet());
            long gone = lastGood.get().rows().stream()
                    .filter(row -> !keys.contains(key(row)))
                    .count();
            String changed = name() + " was changed outside this page";
            if (gone == 0) {
                notices.add(changed + ". Those changes are shown and kept.");
            } else {
                String copy = own.keep(lastGood.get().bytes().orElseThrow());
                notices.add(changed
                        + (now.fault().isPresent() ? "" : ", and " + Words.count(gone, "row") + " changed or went")
                        + ". What it held before is in " + copy + ", beside it.");
            }
        }
        lastGood = now.fault().isEmpty() ? Optional.of(now) : lastGood;
    }

    private static Optional<String> conflict(List<Adjustment> rows) {
        try {
            Adjustments.join(rows, told -> {});
            return Optional.empty();
        } catch (BadInput e) {
            return Optional.of(e.getMessage());
        }
    }

    /** Tells whether a sheet of this name is here. */
    boolean has(String name) {
        return read.keySet().stream()
                .anyMatch(file -> file.getFileName().toString().equals(name) && Files.exists(Grid.file(file)));
    }

    Path file() {
        return own.file();
    }

    String name() {
        return own.file().getFileName().toString();
    }

    /** Returns what is wrong now. */
    List<String> problems() {
        return List.copyOf(problems);
    }

    /** Returns what has happened to the marker's sheet behind the page's back. */
    List<String> notices() {
        return List.copyOf(notices);
    }

    List<Adjustment> of(String id) {
        return byStudent.getOrDefault(id, List.of());
    }

    boolean isMine(Adjustment row) {
        return row.origin().sheet().equals(own.file());
    }

    List<Adjustment> mine() {
        return read.get(own.file()).rows();
    }

    /** Returns the marker's rows, to change and hand to {@link #save}. Columns that are not ours come along. */
    List<Line> lines() {
        Read sheet = read.get(own.file());
        sheet.fault().ifPresent(fault -> {
            throw new Refusal(409, fault + ". Mend that in the file, and try again.");
        });
        List<String> columns = columns();
        List<Line> lines = new ArrayList<>();
        for (int at = 0; at < sheet.rows().size(); at++) {
            Sheet.Row row = sheet.table().rows().get(at);
            Map<String, String> cells = IntStream.range(0, columns.size())
                    .boxed()
                    .collect(Collectors.toMap(columns::get, column -> Csv.unguarded(row.get(column))));
            lines.add(new Line(cells, Optional.of(sheet.rows().get(at))));
        }
        return lines;
    }

    /** Names the columns in the file's order: ours by their titles, any other by its position. */
    private List<String> columns() {
        List<String> columns = new ArrayList<>();
        for (String cell : read.get(own.file()).table().header()) {
            String title = Sheet.title(cell);
            columns.add(COLUMNS.contains(title) && !columns.contains(title) ? title : "#" + columns.size());
        }
        COLUMNS.stream().filter(column -> !columns.contains(column)).forEach(columns::add);
        return columns;
    }

    /** Writes the marker's sheet, if {@code grade-class} could read the result. */
    void save(List<Line> lines) throws IOException {
        Read before = read.get(own.file());
        List<String> columns = columns();
        List<String> header = new ArrayList<>(before.table().header());
        header.addAll(columns.subList(header.size(), columns.size()));
        List<Sheet.Row> rows = new ArrayList<>();
        for (Line line : lines) {
            List<String> cells = columns.stream()
                    .map(column -> line.cells().getOrDefault(column, ""))
                    .toList();
            rows.add(new Sheet.Row(rows.size() + 2L, cells, false));
        }
        Sheet table = new Sheet(name(), header, rows);
        List<Adjustment> said = reader.rows(own.file(), table, told -> {});
        // A conflict that was there before must not stand in the way of the edit that mends it.
        Optional<String> made = conflict(said);
        if (made.isPresent() && conflict(before.rows()).isEmpty()) {
            throw new Refusal(409, made.get());
        }
        byte[] bytes = before.bytes().orElseThrow();
        if (bytes.length > 0
                && !before.digest().equals(written)
                && !letters(Text.decode(bytes)).equals(letters(text(before.table())))) {
            notices.add(name() + " had text outside its table, or was in another encoding. It is kept as "
                    + own.keep(bytes) + ".");
        }
        String text = text(table);
        own.replace(bytes, text);
        byte[] saved = text.getBytes(UTF_8);
        written = Digests.of(saved);
        lastGood = Optional.of(new Read(written, Optional.of(saved), table, said, Optional.empty()));
        read.put(own.file(), lastGood.get());
    }

    private static String text(Sheet table) {
        Csv csv = new Csv(',');
        csv.row(table.header());
        table.rows().forEach(row -> csv.row(row.cells()));
        return csv.toString();
    }

    private static String letters(String text) {
        return text.codePoints()
                .filter(Character::isLetterOrDigit)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
