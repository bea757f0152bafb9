package satlab.grader.classroom;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.grader.cli.MarkingOptions;
import satlab.grader.collect.Collector;
import satlab.grader.collect.Item;
import satlab.grader.collect.Zip;
import satlab.grader.host.Terminal;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;
import satlab.grader.report.ClassPage;
import satlab.grader.report.ReportJson;

/** {@code satlab grade-class}. */
@Command(
        name = "grade-class",
        description = "Marks a whole class. Run it again to continue, or to mark only what has changed.",
        sortOptions = false)
public final class GradeClassCommand implements Callable<Integer> {
    private static final int MAX_JOBS = 256;
    private static final int LISTED = 20;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SOURCE",
            description = "A folder or zip with a folder or file for each student, or a Moodle or Canvas download.")
    private Path source;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Write the marks and reports here.")
    private Path out;

    @Option(names = "--worksheet", paramLabel = "FILE", description = "Fill in a copy of this Moodle worksheet.")
    private Path worksheetFile;

    @Option(
            names = "--assignment",
            paramLabel = "TITLE",
            description = "The assignment's title in Canvas, for canvas.csv (default: satlab).")
    private String assignment = "satlab";

    @Option(names = "--decimal-comma", description = "Write grades.csv as 94,5;100 and not as 94.5,100.")
    private boolean decimalComma;

    @Option(names = "--jobs", paramLabel = "N", description = "Mark N students at once (default: one for each core).")
    private int jobs = Math.min(MAX_JOBS, Runtime.getRuntime().availableProcessors());

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            converter = Shard.Converter.class,
            description = "Mark only part I of N. Join the parts' folders, then run once more without it.")
    private Shard shard = Shard.ALL;

    @Option(
            names = "--zip-names",
            paramLabel = "CHARSET",
            description = "The code page of names in an old zip, such as cp852 (default: a guess).")
    private Charset zipNames;

    @Mixin
    private MarkingOptions marking;

    @Override
    public Integer call() throws IOException {
        if (jobs < 1 || jobs > MAX_JOBS) {
            throw new BadInput("--jobs must be from 1 to " + MAX_JOBS);
        }
        Plan plan = marking.plan();
        Item download = Item.of(source);
        if (download.kind() == Item.Kind.FOLDER) {
            mark(download, plan);
            return 0;
        }
        try (Zip zip = Zip.ofClass(source, Optional.ofNullable(zipNames))) {
            zip.codePage()
                    .filter(page -> zipNames == null)
                    .ifPresent(page -> warn("the zip does not say how its names are encoded; reading them as " + page
                            + " (--zip-names chooses another code page)"));
            mark(zip.root(), plan);
        }
        return 0;
    }

    private void mark(Item download, Plan plan) throws IOException {
        List<Student> students = Roster.of(download, source.toString(), this::warn);
        Optional<Worksheet> worksheet =
                Optional.ofNullable(worksheetFile).map(file -> Worksheet.read(file, students, this::warn));
        Path filled = out.resolve(OutputFolder.WORKSHEET);
        if (worksheet.isPresent() && Files.exists(filled) && Files.isSameFile(filled, worksheetFile)) {
            throw new BadInput(worksheetFile + ": the filled-in copy would replace it; move it out of " + out);
        }
        List<Student> share = shard.of(students);
        try (OutputFolder folder = OutputFolder.open(out, source, shard)) {
            PrintWriter err = spec.commandLine().getErr();
            err.println(count(students.size()) + ", from " + platforms(students));
            int unchanged;
            try (Progress progress = new Progress(err, share.size(), Terminal.showsErrors())) {
                unchanged = Marking.run(share, plan, folder, jobs, progress);
            }
            print(count(share.size()) + ": " + (share.size() - unchanged) + " done now, " + unchanged + " unchanged.");
            if (shard.equals(Shard.ALL)) {
                List<Result> results = new ArrayList<>();
                for (Student student : students) {
                    results.add(Result.of(student, ReportJson.read(folder.report(student))));
                }
                summarise(results, plan);
                publish(results, plan, worksheet, folder);
            } else {
                print("That was part " + shard.index() + " of " + shard.count() + ". Copy the parts into one folder,"
                        + " and run again without --shard for the class's files.");
            }
        }
    }

    private void publish(List<Result> results, Plan plan, Optional<Worksheet> worksheet, OutputFolder folder)
            throws IOException {
        String grades = Gradebooks.grades(results, plan, decimalComma);
        Path filled = folder.file(OutputFolder.WORKSHEET);
        if (worksheet.isPresent()) {
            write(filled, worksheet.get().fill(results, this::warn));
        } else if (!OutputFolder.holds(folder.file(OutputFolder.GRADES), grades) && Files.deleteIfExists(filled)) {
            warn("removed " + filled + ", whose marks are out of date; give --worksheet to fill it in again");
        }
        write(folder.file(OutputFolder.GRADES), grades);
        write(folder.file(OutputFolder.CANVAS), Gradebooks.canvas(results, assignment));
        write(
                folder.file(OutputFolder.PAGE),
                ClassPage.render(
                        Collector.nameOf(Item.of(source)),
                        results.stream().map(Result::row).toList()));

        Set<String> ids = results.stream().map(result -> result.student().id()).collect(Collectors.toSet());
        List<String> former =
                folder.ids().stream().filter(id -> !ids.contains(id)).toList();
        if (!former.isEmpty()) {
            warn("no longer in the class, so in none of its files, though their reports are kept: "
                    + String.join(", ", former));
        }
    }

    private void write(Path file, String text) throws IOException {
        OutputFolder.write(file, text);
        print("Wrote " + file);
    }

    private void summarise(List<Result> results, Plan plan) {
        List<Result> marked = results.stream().filter(Result::marked).toList();
        marked.stream()
                .mapToDouble(result -> result.row().score())
                .average()
                .ifPresent(mean -> print("Mean " + Points.format(mean) + " of "
                        + Points.format(marked.get(0).row().max()) + " over " + count(marked.size()) + ", "
                        + (plan.hidden() ? "seed " + plan.seed() : "on the public cases only") + "."));
        list(
                "Not marked, and left without a score:",
                results.stream()
                        .filter(result -> !result.marked())
                        .map(result -> result.student().id() + ": "
                                + result.row().cause().orElseThrow())
                        .toList());
        list(
                "Marked, but worth a look:",
                marked.stream()
                        .filter(result -> !result.row().review().isEmpty())
                        .map(result -> result.student().id() + ": "
                                + result.row().review().get(0))
                        .toList());
    }

    private void list(String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            print(heading);
            lines.stream().limit(LISTED).forEach(line -> print("  " + line));
        }
        if (lines.size() > LISTED) {
            print("  and " + (lines.size() - LISTED) + " more, in " + OutputFolder.GRADES);
        }
    }

    private static String platforms(List<Student> students) {
        return students.stream()
                .map(student -> student.owner().platform())
                .distinct()
                .sorted()
                .map(Platform::toString)
                .collect(Collectors.joining(" and "));
    }

    private static String count(int students) {
        return students + (students == 1 ? " student" : " students");
    }

    private void print(String line) {
        spec.commandLine().getOut().println(Gradebooks.line(line));
    }

    private void warn(String text) {
        spec.commandLine().getErr().println("satlab: " + Gradebooks.line(text));
    }
}
