package satlab.suites.electives.problems;

import io.vavr.collection.TreeSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import satlab.solver.Reduction;
import satlab.suites.contract.Input;
import satlab.suites.electives.Boards;
import satlab.suites.electives.Draw;
import satlab.suites.electives.Judge;
import satlab.suites.electives.Sat;
import satlab.suites.kit.Group;
import satlab.suites.kit.Trial;
import satlab.suites.kit.Wrong;

/** The exercise {@code queens}. */
public final class QueenBoards {
    private static final long BUDGET = 500_000_000;
    private static final int CHESS = 8;

    private QueenBoards() {}

    public static List<DynamicTest> tests(
            Supplier<Reduction<Integer, io.vavr.collection.List<Integer>>> reductions, Draw draw) {
        Judge<Side> judge =
                Judge.of("Solver.reduceSolve(new Queens(), %s)", side -> require(side.size(), Trial.call(reductions)));
        List<Side> small = IntStream.rangeClosed(1, CHESS).mapToObj(Side::new).toList();
        List<Side> fixed = List.of(new Side(3), new Side(5), new Side(CHESS));
        return List.of(
                Group.of("small boards", 2).withBudget(BUDGET).test(judge, () -> small),
                Group.of("larger boards", 1)
                        .withBudget(BUDGET)
                        .test(judge, draw.cases("queens", fixed, 2, (r, i) -> new Side(9 + 4 * i + r.nextInt(4)))),
                draw.large(judge, (r, size) -> List.of(new Side(3), new Side(size + r.nextInt(2))), 10, 21, 33));
    }

    private static void require(int n, Reduction<Integer, io.vavr.collection.List<Integer>> reduction) {
        // A missing diagonal spoils few boards, so small boards get many tries.
        Set<TreeSet<Integer>> models = new Sat(Trial.call(() -> reduction.encode(n))).models(n <= CHESS ? 60 : 6);
        if (models.isEmpty() && Boards.solvable(n)) {
            throw new Wrong(
                    "a satisfiable formula",
                    "an unsatisfiable one",
                    n + " queens can be placed",
                    "A diagonal holds at most one queen, or none; and no two lines may share a fresh variable.");
        }
        String expected = Boards.solvable(n) ? "a board on which no queen attacks another" : "an unsatisfiable formula";
        Set<List<Integer>> boards = new HashSet<>();
        for (TreeSet<Integer> model : models) {
            List<Integer> board = Trial.call(() -> reduction.decode(model, n)).toJavaList();
            Boards.fault(n, board).ifPresent(fault -> {
                throw new Wrong(
                        expected,
                        "a model that decodes to " + board,
                        fault,
                        fault.endsWith("diagonal") ? "Diagonals run two ways, and the short ones count too." : "");
            });
            boards.add(board);
        }
        if (n == CHESS && boards.size() == 1) {
            throw new Wrong(
                    "different boards from different models",
                    "always " + boards.iterator().next(),
                    "the board is not the solver's choice",
                    "The clauses state the rules and the solver searches; decode only reads its model.");
        }
    }

    private record Side(int size) implements Input<Side> {
        @Override
        public String logic() {
            return "n = " + size;
        }

        @Override
        public String java() {
            return String.valueOf(size);
        }

        @Override
        public List<Side> smaller() {
            return List.of();
        }
    }
}
