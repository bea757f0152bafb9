package satlab.grader.classroom.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import satlab.grader.classroom.roster.Join.Ruling;
import satlab.grader.classroom.roster.Join.Same;
import satlab.grader.classroom.sheet.Saved;
import satlab.grader.classroom.upload.Owner;
import satlab.grader.classroom.upload.Platform;
import satlab.grader.classroom.upload.Upload;

/** Seeded classes with namesakes, in which nothing about how a sheet was saved may move an upload or a time. */
@Isolated("it changes the machine's zone")
class PeoplePropertiesTest {
    private static final ZoneId COURSE = ZoneId.of("Europe/Bucharest");
    private static final List<String> ZONES = List.of("UTC", "America/New_York", "Asia/Kolkata", "Pacific/Kiritimati");
    private static final List<String> NAMES =
            List.of("Student A", "Student B", "Stüdent B", "Student C", "Ștudent D", "学 生", "E, Student", "Student F");

    @TempDir
    Path temp;

    /** {@code upload} is empty for somebody who handed in nothing. */
    private record Student(Identity who, Optional<Upload> upload, LocalDateTime time, LocalDateTime due) {}

    @Test
    void neitherOrderNorFormatNorTheMachinesZoneMovesAnUploadOrATime() throws IOException {
        TimeZone machine = TimeZone.getDefault();
        int paired = 0;
        try {
            for (int seed = 0; seed < 40; seed++) {
                Random random = new Random(seed);
                boolean moodle = seed % 2 == 0;
                List<Student> students = students(random, moodle);
                Map<String, String> first = Map.of();
                for (Saved format : Saved.values()) {
                    TimeZone.setDefault(TimeZone.getTimeZone(ZONES.get(random.nextInt(ZONES.size()))));
                    Collections.shuffle(students, random);
                    List<Entry> entries = entries(students, moodle, format);
                    Map<String, String> found = new TreeMap<>();
                    for (Entry entry : entries) {
                        found.put(
                                entry.identity().email() + " " + entry.upload().map(Upload::id),
                                entry.id() + " " + entry.sure() + " "
                                        + entry.handIn(COURSE).submitted().readings());
                        paired += check(entry, students, moodle, "seed " + seed + ", " + format);
                    }
                    first = first.isEmpty() ? found : first;
                    assertThat(found).as("seed %d, %s", seed, format).isEqualTo(first);
                }
            }
        } finally {
            TimeZone.setDefault(machine);
        }
        assertThat(paired).as("uploads that found their owner").isGreaterThan(400);
    }

    /** Returns 1 for an upload that has its owner. */
    private static int check(Entry entry, List<Student> students, boolean moodle, String which) {
        if (!entry.sure()) {
            assertThat(entry.doubts()).as(which).isNotEmpty();
            return 0;
        }
        Student real = students.stream()
                .filter(student -> student.who().email().equals(entry.identity().email()))
                .findFirst()
                .orElseThrow();
        assertThat(entry.upload()).as(which).isEqualTo(real.upload());
        HandIn times = entry.handIn(COURSE);
        assertThat(times.submitted().readings())
                .as(which)
                .containsExactly(real.time().atZone(COURSE));
        assertThat(times.deadline().map(ZonedDateTime::toLocalDateTime))
                .as(which)
                .isEqualTo(Optional.of(real.due().plusMinutes(1).minusNanos(1)).filter(unused -> moodle));
        return entry.upload().isPresent() ? 1 : 0;
    }

    private static List<Student> students(Random random, boolean moodle) {
        List<Student> students = new ArrayList<>();
        for (int at = 1; at <= 8; at++) {
            Identity who = identity(random, at);
            List<String> handles = List.of(who.name(), who.number(), who.login(), who.email());
            Owner owner = moodle
                    ? new Owner(Platform.MOODLE, who.name(), String.valueOf(at))
                    : new Owner(Platform.PLAIN, handles.get(random.nextInt(handles.size())), "");
            Upload upload = new Upload("u" + at, owner, List.of(owner), List.of(), false, "", "", List.of());
            LocalDateTime due = LocalDateTime.of(2026, 12, 1 + random.nextInt(3), 23, 59);
            students.add(new Student(
                    who,
                    Optional.of(upload).filter(unused -> random.nextInt(5) > 0),
                    due.plusSeconds(random.nextInt(200_000) - 100_000),
                    due));
        }
        return students;
    }

    private static Identity identity(Random random, int at) {
        return new Identity(
                NAMES.get(random.nextInt(NAMES.size())), "m" + at + "@example.org", "s" + at, "00100" + at, "");
    }

