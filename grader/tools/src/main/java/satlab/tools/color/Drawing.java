package satlab.tools.color;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import satlab.formats.NamedGraph;
import satlab.formats.Text;

/** A coloured graph as SVG. */
final class Drawing {
    static final int MAX_NODES = 20_000;

    private static final int RADIUS = 13;
    private static final int MARGIN = 72;
    private static final int WIDEST = 1400;
    private static final int LETTER_WIDTH = 7;
    private static final int LINE_HEIGHT = 14;
    private static final int KEY_LINE_HEIGHT = 18;
    private static final int KEY_INDENT = 36;
    private static final double GOLDEN_ANGLE = 137.508;

    // Red, green and blue come first, as in the course. All are light enough for dark text.
    private static final List<String> PALETTE = List.of(
            "#f28b82", "#81c995", "#8ab4f8", "#fdd663", "#c58af9", "#78d9ec", "#fcad70", "#ff9fd5", "#c5e063",
            "#c2a58d");

    private record KeyLine(Optional<String> fill, String text) {}

    private final NamedGraph named;
    private final int[][] graph;
    private final int[] coloring;
    private final XMLStreamWriter xml;
    private final double[][] at;
    private final Labels labels;

    private Drawing(NamedGraph named, int[] coloring, XMLStreamWriter xml) {
        this.named = named;
        this.graph = named.adjacency();
        this.coloring = coloring;
        this.xml = xml;
        labels = new Labels(named);
        int room = labels.fitInside() && graph.length > 30
                ? 3 * RADIUS
                : Math.max(7 * RADIUS, LETTER_WIDTH * labels.widest() + RADIUS);
        double unit = room / Layout.SPACING;
        at = Arrays.stream(Layout.of(graph))
                .map(point -> new double[] {point[0] * unit, point[1] * unit})
                .toArray(double[][]::new);
    }

    /** Draws the graph; a node of colour 0 is grey. */
    static String svg(NamedGraph named, int[] coloring) throws XMLStreamException {
        StringWriter text = new StringWriter();
        XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        new Drawing(named, coloring, xml).draw();
        xml.close();
        return text + "\n";
    }

    private void draw() throws XMLStreamException {
        long[] x = extent(0);
        long[] y = extent(1);
        double zoom = Math.min(1, (double) WIDEST / Math.max(x[1], y[1]));
        List<KeyLine> key = key();
        long keyTop = y[0] + y[1];
        y[1] += (key.size() + 1L) * KEY_LINE_HEIGHT;
        for (KeyLine line : key) {
            x[1] = Math.max(x[1], 2L * KEY_INDENT + (long) LETTER_WIDTH * Labels.width(line.text()));
        }
        start("svg", "viewBox", x[0] + " " + y[0] + " " + x[1] + " " + y[1], "role", "img");
        xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
        attributes("width", Math.round(x[1] * zoom), "height", Math.round(y[1] * zoom));
        int colors = Graphs.highestColor(coloring);
        leaf("title", graph.length + " nodes, " + (colors == 0 ? "not coloured" : "colours used: " + colors));
        leaf("rect", "", "x", x[0], "y", y[0], "width", x[1], "height", y[1], "fill", "#fff");
        start("g", "stroke", "#5f6368", "stroke-opacity", "0.45");
        for (int node = 0; node < graph.length; node++) {
            for (int other : graph[node]) {
                if (node < other) {
                    leaf("line", "", "x1", x(node), "y1", y(node), "x2", x(other), "y2", y(other));
                }
            }
            if (named.hasLoop(node)) {
                String loop = "M" + x(node) + " " + y(node) + "c-44 -52 44 -52 0 0";
                leaf("path", "", "d", loop, "fill", "none", "stroke", "#b3261e", "stroke-opacity", 1);
            }
        }
        xml.writeEndElement();
        for (int node = 0; node < graph.length; node++) {
            drawNode(node);
        }
        start("g", "font-family", "sans-serif", "font-size", 12, "fill", "#202124");
        drawLabels();
        drawKey(key, x[0] + KEY_INDENT, keyTop);
        xml.writeEndDocument();
    }

