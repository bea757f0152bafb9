package satlab.bench;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import satlab.formats.Text;

/** The table of {@code bench solvers}. A solver's PAR-2 is its total time, with twice the cap for each miss. */
final class Scoreboard {
    private final List<String> solvers;
    private final double cap;
    private final int width;
    private final double[] par2;
    private final double[] logarithms;
    private final int[] solved;
    private final long[] peakBytes;
    private int formulas;
    private boolean faulty;

    /** The first solver is the one that the others are compared with. */
    Scoreboard(List<String> solvers, List<Instance> instances, double cap) {
        this.solvers = solvers;
        this.cap = cap;
        width = instances.stream()
                .mapToInt(instance -> Text.printable(instance.name()).length())
                .reduce("peak memory, MB".length(), Math::max);
        par2 = new double[solvers.size()];
        logarithms = new double[solvers.size()];
        solved = new int[solvers.size()];
        peakBytes = new long[solvers.size()];
    }

    String header() {
        return line("seconds", "answer", solvers::get);
    }

    /** Scores one run of each solver, and returns the line that shows them. */
    String add(Instance instance, List<TimedRun> runs) {
        List<Claim> answers =
                runs.stream().map(Claim::of).filter(Claim::isAnswer).distinct().toList();
        // With no known answer to settle a disagreement, nobody gets the credit.
        Optional<Claim> truth =
                instance.expected().or(() -> answers.size() == 1 ? Optional.of(answers.get(0)) : Optional.empty());
        String[] cells = new String[runs.size()];
        for (int i = 0; i < cells.length; i++) {
            double before = par2[i];
            cells[i] = score(i, runs.get(i), truth);
            logarithms[i] += Math.log(par2[i] - before);
        }
        formulas++;
        return line(Text.printable(instance.name()), truth.map(Claim::name).orElse("?"), i -> cells[i]);
    }

    private String score(int solver, TimedRun run, Optional<Claim> truth) {
        Claim claim = Claim.of(run);
        peakBytes[solver] = Math.max(peakBytes[solver], run.peakBytes());
        if (truth.equals(Optional.of(claim))) {
            solved[solver]++;
            par2[solver] += run.seconds();
            return decimal(run.seconds());
        }
        par2[solver] += 2 * cap;
        if (!claim.isAnswer()) {
            return claim.name().toLowerCase(Locale.ROOT);
        }
        faulty = true;
        return truth.isPresent() ? "WRONG" : claim + "?";
    }

    List<String> totals() {
        return List.of(
                line("solved", "", i -> Integer.toString(solved[i])),
                line("peak memory, MB", "", i -> peakBytes[i] == 0 ? "-" : Long.toString(peakBytes[i] >> 20)),
                line("PAR-2", "", i -> decimal(par2[i])),
                line(solvers.get(0) + " / solver", "", i -> decimal(par2[0] / par2[i])),
                line("geometric mean", "", i -> decimal(Math.exp((logarithms[0] - logarithms[i]) / formulas))));
    }

    /** Tells whether any answer was wrong or contradicted. */
    boolean isFaulty() {
        return faulty;
    }

    private String line(String label, String answer, IntFunction<String> cell) {
        return String.format("%-" + width + "s  %-6s", label, answer)
                + IntStream.range(0, solvers.size())
                        .mapToObj(i -> String.format("%9s", cell.apply(i)))
                        .collect(Collectors.joining());
    }

    private static String decimal(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
