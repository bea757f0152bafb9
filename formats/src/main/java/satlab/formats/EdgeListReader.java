package satlab.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a table that has an edge, or a lone node, in each row. Nodes are numbers from anywhere, or names. */
final class EdgeListReader {
    private static final Pattern KONECT = Pattern.compile("\\s*+% ?(sym|asym|bip) \\w++[ \t]*+[\r\n]");

    private final Table table;
    private final GraphText file;
    private final GraphFormat format;
    private final Heading heading;
    private final Columns columns;

    /** Whether the file or the user has said where the ends are, so that other columns may hold anything. */
    private final boolean sure;

    /** KONECT numbers each side of a bipartite graph from 1, so there "1 1" joins two nodes. */
    private final boolean twoSided;

    EdgeListReader(Table table, GraphFormat format, List<String> chosen) {
        this.table = table;
        this.file = table.file;
        this.format = format;
        heading = Heading.of(table, chosen);
        columns = heading.columns().orElse(Columns.FIRST_TWO);
        Matcher konect = KONECT.matcher(file.text());
        boolean fromKonect = konect.lookingAt();
        twoSided = fromKonect && konect.group(1).equals("bip");
        sure = fromKonect
                || format != GraphFormat.AUTO
                || !chosen.isEmpty()
                || (heading.columns().isPresent() && !hasUnnamedColumn());
    }

    private boolean hasUnnamedColumn() {
        return columns.equals(Columns.FIRST_TWO)
                && heading.names()
                        .filter(names -> !table.all(names, row -> table.width(row) <= table.width(names)))
                        .isPresent();
    }

    NamedGraph read() {
        int first = heading.rows();
        if (table.all(first, row -> table.width(row) < 2)) {
            throw new BadInput(file.name() + ": there is no graph: expected an edge, such as \"1 2\", on each line");
        }
        if (heading.slipped() && format == GraphFormat.AUTO) {
            throw Doubts.between(
                    file,
                    table.line(first),
                    "an edge in the columns that are named above it (--format edges)",
                    "one after an index that has no name (such as --columns 2,3)");
        }
        IntStream.range(0, first)
                .filter(row -> !heading.names().equals(Optional.of(row)))
                .forEach(table::warnOfTitle);
        if (format == GraphFormat.COUNTED) {
            return counted(first, Counts.agreeing(table, first).orElseGet(() -> stated(first)));
        }
        if (sure) {
            return edges(first).build();
        }
        Optional<Counts> counts = Counts.agreeing(table, first);
        if (counts.isPresent()) {
            return whicheverWay(first, counts.get());
        }
        checkNames();
        new Doubts(table, first).check();
        checkWeights(first);
        NamedGraph graph = edges(first).build();
        doubtFirstRow(first);
        return graph;
    }

    /** Reads a file whose first row may be counts, if that makes no difference. */
    private NamedGraph whicheverWay(int first, Counts counts) {
        if (counts.nodes() <= 2L * table.rows() && table.all(first, row -> table.width(row) <= 2)) {
            NamedGraph plain = edges(first).build();
            NamedGraph counted = counted(first, counts);
            if (Arrays.deepEquals(plain.adjacency(), counted.adjacency())
                    && plain.loop().equals(counted.loop())
                    && IntStream.range(0, plain.nodes())
                            .allMatch(node -> plain.name(node).equals(counted.name(node)))) {
                file.warn(
                        table.line(first),
                        "this may be the line that counts the nodes and edges; the graph is the same");
                return plain;
            }
        }
        throw Doubts.between(
                file,
                table.line(first),
                (table.width(first) == 1 ? "a node" : "an edge") + " (--format edges)",
                "a line that counts the nodes and edges (--format counted)");
    }

    private Counts stated(int first) {
        Counts counts = new Counts(1, table.number(first, 0));
        if (counts.nodes() < 0) {
            throw file.expected(table.line(first), "the number of nodes");
        }
        file.warn(table.line(first), "these counts do not agree with the edges below them");
        return counts;
    }

    private NamedGraph counted(int first, Counts counts) {
        int line = table.line(first);
        int nodes = file.whole(line, String.valueOf(counts.nodes()), 0, NamedGraph.MAX_NODES, "a count of nodes");
        GraphBuilder graph = edges(first + counts.rows());
        if (table.all(first + counts.rows(), table::isNumeric)) {
            GraphText.numbered(Counts.lowest(table, first + counts.rows()), nodes)
                    .forEach(node -> graph.node(line, table.words.id(node)));
        }
        return graph.build();
    }