    /** Says what each fill means and how many nodes have it, and gives the longest names in full. */
    private List<KeyLine> key() {
        Map<Integer, Integer> counts = new TreeMap<>();
        Arrays.stream(coloring).forEach(color -> counts.merge(color, 1, Integer::sum));
        List<KeyLine> key = new ArrayList<>();
        counts.forEach((color, count) -> key.add(new KeyLine(
                Optional.of(fill(color)),
                (color == 0 ? "not coloured" : "colour " + color) + ": " + count + (count == 1 ? " node" : " nodes"))));
        if (named.loop().isPresent()) {
            key.add(new KeyLine(Optional.empty(), "A red loop joins a node to itself, so no colour suits it."));
        }
        labels.notes().forEach(note -> key.add(new KeyLine(Optional.empty(), note)));
        return key;
    }

    private void drawKey(List<KeyLine> key, long left, long top) throws XMLStreamException {
        long baseline = top;
        for (KeyLine line : key) {
            baseline += KEY_LINE_HEIGHT;
            if (line.fill().isPresent()) {
                String swatch = line.fill().get();
                leaf("rect", "", "x", left - 18, "y", baseline - 10, "width", 12, "height", 12, "fill", swatch);
            }
            leaf("text", line.text(), "x", left, "y", baseline);
        }
    }

    /** A name that stands below its node gets a white rim, so that no edge runs through its letters. */
    private void drawLabels() throws XMLStreamException {
        start("g", "text-anchor", "middle", "pointer-events", "none");
        if (!labels.fitInside()) {
            attributes("stroke", "#fff", "stroke-width", 4, "stroke-linejoin", "round", "paint-order", "stroke");
        }
        for (int node = 0; node < graph.length; node++) {
            long baseline = y(node) + (labels.fitInside() ? 4 : RADIUS + LINE_HEIGHT);
            for (String line : labels.of(node)) {
                leaf("text", line, "x", x(node), "y", baseline);
                baseline += LINE_HEIGHT;
            }
        }
        xml.writeEndElement();
    }

    private void drawNode(int node) throws XMLStreamException {
        String name = Text.printable(named.name(node));
        start("circle", "cx", x(node), "cy", y(node), "r", RADIUS, "fill", fill(coloring[node]), "stroke", "#3c4043");
        leaf("title", name + (coloring[node] == 0 ? "" : ": colour " + coloring[node]));
        xml.writeEndElement();
    }

    private static String fill(int color) {
        if (color <= PALETTE.size()) {
            return color == 0 ? "#dadce0" : PALETTE.get(color - 1);
        }
        return String.format(Locale.ROOT, "hsl(%.0f, 65%%, %d%%)", color * GOLDEN_ANGLE % 360, 60 + color % 3 * 10);
    }

    /** Returns where the picture starts along an axis, and how long it is. */
    private long[] extent(int axis) {
        DoubleSummaryStatistics range =
                Arrays.stream(at).mapToDouble(point -> point[axis]).summaryStatistics();
        long low = at.length == 0 ? 0 : Math.round(range.getMin());
        long high = at.length == 0 ? 0 : Math.round(range.getMax());
        return new long[] {low - MARGIN, high - low + 2 * MARGIN};
    }

    private long x(int node) {
        return Math.round(at[node][0]);
    }

    private long y(int node) {
        return Math.round(at[node][1]);
    }

    private void leaf(String element, String text, Object... namesAndValues) throws XMLStreamException {
        start(element, namesAndValues);
        xml.writeCharacters(text);
        xml.writeEndElement();
        xml.writeCharacters("\n");
    }

    private void start(String element, Object... namesAndValues) throws XMLStreamException {
        xml.writeStartElement(element);
        attributes(namesAndValues);
    }

    private void attributes(Object... namesAndValues) throws XMLStreamException {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            xml.writeAttribute(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
        }
    }
}
