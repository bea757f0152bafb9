package satlab.tools.solve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import satlab.formats.BadInput;
import satlab.formats.Cnf;

/** What another solver said, in the competition's way ({@code s} and {@code v} lines) or minisat's (bare lines). */
final class SolverOutput {
    private static final int QUOTED = 200;

    // How a shell reports SIGINT and SIGTERM. A terminal's Ctrl-C reaches the solver too, and may do so first.
    private static final Set<Integer> INTERRUPTED = Set.of(130, 143);

    private enum Claim {
        SAT,
        UNSAT,
        UNKNOWN
    }

    private final int exitCode;
    private final Set<Claim> claims = EnumSet.noneOf(Claim.class);
    private final List<Integer> literals = new ArrayList<>();
    private boolean announced;
    private String lastWords = "";

    private SolverOutput(int exitCode) {
        this.exitCode = exitCode;
        if (exitCode == Solve.SATISFIABLE || exitCode == Solve.UNSATISFIABLE) {
            claims.add(exitCode == Solve.SATISFIABLE ? Claim.SAT : Claim.UNSAT);
        }
    }

    static SolverOutput read(int exitCode, Path out, Path result, Path err) throws IOException {
        SolverOutput output = new SolverOutput(exitCode);
        lines(out, output::take);
        // Read apart, since a second file that does not start with SAT is a proof, whose lines look like a model.
        if (Files.exists(result)) {
            SolverOutput written = new SolverOutput(0);
            lines(result, written::take);
            output.claims.addAll(written.claims);
            output.literals.addAll(written.literals);
        }
        lines(err, line -> output.lastWords = line);
        return output;
    }

    boolean lacksModel(Cnf cnf) {
        return claims.contains(Claim.SAT) && literals.isEmpty() && cnf.clauses() > 0;
    }

    /** Returns this output if it claims a model, else the other. */
    SolverOutput orElse(SolverOutput other) {
        return claims.contains(Claim.SAT) ? this : other;
    }

    Verdict verdict(Cnf cnf, String solver) {
        if (claims.contains(Claim.SAT) && claims.contains(Claim.UNSAT)) {
            throw new BadInput(solver + " says both satisfiable and unsatisfiable (exit code " + exitCode + ")");
        } else if (claims.contains(Claim.SAT)) {
            Verdict.Satisfiable model = Verdict.Satisfiable.of(literals, cnf, solver);
            if (lacksModel(cnf) && cnf.firstFalseClause(model).isPresent()) {
                throw new BadInput(solver + " says satisfiable, but gave no model to check; add its option for"
                        + " printing one, or put {out} where it takes a result file");
            }
            return model;
        } else if (claims.contains(Claim.UNSAT)) {
            return new Verdict.Unsatisfiable();
        } else if (claims.contains(Claim.UNKNOWN) || INTERRUPTED.contains(exitCode)) {
            return new Verdict.Unknown(solver + " gave up");
        }
        String quoted = lastWords.substring(0, Math.min(QUOTED, lastWords.length()));
        throw new BadInput(solver + " gave no answer (exit code " + exitCode + ")"
                + (quoted.isEmpty() ? "" : "; its last words: " + quoted));
    }

    private void take(String line) {
        lastWords = line;
        String[] words = line.toUpperCase(Locale.ROOT).split("\\s+", -1);
        if (words.length == (words[0].equals("S") ? 2 : 1)) {
            switch (words[words.length - 1]) {
                case "SAT", "SATISFIABLE" -> claims.add(Claim.SAT);
                case "UNSAT", "UNSATISFIABLE" -> claims.add(Claim.UNSAT);
                case "UNKNOWN", "INDET", "INDETERMINATE" -> claims.add(Claim.UNKNOWN);
                default -> takeLiterals(words);
            }
            announced |= words[words.length - 1].startsWith("SAT");
        } else {
            takeLiterals(words);
        }
    }

    /** Takes a {@code v} line, or a line of bare numbers that follows the word SAT. */
    private void takeLiterals(String[] words) {
        boolean marked = words[0].equals("V");
        if (!marked && !announced) {
            return;
        }
        List<Integer> numbers = new ArrayList<>();
        try {
            for (int i = marked ? 1 : 0; i < words.length; i++) {
                numbers.add(Integer.valueOf(words[i]));
            }
        } catch (NumberFormatException notAModel) {
            return;
        }
        numbers.stream().filter(number -> number != 0).forEach(literals::add);
    }

    private static void lines(Path file, Consumer<String> action) throws IOException {
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
            reader.lines().map(String::strip).filter(line -> !line.isEmpty()).forEach(action);
        }
    }
}
