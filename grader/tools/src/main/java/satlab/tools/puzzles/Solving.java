package satlab.tools.puzzles;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.collection.TreeSet;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import satlab.cdcl.Answer;
import satlab.cdcl.Cdcl;
import satlab.formats.BadInput;
import satlab.formats.Cnf;
import satlab.formats.DimacsWriter;
import satlab.formats.Outputs;
import satlab.formula.Clause;
import satlab.tools.course.Course;
import satlab.tools.course.Released;
import satlab.tools.solve.Watchdog;

/** What both puzzles do alike: their options, the engine, the time limit and the exit code. */
final class Solving {
    static final String EXIT_CODES = "%nExit code: 10 solved, 20 no solution, 0 stopped or only encoded, 2 a fault.";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--dimacs",
            arity = "0..1",
            fallbackValue = "-",
            paramLabel = "FILE",
            description = "Also write the encoding to a file. With no file, print only the encoding.")
    private Path dimacs;

    @Option(names = "--timeout", paramLabel = "S", description = "Give up after this many seconds.")
    private double timeout = Double.POSITIVE_INFINITY;

    private volatile String progress = "";

    /** A verified answer, and the encoding that it rests on. */
    record Outcome(boolean solved, String text, Supplier<TreeSet<Clause>> encoding) {}

    /** Runs a puzzle on the checkout's classes, prints what was asked for, and returns the exit code. */
    int run(String title, Callable<Outcome> puzzle) throws Exception {
        Released.require(6, spec.name());
        if (!onlyEncoding()) {
            Outputs.check("--dimacs", dimacs, null);
        }
        return Course.run(spec, () -> watched(title, puzzle));
    }

    /** Tells whether the encoding takes the answer's place on standard output. */
    boolean onlyEncoding() {
        return dimacs != null && dimacs.toString().equals("-");
    }

    /** Finds a model that gives a sign to each variable of the formula. */
    io.vavr.control.Option<TreeSet<Integer>> model(TreeSet<Clause> formula, String what) {
        progress = "solving " + what;
        Cdcl engine = new Cdcl();
        BitSet variables = new BitSet();
        Cnf.of(formula).forEachClause((literals, from, to) -> {
            engine.addClause(literals, from, to);
            for (int i = from; i < to; i++) {
                variables.set(Math.abs(literals[i]));
            }
        });
        Answer answer = engine.solve(statistics -> !Thread.currentThread().isInterrupted());
        if (answer instanceof Answer.Unknown) {
            throw new CancellationException();
        }
        return answer instanceof Answer.Satisfiable found
                ? io.vavr.control.Option.some(TreeSet.ofAll(
                        variables.stream().mapToObj(n -> found.model().isTrue(n) ? n : -n)))
                : io.vavr.control.Option.none();
    }

    static BadInput wrong(String exercise, String why) {
        return new BadInput(exercise + " gave a wrong answer: " + why + "; run satlab grade --stage 6");
    }

    private int watched(String title, Callable<Outcome> puzzle) throws Exception {
        PrintWriter out = spec.commandLine().getOut();
        try (Watchdog watchdog = new Watchdog(timeout, spec.commandLine().getErr())) {
            Optional<Outcome> outcome = watchdog.run(new Watchdog.Work<Outcome>() {
                @Override
                public Outcome call() throws Exception {
                    return puzzle.call();
                }

                @Override
                public String progress() {
                    return progress;
                }
            });
            if (outcome.isEmpty()) {
                out.println("unknown: " + watchdog.whyStopped());
                return watchdog.exit(0);
            }
            if (dimacs != null) {
                write(Cnf.of(outcome.get().encoding().get()), title, out);
            }
            if (onlyEncoding()) {
                return watchdog.exit(0);
            }
            out.append(outcome.get().text()).flush();
            return watchdog.exit(outcome.get().solved() ? 10 : 20);
        }
    }

    private void write(Cnf encoding, String title, PrintWriter out) throws IOException {
        if (onlyEncoding()) {
            DimacsWriter.write(encoding, out, title);
            return;
        }
        Outputs.write(dimacs, file -> DimacsWriter.write(encoding, new OutputStreamWriter(file, UTF_8), title));
    }
}
