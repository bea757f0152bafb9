package satlab.grader.classroom.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.miachm.sods.SpreadSheet;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import satlab.grader.host.Zips;

/** Saves a table as a spreadsheet would: a workbook makes numbers of digits, and dates of times. */
public enum Saved {
    CSV,
    XLSX,
    ODS;

    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    public Path write(Path file, List<List<String>> rows) throws IOException {
        return switch (this) {
            case CSV -> csv(file, rows);
            case XLSX -> xlsx(file, rows);
            case ODS -> ods(file, rows);
        };
    }

    private static Object typed(String text) {
        if (text.matches("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d(:\\d\\d)?")) {
            return LocalDateTime.parse(text);
        }
        return text.matches("\\d+(\\.\\d+)?") ? new BigDecimal(text) : text;
    }

    private static Path csv(Path file, List<List<String>> rows) throws IOException {
        Csv csv = new Csv(',');
        rows.forEach(csv::row);
        return Files.writeString(file, csv.toString());
    }

    private static Path ods(Path file, List<List<String>> rows) throws IOException {
        var sheet =
                new com.github.miachm.sods.Sheet("A", rows.size(), rows.get(0).size());
        sheet.getDataRange()
                .setValues(rows.stream()
                        .flatMap(List::stream)
                        .map(text -> text.isEmpty() ? null : typed(text))
                        .toArray());
        SpreadSheet book = new SpreadSheet();
        book.appendSheet(sheet);
        book.save(file.toFile());
        return file;
    }

    private static Path xlsx(Path file, List<List<String>> rows) throws IOException {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        for (List<String> row : rows) {
            xml.append("<row>");
            row.forEach(text -> xml.append(cell(typed(text))));
            xml.append("</row>");
        }
        return Files.write(
                file,
                new Zips()
                        .add(
                                "[Content_Types].xml",
                                bytes("<Types><Override PartName='/xl/styles.xml' ContentType='" + TYPE
                                        + "styles+xml'/></Types>"))
                        .add(
                                "xl/workbook.xml",
                                bytes("<workbook xmlns:r='" + OFFICE
                                        + "'><sheets><sheet name='A' r:id='a'/></sheets></workbook>"))
                        .add(
                                "xl/_rels/workbook.xml.rels",
                                bytes("<Relationships><Relationship Id='a' Target='a.xml'/></Relationships>"))
                        .add("xl/styles.xml", bytes("<s><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></s>"))
                        .add("xl/a.xml", bytes(xml + "</sheetData></worksheet>"))
                        .bytes());
    }

    private static String cell(Object value) {
        if (value instanceof LocalDateTime time) {
            long seconds =
                    Duration.between(LocalDateTime.of(1899, 12, 30, 0, 0), time).toSeconds();
            return "<c s='1'><v>" + seconds / 86_400.0 + "</v></c>";
        }
        return value instanceof BigDecimal
                ? "<c><v>" + value + "</v></c>"
                : "<c t='inlineStr'><is><t>" + value.toString().replace("&", "&amp;") + "</t></is></c>";
    }

    private static byte[] bytes(String xml) {
        return xml.getBytes(UTF_8);
    }
}
