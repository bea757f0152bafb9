package satlab.grader;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.formula.Todo;
import satlab.grader.collect.FileNames;
import satlab.grader.host.Version;
import satlab.grader.worker.Worker;
import satlab.tools.solve.Solve;

/** The {@code satlab} command. */
@Command(
        name = "satlab",
        description = "A SAT-solving course: marks it, hands it out, and solves real problems with it.",
        versionProvider = Main.Release.class,
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT)
@API(status = API.Status.MAINTAINED)
public final class Main {
    private static final int BAD_INPUT = 2;

    // By name, so that a run loads only its own command, and the students' version can leave some out.
    private static final List<Map.Entry<String, String>> COMMANDS = List.of(
            Map.entry("grade", "satlab.grader.cli.GradeCommand"),
            Map.entry("examples", "satlab.grader.examples.ExamplesCommand"),
            Map.entry("hint", "satlab.grader.cli.HintCommand"),
            Map.entry("pack", "satlab.grader.cli.PackCommand"),
            Map.entry("repl", "satlab.grader.cli.ReplCommand"),
            Map.entry("practice", "satlab.grader.questions.PracticeCommand"),
            Map.entry("reset", "satlab.grader.update.ResetCommand"),
            Map.entry("update", "satlab.grader.update.UpdateCommand"),
            Map.entry("grade-class", "satlab.grader.classroom.GradeClassCommand"),
            Map.entry("review", "satlab.grader.review.ReviewCommand"),
            Map.entry("gradebook", "satlab.grader.gradebook.GradebookCommand"),
            Map.entry("check", "satlab.grader.check.CheckCommand"),
            Map.entry("skeleton", "satlab.grader.skeleton.SkeletonCommand"),
            Map.entry("bundle", "satlab.grader.bundle.BundleCommand"),
            Map.entry("solve", "satlab.tools.solve.SolveCommand"),
            Map.entry("color", "satlab.tools.color.ColorCommand"),
            Map.entry("compare", "satlab.tools.compare.CompareCommand"),
            Map.entry("generate", "satlab.tools.generate.GenerateCommand"),
            Map.entry("logic", "satlab.tools.logic.LogicCommand"),
            Map.entry("queens", "satlab.tools.puzzles.QueensCommand"),
            Map.entry("plan", "satlab.tools.puzzles.PlanCommand"),
            Map.entry("bench", "satlab.bench.BenchCommand"));

    private Main() {}

    public static void main(String[] received) {
        PrintWriter err = writer(new FileOutputStream(FileDescriptor.err));
        String[] args = Startup.arguments(received);
        Optional<String> obstacle = Startup.obstacle();
        if (obstacle.isPresent()) {
            System.exit(refuse(err, obstacle.get()));
        }
        if (args.length > 0 && args[0].equals("grade")) {
            Worker.startEarly();
        }
        StandardOutput out = new StandardOutput(new FileOutputStream(FileDescriptor.out), err);
        int code = run(args, writer(out), err);
        System.exit(out.failed() ? BAD_INPUT : code);
    }

    /** Runs one command and returns its exit code. Results go to {@code out}, all else to {@code err}. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        try {
            int code = isPlainSolve(args) ? solve(args[1], out, err) : parseAndRun(args, out, err);
            return out.checkError() && code != BAD_INPUT ? refuse(err, "the output could not be written") : code;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Setting up the argument parser takes longer than solving a small formula, and this form has no need of it. */
    private static boolean isPlainSolve(String[] args) {
        return args.length == 2
                && args[0].equals("solve")
                && !args[1].startsWith("-")
                && US_ASCII.newEncoder().canEncode(args[1] + System.getProperty("user.dir"));
    }

    private static int solve(String file, PrintWriter out, PrintWriter err) {
        try {
            return Solve.plain(Path.of(file), out, err);
        } catch (Exception e) {
            return refuse(err, inputFault(e));
        }
    }

    private static int parseAndRun(String[] args, PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(new Main());
        boolean named =
                args.length > 0 && COMMANDS.stream().anyMatch(c -> c.getKey().equals(args[0]));
        for (Map.Entry<String, String> command : COMMANDS) {
            if (!named || command.getKey().equals(args[0])) {
                add(line, command.getKey(), command.getValue());
            }
        }
        line.setOut(out)
                .setErr(err)
                .registerConverter(Path.class, FileNames::argument)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, ignored) -> refuse(err, usageFault(e)))
                .setExecutionExceptionHandler((e, command, parsed) -> refuse(err, inputFault(e)));
        return line.execute(args.length == 0 ? new String[] {"--help"} : args);
    }

    private static void add(CommandLine line, String name, String className) {
        if (Main.class.getResource("/" + className.replace('.', '/') + ".class") == null) {
            return;
        }
        try {
            line.addSubcommand(name, Class.forName(className));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String usageFault(ParameterException e) {
        return e.getMessage() + " (see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help)";
    }

    /** Words a fault of the user's. Anything else is a bug of ours, and keeps its stack trace. */
    private static String inputFault(Exception e) {
        Exception cause = e instanceof UncheckedIOException unchecked ? unchecked.getCause() : e;
        if (cause instanceof FileSystemException failure) {
            return failure.getFile() + ": " + Text.reason(failure);
        }
        if (cause instanceof IOException failure) {
            return Text.reason(failure);
        }
        if (cause instanceof BadInput || cause instanceof Todo || cause instanceof InvalidPathException) {
            return cause.getMessage();
        }
        throw e instanceof RuntimeException bug ? bug : new IllegalStateException(e);
    }

    private static int refuse(PrintWriter err, String message) {
        err.println("satlab: " + Text.printable(message));
        return BAD_INPUT;
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
    }

    /** The answer to {@code --version}. */
    static final class Release implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"satlab " + Version.number()};
        }
    }
}
