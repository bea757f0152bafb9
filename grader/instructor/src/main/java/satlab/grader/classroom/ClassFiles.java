package satlab.grader.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.formats.Text;
import satlab.grader.classroom.adjust.Scoring;
import satlab.grader.classroom.export.Column;
import satlab.grader.classroom.export.Feedback;
import satlab.grader.classroom.export.Grades;
import satlab.grader.classroom.export.Imports;
import satlab.grader.classroom.export.Result;
import satlab.grader.classroom.export.Worksheet;
import satlab.grader.classroom.folder.Basis;
import satlab.grader.classroom.folder.FileSet;
import satlab.grader.classroom.folder.MarksFolder;
import satlab.grader.classroom.folder.StoredRun;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.roster.Roster;
import satlab.grader.classroom.sheet.Grid;
import satlab.grader.classroom.upload.Owner;
import satlab.grader.classroom.upload.Platform;
import satlab.grader.classroom.upload.Upload;
import satlab.grader.course.CourseFile;
import satlab.grader.course.Rubric;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;
import satlab.grader.report.ClassPage;

/** Writes the files of the whole class, as one set. One that this run does not write is removed. */
final class ClassFiles {
    private static final String GRADES = MarksFolder.GRADES;
    private static final String PAGE = "index.html";
    private static final String WORKSHEET = "worksheet.csv";
    private static final String FEEDBACK = "feedback.zip";

    /** Those that the instructor is told of. */
    private static final List<String> EXPORTS = List.of(
            WORKSHEET, GRADES, Imports.CANVAS, Imports.BRIGHTSPACE, Imports.BLACKBOARD, Imports.MOODLE, FEEDBACK, PAGE);

    static final List<String> NAMES = Stream.concat(
                    EXPORTS.stream(), Stream.of(History.FILE, Basis.FILE, RunRecord.RUBRIC, RunRecord.FILE))
            .toList();

    /** What a run found. */
    record Run(Plan plan, List<Result> results, Map<String, Basis> bases, Scoring scoring, RunRecord record) {}

    private final Setup setup;
    private final Roster roster;
    private final Consumer<String> print;
    private final Consumer<String> warn;
    private final Optional<Worksheet> worksheet;
    private final Column column;
    private final List<Owner> owners;
    private final Optional<CourseFile.Platform> named;
    private final Platform platform;

    /** Checks, before any marking starts, that the files can be made. */
    ClassFiles(
            Plan plan, Setup setup, Roster roster, List<Entry> entries, Consumer<String> print, Consumer<String> warn) {
        this.setup = setup;
        this.roster = roster;
        this.print = print;
        this.warn = warn;
        this.worksheet = roster.worksheet().map(sheet -> new Worksheet(sheet, entries, setup.outOf(), warn));
        this.column = Column.of(setup.assignment(), setup.outOf(), roster.maxima(), plan, warn);
        this.owners = entries.stream()
                .flatMap(entry -> entry.upload().stream())
                .map(Upload::owner)
                .toList();
        Optional<Platform> found = found();
        this.named = setup.platform().filter(given -> found.isEmpty() || found.get() == Platform.of(given));
        if (setup.platform().isPresent() && named.isEmpty()) {
            warn.accept("the platform is given as " + setup.platform().get().name() + ", but this download is "
                    + found.orElseThrow() + "'s, so the files are for that");
        }
        // Plain folders go back to Moodle if its worksheet was given.
        this.platform = found.or(() -> named.map(Platform::of))
                .orElse(worksheet.isPresent() ? Platform.MOODLE : Platform.PLAIN);
    }

