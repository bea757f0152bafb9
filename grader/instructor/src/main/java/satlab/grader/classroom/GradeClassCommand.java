package satlab.grader.classroom;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.grader.authorship.SourcesFolder;
import satlab.grader.classroom.adjust.Adjustments;
import satlab.grader.classroom.adjust.Casebook;
import satlab.grader.classroom.adjust.Lateness;
import satlab.grader.classroom.adjust.Scoring;
import satlab.grader.classroom.export.Result;
import satlab.grader.classroom.folder.FreeDays;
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
@API(status = API.Status.MAINTAINED)
public final class GradeClassCommand implements Callable<Integer> {
    private static final int MAX_JOBS = 256;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SOURCE",
            description = "A folder or zip with a folder or file for each student, or a platform's download.")
    private Path source;

    @Mixin
    private final TermOptions term = new TermOptions();

    @Option(names = "--replace", description = "Write over the marks of another deadline, if the folder holds those.")
    private boolean replace;

    @Option(names = "--questions", description = "Also write questions/ID.html, for an oral check.")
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

    /** Makes the command for a benchmark's class, in which uploads with the same files get one report. */
    public static GradeClassCommand markingCopiesOnce() {
        return new GradeClassCommand(Markers.Marker.copying());
    }

    GradeClassCommand(Markers.Marker marker) {
        this.marker = marker;
    }

    @Override
    public Integer call() throws IOException {
        if (jobs < 1 || jobs > MAX_JOBS) {
            throw new BadInput("--jobs must be from 1 to " + MAX_JOBS);
        }
        Setup setup = Setup.of(term, spec);
        Plan plan = marking.plan();
        Item download = Item.of(source);
        if (download.kind() == Item.Kind.FOLDER) {
            mark(download, setup, plan);
            return 0;
        }
        try (Zip zip = Zip.ofClass(source, Optional.ofNullable(zipNames))) {
            zip.codePage()
                    .filter(page -> zipNames == null)
                    .ifPresent(page -> warn("the zip does not say how its names are encoded; reading them as " + page
                            + " (--zip-names chooses another code page)"));
            mark(zip.root(), setup, plan);
        }
        return 0;
    }

    /** Everything that can be wrong with the flags and sheets is found before the first file is written. */
    private void mark(Item top, Setup setup, Plan asked) throws IOException {
        ClassFiles.check(setup);
        Download download = Download.of(top, source.toString(), this::warn);
        Roster roster = Roster.read(setup.roster(), setup.worksheet(), download.uploads(Enrolment.UNKNOWN), this::warn);
        List<Upload> uploads = download.uploads(roster.enrolment());
        List<Entry> entries = Entries.of(uploads, roster);
        if (setup.worksheet().isPresent() && !roster.seatsAnyOf(uploads)) {
            throw new BadInput(setup.worksheet().get()
                    + ": none of its rows is for any of these submissions; is it another assignment's?");
        }
        setup.lateness().due().ifPresent(due -> roster.checkClock(due, this::warn));
        Adjustments adjustments = Adjustments.read(
                setup.adjustments(),
                entries,
                asked,
                setup.manual(),
                setup.lateness().zone(),
                this::warn);
        Oversights oversights = new Oversights(setup, this::warn);
        oversights.checkTimes(entries);
        String policy = oversights.policy();
        ClassFiles files = new ClassFiles(asked, setup, roster, entries, this::print, this::warn);
        List<Upload> share = shard.of(uploads);
        if (sources != null) {
            SourcesFolder.check(sources, source, setup.out());
        }
        try (OutputFolder folder = OutputFolder.open(setup.out(), source, shard, setup.course())) {
            Plan plan = folder.alone(() -> claim(setup, asked));
            History history = new History(folder);
            Lateness lateness = withFreeDays(setup, entries);
            Optional<SourcesFolder> copies = sources == null
                    ? Optional.empty()
                    : Optional.of(SourcesFolder.open(
                            sources, uploads.stream().map(Upload::id).toList(), this::warn));
            Markers markers = new Markers(
                    marker,
                    marking::grader,
                    spec.findOption("--require-bubblewrap").getValue());
            PrintWriter err = spec.commandLine().getErr();
            err.println(Summary.count(uploads.size()) + ", from " + platforms(uploads));
            Scoring scoring;
            Extras extras;
            Marking run;
            int unchanged;
            List<Result> results;
            try (Progress progress = new Progress(err, share.size(), Terminal.showsErrors())) {
                scoring = new Scoring(plan, adjustments, lateness, new Casebook(setup.out()), progress::warn);
                extras = new Extras(questions, copies, folder, progress::warn);
                run = new Marking(plan, scoring, entries, folder, progress, markers, extras);
                unchanged = run.run(share, jobs);
                results = shard.equals(Shard.ALL) ? run.results() : List.of();
            }
            print(Summary.count(share.size()) + ": " + (share.size() - unchanged) + " done now, " + unchanged
                    + " unchanged.");
            if (!shard.equals(Shard.ALL)) {
                print("That was part " + shard.index() + " of " + shard.count() + ". Copy the parts into one folder,"
                        + " and run again without --shard for the class's files.");
                return;
            }
            Summary.print(results, plan, setup, this::print);
            RunRecord record = RunRecord.of(plan, Collector.nameOf(Item.of(source)), setup, policy);
            extras.finish(entries);
            files.write(new ClassFiles.Run(plan, results, run.bases(results), scoring, record), folder, history);
            history.print(this::print);
        }
    }

    /** Makes the folder this deadline's, and returns the plan with the deadline's seed. */
    private Plan claim(Setup setup, Plan asked) throws IOException {
        Claim next = Claim.of(setup.name(), asked);
        Optional<Claim> earlier = Claim.of(setup.out(), this::warn);
        if (earlier.isPresent() && !earlier.get().admits(next) && !replace) {
            throw earlier.get().refusal(setup.out(), next);
        }
        Plan plan = asked;
        if (setup.deadline().isPresent() && !Setup.has(spec, "--seed")) {
            Optional<Long> kept = earlier.filter(claim -> claim.overlaps(next)).flatMap(Claim::seed);
            if (kept.isEmpty() && !shard.equals(Shard.ALL)) {
                warn("this part drew the deadline's seed; copy " + setup.out().resolve(Claim.FILE) + " to the other"
                        + " machines before they start, or give all the same --seed");
            }
            if (kept.isPresent() && earlier.get().deadline().isEmpty()) {
                warn("keeping the seed that the folder was marked with, which students may know; --seed gives another");
            }
            long seed = kept.orElseGet(Claim::drawSeed);
            plan = new Plan(asked.exercises(), asked.rubric(), seed, asked.hidden(), asked.carryForward());
        }
        Claim.of(setup.name(), plan).write(setup.out());
        return plan;
    }

    private Lateness withFreeDays(Setup setup, List<Entry> entries) {
        Lateness lateness = setup.lateness();
        if (!lateness.hasDeadline()
                || lateness.policy().cost(1) == 0
                || setup.course().late().freeDays() == 0) {
            return lateness;
        }
        if (lateness.policy().freeDays() == 0) {
            warn("the course's free days do not count here; they need a --deadline that has a due in the course file");
            return lateness;
        }
        return lateness.with(new FreeDays(setup.course(), setup.deadline().orElseThrow(), entries, this::warn)::of);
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
