package satlab.formats;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Reads the format of METIS and Chaco. The header is {@code NODES EDGES [CODE [WEIGHTS]]}, and the nth line after it
 * lists the neighbours of node n, so a blank line counts. The code's three digits say whether a line starts with a
 * size, whether weights of the node follow, and whether each neighbour has a weight.
 */
final class MetisReader {
    private final Table table;
    private final GraphText file;
    private final IntStream.Builder ends = IntStream.builder();
    private int row = 1;
    private int node;

    private MetisReader(Table table) {
        this.table = table;
        this.file = table.file;
    }

    /** Returns the graph, if the table keeps all the rules of the format. Few other tables could. */
    static Optional<NamedGraph> attempt(Table table) {
        if (table.rows() < 3 || table.width(0) < 2 || table.number(0, 0) < table.rows() - 1) {
            return Optional.empty();
        }
        try {
            return Optional.of(read(table));
        } catch (BadInput e) {
            return Optional.empty();
        }
    }

    static NamedGraph read(Table table) {
        if (table.rows() == 0 || table.width(0) < 2 || table.width(0) > 4) {
            throw table.file.expected(table.rows() == 0 ? 1 : table.line(0), "a METIS header, \"NODES EDGES\"");
        }
        return new MetisReader(table).read();
    }

    private NamedGraph read() {
        int nodes = header(0, NamedGraph.MAX_NODES, 0, "a count of nodes");
        int edges = header(1, Integer.MAX_VALUE, 0, "a count of edges");
        int code = header(2, 111, 0, "a format code");
        int skipped = code / 100 + (code / 10 % 10 == 0 ? 0 : header(3, Short.MAX_VALUE, 1, "a count of weights"));
        int step = code % 10 == 0 ? 1 : 2;
        file.forEachLine((text, line) -> {
            if (line > table.line(0) && !Table.isComment(text.strip())) {
                node++;
                if (row < table.rows() && table.line(row) == line) {
                    neighbours(nodes, skipped, step);
                }
            }
        });
        int[] listed = ends.build().toArray();
        if (listed.length != 4L * edges) {
            throw file.fault(
                    table.line(0), edges + " edges need " + 2L * edges + " neighbours, not " + listed.length / 2);
        }
        if (!Arrays.equals(sorted(listed, 0), sorted(listed, 1))) {
            throw file.fault(table.line(0), "METIS lists each edge at both of its ends, but this file does not");
        }
        return new NamedGraph(GraphText.numbered(1, nodes), listed);
    }

    private void neighbours(int nodes, int skipped, int step) {
        int line = table.line(row);
        if (node > nodes) {
            throw file.fault(line, "a line for node " + node + ", but the header counts " + nodes);
        }
        for (int column = skipped; column < table.width(row); column += step) {
            int other = file.whole(line, table.text(row, column), 1, nodes, "a node");
            if (other == node) {
                throw file.fault(line, "node " + node + " is its own neighbour, which METIS does not allow");
            }
            ends.add(node - 1).add(other - 1);
        }
        row++;
    }

    private int header(int column, int most, int absent, String what) {
        return column < table.width(0) ? file.whole(table.line(0), table.text(0, column), 0, most, what) : absent;
    }

    private static long[] sorted(int[] ends, int side) {
        return IntStream.range(0, ends.length / 2)
                .mapToLong(edge -> (long) ends[2 * edge + side] << 32 | ends[2 * edge + 1 - side])
                .sorted()
                .toArray();
    }
}
