package satlab.tools.puzzles;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import satlab.formats.BadInput;
import satlab.formula.Clause;
import satlab.problems.BlocksWorld;
import satlab.problems.Horizon;
import satlab.problems.Move;
import satlab.problems.Planner;
import satlab.problems.Puzzle;
import satlab.referee.Plans;
import satlab.tools.puzzles.Solving.Outcome;

/** {@code satlab plan}. */
@Command(
        description = "Find the fewest moves that restack towers of blocks.",
        sortOptions = false,
        footer = Solving.EXIT_CODES)
@API(status = API.Status.MAINTAINED)
public final class PlanCommand implements Callable<Integer> {
    @Option(
            names = "--from",
            required = true,
            paramLabel = "TOWERS",
            description = "Each tower bottom to top, as in \"A C | B\"; up to " + Towers.MOST_BLOCKS + " blocks.")
    private String from;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "TOWERS",
            description = "The goal. A block that it leaves out may end anywhere.")
    private String to;

    @Option(names = "--max-moves", paramLabel = "N", description = "Answer no if the shortest plan is longer.")
    private int maxMoves = Integer.MAX_VALUE;

    @Mixin
    private Solving solving;

    private int questions;

    @Override
    public Integer call() throws Exception {
        if (maxMoves < 0) {
            throw new BadInput("--max-moves cannot be negative");
        }
        Towers towers = new Towers(from, to);
        return solving.run("blocks world from " + from + " to " + to, () -> plan(towers));
    }

    private Outcome plan(Towers towers) {
        Puzzle puzzle = towers.puzzle();
        int fewest = Plans.fewestMoves(puzzle);
        Supplier<TreeSet<Clause>> encoding =
                () -> new BlocksWorld().encode(new Horizon(puzzle, Math.min(fewest, maxMoves)));
        if (fewest > maxMoves) {
            if (solving.model(encoding.get(), maxMoves + " steps").isDefined()) {
                throw Solving.wrong("blocksWorld", "it allows a plan in " + maxMoves + " steps, but there is none");
            }
            return new Outcome(false, "no plan of at most " + moves(maxMoves) + "\n", encoding);
        }
        List<Move> plan = Planner.shortestPlan(puzzle, formula -> {
            if (++questions > 4 * puzzle.blocks() + 4) {
                throw Solving.wrong("shortestPlan", "it is still searching, long past the shortest plan");
            }
            return solving.model(formula, "formula " + questions);
        });
        Plans.fault(puzzle, plan, towers::name).ifPresent(fault -> {
            throw Solving.wrong("shortestPlan", fault);
        });
        if (plan.size() != fewest) {
            throw Solving.wrong("shortestPlan", "it takes " + moves(plan.size()) + " where " + fewest + " will do");
        }
        return new Outcome(true, show(towers, plan), encoding);
    }

    private static String show(Towers towers, List<Move> plan) {
        TreeMap<Integer, Integer> state = towers.puzzle().start();
        StringBuilder text = new StringBuilder(towers.draw(state));
        for (Move move : plan) {
            text.append("move " + towers.name(move.block()) + " from "
                    + towers.name(state.get(move.block()).get()) + " to " + towers.name(move.onto()) + "\n");
            state = state.put(move.block(), move.onto());
        }
        return text + (plan.isEmpty() ? "" : towers.draw(state)) + "shortest plan: " + moves(plan.size()) + "\n";
    }

    private static String moves(int count) {
        return count + (count == 1 ? " move" : " moves");
    }
}
