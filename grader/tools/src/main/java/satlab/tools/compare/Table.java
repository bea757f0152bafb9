package satlab.tools.compare;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.formula.Clause;

/** The work on one family, a row for each size. Public only for the page's template. */
@API(status = API.Status.INTERNAL)
public record Table(String title, String problem, String unit, List<Row> rows, String why) {
    /** The ways of solving, in the order of the columns. */
    public enum Way {
        EVERYTHING("trying everything"),
        SEARCH("search, no learning"),
        YOURS("your solver");

        private final String label;

        Way(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** The work on one formula. */
    public record Row(int size, int variables, Count everything, Count search, Count yours) {
        public Count of(Way way) {
            return switch (way) {
                case EVERYTHING -> everything;
                case SEARCH -> search;
                case YOURS -> yours;
            };
        }
    }

    static Table of(Family family, Map<TreeSet<Clause>, Count> yours) {
        List<Row> rows = family.sizes().map(size -> {
            TreeSet<Clause> formula = family.formula().apply(size);
            Baselines baselines = new Baselines(formula);
            return new Row(
                    size,
                    baselines.variables(),
                    baselines.everything(),
                    baselines.search(),
                    yours.getOrDefault(formula, Count.NONE));
        });
        return new Table(family.title(), family.problem(), family.unit(), rows, family.why());
    }

    /** Sets the student's solver against plain search, on the largest formula that it finished. */
    public Optional<String> upshot() {
        return rows.findLast(row -> row.yours().whole())
                .map(row -> "With " + row.size() + " " + unit + ", your solver met " + row.yours()
                        + " dead ends, and search without learning " + row.search() + ".")
                .toJavaOptional();
    }

    /** Lays the rows out in columns, under their headings. */
    String text() {
        List<Way> ways = List.of(Way.values());
        List<List<String>> lines = rows.map(row -> List.<Object>of(row.size(), row.variables())
                        .appendAll(ways.map(row::of))
                        .map(String::valueOf))
                .prepend(List.of(unit, "variables").appendAll(ways.map(Way::label)));
        List<Integer> widths = List.transpose(lines)
                .map(column -> column.map(String::length).max().get());
        return lines.map(cells -> cells.zipWith(widths, (cell, width) -> " ".repeat(2 + width - cell.length()) + cell)
                        .mkString())
                .mkString("", "\n", "\n");
    }
}
