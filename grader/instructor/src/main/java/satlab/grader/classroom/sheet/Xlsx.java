package satlab.grader.classroom.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads .xlsx with fastexcel. That format stores dates and percentages as numbers, which only their style tells. */
final class Xlsx {
    // Quoted and escaped text, padding, and colours or locales in brackets. [h] is elapsed time, and stays.
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");
    private static final Pattern DATE = Pattern.compile("[dmyhs]");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    // The built-in date formats of East Asian editions, which a file names by number alone.
    private static final Pattern ASIAN_DATE = Pattern.compile("2[7-9]|3[0-6]|5[0-8]");

    private Xlsx() {}

    static List<Tab> tabs(byte[] file, Map<String, byte[]> parts) throws IOException, XMLStreamException {
        ReadingOptions options = new ReadingOptions(parts.containsKey("xl/styles.xml"), true);
        List<Tab> tabs = new ArrayList<>();
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(file), options)) {
            for (var sheet : book.getSheets().toList()) {
                if (sheet.getId() == null) {
                    throw new IOException("it is in Strict Open XML; save it as an ordinary Excel workbook");
                }
                Tab tab = new Tab(sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE);
                try (Stream<Row> rows = sheet.openStream()) {
                    add(rows.iterator(), tab);
                }
                for (CellRangeAddress range : merged(parts, sheet.getId())) {
                    tab.merge(range.getFirstRow() + 1L, range.getLastRow() + 1L, range.getFirstColumn());
                }
                tabs.add(tab);
            }
        }
        return tabs;
    }

    private static void add(Iterator<Row> rows, Tab tab) throws IOException {
        long line = 0;
        while (rows.hasNext()) {
            Row row = rows.next();
            // Rows need not be numbered, and the library then counts them from 0.
            line = Math.max(line + 1, row.getRowNum());
            tab.add(line, row.stream().map(Xlsx::cell).toList());
        }
    }

    private static Cell cell(org.dhatim.fastexcel.reader.Cell cell) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return styled(cell, number);
        }
        if (cell.getType() == CellType.ERROR) {
            return new Cell(Cell.Kind.ERROR, Objects.toString(cell.getRawValue(), "#N/A"));
        }
        if (cell.getFormula() != null && cell.getRawValue() == null) {
            // A program wrote the formula, and no spreadsheet has worked it out yet.
            return new Cell(Cell.Kind.ERROR, "=" + cell.getFormula());
        }
        String text = cell.getValue() instanceof Boolean ? cell.getText().toUpperCase(Locale.ROOT) : cell.getText();
        return new Cell(
                Cell.Kind.TEXT,
                ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    private static Cell styled(org.dhatim.fastexcel.reader.Cell cell, BigDecimal number) {
        String format = LITERAL.matcher(
                        Objects.toString(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT))
                .replaceAll("");
        boolean dated = DATE.matcher(format).find()
                || ASIAN_DATE.matcher(String.valueOf(cell.getDataFormatId())).matches();
        if (dated) {
            LocalDateTime time = cell.asDate();
            return number.abs().compareTo(BigDecimal.ONE) < 0
                    ? new Cell(Cell.Kind.DATE, time.toLocalTime().withNano(0).toString())
                    : Cell.date(time, format.contains("h"));
        }
        return format.contains("%") ? Cell.percent(number) : Cell.number(number);
    }

    /** The library does not say which cells are merged. */
    private static List<CellRangeAddress> merged(Map<String, byte[]> parts, String id) throws XMLStreamException {
        byte[] relations = parts.get("xl/_rels/workbook.xml.rels");
        String target = attributes(relations, "Relationship", "Target")
                .get(attributes(relations, "Relationship", "Id").indexOf(id))
                .toLowerCase(Locale.ROOT);
        byte[] sheet = parts.get(target.startsWith("/") ? target.substring(1) : "xl/" + target);
        return attributes(sheet, "mergeCell", "ref").stream()
                .map(CellRangeAddress::valueOf)
                .toList();
    }

    private static List<String> attributes(byte[] xml, String element, String attribute) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(xml));
        List<String> values = new ArrayList<>();
        while (reader.hasNext()) {
            if (reader.next() == XMLStreamReader.START_ELEMENT
                    && reader.getLocalName().equals(element)) {
                values.add(reader.getAttributeValue(null, attribute));
            }
        }
        return values;
    }
}
