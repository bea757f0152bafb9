package satlab.tools.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.Cnf;
import satlab.formats.DimacsWriter;
import satlab.formats.NamedGraph;
import satlab.formats.Outputs;

/** {@code satlab generate}. {@link Random}'s algorithm is specified, so a seed means the same on every JDK. */
@Command(
        description = "Make a seeded graph or formula, in DIMACS.",
        subcommands = {GenerateCommand.Graph.class, GenerateCommand.ThreeSat.class, GenerateCommand.Chain.class})
@API(status = API.Status.MAINTAINED)
public final class GenerateCommand {
    /** The most edges or clauses of an instance. */
    private static final int MAX_SIZE = 20_000_000;

    private static void require(String flag, long value, long least, long most) {
        if (value < least || value > most) {
            throw new BadInput(flag + " must be from " + least + " to " + most + ", not " + value);
        }
    }

    /** What the kinds share. */
    private abstract static class Kind implements Callable<Integer> {
        @Spec
        private CommandSpec spec;

        @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same file (default: 1).")
        long seed = 1;

        @Option(names = "--out", paramLabel = "FILE", description = "Write here, not to standard output.")
        private Path file;

        /** Checks the options, so that a bad one leaves an existing file alone. */
        abstract void check();

        abstract void write(Writer out) throws IOException;

        Random random() {
            // The first draws from nearby seeds are nearly equal, unless the seeds are spread out.
            return new Random(seed * 0x9E3779B97F4A7C15L);
        }

        @Override
        public Integer call() throws IOException {
            check();
            Outputs.check("--out", file, null);
            if (file == null) {
                write(spec.commandLine().getOut());
            } else {
                Outputs.write(file, stream -> {
                    try (Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8))) {
                        write(out);
                    }
                });
            }
            return 0;
        }
    }

    /** A random graph. */
    @Command(name = "graph", description = "A random graph: G(n,m) or G(n,p).")
    static final class Graph extends Kind {
        @Option(
                names = {"-n", "--nodes"},
                paramLabel = "N",
                description = "The number of nodes (default: 20).")
        private int nodes = 20;

        @Option(
                names = {"-m", "--edges"},
                paramLabel = "M",
                description = "Exactly this many edges (default: 1.5 a node).")
        private Integer edges;

        @Option(
                names = {"-p", "--probability"},
                paramLabel = "P",
                description = "Instead, join each pair with this probability.")
        private Double probability;

        @Override
        void check() {
            require("--nodes", nodes, 0, NamedGraph.MAX_NODES);
            long pairs = RandomGraphs.pairs(nodes);
            if (probability == null) {
                edges = edges != null ? edges : (int) Math.min(pairs, nodes * 3L / 2);
                require("--edges", edges, 0, Math.min(pairs, MAX_SIZE));
            } else if (edges != null) {
                throw new BadInput("--edges and --probability cannot be combined");
            } else if (probability.isNaN() || probability < 0 || probability > 1) {
                throw new BadInput("--probability must be from 0 to 1, not " + probability);
            } else if (probability * pairs > MAX_SIZE) {
                throw new BadInput(
                        "that is about " + Math.round(probability * pairs) + " edges, over the limit of " + MAX_SIZE);
            }
        }

        @Override
        void write(Writer out) throws IOException {
            long[] drawn = probability == null
                    ? RandomGraphs.withEdges(nodes, edges, random())
                    : RandomGraphs.withProbability(nodes, probability, random());
            String size = probability == null ? " --edges " + edges : " --probability " + probability;
            out.write("c satlab generate graph --nodes " + nodes + size + " --seed " + seed + "\n");
            out.write("p edge " + nodes + " " + drawn.length + "\n");
            for (long edge : drawn) {
                out.write(RandomGraphs.line(edge));
            }
        }
    }

    /** A random formula. */
    @Command(name = "3sat", description = "Random clauses, each of three different variables.")
    static final class ThreeSat extends Kind {
        // Where about half of the formulas are satisfiable, and solvers find them hardest.
        private static final double THRESHOLD = 4.26;

        @Option(
                names = {"-n", "--variables", "--vars"},
                paramLabel = "N",
                description = "The number of variables (default: 20).")
        private int variables = 20;

        @Option(
                names = {"-m", "--clauses"},
                paramLabel = "M",
                description = "The number of clauses (default: 4.26 a variable, the hardest).")
        private Integer clauses;

        @Override
        void check() {
            require("--variables", variables, 3, Cnf.MAX_VARIABLES);
            clauses = clauses != null ? clauses : (int) Math.round(variables * THRESHOLD);
            require("--clauses", clauses, 0, MAX_SIZE);
        }

        @Override
        void write(Writer out) {
            Random random = random();
            Cnf.Builder formula = new Cnf.Builder().declare(variables);
            for (int i = 0; i < clauses; i++) {
                int first = other(random, 0, 0);
                int second = other(random, first, 0);
                for (int variable : new int[] {first, second, other(random, first, second)}) {
                    formula.add(random.nextBoolean() ? variable : -variable);
                }
                formula.add(0);
            }
            String command = "satlab generate 3sat --variables " + variables + " --clauses " + clauses;
            DimacsWriter.write(formula.build(), out, command + " --seed " + seed);
        }

        private int other(Random random, int first, int second) {
            int variable;
            do {
                variable = 1 + random.nextInt(variables);
            } while (variable == first || variable == second);
            return variable;
        }
    }

    /** A formula that propagation alone decides. */
    @Command(name = "if-chain", description = "x1, and N implications: x1 => x2, x2 => x3 and so on.")
    static final class Chain extends Kind {
        @Option(
                names = {"-n", "--length"},
                paramLabel = "N",
                description = "The number of implications (default: 20).")
        private int length = 20;

        @Option(names = "--unsat", description = "Also deny the last variable.")
        private boolean unsatisfiable;

        @Option(names = "--shuffle", description = "Put the implications in an order drawn from the seed.")
        private boolean shuffle;

        @Override
        void check() {
            require("--length", length, 0, MAX_SIZE);
        }

        @Override
        void write(Writer out) {
            Random random = random();
            int[] order = new int[length];
            for (int i = 0; i < length; i++) {
                int place = shuffle ? random.nextInt(i + 1) : i;
                order[i] = order[place];
                order[place] = i + 1;
            }
            Cnf.Builder formula = new Cnf.Builder().clause(1);
            for (int variable : order) {
                formula.clause(-variable, variable + 1);
            }
            if (unsatisfiable) {
                formula.clause(-(length + 1));
            }
            String flags = (unsatisfiable ? " --unsat" : "") + (shuffle ? " --shuffle --seed " + seed : "");
            DimacsWriter.write(formula.build(), out, "satlab generate if-chain --length " + length + flags);
        }
    }
}
