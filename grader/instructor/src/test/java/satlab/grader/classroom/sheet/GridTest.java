package satlab.grader.classroom.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.formats.BadInput;
import satlab.grader.classroom.sheet.Sheet.Row;
import satlab.grader.host.Zips;

/** LibreOffice saved the workbooks, except two-sheets.xlsx. office.xlsx and office.ods are one document. */
class GridTest {
    private static final Path SHEETS = Path.of("src/test/resources/satlab/grader/classroom/sheets");

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"office.xlsx", "office.ods"})
    void cellsAreWhatIsStoredAndNotWhatIsShown(String file) {
        Sheet sheet = table(SHEETS.resolve(file), "what", "value");

        assertThat(sheet.rows())
                .map(row -> row.get(0) + " " + sheet.cell(row, 1).kind() + " " + row.get(1))
                .containsExactly(
                        "rounded NUMBER 2.5",
                        "percent PERCENT 10%",
                        "date DATE 2026-10-07",
                        "time DATE 2026-10-07T23:59",
                        "seconds DATE 2026-10-07T23:59:31",
                        "midnight DATE 2026-10-07T00:00",
                        "clock DATE 02:30",
                        "missing ERROR #N/A",
                        "zero ERROR #DIV/0!",
                        "sum NUMBER 0.3",
                        "joined TEXT ab",
                        "number NUMBER 202612345678",
                        "long NUMBER 1.23456789012346E+17",
                        "zeros NUMBER 001001",
                        "unit NUMBER 3",
                        "comment TEXT Oral  check\na < b",
                        "twice NUMBER 1",
                        "twice NUMBER 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"office.xlsx", "office.ods"})
    void theWrongTypeIsRefusedWithItsCell(String file) {
        Sheet sheet = table(SHEETS.resolve(file), "what", "value");

        assertThat(sheet.number(row(sheet, "rounded"), 1)).isEqualTo(2.5);
        assertThat(sheet.key(row(sheet, "number"), 1)).isEqualTo("202612345678");
        assertThatThrownBy(() -> sheet.number(row(sheet, "percent"), 1))
                .hasMessageContaining("#Types:5: cell C5 (value) holds the percentage \"10%\"");
        assertThatThrownBy(() -> sheet.number(row(sheet, "date"), 1)).hasMessageContainingAll("C6", "date");
        assertThatThrownBy(() -> sheet.key(row(sheet, "date"), 1)).hasMessageContainingAll("C6", "as text");
        assertThatThrownBy(() -> sheet.text(row(sheet, "missing"), 1)).hasMessageContainingAll("C11", "error");
        assertThatThrownBy(() -> sheet.key(row(sheet, "long"), 1)).hasMessageContainingAll("C16", "digits are lost");
    }

    @ParameterizedTest
    @ValueSource(strings = {"office.xlsx", "office.ods"})
    void theOnlyShownTabThatFitsIsReadWithItsMergedCells(String file) {
        assertThat(table(SHEETS.resolve(file), "name", "email").rows())
                .map(row -> row.get(0) + ": " + row.get(1))
                .containsExactly("Team 1: Student A", "Team 1: Student B", "Team 2: Student C", "Team 3: Student D");
        assertThat(warnings).singleElement().asString().contains("\"Class\", and not \"Last year\" (hidden)");
        assertThat(table(SHEETS.resolve(file + "#last year"), "name", "email").rows())
                .map(row -> row.get(0))
                .containsExactly("Student Z");
    }

    @Test
    void aChoiceOfTabsIsTheInstructors() {
        assertThatThrownBy(() -> table(SHEETS.resolve("two-sheets.xlsx"), "student", "value"))
                .hasMessageContainingAll("\"lab1\", \"lab2\"", "two-sheets.xlsx#lab1");
        assertThat(values("two-sheets.xlsx#lab2", "value")).containsExactly("-5");
        assertThatThrownBy(() -> values("two-sheets.xlsx#lab3", "value"))
                .hasMessageContaining("no tab \"lab3\", only \"lab1\", \"lab2\"");
    }

    @Test
    void commentsAreNeverReadAndMergedCellsShiftNothing() {
        assertThat(values("note.ods", "reason")).containsExactly("Oral check", "Bonus");
        assertThat(values("note.ods", "value")).containsExactly("5", "2.5");
        assertThat(values("merge.ods", "group")).containsExactly("Team 1", "Team 1");
        assertThat(values("pct.xlsx", "value")).containsExactly("10%");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#N/A", "#NV", "#BEZUG!", "#NAME?", "Err:502", "#####", "2.02612E+11", "2,02612E+11"})
    void csvKeepsTheDamageThatASpreadsheetDid(String cell) throws IOException {
        Sheet sheet = table(Files.writeString(temp.resolve("a.csv"), "name;id\nStudent A;" + cell), "name", "id");

        assertThatThrownBy(() -> sheet.key(sheet.rows().get(0), 1)).hasMessageContainingAll("a.csv:2: cell B2", cell);
    }

    @Test
    void aFenceAndFullWidthCharactersChangeNothing() throws IOException {
        Sheet sheet = table(Files.writeString(temp.resolve("a.csv"), "```csv\nname,Mark（all）\nA,２．５\n```\n"), "name");

        assertThat(sheet.rows())
                .map(row -> sheet.number(row, sheet.column("mark (all)")))
                .containsExactly(2.5);
    }

    @Test
    void whatIsPastTheLimitsIsRefused() throws IOException {
        Path rows = Files.writeString(temp.resolve("a.csv"), "name,id\n" + "a,1\n".repeat(330_000));
        assertThatThrownBy(() -> table(rows, "name")).hasMessageContaining("limit of 50,000 rows");

        String xml = "<table:table><table:table-row table:number-rows-repeated='9999'><table:table-cell"
                + " office:value='1' table:number-columns-repeated='9999'/></table:table-row></table:table>";
        Path cells = Files.write(
                temp.resolve("a.ods"),
                new Zips().add("content.xml", xml.getBytes(UTF_8)).bytes());
        assertThatThrownBy(() -> table(cells, "name")).hasMessageContaining("limit of 2,000,000 cells");
    }

    @ParameterizedTest
    @ValueSource(strings = {"office.xlsx", "office.ods"})
    void aWorkbookThatWasCutShortIsCalledDamaged(String file) throws IOException {
        byte[] whole = Files.readAllBytes(SHEETS.resolve(file));
        Path half = Files.write(temp.resolve(file), Arrays.copyOf(whole, whole.length / 2));

        assertThatThrownBy(() -> table(half, "name"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("damaged");
    }

    private Sheet table(Path file, String... titles) {
        return Grid.read(file, List.of(), warnings::add)
                .table((row, next) ->
                        (int) Stream.of(titles).filter(row.cells()::contains).count())
                .orElseThrow();
    }

    private List<String> values(String file, String title) {
        Sheet sheet = table(SHEETS.resolve(file), title);
        return sheet.rows().stream().map(row -> row.get(sheet.column(title))).toList();
    }

    private static Row row(Sheet sheet, String what) {
        return sheet.rows().stream()
                .filter(row -> row.get(0).equals(what))
                .findFirst()
                .orElseThrow();
    }
}
