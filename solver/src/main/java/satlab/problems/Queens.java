package satlab.problems;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import java.util.function.IntUnaryOperator;
import satlab.formula.Clause;
import satlab.solver.Reduction;

/**
 * Stage 6, the exercise {@code queens}: n queens on an n by n board, no two in a row, a column or a diagonal.
 *
 * <p>The variables are yours to choose. The tests solve your formula, and check what you decode from its models.
 */
public final class Queens implements Reduction<Integer, List<Integer>> {
    /**
     * Returns a formula that is satisfiable exactly when n queens can be placed: for every n from 1 up but 2 and 3.
     * Leave the search to the solver: the formula for 8 must allow more than one board.
     */
    @Override
    public TreeSet<Clause> encode(Integer n) {
        List<Integer> squares = List.range(0, n * n);
        List<List<Integer>> straight =
                lines(squares, square -> square / n).appendAll(lines(squares, square -> square % n));
        List<List<Integer>> diagonal = lines(squares, square -> square / n + square % n)
                .appendAll(lines(squares, square -> square / n - square % n));
        // A queen in every column follows from one in every row, but a solver is slow to find that out.
        TreeSet<Clause> formula = TreeSet.ofAll(straight.map(line -> new Clause(TreeSet.ofAll(line))));
        int firstFresh = n * n + 1;
        for (List<Integer> line : straight.appendAll(diagonal)) {
            formula = formula.addAll(Cardinality.atMostOne(line, firstFresh));
            firstFresh += line.size();
        }
        return formula;
    }

    /**
     * Returns the column of the queen in each row, the top row first. Columns count from 0.
     *
     * <pre>{@code
     * n = 4:  [1, 3, 0, 2]   // or [2, 0, 3, 1]
     * n = 1:  [0]
     * }</pre>
     *
     * @param interpretation a model of {@code encode(n)} that gives a sign to each of its variables
     */
    @Override
    public List<Integer> decode(TreeSet<Integer> interpretation, Integer n) {
        return List.range(0, n * n)
                .filter(square -> interpretation.contains(variable(square)))
                .map(square -> square % n);
    }

    /** Groups the squares' variables by the line that they lie on. Squares are numbered from 0, row by row. */
    private static List<List<Integer>> lines(List<Integer> squares, IntUnaryOperator line) {
        return squares.groupBy(line::applyAsInt).values().toList().map(group -> group.map(Queens::variable));
    }

    private static int variable(int square) {
        return square + 1;
    }
}
