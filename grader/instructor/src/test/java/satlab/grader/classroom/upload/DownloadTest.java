package satlab.grader.classroom.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.grader.collect.Collector;
import satlab.grader.collect.Item;
import satlab.grader.collect.Uploads;
import satlab.grader.collect.Zip;

class DownloadTest {
    @TempDir
    Path temp;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ana Pop_4711_assignsubmission_file_Formula.java       | Ana-Pop-4711     | MOODLE | Ana Pop       | 4711
            Ana Pop_4711_assignsubmission_file_/Formula.java      | Ana-Pop-4711     | MOODLE | Ana Pop       | 4711
            Ștefan Țăranu_7_assignsubmission_file/a/Formula.java  | Stefan-Taranu-7  | MOODLE | Ștefan Țăranu | 7
            Participant_4711_assignsubmission_file/Formula.java   | Participant-4711 | MOODLE | Participant   | 4711
            Team 3_12_assignsubmission_file/Formula.java          | Team-3-12        | MOODLE | Team 3        | 12
            Default group_assignsubmission_file/Formula.java      | Default-group    | MOODLE | Default group | ''
            Ana_55_9_assignsubmission_file_1_2_Formula.java       | Ana_55-9         | MOODLE | Ana_55        | 9
            李明_8_assignsubmission_file/Formula.java               | 8                | MOODLE | 李明            | 8
            popana_LATE_5012_880341_Formula-1.java                | popana-5012      | CANVAS | popana        | 5012
            popana_12_345_2026_Formula.java                       | popana-12        | CANVAS | popana        | 12
            team_1_5012_880341_Formula.java                       | team_1-5012      | CANVAS | team_1        | 5012
            team_1_LATE_5012_880341_Formula.java                  | team_1-5012      | CANVAS | team_1        | 5012
            țăranuștefan_7_8_Formula.java                         | taranustefan-7   | CANVAS | țăranuștefan  | 7
            LATE_anon_x7Kq2_880341_Formula.java                   | anon_x7Kq2       | CANVAS | anon_x7Kq2    | ''
            Lab_1_apop_attempt_2026-10-05-09-30-00_Formula.java   | apop             | BLACKBOARD | apop      | ''
            31-9 - Ana Pop - Oct 5, 2026 930 AM - Formula.java    | Ana-Pop-31-9     | BRIGHTSPACE | Ana Pop  | 31-9
            31-9 - Ana - Pop - Oct 5, 2026 1035 PM/Formula.java   | Ana---Pop-31-9   | BRIGHTSPACE | Ana - Pop | 31-9
            Sheet 1/Abgaben/Pop_Ana_a_pop_17/Formula.java         | Pop_Ana_a_pop_17 | ILIAS  | Pop Ana       | 17
            ana/Formula.java                                      | ana              | PLAIN  | ana           | ''
            ana.pop.java                                          | ana.pop          | PLAIN  | ana.pop       | ''
            =1+1/Formula.java                                     | 1-1              | PLAIN  | =1+1          | ''
            """)
    void readsEachLayoutAsAFolderAndAsAZip(String path, String id, Platform platform, String name, String number)
            throws IOException {
        Uploads download = new Uploads().with(path, "class Formula {}").with("__MACOSX/._" + path, "");
        Path archive = Files.write(temp.resolve("class.zip"), download.zip());
        try (Zip zip = Zip.ofClass(archive, Optional.empty())) {
            for (Item source : List.of(zip.root(), Item.of(download.in(temp.resolve("class"))))) {
                List<Upload> students = uploads(source);
                assertThat(students).extracting(Upload::id).containsExactly(id);
                assertThat(students.get(0).owner())
                        .extracting(Owner::platform, Owner::name, Owner::number)
                        .containsExactly(platform, name, number);
                assertThat(students.get(0).late()).isEqualTo(path.contains("LATE"));
                assertThat(Collector.collect(name, students.get(0).parts()).files())
                        .hasSize(1);
            }
        }
    }

    @Test
    void givesEachStudentOneRow() throws IOException {
        assertThat(ids(
                        "A_1_assignsubmission_file_Formula.java",
                        "A_1_assignsubmission_file_Solver.java",
                        "A_1_assignsubmission_onlinetext/onlinetext.html",
                        "A_2_assignsubmission_file/a.pdf",
                        "by-mail/Formula.java",
                        "by-mail.zip",
                        "essay.pdf",
                        "Thumbs.db",
                        ".DS_Store",
                        "Grades.csv"))
                .containsExactly("A-1", "A-2", "by-mail", "essay");
        assertThat(warnings).singleElement().asString().contains("Grades.csv");
        assertThat(ids("a_1_10_Formula.java", "a_LATE_1_11_Solver.java", "b_2_text.html", "c_3_link.html"))
                .containsExactly("a-1", "b-2", "c-3");
    }

    @Test
    void takesCanvasAttachmentsInOrderOfUpload() throws IOException {
        Uploads download = new Uploads()
                .with("a_1_100_Formula.java", "class Formula { int later; }")
                .with("a_1_99_Formula-3.java", "class Formula {}");
        Upload student = uploads(Item.of(download.in(temp))).get(0);
        assertThat(Collector.collect("a", student.parts()).files().get(0).text())
                .contains("later");
    }

    @Test
    void datesInNamesAreNotCanvasIds() throws IOException {
        assertThat(ids("ana_2026_10_work.zip", "bob_2026_10_work.zip"))
                .containsExactly("ana_2026_10_work", "bob_2026_10_work");
    }

    @Test
    void looksInsideAFolderAroundTheClassButNotInsideOneStudents() throws IOException {
        assertThat(ids("ana/Formula.java", "Formula.java")).containsExactly("ana", "Formula");
        assertThat(ids("class/ana/Formula.java", "class/bob.zip")).containsExactly("ana", "bob");
        assertThat(ids("a/b/A_1_assignsubmission_file/Formula.java")).containsExactly("A-1");
        assertThat(ids("ana/formula/Formula.java", "ana/solver/Solver.java")).containsExactly("ana");
        assertThat(ids("ana/work/Formula.java", "ana/work/Util.java")).containsExactly("ana");
        assertThat(ids("ana/work.zip", "ana/essay.pdf")).containsExactly("ana");
    }

    @Test
    void refusesWhatIsNoClass() {
        assertThatThrownBy(() -> ids("Formula.java", "Solver.java", "Util.java"))
                .hasMessageContaining("one submission");
        assertThatThrownBy(() -> ids("pom.xml", "formula/a", "solver/a", "grader/a", "docs/a"))
                .hasMessageContaining("one submission");
        assertThatThrownBy(() -> ids("README.md")).hasMessageContaining("no submissions");
    }

    @ParameterizedTest
    @CsvSource({
        "IBM437, José Müller",
        "IBM850, João Sørensen",
        "IBM852, Ştefan Ţăranu",
        "IBM852, Łukasz Wałęsa",
        "IBM866, Иван Петров",
        "windows-1252, José Müller",
        "windows-1251, Иван Петров"
    })
    void readsNamesInALegacyCodePage(Charset page, String name) throws IOException {
        byte[] bytes = new Uploads()
                .with(name + "_7_assignsubmission_file/Formula.java", "")
                .zip(page);
        try (Zip zip = Zip.ofClass(Files.write(temp.resolve("class.zip"), bytes), Optional.empty())) {
            assertThat(uploads(zip.root())).extracting(Upload::name).containsExactly(name);
        }
    }

    @Test
    void idsAreSafeAndDistinctInAnyCase() {
        Random random = new Random(1);
        List<String> pieces = List.of("a", "A", "ă", ".", "..", "/", " ", "-", "con", "NUL", "李", "\0", "x".repeat(70));
        Set<Owner> owners = Stream.generate(() -> IntStream.rangeClosed(0, random.nextInt(4))
                        .mapToObj(i -> pieces.get(random.nextInt(pieces.size())))
                        .collect(Collectors.joining()))
                .limit(2000)
                .map(name -> new Owner(Platform.PLAIN, name, ""))
                .collect(Collectors.toSet());
        assertThat(Ids.assign(owners).values().stream().map(id -> id.toLowerCase(Locale.ROOT)))
                .hasSize(owners.size())
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("(?!(con|nul)(\\.|$))\\w([\\w.-]{0,90}\\w)?"));
    }

    private List<Upload> uploads(Item source) throws IOException {
        return Download.of(source, "class", warnings::add).uploads(Enrolment.UNKNOWN);
    }

    private List<String> ids(String... paths) throws IOException {
        Uploads download = new Uploads();
        Stream.of(paths).forEach(path -> download.with(path, ""));
        Item source = Item.of(download.in(Files.createTempDirectory(temp, "class")));
        return uploads(source).stream().map(Upload::id).toList();
    }
}
