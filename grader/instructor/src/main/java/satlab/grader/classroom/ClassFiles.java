package satlab.grader.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.formats.Text;
import satlab.grader.classroom.export.Column;
import satlab.grader.classroom.export.Feedback;
import satlab.grader.classroom.export.Grades;
import satlab.grader.classroom.export.Imports;
import satlab.grader.classroom.export.Result;
import satlab.grader.classroom.export.Worksheet;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.roster.Roster;
import satlab.grader.classroom.upload.Owner;
import satlab.grader.classroom.upload.Platform;
import satlab.grader.classroom.upload.Upload;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;
import satlab.grader.report.ClassPage;

/** Writes the files of the whole class. One that this run does not write is removed, so that none is out of date. */
final class ClassFiles {
    private static final String GRADES = "grades.csv";
    private static final String PAGE = "index.html";
    private static final String WORKSHEET = "worksheet.csv";
    private static final String FEEDBACK = "feedback.zip";
    private static final List<String> NAMES = List.of(
            GRADES, PAGE, WORKSHEET, FEEDBACK, Imports.CANVAS, Imports.BRIGHTSPACE, Imports.BLACKBOARD, RunRecord.FILE);

    private final Plan plan;
    private final TermOptions options;
    private final Roster roster;
    private final Consumer<String> print;
    private final Consumer<String> warn;
    private final Optional<Worksheet> worksheet;
    private final Column column;
    private final List<Owner> owners;
    private final Platform platform;

    /** Checks, before any marking starts, that the files can be made. */
    ClassFiles(
            Plan plan,
            TermOptions options,
            Roster roster,
            List<Entry> entries,
            Consumer<String> print,
            Consumer<String> warn) {
        this.plan = plan;
        this.options = options;
        this.roster = roster;
        this.print = print;
        this.warn = warn;
        OptionalDouble outOf = Column.outOf(options.outOf);
        this.worksheet = roster.worksheet().map(sheet -> new Worksheet(sheet, entries, outOf, warn));
        this.column = Column.of(Optional.ofNullable(options.assignment), outOf, roster.maxima(), plan, warn);
        this.owners = entries.stream()
                .flatMap(entry -> entry.upload().stream())
                .map(Upload::owner)
                .toList();
        this.platform = platform();
    }

    /** Returns where most uploads came from. Plain folders go back to Moodle if its worksheet was given. */
    private Platform platform() {
        return owners.stream()
                .map(Owner::platform)
                .filter(found -> found != Platform.PLAIN)
                .collect(Collectors.groupingBy(found -> found, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Comparator.comparing(Map.Entry::getValue))
                .map(Map.Entry::getKey)
                .orElse(worksheet.isPresent() ? Platform.MOODLE : Platform.PLAIN);
    }

    /** Refuses a sheet that lies where this run would write. */
    static void checkInputs(TermOptions options, Path out) throws IOException {
        for (Path sheet : options.sheets().filter(Files::exists).toList()) {
            for (String name : NAMES) {
                if (Files.exists(out.resolve(name)) && Files.isSameFile(out.resolve(name), sheet)) {
                    throw new BadInput(sheet + ": this run would replace it; move it out of " + out);
                }
            }
        }
    }

    void write(List<Result> results, RunRecord record, OutputFolder folder) throws IOException {
        record.warnOfDroppedFlags(folder.file(RunRecord.FILE), warn);
        String grades = Grades.of(results, plan, options.decimalComma);
        if (worksheet.isPresent()) {
            String filled = worksheet.get().fill(results, plan.seed());
            if (Files.exists(folder.file(WORKSHEET)) && !OutputFolder.holds(folder.file(WORKSHEET), filled)) {
                warn.accept(
                        WORKSHEET + " has changed. Moodle skips whoever was graded after a worksheet was downloaded, so"
                                + " for a second upload, run this with a newly downloaded one");
            }
            write(folder.file(WORKSHEET), filled);
        } else if (!hasSameScores(folder.file(GRADES), grades) && Files.deleteIfExists(folder.file(WORKSHEET))) {
            warn.accept("removed " + folder.file(WORKSHEET) + ", whose marks are out of date; give --worksheet to fill"
                    + " it in again");
        }
        write(folder.file(GRADES), grades);
        imports(results, folder);
        Optional<Outputs.Contents> feedback = Feedback.of(platform, results, folder::folder, warn);
        if (feedback.isPresent()) {
            OutputFolder.write(folder.file(FEEDBACK), feedback.get());
            print.accept("Wrote " + folder.file(FEEDBACK));
        } else {
            Files.deleteIfExists(folder.file(FEEDBACK));
        }
        write(
                folder.file(PAGE),
                ClassPage.of(record.source(), results.stream().map(Result::line).toList()));
        folder.keep(plan.rubric());
        OutputFolder.write(folder.file(RunRecord.FILE), record.json());

        Set<String> ids = results.stream()
                .map(Result::entry)
                .flatMap(entry -> entry.upload().stream().flatMap(upload -> Stream.of(upload.id(), entry.id())))
                .collect(Collectors.toSet());
        List<String> former =
                folder.ids().stream().filter(id -> !ids.contains(id)).toList();
        if (!former.isEmpty()) {
            warn.accept("no longer in the class, so in none of its files, though their reports are kept: "
                    + String.join(", ", former));
        }
    }

    private static boolean hasSameScores(Path earlier, String grades) throws IOException {
        return Files.isRegularFile(earlier)
                && Grades.scores(Text.decode(Files.readAllBytes(earlier))).equals(Grades.scores(grades));
    }

    private void imports(List<Result> results, OutputFolder folder) throws IOException {
        double max = results.get(0).automatic().max();
        Imports imports = new Imports(
                results.stream().map(Result::grade).toList(),
                column.title(),
                column.top().orElse(max),
                warn);
        boolean anonymous = owners.stream().anyMatch(Owner::isAnonymous);
        if (anonymous) {
            warn.accept("there is no " + Imports.CANVAS + ", because Canvas cannot import the grades of an anonymous"
                    + " download; enter them in SpeedGrader, or turn anonymous grading off and download again");
        }
        replace(folder.file(Imports.CANVAS), !anonymous, () -> imports.canvas(roster.enrols()));
        replace(folder.file(Imports.BRIGHTSPACE), platform == Platform.BRIGHTSPACE, imports::brightspace);
        replace(folder.file(Imports.BLACKBOARD), platform == Platform.BLACKBOARD, imports::blackboard);

        boolean imported = Set.of(Platform.CANVAS, Platform.BRIGHTSPACE, Platform.BLACKBOARD)
                .contains(platform);
        if (imported && !anonymous && column.top().isEmpty()) {
            warn.accept("the assignment's maximum in " + platform + " is unknown, so its import file is out of "
                    + Points.format(max) + "; if it is worth something else there, give --out-of");
        }
        boolean deducted = results.stream().anyMatch(result -> result.score().penalty() > 0);
        if (deducted && (platform == Platform.CANVAS || platform == Platform.MOODLE)) {
            warn.accept(platform + " can take points off for lateness too; turn that off there, or it is taken twice");
        }
    }

    private void replace(Path file, boolean wanted, Supplier<String> text) throws IOException {
        if (wanted) {
            write(file, text.get());
        } else {
            Files.deleteIfExists(file);
        }
    }

    private void write(Path file, String text) throws IOException {
        OutputFolder.write(file, text);
        print.accept("Wrote " + file);
    }
}
