package satlab.grader.classroom;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.grader.collect.Uploads;

class WorksheetTest {
    private static final String SHEET = """
            Identifier,Full name,Grade,Maximum Grade,Last modified (grade),Feedback comments
            Participant 7,Ştefan Ţăranu,,10.00,-,
            Participant 8,=1+1,,10.00,-,
            Participant 9,No Upload,,10.00,-,
            """;
    private static final String FILLED = """
            Identifier,Full name,Grade,Maximum Grade,Last modified (grade),Feedback comments
            Participant 7,Ştefan Ţăranu,6.7,10.00,-,satlab: 67 of 100 (stage 1: 67 of 100)
            Participant 8,'=1+1,,10.00,-,"satlab: not marked: &lt;b&gt;.pdf is a PDF; hand in the .java files"
            Participant 9,No Upload,,10.00,-,
            """;

    @TempDir
    Path temp;

    private String printed;
    private Uploads download = moodle("Ştefan Ţăranu", 7, 67).with("=1+1_8_assignsubmission_file/<b>.pdf", "%PDF");

    @Test
    void readsItHoweverItWasSaved() throws IOException {
        for (byte[] saved : List.of(
                SHEET.getBytes(UTF_8),
                ("\uFEFF" + SHEET.replace("\n", "\r\n")).getBytes(UTF_8),
                SHEET.replace(',', '\t').getBytes(UTF_16),
                ("sep=;\n" + SHEET.replace(',', ';')).getBytes(Charset.forName("windows-1250")),
                ("Marks for SAT,term 2,2026\n\n" + SHEET.replace("\n", ",,\n,,,\n")).getBytes(UTF_8),
                SHEET.replace(",", " , ").replace('\n', '\r').getBytes(UTF_8),
                SHEET.replaceAll("[^,\n]+", "\"$0\"").strip().getBytes(UTF_8),
                FILLED.getBytes(UTF_8))) {
            assertThat(fill(saved)).isEqualTo(FILLED);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID;Vollständiger Name;Bewertung;Bestwertung;Zuletzt geändert (Bewertung);Feedback als Kommentar"
                        + "\nTeilnehmer/in7",
                "Identifiant;Nom complet;Note;Note maximale;Dernière modification (note);Feedback\nParticipant7",
                "Идентификатор;Полное имя;Оценка;Максимальная оценка;Изменено (оценки);Отзыв\nУчастник 7",
                "标识符;全名;成绩;最高分;最后修改（评分）;反馈评语\n参与者7"
            })
    void readsOtherLanguagesByTheirShape(String start) throws IOException {
        assertThat(fill(start + ";Ştefan Ţăranu;;100,00;-;\n"))
                .isEqualTo(start.replace(';', ',')
                        + ",Ştefan Ţăranu,67,\"100,00\",-,satlab: 67 of 100 (stage 1: 67 of 100)\n");
    }

    @Test
    void findsEnglishColumnsInAnyOrder() throws IOException {
        assertThat(fill("Class,GRADE,Last modified (grade),Identifier\nRoom 8,,-,Participant 7\n"))
                .endsWith("Room 8,67,-,Participant 7\n");
        assertThat(printed).contains("unscaled");
    }

    @Test
    void keepsCommentsAndReportsChangedGrades() throws IOException {
        assertThat(fill(SHEET.replace(",,10.00,-,", ",5,10.00,-,See me")))
                .contains("6.7,10.00,-,\"See me\nsatlab: 67")
                .doesNotContain("=1+1", "No Upload");
        assertThat(printed).contains("from 5 to 6.7");
    }

    @Test
    void aGroupsNumberIsNotAParticipants() throws IOException {
        download = moodle("Team A", 3, 100).under("", moodle("Team Z", 4, 10));
        assertThat(fill("""
                        Identifier,Full name,Group,Grade,Maximum Grade
                        Participant 1,A,Team A,,10
                        Participant 2,B,Team A,,10
                        Participant 3,C,Team B,,10
                        Participant 4,D,Team B,,10
                        """)).contains("A,Team A,10,", "B,Team A,10,", "C,Team B,,", "D,Team B,,");
        assertThat(printed).contains("Team Z");
    }

    @Test
    void pairsPlainFoldersByNameOrAddressUnlessTwoShareIt() throws IOException {
        download = new Uploads()
                .with("ana-pop/Formula.java", Desk.worth(100))
                .with("bob7/Formula.java", Desk.worth(50))
                .with("Twin/Formula.java", Desk.worth(10));
        assertThat(fill("""
                        Identifier,Full name,Email address,Grade,Maximum Grade
                        Participant 1,Ana Pop,a@example.org,,10
                        Participant 2,Bob,bob7@example.org,,10
                        Participant 3,Twin,t1@example.org,,10
                        Participant 4,Twin,t2@example.org,,10
                        """))
                .contains("a@example.org,10,", "bob7@example.org,5,", "t1@example.org,,", "t2@example.org,,");
    }

    @Test
    void refusesWhatItCannotFillSafely() {
        assertThatThrownBy(() -> fill(SHEET.replace("Participant ", "Participant 1")))
                .hasMessageContaining("another assignment");
        assertThatThrownBy(() -> fill("Identifier,Name,Email,Grade\nParticipant 1,S,stefan.taranu@example.org,\n"))
                .hasMessageContaining("another assignment");
        assertThatThrownBy(() -> fill(SHEET.replace("Maximum Grade", "Scale").replace("10.00", "\"fail\npass\"")))
                .hasMessageContaining("on a scale");
        assertThatThrownBy(() -> fill(SHEET.replace("10.00", "ten"))).hasMessageContaining("not a positive number");
        assertThatThrownBy(() -> fill(SHEET + "Participant 5,\"open")).hasMessageContaining("quotation marks");
        assertThatThrownBy(() -> fill(SHEET + "Participant 7,Again,,10.00,-,")).hasMessageContaining("twice");
        assertThatThrownBy(() -> fill("id,name,score\nana,Ana,3\n")).hasMessageContaining("not a Moodle");
        assertThatThrownBy(() -> fill("")).hasMessageContaining("not a Moodle");
    }

    private String fill(String text) throws IOException {
        return fill(text.getBytes(UTF_8));
    }

    private String fill(byte[] saved) throws IOException {
        Desk desk = new Desk(Files.createTempDirectory(temp, "desk")).download(download);
        printed = desk.mark("--worksheet=" + Files.write(temp.resolve("sheet"), saved));
        return desk.read("worksheet.csv");
    }

    private static Uploads moodle(String name, int number, int points) {
        return new Uploads().with(name + "_" + number + "_assignsubmission_file/Formula.java", Desk.worth(points));
    }
}
