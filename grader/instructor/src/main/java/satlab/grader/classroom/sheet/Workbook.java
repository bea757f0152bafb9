package satlab.grader.classroom.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import satlab.grader.classroom.sheet.Sheet.Row;

/** The text in the first sheet of an .xlsx or .ods file. A spreadsheet library would be larger than the grader. */
final class Workbook {
    private static final int MAX_PART_BYTES = 32 << 20;
    private static final int MAX_COLUMNS = 256;
    private static final int LETTERS = 26;
    private static final String XLSX_SHEET = "xl/worksheets/sheet1.xml";
    private static final String XLSX_STRINGS = "xl/sharedStrings.xml";
    private static final String ODS_CONTENT = "content.xml";

    private Workbook() {}

    static List<Row> rows(byte[] file) throws IOException {
        Map<String, Element> parts = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] bytes = zip.readNBytes(MAX_PART_BYTES);
                if (bytes.length == MAX_PART_BYTES) {
                    throw new IOException("it expands past the limit of " + (MAX_PART_BYTES >> 20) + " MB");
                }
                if (List.of(XLSX_SHEET, XLSX_STRINGS, ODS_CONTENT).contains(entry.getName())) {
                    parts.put(entry.getName(), parse(bytes));
                }
            }
            if (parts.containsKey(XLSX_SHEET)) {
                return excel(parts.get(XLSX_SHEET), parts.get(XLSX_STRINGS));
            }
            if (parts.containsKey(ODS_CONTENT)) {
                return openDocument(all(parts.get(ODS_CONTENT), "table").get(0));
            }
        } catch (SAXException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IOException("it is damaged", e);
        }
        throw new IOException("it is a zip with no sheet in it");
    }

    private static List<Row> excel(Element sheet, Element strings) {
        List<String> shared = strings == null
                ? List.of()
                : all(strings, "si").stream().map(item -> text(item, "t", "")).toList();
        List<Row> rows = new ArrayList<>();
        for (Element row : all(sheet, "row")) {
            List<String> cells = new ArrayList<>();
            for (Element cell : all(row, "c")) {
                // Empty cells are left out, and the rest say where they are, as in AB12.
                int column = cell.getAttribute("r")
                        .chars()
                        .filter(Character::isLetter)
                        .reduce(0, (sum, letter) -> sum * LETTERS + letter - 'A' + 1);
                cells.addAll(Collections.nCopies(Math.max(0, Math.min(column, MAX_COLUMNS) - 1 - cells.size()), ""));
                String value = text(cell, "v", "") + text(cell, "t", "");
                cells.add(cell.getAttribute("t").equals("s") ? shared.get(Integer.parseInt(value)) : value);
            }
            rows.add(new Row(count(row, "r", rows.size() + 1), cells, false));
        }
        return rows;
    }

    private static List<Row> openDocument(Element table) {
        List<Row> rows = new ArrayList<>();
        long line = 1;
        for (Element row : all(table, "table-row")) {
            List<String> cells = new ArrayList<>();
            for (Element cell : all(row, "table-cell")) {
                int copies = count(cell, "table:number-columns-repeated", 1);
                // A date is shown in the author's locale, and stored in ISO 8601.
                String date = cell.getAttribute("office:date-value");
                String value = date.isEmpty() ? text(cell, "p", "\n") : date;
                cells.addAll(Collections.nCopies(Math.min(copies, MAX_COLUMNS - cells.size()), value));
            }
            rows.add(new Row(line, cells, false));
            line += count(row, "table:number-rows-repeated", 1);
        }
        return rows;
    }

    private static int count(Element element, String attribute, int otherwise) {
        return element.hasAttribute(attribute) ? Integer.parseInt(element.getAttribute(attribute)) : otherwise;
    }

    private static String text(Element parent, String name, String between) {
        return all(parent, name).stream().map(Node::getTextContent).collect(Collectors.joining(between));
    }

    private static List<Element> all(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagNameNS("*", name);
        List<Element> elements = new ArrayList<>();
        for (Node node = nodes.item(0); node != null; node = nodes.item(elements.size())) {
            elements.add((Element) node);
        }
        return elements;
    }

    private static Element parse(byte[] xml) throws IOException, SAXException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new ByteArrayInputStream(xml)).getDocumentElement();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
