package satlab.grader.report;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.formats.BadInput;
import satlab.grader.mark.Report;
import satlab.testing.Solutions;

class ReportJsonTest {
    /** Never regenerate this file: it stands for the reports that instructors have kept. */
    private static final Path FORMAT_1 = Path.of("src/test/resources/satlab/grader/report/format-1.json");

    @TempDir
    Path folder;

    @Test
    void aStoredReportOfFormat1StillOpens() {
        assertThat(ReportJson.read(FORMAT_1)).isEqualTo(Samples.mixed());
    }

    @Test
    void writesEveryKeyOfFormat1() throws IOException {
        assertThat(ReportJson.write(Samples.mixed()).lines().map(line -> line.replaceAll(",$", "")))
                .containsSubsequence(
                        Files.readString(FORMAT_1).replace(",\n", "\n").split("\n"));
    }

    @Test
    void wholePointsHaveNoDecimals() {
        assertThat(ReportJson.write(Samples.mixed()))
                .startsWith("{\n  \"format\": 1,\n  \"submission\": \"student-a\",\n  \"seed\": 7,\n")
                .contains("\"score\": 10.5,\n  \"max\": 60,\n", "\"status\": \"over-budget\"");
    }

    @Test
    void anyReportReadsBackWhole() throws IOException {
        for (Report report : List.of(Samples.quoting(Samples.HOSTILE), Samples.unmarked("a PDF"))) {
            String json = ReportJson.write(report);
            assertThat(json).doesNotContain("\u001b", "\u009b", "\u202e");
            assertThat(read(json)).isEqualTo(report);
        }
        assertThat(Unmarked.cause(read(ReportJson.write(Samples.unmarked("a PDF")))))
                .contains("a PDF");
    }

    @Test
    void opensAfterAnEditorOrALaterVersionHasBeenAtIt() throws IOException {
        String json = Files.readString(FORMAT_1).replace("\"seed\"", "\"added\": [{}],\r\n\"seed\"");
        assertThat(ReportJson.read(Files.writeString(folder.resolve("r.json"), json, UTF_16)))
                .isEqualTo(Samples.mixed());
    }

    @Test
    void refusesWhatItCannotReadWhole() throws IOException {
        String json = Files.readString(FORMAT_1);
        refused(json.substring(0, json.indexOf("\"stages\"")), "report.json:13: not a report: the JSON is damaged");
        refused(json + json, "the JSON is damaged");
        refused("[".repeat(5000), "the JSON is damaged");
        refused("", "\"format\" is missing");
        refused(json.replace("\"format\": 1", "\"format\": 2"), "a report of format 2");
        refused(json.replace("\"score\": 4.5", "\"score\": \"4,5\""), "\"score\" is missing or malformed");
        refused(json.replace("\"todo\"", "\"later\""), "\"status\" is missing or malformed");
    }

    @Test
    void theDocumentationNamesEveryKey() throws IOException {
        String page = Files.readString(Solutions.ROOT.resolve("docs/reports.md"));
        assertDocumented(new ObjectMapper().readTree(ReportJson.write(Samples.mixed())), page);
    }

    private static void assertDocumented(JsonNode node, String page) {
        node.fieldNames().forEachRemaining(key -> assertThat(page).contains("`" + key + "`"));
        node.forEach(child -> assertDocumented(child, page));
    }

    private void refused(String json, String message) {
        assertThatThrownBy(() -> read(json)).isInstanceOf(BadInput.class).hasMessageContaining(message);
    }

    private Report read(String json) throws IOException {
        return ReportJson.read(Files.writeString(folder.resolve("report.json"), json));
    }
}
