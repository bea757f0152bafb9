package satlab.tools.compare;

import io.vavr.collection.List;
import java.util.Locale;
import org.apiguardian.api.API;

/** Where a table's counts lie on the page. Each line of the grid is a thousand times the one below it. */
@API(status = API.Status.INTERNAL)
public record Chart(Table table) {
    public static final int WIDTH = 440;
    public static final int HEIGHT = 340;
    public static final int LEFT = 82;
    public static final int RIGHT = WIDTH - 16;
    public static final int BOTTOM = HEIGHT - 44;

    private static final int TOP = 12;
    // Both families share the scale, so that their slopes can be compared.
    private static final List<String> GRID =
            List.of("1", "thousand", "million", "billion", "trillion", "quadrillion", "quintillion");

    /** A place, and what to say about it. */
    public record Mark(long x, long y, String label) {}

    public List<Mark> grid() {
        return GRID.zipWithIndex((label, line) -> new Mark(LEFT, y(Math.pow(1000, line)), label));
    }

    public List<Mark> sizes() {
        return table.rows().map(row -> new Mark(x(row), BOTTOM, String.valueOf(row.size())));
    }

    /** Lists the points of the runs that ended. */
    public List<Mark> points(Table.Way way) {
        return table.rows()
                .filter(row -> row.of(way).whole())
                .map(row -> new Mark(x(row), y((double) row.of(way).deadEnds()), way.label() + ": " + row.of(way)));
    }

    public String line(Table.Way way) {
        return points(way).map(point -> point.x() + "," + point.y()).mkString(" ");
    }

    public static String style(Table.Way way) {
        return way.name().toLowerCase(Locale.ROOT);
    }

    /** Where two ways do the same work, the dot of one shows inside the ring of the other. */
    public static int radius(Table.Way way) {
        return way == Table.Way.SEARCH ? 6 : 3;
    }

    private long x(Table.Row row) {
        List<Table.Row> rows = table.rows();
        return LEFT + 14 + (long) (RIGHT - LEFT - 28) * rows.indexOf(row) / (rows.size() - 1);
    }

    private static long y(double count) {
        return Math.round(BOTTOM - (BOTTOM - TOP) * Math.log10(count) / (3 * (GRID.size() - 1)));
    }
}
