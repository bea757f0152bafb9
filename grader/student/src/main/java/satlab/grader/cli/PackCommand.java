package satlab.grader.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.grader.collect.Collector;
import satlab.grader.compile.Checkout;
import satlab.grader.host.Digests;
import satlab.grader.host.Launcher;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.mark.StageResult;
import satlab.grader.report.view.Audience;
import satlab.grader.report.view.Words;

/** {@code satlab pack}. */
@Command(name = "pack", description = "Zip what is to be handed in, and mark that zip.")
final class PackCommand implements Callable<Integer> {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the zip here (default: submission.zip in this checkout).")
    private Path zip = Checkout.folder().resolve("submission.zip");

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException, NoSuchAlgorithmException {
        try (Grader grader = new MarkingOptions().grader(Commands.complaints(spec))) {
            Work work = new Work(Collector.collect(Checkout.folder()));
            if (work.files().isEmpty()) {
                throw new BadInput("there is nothing to hand in: only untouched electives are here");
            }
            Pack pack = Pack.of(Checkout.folder(), work.files())
                    .with(Checkout.folder(), work.checkout().examples());
            byte[] bytes = pack.zip();
            write(bytes);

            PrintWriter out = spec.commandLine().getOut();
            out.println("Packed " + Words.count(pack.files().size(), "file") + " in " + Words.line(zip.toString()));
            pack.files().keySet().forEach(path -> out.println("  " + Words.line(path)));
            out.println("SHA-256: " + Digests.of(bytes));
            out.println();
            Plan plan = Work.plan(work.stages());
            Report report = Commands.grade(grader, Collector.collect(zip), plan);
            List<String> leftOut = LeftOut.warnings(
                    Checkout.folder(),
                    work.checkout(),
                    report.score(),
                    other -> Commands.grade(grader, other, plan).score());
            show(report, work, leftOut, out);
            return 0;
        }
    }

    private void write(byte[] bytes) throws IOException {
        Commands.prepare(zip);
        Outputs.check("--out", zip, null);
        if (Files.exists(zip, LinkOption.NOFOLLOW_LINKS) && !Pack.isPack(zip)) {
            throw new BadInput(zip + " exists and is not an earlier pack; move it, or give --out another name");
        }
        Outputs.write(zip, out -> out.write(bytes));
    }

    private static void show(Report report, Work work, List<String> leftOut, PrintWriter out) {
        for (StageResult stage : report.stages()) {
            List<String> lost = stage.exercises().stream()
                    .filter(exercise -> !exercise.flawless())
                    .map(ExerciseResult::name)
                    .toList();
            out.println("Stage " + stage.stage() + ": " + Words.score(stage.score(), stage.max())
                    + (lost.isEmpty() ? "" : ", with work left on " + Words.subject(lost)));
        }
        // Only the checkout's notes can tell of what stayed out of the zip, such as an edit to a given file.
        Stream.concat(work.checkout().notes().stream(), Audience.STUDENT.notes(report).stream())
                .filter(note -> !note.staffOnly())
                .distinct()
                .forEach(note -> out.println("Note: " + Words.line(note.toString())));
        work.checkout().examples().doubts().forEach(doubt -> out.println("Note: " + Words.line(doubt)));
        if (!report.hidden()) {
            out.println(Words.PUBLIC_ONLY);
        }
        out.println("Score: " + Words.score(report.score(), report.max()) + ", marked from the zip");
        if (!leftOut.isEmpty()) {
            leftOut.forEach(warning -> out.println("Warning: " + Words.line(warning)));
            out.println("Next: Before you hand in, compare the copies. Put the work that you want into the file that"
                    + " was packed, delete the other, and pack again.");
            return;
        }
        boolean flawless = report.exercises().stream().allMatch(ExerciseResult::flawless);
        out.println(flawless ? "Next: Hand in the zip." : "Next: " + Words.line(Launcher.local(report.next())));
    }
}
