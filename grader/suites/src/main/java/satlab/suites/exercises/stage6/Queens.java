package satlab.suites.exercises.stage6;

import io.vavr.collection.TreeSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import satlab.referee.Boards;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Input;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;
import satlab.suites.logic.Large;
import satlab.suites.logic.Sample;

/** The definition of {@code queens}. */
@Hints({
    "Take one variable for each square. Along a diagonal either the sum or the difference of row and"
            + " column stays the same. Which lines need a queen, and which only allow one?",
    "Each row and each column needs a queen: one clause each. Each row, column and diagonal allows at"
            + " most one. Variables start at 1, and no two calls of atMostOne may share fresh variables.",
    "List.range gives the squares, and groupBy gives the lines. To decode, filter the squares with the"
            + " interpretation's contains, and map each to its column."
})
@API(status = API.Status.INTERNAL)
public final class Queens extends Definition<Queens.Side> {
    private static final long BUDGET = 500_000_000;
    private static final int CHESS = 8;

    @Override
    protected Cases<Side> cases() {
        List<Side> small = IntStream.rangeClosed(1, CHESS).mapToObj(Side::new).toList();
        List<Side> fixed = List.of(new Side(3), new Side(5), new Side(CHESS));
        return Cases.<Side>unwritten()
                .drawn(Group.of("small boards", 2).withBudget(BUDGET), source -> small)
                .drawn(
                        Group.of("larger boards", 1).withBudget(BUDGET),
                        new Sample<>("queens", fixed, 2, (r, i) -> new Side(9 + 4 * i + r.nextInt(4))))
                .drawn(
                        Large.INPUTS,
                        Large.ladder(
                                java(), (r, size) -> List.of(new Side(3), new Side(size + r.nextInt(2))), 10, 21, 33))
                .tryingMistakesOn(() -> small);
    }

    @Override
    protected String java() {
        return "Solver.reduceSolve(new Queens(), ...)";
    }

    @Override
    protected Optional<Fault> check(Side side, Code code) {
        int n = side.size();
        Halves<Integer> reduction = new Halves<>(code, n, Boards.solvable(n), List.of(2, 3));
        // A missing diagonal spoils few boards, so small boards get many tries.
        Set<TreeSet<Integer>> models = reduction.models(n <= CHESS ? 60 : 6);
        if (models.isEmpty() && Boards.solvable(n)) {
            throw Halves.inEncode(Fault.of("a satisfiable formula", "an unsatisfiable one", n + " queens can be placed")
                    .when(
                            true,
                            "The formula asks too much. A diagonal holds at most one queen, or none; and no two"
                                    + " lines may share a fresh variable."));
        }
        String expected = Boards.solvable(n) ? "a board on which no queen attacks another" : "an unsatisfiable formula";
        Set<List<Integer>> boards = new HashSet<>();
        for (TreeSet<Integer> model : models) {
            List<Integer> board = reduction
                    .<io.vavr.collection.List<Integer>>decode(model, expected)
                    .toJavaList();
            Boards.fault(n, board).ifPresent(why -> {
                throw reduction.noSolution(Fault.of(expected, "a model that decodes to " + board, why)
                        .when(
                                why.endsWith("diagonal"),
                                "The formula leaves a diagonal unguarded. Diagonals run two ways, and the short ones"
                                        + " count too."));
            });
            boards.add(board);
        }
        if (n != CHESS || boards.size() != 1) {
            return Optional.empty();
        }
        return Optional.of(Fault.of(
                        "different boards from different models",
                        "always " + boards.iterator().next(),
                        "the board is not the solver's choice")
                .when(
                        true,
                        "The code places the queens itself. The clauses should state the rules, and decode"
                                + " should only read the solver's model."));
    }

    record Side(int size) implements Input<Side> {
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
