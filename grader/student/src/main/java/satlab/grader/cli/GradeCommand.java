package satlab.grader.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apiguardian.api.API;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.grader.collect.Collector;
import satlab.grader.collect.FileNames;
import satlab.grader.compile.Checkout;
import satlab.grader.host.Launcher;
import satlab.grader.host.Terminal;
import satlab.grader.mark.Grader;
import satlab.grader.mark.MachineFault;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.report.Format;
import satlab.grader.report.Unmarked;
import satlab.grader.source.Submission;

/** {@code satlab grade}. */
@Command(name = "grade", description = "Mark a submission, and show what to fix.", sortOptions = false)
@API(status = API.Status.MAINTAINED)
public final class GradeCommand implements Callable<Integer> {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    @Parameters(
            arity = "0..1",
            paramLabel = "SUBMISSION",
            description = "A folder, an archive or a .java file (default: this checkout).")
    private Path upload = Checkout.folder();

    @Mixin
    private MarkingOptions marking = new MarkingOptions();

    @Option(names = "--format", paramLabel = "FORMAT", description = "${COMPLETION-CANDIDATES} (default: text).")
    private Format format = Format.TEXT;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the report here, not to standard output.")
    private Path out;

    @Option(names = "--watch", description = "Mark again whenever a file is saved.")
    private boolean watch;

    @Option(names = "--fail-under", paramLabel = "PERCENT", description = "Exit with 1 below this share of the points.")
    private String failUnder = "0";

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException, InterruptedException {
        BigDecimal threshold = threshold();
        prepareOutput();
        // First, so that the worker starts while the rubric and the files are read.
        try (Grader grader = marking.grader(Commands.complaints(spec))) {
            Plan plan = marking.plan();
            if (watch) {
                return watch(grader, plan);
            }
            Submission submission;
            Report report;
            try {
                submission = Collector.collect(upload);
            } catch (BadInput refusal) {
                return unmarked(refusal.getMessage(), name -> Unmarked.report(name, plan, refusal.getMessage()));
            }
            try {
                report = grader.grade(submission, plan);
            } catch (MachineFault fault) {
                return unmarked(fault.getMessage(), name -> Unmarked.report(name, plan, fault));
            }
            write(report, submission);
            BigDecimal needed = threshold.multiply(BigDecimal.valueOf(report.max()));
            return BigDecimal.valueOf(report.score()).multiply(HUNDRED).compareTo(needed) < 0 ? 1 : 0;
        }
    }

    private int watch(Grader grader, Plan plan) throws IOException, InterruptedException {
        OwnJar jar = new OwnJar();
        // Worded now, and printed here, since by then no class of ours may be left to load.
        String restart = "satlab: it was updated while watching; start " + Launcher.command() + " grade --watch again";
        try {
            watch(new Saves(upload, jar), grader, plan);
            return 0;
        } catch (IOException | RuntimeException | LinkageError fault) {
            if (!jar.replaced()) {
                throw fault;
            }
            spec.commandLine().getErr().println(restart);
            // Even picocli loads classes on its way out. The worker ends with its input.
            System.exit(2);
            return 2;
        }
    }

    private void watch(Saves saves, Grader grader, Plan plan) throws IOException, InterruptedException {
        PrintWriter terminal = spec.commandLine().getOut();
        boolean onTerminal = out == null && Terminal.attached();
        if (onTerminal && format == Format.TEXT) {
            Watch.run(saves, grader, plan, terminal);
            return;
        }
        Consumer<String> complaints = Commands.complaints(spec);
        for (Submission submission = saves.first(); ; submission = saves.next(complaints)) {
            try {
                Report report = grader.grade(submission, plan);
                terminal.print(onTerminal ? Terminal.CLEAR : "");
                write(report, submission);
            } catch (MachineFault fault) {
                complaints.accept(fault.getMessage());
            }
            spec.commandLine().getErr().println("\nWatching for the next save. Ctrl-C stops.");
        }
    }

    private int unmarked(String cause, Function<String, Report> report) throws IOException {
        if (!format.answersUnmarked()) {
            throw new BadInput(cause);
        }
        // In a job's log the two streams merge, and only the report's copy of the cause is escaped for the platform.
        if (out != null) {
            Commands.complaints(spec).accept(cause);
        }
        String name = FileNames.of(upload.toAbsolutePath().normalize());
        write(report.apply(name), new Submission(name, List.of(), List.of()));
        return format.unmarkedExitCode();
    }

    private void write(Report report, Submission submission) throws IOException {
        String text = format.render(report, submission, out == null && Terminal.colour());
        if (out == null) {
            spec.commandLine().getOut().print(text);
            spec.commandLine().getOut().flush();
        } else {
            Outputs.write(out, text);
        }
        format.publish(report, submission, System.getenv());
    }

    private void prepareOutput() throws IOException {
        if (out == null) {
            return;
        }
        Commands.prepare(out);
        Outputs.check("--out", out, upload);
        Outputs.check("--out", out, marking.rubricFile());
    }

    private BigDecimal threshold() {
        String number = failUnder.replaceFirst("%$", "");
        if (!number.matches("\\d{1,3}(\\.\\d{1,9})?") || new BigDecimal(number).compareTo(HUNDRED) > 0) {
            throw new BadInput("--fail-under takes a percentage from 0 to 100, not \"" + failUnder + "\"");
        }
        return new BigDecimal(number);
    }
}
