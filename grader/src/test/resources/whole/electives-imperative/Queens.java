package satlab.problems;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import satlab.formula.Clause;
import satlab.solver.Reduction;

public final class Queens implements Reduction<Integer, List<Integer>> {
    @Override
    public TreeSet<Clause> encode(Integer n) {
        ArrayList<Clause> clauses = new ArrayList<>();
        for (int a = 0; a < n * n; a++) {
            for (int b = a + 1; b < n * n; b++) {
                int down = b / n - a / n;
                int across = Math.abs(b % n - a % n);
                if (down == 0 || across == 0 || down == across) {
                    clauses.add(Clause.of(-(a + 1), -(b + 1)));
                }
            }
        }
        for (int row = 0; row < n; row++) {
            int[] squares = new int[n];
            for (int column = 0; column < n; column++) {
                squares[column] = row * n + column + 1;
            }
            clauses.add(Clause.of(squares));
        }
        return TreeSet.ofAll(clauses);
    }

    @Override
    public List<Integer> decode(TreeSet<Integer> interpretation, Integer n) {
        ArrayList<Integer> columns = new ArrayList<>();
        for (int square = 0; square < n * n; square++) {
            if (interpretation.contains(square + 1)) {
                columns.add(square % n);
            }
        }
        return List.ofAll(columns);
    }
}
