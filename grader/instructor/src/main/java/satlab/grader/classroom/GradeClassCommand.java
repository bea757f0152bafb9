package satlab.grader.classroom;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.grader.authorship.SourcesFolder;
import satlab.grader.classroom.adjust.Adjustments;
import satlab.grader.classroom.adjust.Deadline;
import satlab.grader.classroom.adjust.Scoring;
import satlab.grader.classroom.export.Result;
import satlab.grader.classroom.roster.Entries;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.roster.Roster;
import satlab.grader.classroom.upload.Download;
import satlab.grader.classroom.upload.Enrolment;
import satlab.grader.classroom.upload.Platform;
import satlab.grader.classroom.upload.Upload;
import satlab.grader.cli.MarkingOptions;
import satlab.grader.collect.Collector;
import satlab.grader.collect.Item;
import satlab.grader.collect.Zip;
import satlab.grader.host.Terminal;
import satlab.grader.mark.Plan;
import satlab.grader.report.view.Words;

/** {@code satlab grade-class}. */
@Command(
        name = "grade-class",
        description = "Marks a whole class. Run it again to continue, or to mark only what has changed.",
        sortOptions = false)
public final class GradeClassCommand implements Callable<Integer> {
    private static final int MAX_JOBS = 256;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SOURCE",
            description = "A folder or zip with a folder or file for each student, or a platform's download.")
    private Path source;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Write the marks and reports here.")
    private Path out;

    @Mixin
    private final TermOptions term = new TermOptions();

    @Option(names = "--questions", description = "Also write students/ID/questions.html, for an oral check.")
    private boolean questions;

    @Option(
            names = "--sources",
            paramLabel = "DIR",
            description = "Also write each student's files here, for a similarity tool.")
    private Path sources;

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

    private final Markers.Marker marker;

    public GradeClassCommand() {
        this(Markers.Marker.WORKER);
    }

    GradeClassCommand(Markers.Marker marker) {
        this.marker = marker;
    }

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

    /** Everything that can be wrong with the flags and sheets is found before the first file is written. */
    private void mark(Item top, Plan plan) throws IOException {
        Optional<Deadline> deadline = Deadline.of(term.due, term.latePenalty);
        ClassFiles.checkInputs(term, out);
        Download download = Download.of(top, source.toString(), this::warn);
        Roster roster = Roster.read(
                Optional.ofNullable(term.roster),
                Optional.ofNullable(term.worksheet),
                download.uploads(Enrolment.UNKNOWN),
                this::warn);
        List<Upload> uploads = download.uploads(roster.enrolment());
        List<Entry> entries = Entries.of(uploads, roster);
        if (term.worksheet != null && !roster.seatsAnyOf(uploads)) {
            throw new BadInput(
                    term.worksheet + ": none of its rows is for any of these submissions; is it another assignment's?");
        }
        Adjustments adjustments = term.adjustments == null
                ? Adjustments.NONE
                : Adjustments.read(term.adjustments, entries, plan, this::warn);
        ClassFiles files = new ClassFiles(plan, term, roster, entries, this::print, this::warn);
        List<Upload> share = shard.of(uploads);
        if (sources != null) {
            SourcesFolder.check(sources, source, out);
        }
        try (OutputFolder folder = OutputFolder.open(out, source, shard)) {
            Optional<SourcesFolder> copies = sources == null
                    ? Optional.empty()
                    : Optional.of(SourcesFolder.open(
                            sources, uploads.stream().map(Upload::id).toList()));
            Markers markers = new Markers(
                    marker,
                    marking::grader,
                    spec.findOption("--require-bubblewrap").getValue());
            PrintWriter err = spec.commandLine().getErr();
            err.println(Summary.count(uploads.size()) + ", from " + platforms(uploads));
            int unchanged;
            List<Result> results;
            try (Progress progress = new Progress(err, share.size(), Terminal.showsErrors())) {
                Scoring scoring = new Scoring(plan, adjustments, deadline, progress::warn);
                Extras extras = new Extras(questions, copies, folder, progress::warn);
                Marking run = new Marking(plan, scoring, entries, folder, progress, markers, extras);
                unchanged = run.run(share, jobs);
                results = shard.equals(Shard.ALL) ? run.results() : List.of();
            }
            print(Summary.count(share.size()) + ": " + (share.size() - unchanged) + " done now, " + unchanged
                    + " unchanged.");
            if (shard.equals(Shard.ALL)) {
                Summary.print(results, plan, this::print);
                Map<String, String> flags = term.given();
                deadline.ifPresent(known -> flags.put("--due", known.due().toString()));
                files.write(results, RunRecord.of(plan, Collector.nameOf(Item.of(source)), flags), folder);
            } else {
                print("That was part " + shard.index() + " of " + shard.count() + ". Copy the parts into one folder,"
                        + " and run again without --shard for the class's files.");
            }
        }
    }

    private static String platforms(List<Upload> uploads) {
        return uploads.stream()
                .map(upload -> upload.owner().platform())
                .distinct()
                .sorted()
                .map(Platform::toString)
                .collect(Collectors.joining(" and "));
    }

    private void print(String line) {
        spec.commandLine().getOut().println(Words.line(line));
    }

    private void warn(String text) {
        spec.commandLine().getErr().println("satlab: " + Words.line(text));
    }
}
