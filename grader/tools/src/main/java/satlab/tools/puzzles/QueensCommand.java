package satlab.tools.puzzles;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import satlab.formats.BadInput;
import satlab.formula.Clause;
import satlab.problems.Queens;
import satlab.referee.Boards;
import satlab.tools.puzzles.Solving.Outcome;

/** {@code satlab queens}. */
@Command(description = "Place N queens on an N by N board, so that none attacks another.", footer = Solving.EXIT_CODES)
@API(status = API.Status.MAINTAINED)
public final class QueensCommand implements Callable<Integer> {
    private static final int MOST_QUEENS = 500;

    @Parameters(paramLabel = "N", description = "From 1 to " + MOST_QUEENS + ".")
    private int n;

    @Mixin
    private Solving solving;

    @Override
    public Integer call() throws Exception {
        if (n < 1 || n > MOST_QUEENS) {
            throw new BadInput("N must be from 1 to " + MOST_QUEENS + ", not " + n);
        }
        return solving.run(n + " queens", this::place);
    }

    private Outcome place() {
        Queens queens = new Queens();
        TreeSet<Clause> formula = queens.encode(n);
        if (solving.onlyEncoding()) {
            return new Outcome(false, "", () -> formula);
        }
        Option<TreeSet<Integer>> model = solving.model(formula, formula.size() + " clauses");
        if (model.isEmpty()) {
            if (Boards.solvable(n)) {
                throw Solving.wrong("queens", "its formula is unsatisfiable, but " + n + " queens can be placed");
            }
            return new Outcome(false, "no solution for " + n + " queens\n", () -> formula);
        }
        List<Integer> columns = queens.decode(model.get(), n).toJavaList();
        Boards.fault(n, columns).ifPresent(fault -> {
            throw Solving.wrong("queens", fault);
        });
        StringBuilder board = new StringBuilder();
        columns.forEach(column -> board.append(". ".repeat(column) + "Q" + " .".repeat(n - 1 - column) + "\n"));
        return new Outcome(true, board.toString(), () -> formula);
    }
}
