package satlab.tools.color;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.GraphFormat;
import satlab.formats.GraphReader;
import satlab.formats.NamedGraph;
import satlab.formats.Outputs;
import satlab.formats.Text;
import satlab.tools.course.Course;
import satlab.tools.course.Released;
import satlab.tools.solve.Solve;
import satlab.tools.solve.Watchdog;

/** {@code satlab color}. */
@Command(
        description = "Colour a graph so that the two ends of every edge differ.",
        sortOptions = false,
        footer = "%nExit code: 10 coloured, 20 impossible, 0 unknown, 2 a fault.")
@API(status = API.Status.MAINTAINED)
public final class ColorCommand implements Callable<Integer> {
    private static final int DEFAULT_COLORS = 3;

    private enum Kind {
        CDCL,
        COURSE
    }

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "GRAPH",
            description = "DIMACS .col, Matrix Market, Pajek, or a table such as a list of edges; - is standard input.")
    private Path file;

    @Option(
            names = {"--colors", "--colours", "-k"},
            paramLabel = "K",
            description = "Use at most this many colours (default: 3).")
    private Integer colors;

    @Option(names = "--min", description = "Use the fewest colours, and first print how many that is.")
    private boolean fewest;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "What a table means, if that is not clear: edges, counted (edges under a line of counts),"
                    + " adjacency, matrix or metis.")
    private GraphFormat format = GraphFormat.AUTO;

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "COLUMN",
            description = "The two columns that hold the ends of an edge, such as 2,3 or city,neighbour.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--svg", paramLabel = "FILE", description = "Draw the graph.")
    private Path svg;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "cdcl (the default), or course for the checkout's own stage 3.")
    private Kind kind = Kind.CDCL;

    @Option(names = "--timeout", paramLabel = "S", description = "Give up after this many seconds.")
    private double timeout = Double.POSITIVE_INFINITY;

    @Override
    public Integer call() throws Exception {
        if (colors != null && (fewest || colors < 1)) {
            throw new BadInput(fewest ? "--min and --colors cannot be combined" : "--colors must be at least 1");
        }
        Outputs.check("--svg", svg, file);
        if (kind == Kind.CDCL) {
            return color();
        }
        Released.require(3, "--engine course");
        return Course.observe(spec, this::color);
    }

    private int color() throws Exception {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Job job = new Job(err);
        Search.Outcome outcome;
        try (Watchdog watchdog = new Watchdog(timeout, err)) {
            Optional<Search.Outcome> ended = watchdog.run(job);
            if (ended.isEmpty()) {
                err.println("satlab: no answer: " + watchdog.whyStopped());
                out.print("unknown" + (fewest && job.search != null ? ": " + job.progress() : "") + "\n");
                out.flush();
                return watchdog.exit(0);
            }
            outcome = ended.get();
            watchdog.exit(print(job.graph, outcome, out));
        }
        if (svg != null) {
            int[] coloring = outcome instanceof Search.Colored found ? found.coloring() : new int[job.graph.nodes()];
            Outputs.write(svg, Drawing.svg(job.graph, coloring));
        }
        return exitCode(outcome);
    }

    private int print(NamedGraph graph, Search.Outcome outcome, PrintWriter out) {
        if (outcome instanceof Search.Colored found) {
            out.print(fewest ? "chromatic number: " + found.colors() + "\n" : "");
            for (int node = 0; node < graph.nodes(); node++) {
                out.print(Text.printable(graph.name(node)) + " " + found.coloring()[node] + "\n");
            }
        } else if (outcome instanceof Search.Impossible impossible) {
            out.print(Text.printable(impossible.message()) + "\n");
        }
        out.flush();
        return exitCode(outcome);
    }

    private static int exitCode(Search.Outcome outcome) {
        return outcome instanceof Search.Colored ? Solve.SATISFIABLE : Solve.UNSATISFIABLE;
    }

    private final class Job implements Watchdog.Work<Search.Outcome> {
        private final PrintWriter err;
        private volatile NamedGraph graph;
        private volatile Search search;

        Job(PrintWriter err) {
            this.err = err;
        }

        @Override
        public Search.Outcome call() throws Exception {
            graph = GraphReader.read(
                    file, format, columns, warning -> err.println("satlab: warning: " + Text.printable(warning)));
            if (svg != null && graph.nodes() > Drawing.MAX_NODES) {
                throw new BadInput("--svg draws up to " + Drawing.MAX_NODES + " nodes, not " + graph.nodes());
            }
            search = new Search(graph, kind == Kind.COURSE);
            return fewest ? search.fewest() : search.with(colors == null ? DEFAULT_COLORS : colors);
        }

        @Override
        public String progress() {
            return search == null ? "reading" : search.progress();
        }
    }
}
