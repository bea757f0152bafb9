package satlab.problems;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import java.util.function.Function;
import satlab.formula.Clause;
import satlab.solver.Reduction;

public final class Queens implements Reduction<Integer, List<Integer>> {
    @Override
    public TreeSet<Clause> encode(Integer n) {
        List<Integer> squares = List.range(0, n * n);
        List<List<Integer>> rows = lines(squares, s -> s / n);
        List<List<Integer>> columns = lines(squares, s -> s % n);
        List<List<Integer>> all = rows.appendAll(columns)
                .appendAll(lines(squares, s -> s / n + s % n))
                .appendAll(lines(squares, s -> s / n - s % n));
        return TreeSet.ofAll(rows.appendAll(columns).map(line -> new Clause(TreeSet.ofAll(line))))
                .addAll(all.zipWithIndex().flatMap(line -> Cardinality.atMostOne(line._1, n * n + 1 + line._2 * n)));
    }

    private static List<List<Integer>> lines(List<Integer> squares, Function<Integer, Integer> key) {
        return squares.groupBy(key).values().toList().map(line -> line.map(s -> s + 1));
    }

    @Override
    public List<Integer> decode(TreeSet<Integer> interpretation, Integer n) {
        return List.tabulate(n, row -> List.range(0, n).indexWhere(c -> interpretation.contains(row * n + c + 1)));
    }
}
