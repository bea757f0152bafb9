package satlab.formats;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** Knows the graph formats that we do not read, since as a list of edges each would give some other graph. */
final class OtherFormats {
    // The first that matches gives the name: a DOT file may hold a line that starts as GML does.
    private static final List<Signature> SIGNATURES = List.of(
            new Signature("graph6 or sparse6", "\\A(>>(di)?(graph|sparse)6<<|[:&][?-~]{2,}+$)"),
            new Signature("GraphML", "<graphml[\\s>]"),
            new Signature("GEXF", "<gexf[\\s>]"),
            new Signature("XML or HTML", "\\A<(\\?xml|!doctype|!--|(html|svg|gxl|graph|table)[\\s>])"),
            new Signature("Graphviz DOT", "^(strict\\s++)?(di)?graph(\\s++(\"[^\"]*+\"|[^\\s{]++))?\\s*+\\{(?!['}])"),
            new Signature("GML", "^graph\\s*+\\[(\\s|$)"),
            new Signature("Mermaid", "\\A(graph|flowchart) (?-i:TD|TB|BT|LR|RL)\\b"),
            new Signature("LEDA", "^LEDA\\.GRAPH"),
            new Signature("GDF", "^(node|edge)def>"),
            new Signature("UCINET DL", "\\Adl[\\s,]++(n|nr|format)\\s*+="),
            new Signature("NetDraw VNA", "^\\*(node|tie) data"),
            new Signature("TSPLIB", "^(NODE_COORD|EDGE_DATA|EDGE_WEIGHT)_SECTION"),
            new Signature("SteinLib STP", "\\A33D32945|^SECTION Graph$"),
            new Signature("Tulip", "\\A\\(tlp\\s"),
            new Signature("YAML", "^(nodes|vertices|edges|links|graph):\n(- |\\w++:)|^(edges|links): *+\\["),
            new Signature("a list in sections", "\\A\\[?(nodes|vertices)[:\\]]?$[\\s\\S]*^\\[?(edges|links)[:\\]]?$"),
            new Signature(
                    "NetworkX's multiline adjacency list", "\\A\\S++ \\d++\n(\\S++ \\d++\n){0,50}[^\\s,;]++ \\{.*\\}$"),
            new Signature(
                    "a list whose nodes are tuples", "^\\([^()\n]*+\\)[ ,]\\([^()\n]*+\\)[ ,]\\{|\\A\\(0, 0\\) \\("),
            new Signature(
                    "JSON or a program's dictionary", "\\A(\\w++ *+= *+)?\\{\\s*+(\"[^\"]*+\"|'[^']*+'|\\w++)\\s*+:"),
            new Signature(
                    "JSON or a program's list",
                    "\\A\\[\\s*+[\\[({][\\s\\S]*?([\"':a-z]|\\d[, ]++\\d++[, ]++\\d|^\\d++,?$)"));

    private OtherFormats() {}

    /** Refuses a file by its first lines, which come stripped and without comments. */
    static void refuse(GraphText file, List<String> head) {
        String text = String.join("\n", head);
        if (!head.isEmpty() && head.stream().allMatch(OtherFormats::isGraph6)) {
            throw refusal(file, "graph6");
        }
        for (Signature signature : SIGNATURES) {
            if (Pattern.compile("(?im)" + signature.mark).matcher(text).find()) {
                throw refusal(file, signature.name);
            }
        }
    }

    /** The Trivial Graph Format lists labelled nodes, then a line of {@code #}, then edges among those nodes. */
    static void refuseTgf(Table table) {
        int mark = table.file
                        .text()
                        .lines()
                        .takeWhile(line -> !line.strip().equals("#"))
                        .mapToInt(line -> 1)
                        .sum()
                + 1;
        if (table.rows() == 0 || mark < table.line(0) || mark > table.line(table.rows() - 1)) {
            return;
        }
        BitSet nodes = new BitSet();
        int row = 0;
        boolean labelled = false;
        for (; table.line(row) < mark; row++) {
            nodes.set(table.cell(row, 0));
            labelled |= table.width(row) > 1 || table.delimiter(row) != ' ';
        }
        int edges = row;
        if (labelled
                && nodes.cardinality() == edges
                && table.all(
                        edges,
                        r -> table.width(r) > 1 && table.cells(r).limit(2).allMatch(nodes::get))) {
            throw table.file.fault(
                    mark,
                    "this looks like the Trivial Graph Format (TGF), which is not read; keep only the edges below"
                            + " this line, or add --format edges if those above are edges too");
        }
    }

    /** LGL has a line {@code # NODE} above the neighbours of each node, and a neighbour may have a weight. */
    static void refuseLgl(Table table) {
        GraphText file = table.file;
        if (!file.text().startsWith("# ")
                || !table.all(0, row -> table.width(row) == 1 || (table.width(row) == 2 && table.isNumber(row, 1)))) {
            return;
        }
        List<String> hubs = file.text()
                .lines()
                .filter(Table::isComment)
                .map(line -> line.substring(1).strip())
                .toList();
        if (hubs.stream().anyMatch(hub -> hub.isEmpty() || hub.contains(" "))) {
            return;
        }
        BitSet neighbours = table.column(0, 0);
        boolean nodes = hubs.stream().allMatch(hub -> Words.numberOf(hub) != Words.NONE)
                || hubs.stream().anyMatch(hub -> neighbours.get(table.words.id(hub)));
        // A list of edges may have a comment above each node's edges, but then they start with that node.
        if (file.name().endsWith(".lgl")
                || (hubs.size() > 1
                        && nodes
                        && table.rows() > 0
                        && !table.text(0, 0).equals(hubs.get(0)))) {
            throw file.fault(
                    1,
                    "this looks like LGL, which is not read; save the graph as a list with an edge on each line, or"
                            + " add --format edges if it is one");
        }
    }

    /** Its first character gives the number of nodes, and each of the others holds six pairs. */
    private static boolean isGraph6(String line) {
        int nodes = line.charAt(0) - '?';
        return line.length() > 1
                && line.chars().allMatch(c -> c >= '?' && c <= '~')
                && (line.charAt(0) == '~' || line.length() == 1 + (nodes * (nodes - 1) / 2 + 5) / 6);
    }

    private static BadInput refusal(GraphText file, String format) {
        return new BadInput(file.name() + ": this is " + format
                + ", which is not read; save the graph as DIMACS, or as a list with an edge on each line");
    }

    private record Signature(String name, String mark) {}
}
