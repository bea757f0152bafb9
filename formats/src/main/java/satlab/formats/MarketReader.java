package satlab.formats;

import java.util.Locale;
import java.util.StringTokenizer;
import java.util.stream.IntStream;

/** Reads Matrix Market: a banner, {@code ROWS COLUMNS ENTRIES}, and then a row and a column for each edge. */
final class MarketReader {
    private final GraphText file;
    private final IntStream.Builder ends = IntStream.builder();
    private int sizeLine;
    private int nodes;
    private int stated;

    MarketReader(GraphText file) {
        this.file = file;
    }

    NamedGraph read() {
        file.forEachLine((text, line) -> take(text.strip(), line));
        if (sizeLine == 0) {
            throw file.fault(1, "this Matrix Market file has no line \"ROWS COLUMNS ENTRIES\"");
        }
        int[] all = ends.build().toArray();
        if (all.length / 2 != stated) {
            file.warn(sizeLine, "the header's count of entries is " + stated + ", but the file has " + all.length / 2);
        }
        return new NamedGraph(GraphText.numbered(1, nodes), all);
    }

    private void take(String text, int line) {
        if (sizeLine == 0 && text.toLowerCase(Locale.ROOT).matches("%++matrixmarket\\s++(?!matrix\\s++coord).*")) {
            throw file.fault(line, "Matrix Market is read only in its form \"matrix coordinate\"");
        }
        if (text.isEmpty() || Table.isComment(text)) {
            return;
        }
        StringTokenizer words = new StringTokenizer(text);
        if (words.countTokens() < (sizeLine == 0 ? 3 : 2)) {
            throw file.expected(line, sizeLine == 0 ? "\"ROWS COLUMNS ENTRIES\"" : "a row and a column");
        }
        if (sizeLine > 0) {
            ends.add(file.whole(line, words.nextToken(), 1, nodes, "a row") - 1);
            ends.add(file.whole(line, words.nextToken(), 1, nodes, "a column") - 1);
            return;
        }
        sizeLine = line;
        nodes = file.whole(line, words.nextToken(), 0, NamedGraph.MAX_NODES, "a count of rows");
        if (Words.numberOf(words.nextToken()) != nodes) {
            throw file.fault(line, "this Matrix Market matrix is not square, so it is no adjacency matrix");
        }
        stated = file.whole(line, words.nextToken(), 0, Integer.MAX_VALUE, "a count of entries");
    }
}