    /** Names that do not settle the columns may still rule out the first two. */
    private void checkNames() {
        heading.names().ifPresent(names -> {
            int[] left = Columns.notExtra(table.texts(names));
            if (left.length < 2 || left[1] != 1) {
                throw file.fault(table.line(names), "cannot tell the columns apart by these names; " + Heading.CHOOSE);
            }
            if (heading.columns().isEmpty()) {
                table.warnOfTitle(names);
            }
        });
    }

    private void checkWeights(int first) {
        int weighted = -1;
        for (int row = first; row < table.rows(); row++) {
            if (table.width(row) > 3 || (table.width(row) == 3 && !table.isNumber(row, 2) && !isNames(row))) {
                throw noEdge(
                        table.line(row),
                        "for an adjacency list add --format adjacency, and for more columns --columns 1,2");
            }
            weighted = weighted < 0 && table.width(row) == 3 ? row : weighted;
        }
        if (weighted >= 0 && !table.all(first, row -> table.width(row) != 2)) {
            throw file.fault(
                    table.line(weighted),
                    "three fields, where other edges have two; if the third is a weight add --format edges, and if it"
                            + " is a neighbour add --format adjacency");
        }
        if (weighted >= 0) {
            file.warn(
                    table.line(weighted), "took the third column for weights, and ignored it; --format edges says so");
        }
    }

    /** Two words that could be an edge are an edge. But if nothing else meets them, they may be a title. */
    private void doubtFirstRow(int first) {
        int width = table.width(first);
        if (heading.names().isEmpty()
                && width <= 2
                && table.rows() > first + 2
                && !(table.isNumeric(first) && table.isNumeric(first + 1))
                && table.width(first + 1) > 1
                && IntStream.range(0, width).noneMatch(column -> table.recurs(first, column))
                && (table.recurs(first + 1, 0) || table.recurs(first + 1, 1))) {
            file.warn(
                    table.line(first),
                    "read " + file.quote(table.line(first)) + " as " + (width == 1 ? "a node" : "an edge")
                            + "; if it is a title, put # in front of it");
        }
    }

    private GraphBuilder edges(int first) {
        GraphBuilder graph = new GraphBuilder(file, table.words);
        int lower = Math.min(columns.from(), columns.to());
        int upper = Math.max(columns.from(), columns.to());
        for (int row = first; row < table.rows(); row++) {
            int line = table.line(row);
            if (isNames(row)) {
                continue;
            }
            if (table.isOdd(row) && (!sure || table.width(row) <= 2)) {
                throw noEdge(line, "put a name in double quotes if it holds a space, a bracket, a colon or an arrow");
            }
            if (table.width(row) <= lower || isEmpty(row, lower) || isEmpty(row, upper) || mayHaveSlid(row, first)) {
                throw file.expected(line, "the two ends of an edge");
            }
            if (table.width(row) <= upper) {
                graph.node(line, node(row, lower, "L"));
            } else {
                graph.edge(line, node(row, lower, "L"), node(row, upper, "R"));
            }
        }
        return graph;
    }

    private BadInput noEdge(int line, String advice) {
        return file.fault(line, "expected the two ends of an edge, but found " + file.quote(line) + "; " + advice);
    }

    /** Files that were joined repeat their header. */
    private boolean isNames(int row) {
        return heading.names().isPresent() && table.isSame(heading.names().get(), row);
    }

    private boolean isEmpty(int row, int column) {
        return column < table.width(row) && table.words.isEmpty(table.cell(row, column));
    }

    /** Between blanks an empty cell leaves no trace, and the cells after it move to the left. */
    private boolean mayHaveSlid(int row, int first) {
        if (Math.max(columns.from(), columns.to()) < 2 || !Character.isWhitespace(table.delimiter(row))) {
            return false;
        }
        int named = heading.names().map(table::width).orElse(0);
        return table.width(row) != table.width(first) || table.width(row) < named;
    }

    private int node(int row, int column, String side) {
        return twoSided ? table.words.id(side + table.text(row, column)) : table.cell(row, column);
    }
}
