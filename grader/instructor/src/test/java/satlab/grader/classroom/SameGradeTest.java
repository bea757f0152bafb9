package satlab.grader.classroom;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.miachm.sods.Sheet;
import com.github.miachm.sods.SpreadSheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.grader.collect.Uploads;

/**
 * Draws a term with late work and free days, and works out its totals apart from the grader. Then the machine's zone,
 * the order of rows, the file's format, the spelling of times and one of a student's keys all change from one deadline
 * to the next. Each total must be right, or else be flagged and in no import file.
 */
@Isolated("sets the machine's zone")
class SameGradeTest {
    private static final ZoneId COURSE = ZoneId.of("Europe/Bucharest");
    private static final List<String> MACHINES =
            List.of("UTC", "Pacific/Kiritimati", "America/Los_Angeles", "Asia/Kathmandu", "Pacific/Pago_Pago");

    /** The clocks go back within two days of the second, and forward within two of the third. */
    private static final List<LocalDate> DUE =
            List.of(LocalDate.of(2026, 10, 5), LocalDate.of(2026, 10, 23), LocalDate.of(2027, 3, 26));

    private static final List<String> NAMES =
            List.of("Alpha Ash", "Bravo Birch", "Charlie Cedar", "Delta Dogwood", "Echo Elm", "Foxtrot Fir");
    private static final List<String> COLUMNS = List.of("name", "email", "login", "student number");
    private static final List<Function<LocalDateTime, String>> SPELLINGS = List.of(
            LocalDateTime::toString,
            time -> time.atZone(COURSE).toInstant().toString(),
            time -> time.atZone(COURSE)
                    .withZoneSameInstant(ZoneOffset.ofHours(-7))
                    .toString(),
            DateTimeFormatter.ofPattern("EEEE, d MMMM uuuu, h:mm a", Locale.ENGLISH)::format,
            DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm:ss", Locale.ROOT)::format);

    @TempDir
    Path temp;

    private Random random;

    /** {@code time} is null for missing work. */
    private record Work(int points, LocalDateTime time, int daysLate) {}

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void nothingButTheWorkDecidesAnExportedGrade(long seed) throws IOException {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<List<Work>> term = DUE.stream()
                .map(due -> IntStream.range(0, NAMES.size())
                        .mapToObj(student -> work(due, student > 0))
                        .toList())
                .toList();
        // One of the keys of one student changes for good at some deadline. Rosters list one key besides the name, or
        // all.
        int changed = random.nextInt(NAMES.size());
        int key = 1 + random.nextInt(3);
        int from = 1 + random.nextInt(2);
        List<Integer> columns = random.nextBoolean() ? List.of(0, key) : List.of(0, 1, 2, 3);
        Desk desk = new Desk(temp);
        desk.course("late: {penalty: 10, grace: 10m, cap: 30, free-days: 2}\ndeadlines:\n"
                + IntStream.range(0, DUE.size())
                        .mapToObj(at ->
                                "  d%d: {stages: [1], due: %sT23:59, weight: %d}\n".formatted(at, DUE.get(at), at + 1))
                        .collect(Collectors.joining()));

        TimeZone machine = TimeZone.getDefault();
        try {
            for (int at = 0; at < DUE.size(); at++) {
                TimeZone.setDefault(TimeZone.getTimeZone(any(MACHINES)));
                Uploads uploads = new Uploads();
                List<List<String>> rows = new ArrayList<>();
                for (int student = 0; student < NAMES.size(); student++) {
                    Work work = term.get(at).get(student);
                    if (work.time() != null) {
                        uploads.with(NAMES.get(student) + "/Formula.java", Desk.worth(work.points()));
                    }
                    rows.add(row(student, work, columns, student == changed && at >= from ? key : 0));
                }
                desk.download(uploads).deadline("d" + at, "--roster=" + save(columns, rows));
            }
            Desk.run(0, "gradebook", "--course", temp);
        } finally {
            TimeZone.setDefault(machine);
        }

        Map<String, Double> expected = new TreeMap<>();
        for (int student = 0; student < NAMES.size(); student++) {
            expected.put(NAMES.get(student), total(term, student));
        }
        if (columns.size() == 2) {
            // With no other key in common, only a person can say that they are one.
            expected.remove(NAMES.get(changed));
            assertThat(Desk.table(temp.resolve("marks/term/gradebook.csv"), "name,score,status"))
                    .filteredOn(row -> row.startsWith(NAMES.get(changed)))
                    .containsOnly(NAMES.get(changed) + " - review");
        }
        assertThat(Runs.rows(temp.resolve("marks/term/canvas.csv")).stream()
                        .skip(1)
                        .collect(Collectors.toMap(
                                row -> row.get("Student"), row -> Double.valueOf(row.get("satlab term")))))
                .isEqualTo(expected);
    }

    /** Times crowd around the midnights, where a wrong zone or a day of 24 hours would show. */
    private Work work(LocalDate due, boolean mayBeMissing) {
        if (mayBeMissing && random.nextInt(8) == 0) {
            return new Work(0, null, 0);
        }
        int days = random.nextInt(6) - 1;
        int minutes = any(List.of(-50, -1, 0, 9, 10, 45, 130));
        LocalDateTime time =
                due.plusDays(days + 1L).atStartOfDay().plusMinutes(minutes).plusSeconds(random.nextInt(60));
        return new Work(20 + random.nextInt(81), time, Math.max(0, days + (minutes >= 10 ? 1 : 0)));
    }

    private static double total(List<List<Work>> term, int student) {
        int free = 2;
        int sum = 0;
        for (int at = 0; at < term.size(); at++) {
            Work work = term.get(at).get(student);
            int spent = Math.min(free, work.daysLate());
            free -= spent;
            sum += (at + 1) * Math.max(0, work.points() - Math.min(30, 10 * (work.daysLate() - spent)));
        }
        return Math.round(sum * 100 / 6.0) / 100.0;
    }

    private List<String> row(int student, Work work, List<Integer> columns, int changedKey) {
        String email = (changedKey == 1 ? "moved" : "s") + student + "@example.org";
        List<String> keys = List.of(
                NAMES.get(student),
                random.nextBoolean() ? email : email.toUpperCase(Locale.ROOT),
                (changedKey == 2 ? "other" : "user") + student,
                (random.nextBoolean() ? "00" : "") + ((changedKey == 3 ? 7000 : 1000) + student));
        List<String> row = new ArrayList<>(columns.stream().map(keys::get).toList());
        row.add(work.time() == null ? "" : any(SPELLINGS).apply(work.time()));
        return row;
    }

    private Path save(List<Integer> columns, List<List<String>> rows) throws IOException {
        Collections.shuffle(rows, random);
        List<String> header = new ArrayList<>(columns.stream().map(COLUMNS::get).toList());
        header.add("submitted");
        rows.add(0, header);
        if (random.nextInt(3) == 0) {
            Sheet tab = new Sheet("class", rows.size(), header.size());
            tab.getDataRange().setValues(rows.stream().flatMap(List::stream).toArray());
            SpreadSheet workbook = new SpreadSheet();
            workbook.appendSheet(tab);
            workbook.save(temp.resolve("roster.ods").toFile());
            return temp.resolve("roster.ods");
        }
        String separator = any(List.of(",", ";", "\t"));
        String text = rows.stream()
                .map(row -> row.stream().map(cell -> '"' + cell + '"').collect(Collectors.joining(separator)))
                .collect(Collectors.joining(any(List.of("\n", "\r\n"))));
        return Files.writeString(temp.resolve("roster.csv"), text, any(List.of(UTF_8, UTF_16)));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
