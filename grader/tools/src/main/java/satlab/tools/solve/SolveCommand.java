package satlab.tools.solve;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.formats.Text;
import satlab.tools.course.Course;
import satlab.tools.course.Released;
import satlab.tools.trace.Trace;

/** The options of {@code satlab solve}. */
@Command(
        description = "Solve a formula in DIMACS or bracket notation.",
        sortOptions = false,
        footer = "%nExit code: 10 satisfiable, 20 unsatisfiable, 0 unknown, 2 a fault.")
@API(status = API.Status.MAINTAINED)
public final class SolveCommand implements Callable<Integer> {
    private enum Kind {
        CDCL,
        COURSE,
        DPLL,
        NAIVE
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "Plain, gz, xz or bz2; - is standard input.")
    private Path file;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "cdcl (the default), or the checkout's own course (stage 3), dpll (5) or naive (1).")
    private Kind kind;

    @Option(names = "--external", paramLabel = "CMD", description = "Use another DIMACS solver, and check its model.")
    private String external;

    @Option(names = "--timeout", paramLabel = "S", description = "Answer UNKNOWN after this many seconds.")
    private double timeout = Double.POSITIVE_INFINITY;

    @Option(names = "--stats", description = "Print counts and times.")
    private boolean stats;

    @Option(names = "--proof", paramLabel = "FILE", description = "Write the cdcl engine's DRAT proof.")
    private Path proof;

    @Option(names = "--trace", description = "Print each step of the course engine.")
    private boolean trace;

    @Option(names = "--trace-html", paramLabel = "FILE", description = "Write a page that steps through its run.")
    private Path page;

    @Option(names = "--trace-limit", paramLabel = "N", description = "Show this many events (default: 2000).")
    private int traceLimit = 2000;

    @Override
    public Integer call() throws Exception {
        boolean traced = trace || page != null;
        if (external != null && (kind != null || traced || proof != null)) {
            throw new BadInput("--external cannot be combined with --engine, --proof or a trace");
        }
        if (kind == null) {
            kind = traced ? Kind.COURSE : Kind.CDCL;
        }
        if (traced && kind != Kind.COURSE) {
            throw new BadInput("only --engine course can be traced");
        }
        if (proof != null && kind != Kind.CDCL) {
            throw new BadInput("only --engine cdcl writes a proof");
        }
        if (traceLimit < 1 || traceLimit > Trace.MAX_EVENTS) {
            throw new BadInput("--trace-limit must be from 1 to " + Trace.MAX_EVENTS);
        }
        Outputs.check("--proof", proof, file);
        Outputs.check("--trace-html", page, file);
        return switch (kind) {
            case CDCL -> solve(external == null ? new FastEngine(proof) : new ExternalEngine(external), null);
            case DPLL -> onStage(5, "--engine dpll", () -> solve(new DpllEngine(), null));
            case NAIVE -> onStage(1, "--engine naive", () -> solve(new NaiveEngine(), null));
            case COURSE -> onStage(3, traced ? "a trace" : "--engine course", this::solveTraced);
        };
    }

    private int onStage(int stage, String what, Callable<Integer> work) throws Exception {
        Released.require(stage, what);
        return Course.observe(spec, work);
    }

    private int solveTraced() throws Exception {
        Trace run = new Trace(trace ? spec.commandLine().getOut() : null, page != null, traceLimit);
        return solve(new CourseEngine(run), run);
    }

    private int solve(Engine engine, Trace run) throws Exception {
        PrintWriter err = spec.commandLine().getErr();
        Solve solve = new Solve(file, engine, spec.commandLine().getOut(), err);
        try (Watchdog watchdog = new Watchdog(timeout, err)) {
            Verdict verdict;
            try {
                verdict = solve.decide(watchdog, !trace);
            } catch (BadInput fault) {
                // A run that went wrong is the one that most needs to be seen.
                finish(run, Trace.Outcome.WRONG, fault.getMessage());
                throw fault;
            }
            if (verdict instanceof Verdict.Unknown unknown) {
                finish(run, Trace.Outcome.STOPPED, unknown.why());
            } else if (verdict instanceof Verdict.Satisfiable) {
                finish(run, Trace.Outcome.SATISFIABLE, "the model was checked against every clause");
            } else {
                finish(run, Trace.Outcome.UNSATISFIABLE, "the fast engine agrees");
            }
            if (stats) {
                solve.printStatistics();
            }
            return watchdog.exit(solve.print(verdict));
        }
    }

    private void finish(Trace run, Trace.Outcome outcome, String remark) throws IOException {
        if (run != null && run.finish(outcome, remark) && page != null) {
            run.writePage(page, file.toString().equals("-") ? "stdin" : String.valueOf(file.getFileName()));
            spec.commandLine().getErr().println("satlab: the trace is in " + Text.printable(page.toString()));
        }
    }
}
