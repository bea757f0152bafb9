package satlab.tools.solve;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import satlab.cdcl.Answer;
import satlab.cdcl.Cdcl;
import satlab.cdcl.Statistics;
import satlab.formats.Cnf;
import satlab.formats.Outputs;

/** The given engine, {@link Cdcl}. It is its own callbacks, since a JVM's first lambda costs more than a small file. */
final class FastEngine implements Engine, Cnf.ClauseSink, Predicate<Statistics> {
    private final Path proof;
    private Cdcl solver;
    private Answer answer;
    private volatile Statistics latest;

    /** Writes a DRAT proof to {@code proof}, unless it is null. */
    FastEngine(Path proof) {
        this.proof = proof;
    }

    @Override
    public String name() {
        return "the cdcl engine";
    }

    @Override
    public Verdict solve(Cnf cnf) throws IOException {
        if (proof == null) {
            search(cnf, null);
        } else {
            Outputs.write(proof, drat -> {
                search(cnf, drat);
                if (answer instanceof Answer.Unknown) {
                    // The watchdog stopped it, and half a proof must not replace a whole one.
                    throw new CancellationException();
                }
            });
        }
        if (answer instanceof Answer.Satisfiable found) {
            BitSet trueVariables = new BitSet();
            for (int variable = cnf.highestVariable(); variable > 0; variable--) {
                trueVariables.set(variable, found.model().isTrue(variable));
            }
            return new Verdict.Satisfiable(trueVariables, cnf.variables());
        }
        return answer instanceof Answer.Unsatisfiable ? new Verdict.Unsatisfiable() : new Verdict.Unknown("stopped");
    }

    private void search(Cnf cnf, OutputStream drat) {
        try {
            solver = drat == null ? new Cdcl() : new Cdcl(drat);
            solver.reserve(cnf.variables());
            cnf.forEachClause(this);
            answer = solver.solve(this);
            latest = solver.statistics();
        } finally {
            // If it filled the heap, there must be room to say so.
            solver = null;
        }
    }

    @Override
    public void accept(int[] literals, int from, int to) {
        solver.addClause(literals, from, to);
    }

    @Override
    public boolean test(Statistics statistics) {
        latest = statistics;
        return !Thread.currentThread().isInterrupted();
    }

    @Override
    public Map<String, Long> counts() {
        Statistics now = latest;
        Map<String, Long> counts = new LinkedHashMap<>();
        if (now != null) {
            counts.put("conflicts", now.conflicts());
            counts.put("variables left", (long) now.remainingVariables());
            counts.put("learned clauses", (long) now.learnedClauses());
            counts.put("decisions", now.decisions());
            counts.put("propagations", now.propagations());
            counts.put("restarts", now.restarts());
        }
        return counts;
    }
}
