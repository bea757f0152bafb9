package satlab.tools.solve;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.formats.Cnf;
import satlab.formats.CnfReader;
import satlab.formats.Text;
import satlab.formula.Clause;

/**
 * One file solved, in the SAT competition's conventions. Start-up is much of the time for most files, so the way from
 * {@link #plain} to the answer links no lambda and joins no strings with {@code +}.
 */
@API(status = API.Status.MAINTAINED)
public final class Solve {
    /** The exit code for a solution found. */
    public static final int SATISFIABLE = 10;

    /** The exit code for a proof that there is none. */
    public static final int UNSATISFIABLE = 20;

    private static final int LINE_WIDTH = 68;
    private static final int CHUNK = 1 << 15;

    private final Path file;
    private final Engine engine;
    private final PrintWriter out;
    private final PrintWriter err;
    private final long started = System.nanoTime();
    private volatile long readAt;
    private volatile Cnf cnf;

    Solve(Path file, Engine engine, PrintWriter out, PrintWriter err) {
        this.file = file;
        this.engine = engine;
        this.out = out;
        this.err = err;
    }

    /** Does {@code satlab solve FILE} with no options, for a caller that would spare itself the option parser. */
    public static int plain(Path file, PrintWriter out, PrintWriter err) throws Exception {
        Solve solve = new Solve(file, new FastEngine(null), out, err);
        try (Watchdog watchdog = new Watchdog(Double.POSITIVE_INFINITY, err)) {
            return watchdog.exit(solve.print(solve.decide(watchdog, true)));
        }
    }

    /** Reads and solves. A model that comes back has been checked against the clauses as they were read. */
    Verdict decide(Watchdog watchdog, boolean showProgress) throws Exception {
        Optional<Verdict> verdict = watchdog.run(new Job(showProgress));
        return verdict.isPresent() ? verdict.get() : new Verdict.Unknown(watchdog.whyStopped());
    }

    /** Prints the answer, and returns its exit code. */
    int print(Verdict verdict) {
        int code = 0;
        if (verdict instanceof Verdict.Satisfiable model) {
            out.print("s SATISFIABLE\n");
            printModel(model);
            code = SATISFIABLE;
        } else if (verdict instanceof Verdict.Unknown unknown) {
            err.println("satlab: no answer: " + Text.printable(unknown.why()));
            out.print("s UNKNOWN\n");
        } else {
            out.print("s UNSATISFIABLE\n");
            code = UNSATISFIABLE;
        }
        out.flush();
        return code;
    }

    void printStatistics() {
        long now = System.nanoTime();
        if (cnf != null) {
            statistic("variables", cnf.variables());
            statistic("clauses", cnf.clauses());
        }
        engine.counts().forEach(this::statistic);
        long read = cnf == null ? now : readAt;
        statistic("seconds reading", String.format(Locale.ROOT, "%.3f", (read - started) / 1e9));
        statistic("seconds solving", String.format(Locale.ROOT, "%.3f", (now - read) / 1e9));
    }

    private void statistic(String name, Object value) {
        out.print(String.format(Locale.ROOT, "c %-17s%12s", name + ":", value) + "\n");
    }

    private void printModel(Verdict.Satisfiable model) {
        StringBuilder text = new StringBuilder("v");
        int lineStart = 0;
        for (int variable = 1; variable <= model.variables(); variable++) {
            if (text.length() - lineStart > LINE_WIDTH) {
                text.append('\n');
                if (text.length() > CHUNK) {
                    out.append(text);
                    text.setLength(0);
                }
                lineStart = text.length();
                text.append('v');
            }
            text.append(' ').append(model.literal(variable));
        }
        out.append(text.append(" 0\n"));
    }

    private final class Job implements Watchdog.Work<Verdict>, Consumer<String> {
        private final boolean showProgress;

        Job(boolean showProgress) {
            this.showProgress = showProgress;
        }

        @Override
        public Verdict call() throws Exception {
            Cnf formula = CnfReader.read(file, this);
            readAt = System.nanoTime();
            cnf = formula;
            Verdict verdict = engine.solve(formula);
            if (verdict instanceof Verdict.Satisfiable model) {
                Optional<Clause> broken = formula.firstFalseClause(model);
                if (broken.isPresent()) {
                    throw new BadInput(engine.name() + " gave a wrong model: the clause " + broken.get() + " is false");
                }
            }
            return verdict;
        }

        @Override
        public void accept(String warning) {
            err.println("satlab: warning: " + Text.printable(warning));
        }

        @Override
        public String progress() {
            if (!showProgress) {
                return "";
            }
            Map<String, Long> counts = engine.counts();
            if (counts.isEmpty()) {
                return cnf == null ? "reading" : "solving";
            }
            return counts.entrySet().stream()
                    .limit(3)
                    .map(count -> String.format(Locale.ROOT, "%,d %s", count.getValue(), count.getKey()))
                    .collect(Collectors.joining(", "));
        }
    }
}