    private List<Entry> entries(List<Student> students, boolean moodle, Saved format) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        rows.add(
                moodle
                        ? List.of("Identifier", "Full name", "Email", "Due date", "Grade", "Last modified (submission)")
                        : List.of("Name", "Email", "Login", "Student number", "Submitted"));
        for (Student student : students) {
            Identity who = student.who();
            String time = student.time().toString();
            String seat = "Participant " + who.login().substring(1);
            rows.add(
                    moodle
                            ? List.of(
                                    seat, who.name(), who.email(), student.due().toString(), "", time)
                            : List.of(who.name(), who.email(), who.login(), who.number(), time));
        }
        List<Upload> uploads =
                students.stream().flatMap(student -> student.upload().stream()).toList();
        Path file = format.write(temp.resolve("roster"), rows);
        return Entries.of(uploads, Roster.read(Optional.of(file), Optional.empty(), uploads, warning -> {}));
    }

    @Test
    void oneChangedKeyLeavesAStudentWholeOrFlagged() {
        int flagged = 0;
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed);
            int keys = 1 + random.nextInt(7);
            List<Identity> all = IntStream.range(0, 6)
                    .mapToObj(at -> only(keys, identity(random, at)))
                    .toList();
            int changed = 1 << random.nextInt(3);
            Identity other = new Identity("", "new@example.org", "new", "77", "");
            List<List<Identity>> lists = new ArrayList<>();
            List<List<Integer>> truth = new ArrayList<>();
            for (int list = 0; list < 3; list++) {
                List<Integer> present = new ArrayList<>(IntStream.range(0, all.size())
                        .filter(at -> at == 0 || random.nextInt(6) > 0)
                        .boxed()
                        .toList());
                Collections.shuffle(present, random);
                Identity first = list == seed % 3 ? only(changed & keys, other).or(all.get(0)) : all.get(0);
                truth.add(present);
                lists.add(present.stream()
                        .map(at -> at == 0 ? first : all.get(at))
                        .toList());
            }

            for (Same same : Join.of(lists)) {
                List<Integer> who = same.places().stream()
                        .map(place -> truth.get(place.list()).get(place.row()))
                        .toList();
                long rows =
                        truth.stream().filter(list -> list.contains(who.get(0))).count();
                if (same.unsure()) {
                    flagged++;
                } else {
                    assertThat(who).as("seed %d", seed).containsOnly(who.get(0)).hasSize((int) rows);
                }
            }
        }
        assertThat(flagged).as("of some 3,600 students").isBetween(100, 900);
    }

    /** Keeps the name, and the keys whose bits are set. */
    private static Identity only(int keys, Identity who) {
        return new Identity(
                who.name(),
                (keys & 1) == 0 ? "" : who.email(),
                (keys & 2) == 0 ? "" : who.login(),
                (keys & 4) == 0 ? "" : who.number(),
                "");
    }

    @Test
    void anySharedKeyIsOneStudent() {
        assertThat(Join.of(lists(
                        new Identity("Student A", "old@example.org", "", "001001", ""),
                        new Identity("Student Z", "new@example.org", "", "1001", ""),
                        new Identity("", "", "NEW@example.org", "", ""))))
                .singleElement()
                .matches(same -> !same.unsure() && same.places().size() == 3);
    }

    @Test
    void aChangedAddressIsAQuestionUntilItIsRuledOn() {
        Identity before = new Identity("Student A", "old@example.org", "", "", "");
        Identity after = new Identity("Student A", "new@example.org", "", "", "");
        List<List<Identity>> lists = lists(before, after);

        assertThat(Join.of(lists)).map(Same::maybe).containsExactly(List.of(after), List.of(before));
        assertThat(Join.of(lists, List.of(new Ruling("old@example.org", "New@example.org", true))))
                .map(Same::unsure)
                .containsExactly(false);
        assertThat(Join.of(lists, List.of(new Ruling("old@example.org", "new@example.org", false))))
                .map(Same::unsure)
                .containsExactly(false, false);
        assertThatThrownBy(() -> Join.of(lists, List.of(new Ruling("old@example.org", "typo", true))))
                .hasMessageContaining("nobody is known as \"typo\"");
    }

    @Test
    void aRowsNumberThatPassesToAnotherStudentIsFlagged() {
        assertThat(Join.of(List.of(
                        List.of(new Identity("Student A", "", "", "1", ""), new Identity("Student B", "", "", "2", "")),
                        List.of(
                                new Identity("Student B", "", "", "1", ""),
                                new Identity("Student A", "", "", "2", "")))))
                .map(Same::unsure)
                .containsExactly(true, true);
    }

    private static List<List<Identity>> lists(Identity... each) {
        return Stream.of(each).map(List::of).toList();
    }
}
