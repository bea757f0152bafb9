package satlab.grader.review;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.grader.classroom.adjust.Casebook;
import satlab.grader.classroom.adjust.SheetReader;
import satlab.grader.compile.Checkout;
import satlab.grader.course.CourseFile;
import satlab.grader.report.view.Words;

/** {@code satlab review}. */
@Command(
        name = "review",
        description = "Serves a page on which a marker reads code, comments on it and gives points.",
        sortOptions = false)
@API(status = API.Status.INTERNAL)
public final class ReviewCommand implements Callable<Integer> {
    private static final Pattern NAME = Pattern.compile(
            "(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d)$|readme)[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} _.-]{0,39}");
    private static final int LAST_PORT = 65535;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MARKS", arity = "0..1", description = "A folder that grade-class wrote.")
    private Path marks;

    @Option(
            names = "--deadline",
            paramLabel = "NAME",
            description = "In place of MARKS: a deadline of the course file.")
    private String deadline;

    @Option(names = "--marker", required = true, paramLabel = "NAME", description = "Who you are. It writes NAME.csv.")
    private String marker;

    @Option(names = "--share", paramLabel = "I/N", description = "Show only part I of N of the uploads.")
    private String share = "1/1";

    @Option(names = "--blind", description = "Hide the students' names, also in their code.")
    private boolean blind;

    @Option(names = "--port", paramLabel = "N", description = "Serve on this port of 127.0.0.1 (default: a free one).")
    private int port;

    @Option(names = "--course", paramLabel = "FILE", description = "The course file (default: the checkout's).")
    private Path course;

    @Option(
            names = "--adjustments",
            paramLabel = "DIR",
            description = "The folder of sheets to write in (default: the one that grade-class read).")
    private Path adjustments;

    /** Serves until the process is stopped, which is safe at any moment, or its thread is interrupted. */
    @Override
    public Integer call() throws IOException {
        try (Server server = start()) {
            PrintWriter out = spec.commandLine().getOut();
            out.println(server.address());
            out.flush();
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    Server start() throws IOException {
        if ((marks == null) == (deadline == null)) {
            throw new BadInput("give either a folder of marks or --deadline NAME");
        }
        if (!NAME.matcher(marker).matches()) {
            throw new BadInput("--marker names your sheet, so it takes up to 40 letters, digits, spaces, dots and"
                    + " dashes, as in ta1; \"" + marker + "\" will not do");
        }
        if (port < 0 || port > LAST_PORT) {
            throw new BadInput("--port must be from 0 to " + LAST_PORT);
        }
        if (adjustments != null && Files.isRegularFile(adjustments)) {
            throw new BadInput("--adjustments needs a folder here, in which " + marker + ".csv is written");
        }
        Workbench.Settings settings = new Workbench.Settings(marker, Share.parse(share), blind);
        Optional<CourseFile.Deadline> named = Optional.ofNullable(deadline)
                .map(name -> CourseFile.find(course, Checkout.folder()).deadline(name));
        Path folder = named.map(CourseFile.Deadline::marks).orElse(marks);
        Marks read = new Marks(folder, settings.share(), blind);
        Sheets sheets = sheets(folder, read.contents(), named);
        Workbench bench = new Workbench(folder, settings, read, sheets);
        bench.refresh();
        if (bench.absentSheets().stream().anyMatch(sheets.name()::equalsIgnoreCase)) {
            throw new BadInput("the last run applied " + sheets.name() + ", and a new sheet of that name would take its"
                    + " place; copy it to " + shown(sheets.file()) + ", or choose another --marker. To start afresh,"
                    + " run grade-class without it first");
        }
        bench.problems().forEach(this::warn);
        Server server = new Server(bench, port, this::warn);
        spec.commandLine()
                .getErr()
                .println(Words.line(Words.count(read.works().size(), "upload") + " to read. Each edit is saved in "
                        + shown(sheets.file()) + ", and counts from the next grade-class. Ctrl-C stops the page."));
        return server;
    }

    /** A marks folder that was sent on its own has no folder of sheets near it, and then holds the sheet itself. */
    private Sheets sheets(Path folder, Casebook.Contents contents, Optional<CourseFile.Deadline> named)
            throws IOException {
        Path real = Outputs.real(folder);
        List<Path> paths = new ArrayList<>();
        for (String sheet : contents.sheets()) {
            paths.add(real.resolve(sheet).normalize());
        }
        Path home = Optional.ofNullable(adjustments)
                .or(() -> named.map(CourseFile.Deadline::adjustments))
                .or(() -> Optional.of(contents.folder())
                        .filter(recorded -> !recorded.isEmpty())
                        .map(recorded -> real.resolve(recorded).normalize())
                        .filter(recorded -> Files.isDirectory(recorded) || isInCourse(real, recorded)))
                .orElse(real.resolve(Casebook.OWN_SHEETS));
        paths.addAll(List.of(home, real.resolve(Casebook.OWN_SHEETS)));
        String name = marker + ".csv";
        // A marker who already has a sheet among the deadline's goes on with it.
        List<Path> among = adjustments == null ? paths : List.of(home);
        Path own = SheetReader.files(among.stream().filter(Files::exists).toList(), again -> {}).stream()
                .filter(file -> file.getFileName().toString().equalsIgnoreCase(name))
                .findFirst()
                .orElse(home.resolve(name));
        return new Sheets(paths, own);
    }

    /** Tells whether they are {@code marks/NAME} and {@code adjustments/NAME}, which may be yet to be made. */
    private static boolean isInCourse(Path marks, Path sheets) {
        return marks.getParent() != null
                && marks.getParent().endsWith("marks")
                && sheets.equals(marks.getParent().resolveSibling("adjustments").resolve(marks.getFileName()));
    }

    private static Path shown(Path file) {
        Path here = Path.of("").toAbsolutePath();
        return file.startsWith(here) ? here.relativize(file) : file;
    }

    private void warn(String text) {
        spec.commandLine().getErr().println("satlab: " + Words.line(text));
    }
}