    /** Returns where most uploads came from, if their names show it. */
    private Optional<Platform> found() {
        return owners.stream()
                .map(Owner::platform)
                .filter(found -> found != Platform.PLAIN)
                .collect(Collectors.groupingBy(found -> found, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Comparator.comparing(Map.Entry::getValue))
                .map(Map.Entry::getKey);
    }

    /** Refuses a sheet that lies where this run would write, and a file there that it could not replace. */
    static void check(Setup setup) throws IOException {
        Path out = setup.out();
        for (Path sheet : setup.sheets().map(Grid::file).filter(Files::exists).toList()) {
            for (String name : NAMES) {
                if (Files.exists(out.resolve(name)) && Files.isSameFile(out.resolve(name), sheet)) {
                    throw new BadInput(sheet + ": this run would replace it; move it out of " + out);
                }
            }
        }
        FileSet.checkFree(out, NAMES);
    }

    void write(Run run, OutputFolder folder, History history) throws IOException {
        List<Result> results = run.results();
        RunRecord record = run.record();
        try {
            StoredRun.read(folder.file(RunRecord.FILE)).ifPresent(last -> record.warnOfDroppedFlags(last, warn));
        } catch (BadInput damaged) {
            // There is nothing to compare with, and this run replaces it.
        }
        try (FileSet files = new FileSet(folder.root(), NAMES)) {
            String grades = Grades.of(results, run.plan(), setup.decimalComma());
            files.put(GRADES, grades);
            files.put(Basis.FILE, Basis.json(run.bases()));
            worksheet(results, grades, folder, files);
            imports(results, files);
            Optional<Outputs.Contents> feedback = Feedback.of(platform, named, results, folder::folder, warn);
            if (feedback.isPresent()) {
                files.put(FEEDBACK, feedback.get());
            }
            List<ClassPage.Line> lines = results.stream().map(Result::line).toList();
            String title = setup.name().isEmpty()
                    ? record.source()
                    : setup.course().name().map(course -> course + ": ").orElse("") + setup.name();
            Optional<String> questions = Optional.of(folder.allSheets())
                    .filter(Files::exists)
                    .map(file -> file.getParent().getFileName() + "/" + file.getFileName());
            files.put(PAGE, ClassPage.of(title, lines, run.scoring().markers(), questions));
            rubric(run.plan().rubric(), folder, files);
            files.put(RunRecord.FILE, record.json());
            history.record(files, record, run.plan(), warn);
            files.commit().stream()
                    .filter(file -> EXPORTS.contains(file.getFileName().toString()))
                    .forEach(file -> print.accept("Wrote " + file));
        }
        run.scoring()
                .finish(
                        results.stream().map(Result::entry).toList(),
                        record.source(),
                        setup.name(),
                        setup.deadline().map(CourseFile.Deadline::adjustments));
        warnOfFormer(results, folder);
    }

    private void worksheet(List<Result> results, String grades, OutputFolder folder, FileSet files) throws IOException {
        Path earlier = folder.file(WORKSHEET);
        if (worksheet.isPresent()) {
            files.put(WORKSHEET, worksheet.get().fill(results));

        } else if (hasSameScores(folder.file(GRADES), grades)) {
            files.keep(WORKSHEET);
        } else if (Files.exists(earlier)) {
            warn.accept("removed " + earlier + ", whose marks are out of date; give --worksheet to fill it in again");
        }
    }

    /** Keeps the rubric, unless the copy here gives the same terms: it may be the one that the run was given. */
    private static void rubric(Rubric rubric, OutputFolder folder, FileSet files) throws IOException {
        boolean same;
        try {
            same = Rubric.read(folder.file(RunRecord.RUBRIC)).equals(rubric);
        } catch (BadInput absentOrDamaged) {
            same = false;
        }
        if (same) {
            files.keep(RunRecord.RUBRIC);
        } else {
            files.put(RunRecord.RUBRIC, RunRecord.yaml(rubric));
        }
    }

    private void warnOfFormer(List<Result> results, OutputFolder folder) throws IOException {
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

    private void imports(List<Result> results, FileSet files) throws IOException {
        double max = results.get(0).automatic().max();
        Imports imports = new Imports(
                results.stream().map(Result::grade).toList(),
                column.title(),
                column.top().orElse(max),
                warn);
        boolean anonymous = owners.stream().anyMatch(Owner::isAnonymous);
        // Until a platform is named, Canvas's file is always written: it can pair students by their names alone.
        boolean canvas = setup.platform().isEmpty() || platform == Platform.CANVAS;
        if (canvas && anonymous) {
            warn.accept("there is no " + Imports.CANVAS + ", because Canvas cannot import the grades of an anonymous"
                    + " download; enter them in SpeedGrader, or turn anonymous grading off and download again");
        } else if (canvas) {
            files.put(Imports.CANVAS, imports.canvas(roster.enrols()));
        }
        if (platform == Platform.BRIGHTSPACE) {
            files.put(Imports.BRIGHTSPACE, imports.brightspace());
        } else if (platform == Platform.BLACKBOARD) {
            files.put(Imports.BLACKBOARD, imports.blackboard());
        } else if (platform == Platform.MOODLE && named.isPresent() && worksheet.isEmpty()) {
            files.put(Imports.MOODLE, imports.moodle());
        }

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
}
