package satlab.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.CnfReader;
import satlab.formats.DimacsWriter;
import satlab.formats.Text;

/** {@code satlab bench solvers}: the fast engine beside other solvers, one whole process at a time. */
@Command(
        name = "solvers",
        description = {
            "Times satlab solve beside Sat4j, minisat and cadical on each formula of a folder. The score, PAR-2, is"
                    + " the total wall time, with twice the cap for each formula left unsolved.",
            "Answers are compared with each other, and with the folder's expected.tsv (columns file, answer and"
                    + " tier) if there is one. Exit 1 if any is wrong."
        })
final class SolversCommand implements Callable<Integer> {
    private static final double MAX_CAP = 86_400;

    /** The solvers that satlab is measured against. */
    enum Peer {
        SAT4J,
        MINISAT,
        CADICAL
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FOLDER", description = "Holds .cnf or .dimacs files, plain or compressed.")
    private Path folder;

    @Option(names = "--tier", paramLabel = "NAME", description = "Only the files of this tier in expected.tsv.")
    private String tier;

    @Option(names = "--cap", paramLabel = "SECONDS", description = "The time for each run (default: 20).")
    private double cap = 20;

    @Option(names = "--sat4j", paramLabel = "JAR", description = "Sat4j's core jar (default: 2.3.6 in ~/.m2).")
    private Path sat4j;

    @Option(
            names = "--skip",
            paramLabel = "SOLVER",
            split = ",",
            description = "Leave out sat4j, minisat or cadical. Absent ones are left out anyway.")
    private List<Peer> skipped = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        if (!(cap > 0 && cap <= MAX_CAP)) {
            throw new BadInput("--cap must be above 0 and at most " + (int) MAX_CAP + " seconds");
        }
        if (sat4j != null && !Files.isRegularFile(sat4j)) {
            throw new BadInput("--sat4j: no such file: " + sat4j);
        }
        List<Instance> instances = Instances.in(folder, tier);
        List<Contender> contenders = contenders();
        Scoreboard board =
                new Scoreboard(contenders.stream().map(Contender::name).toList(), instances, cap);
        PrintWriter out = spec.commandLine().getOut();
        out.println(board.header());
        for (Instance instance : instances) {
            out.println(board.add(instance, race(instance, contenders)));
            out.flush();
        }
        out.println();
        board.totals().forEach(out::println);
        if (board.isFaulty()) {
            warn("an answer is wrong, or two solvers disagree");
        }
        return board.isFaulty() ? 1 : 0;
    }

    private List<Contender> contenders() {
        List<Contender> contenders = new ArrayList<>(List.of(Contender.satlab()));
        for (Peer peer : Peer.values()) {
            if (!skipped.contains(peer)) {
                String name = peer.name().toLowerCase(Locale.ROOT);
                Optional<Contender> found = peer == Peer.SAT4J
                        ? Contender.sat4j(sat4j == null ? Contender.usualSat4jJar() : sat4j)
                        : Contender.program(name, System.getenv().getOrDefault("PATH", ""));
                String remedy = peer == Peer.SAT4J ? "name its jar with --sat4j" : "it is not on the PATH";
                found.ifPresentOrElse(contenders::add, () -> warn("skipping " + name + ": " + remedy));
            }
        }
        return contenders;
    }

    private List<TimedRun> race(Instance instance, List<Contender> contenders) throws IOException {
        Path clean = Files.createTempFile("satlab-bench", ".cnf");
        try {
            try (Writer writer = Files.newBufferedWriter(clean)) {
                DimacsWriter.write(CnfReader.read(instance.file(), this::warn), writer);
            }
            List<TimedRun> runs = new ArrayList<>();
            for (Contender contender : contenders) {
                List<String> command = contender.commandFor(contender.needsCleanCopy() ? clean : instance.file());
                TimedRun run = TimedRun.of(command, Duration.ofNanos((long) (cap * 1e9)));
                if (Claim.of(run) == Claim.FAILED) {
                    String last = run.output().strip().lines().reduce("", (before, line) -> line);
                    warn(contender.name() + " gave exit code " + run.exitCode() + " on " + instance.name() + ": "
                            + last);
                }
                runs.add(run);
            }
            return runs;
        } finally {
            Files.deleteIfExists(clean);
        }
    }

    private void warn(String message) {
        spec.commandLine().getErr().println("satlab: " + Text.printable(message));
    }
}
