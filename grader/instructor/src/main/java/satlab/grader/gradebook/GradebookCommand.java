package satlab.grader.gradebook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.grader.classroom.export.Column;
import satlab.grader.classroom.export.Imports;
import satlab.grader.classroom.folder.FileSet;
import satlab.grader.classroom.folder.Mark;
import satlab.grader.classroom.folder.Rulings;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.upload.Platform;
import satlab.grader.compile.Checkout;
import satlab.grader.course.CourseFile;
import satlab.grader.gradebook.Term.Student;
import satlab.grader.report.Standing;
import satlab.grader.report.view.Words;

/** {@code satlab gradebook}. */
@Command(
        name = "gradebook",
        description = "Joins the marks of several deadlines into one row for each student.",
        sortOptions = false)
final class GradebookCommand implements Callable<Integer> {
    private static final String MARKER = "satlab-gradebook.txt";
    private static final String ABOUT =
            "Each run of satlab gradebook replaces the files in this folder. Copy a file before editing it.\n";
    private static final String TABLE = "gradebook.csv";
    private static final String PAGE = "index.html";
    private static final List<String> NAMES =
            List.of(TABLE, Imports.CANVAS, Imports.MOODLE, Imports.BRIGHTSPACE, Imports.BLACKBOARD, PAGE);
    private static final int LISTED = 20;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "MARKS",
            arity = "0..*",
            description = "The --out folder of each grade-class, in order (default: the course file's deadlines).")
    private List<Path> folders = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the gradebook here (default, with no MARKS: marks/term).")
    private Path out;

    @Option(
            names = "--weights",
            paramLabel = "W",
            split = ",",
            description = "How much each deadline counts, as 1,1,2 (default: the course file's, or all the same).")
    private List<Double> weights = new ArrayList<>();

    @Option(
            names = "--assignment",
            paramLabel = "TITLE",
            description = "The column's title in the import files (default: satlab term).")
    private String assignment;

    @Option(names = "--out-of", paramLabel = "N", description = "Scale the term to N points (default: 100).")
    private Double outOf;

    @Option(names = "--decimal-comma", description = "Write gradebook.csv as 94,5;100 and not as 94.5,100.")
    private boolean decimalComma;

    @Option(names = "--course", paramLabel = "FILE", description = "The course file (default: course.yaml, if any).")
    private Path courseFile;

    @Option(
            names = "--same",
            paramLabel = "A=B",
            description = "These two addresses, logins, numbers or names are one student; repeatable.")
    private List<String> same = new ArrayList<>();

    @Option(names = "--different", paramLabel = "A=B", description = "These two are not one student; repeatable.")
    private List<String> different = new ArrayList<>();

    @Option(
            names = "--missing",
            paramLabel = "WHO",
            description = "Count 0 wherever this student has no upload, even off the roster; repeatable.")
    private List<String> missing = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        double top = Column.outOf(outOf).orElse(100);
        CourseFile course = CourseFile.find(courseFile, Checkout.folder());
        if (folders.isEmpty() && course.deadlines().isEmpty()) {
            throw new BadInput("give the marks folders, or list the deadlines in "
                    + course.file().map(Path::toString).orElse("a " + CourseFile.FILE));
        }
        if (!folders.isEmpty() && out == null) {
            throw new ParameterException(spec.commandLine(), "Missing required option: '--out=DIR'");
        }
        Path folder = out == null ? course.termFolder() : out;
        Columns columns = folders.isEmpty()
                ? Columns.of(course, weights, this::warn)
                : Columns.of(folders, course, weights, this::warn);
        // A total over part of the term must not land in the column for all of it.
        String title = Column.title(
                assignment != null
                        ? assignment
                        : "satlab term" + (columns.pending().isEmpty() ? "" : " so far"));
        Rulings given =
                Rulings.of(new CourseFile.Students(pairs("--same", same), pairs("--different", different), missing));
        Term term = Term.of(columns.deadlines(), settled(course, columns).and(given), columns.course());
        if (Files.exists(folder) && !isOurs(folder)) {
            throw new BadInput(folder + ": already exists and was not written by gradebook; choose another --out");
        }
        FileSet.checkFree(folder, NAMES);
        summarise(term);
        Files.createDirectories(folder);
        Outputs.write(folder.resolve(MARKER), ABOUT);
        try (FileSet files = new FileSet(folder, NAMES)) {
            files.put(TABLE, TermFiles.table(term, top, decimalComma));
            imports(term, new Imports(TermFiles.grades(term), title, top, this::warn), columns.course(), files);
            files.put(PAGE, TermFiles.page(term, top, columns, folder));
            files.commit().forEach(file -> print("Wrote " + file));
        }
        return 0;
    }

    /** The course file speaks of the whole term, of which these folders may be a part. */
    private Rulings settled(CourseFile course, Columns columns) {
        List<Identity> people = columns.deadlines().stream()
                .flatMap(deadline -> deadline.folder().owned().stream())
                .map(Mark::who)
                .toList();
        return Rulings.of(course.students())
                .about(
                        people,
                        name -> warn(course.file().orElseThrow() + " names \"" + name
                                + "\" under students, but none of these deadlines has such a student"));
    }

    private static List<List<String>> pairs(String flag, List<String> given) {
        List<List<String>> pairs = new ArrayList<>();
        for (String pair : given) {
            List<String> names =
                    Stream.of(pair.split("=", -1)).map(String::strip).toList();
            if (names.size() < 2 || names.contains("")) {
                throw new BadInput(flag + " needs two students, as in a@old.org=a@new.org, not \"" + pair + "\"");
            }
            pairs.add(names);
        }
        return pairs;
    }

    /** Writes the file of the course's platform, or else each that the students' keys would allow. */
    private void imports(Term term, Imports imports, CourseFile course, FileSet files) throws IOException {
        Set<Platform> wanted =
                course.platform().map(named -> Set.of(Platform.of(named))).orElseGet(() -> likely(term));
        if (wanted.contains(Platform.CANVAS)) {
            files.put(Imports.CANVAS, imports.canvas(true));
        }
        if (wanted.contains(Platform.MOODLE)) {
            files.put(Imports.MOODLE, imports.moodle());
        }
        if (wanted.contains(Platform.BRIGHTSPACE)) {
            files.put(Imports.BRIGHTSPACE, imports.brightspace());
        }
        if (wanted.contains(Platform.BLACKBOARD)) {
            files.put(Imports.BLACKBOARD, imports.blackboard());
        }
    }

    private static Set<Platform> likely(Term term) {
        Set<Platform> platforms = EnumSet.of(Platform.CANVAS);
        if (any(term, who -> !who.on(Platform.BRIGHTSPACE).isEmpty())) {
            platforms.add(Platform.BRIGHTSPACE);
        }
        if (term.deadlines().stream()
                .anyMatch(deadline -> Files.exists(deadline.folder().path().resolve(Imports.BLACKBOARD)))) {
            platforms.add(Platform.BLACKBOARD);
        } else if (any(
                term,
                who -> !who.email().isEmpty()
                        && Stream.of(Platform.values())
                                .allMatch(other -> who.on(other).isEmpty()))) {
            // Moodle's gradebook pairs by address, and nothing in a Moodle download stays the same all term.
            platforms.add(Platform.MOODLE);
        }
        return platforms;
    }

    private static boolean isOurs(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> files = Files.list(folder)) {
            return Files.exists(folder.resolve(MARKER))
                    || files.allMatch(file -> file.getFileName().toString().startsWith("."));
        }
    }

    private static boolean any(Term term, Predicate<Identity> test) {
        return term.students().stream().map(Student::who).anyMatch(test);
    }

    private void summarise(Term term) {
        print(Words.count(term.students().size(), "student") + ", "
                + Words.count(term.deadlines().size(), "deadline") + ".");
        long byName = term.students().stream().filter(Student::byName).count();
        if (byName > 0) {
            warn("only the name joins the deadlines of " + Words.count(byName, "student")
                    + "; if two students may share a name, mark each deadline with a --roster that has addresses");
        }
        List<Student> flagged = term.students().stream()
                .filter(student -> student.standing() == Standing.REVIEW || student.standing() == Standing.NOT_MARKED)
                .toList();
        if (!flagged.isEmpty()) {
            print("Worth a look:");
        }
        flagged.stream()
                .limit(LISTED)
                .forEach(student ->
                        print("  " + student.id() + (student.percent().isEmpty() ? " (no total): " : ": ")
                                + String.join(" | ", student.notes())));
        if (flagged.size() > LISTED) {
            print("  and " + (flagged.size() - LISTED) + " more, in gradebook.csv");
        }
    }

    private void print(String line) {
        spec.commandLine().getOut().println(Words.line(line));
    }

    private void warn(String text) {
        spec.commandLine().getErr().println("satlab: " + Words.line(text));
    }
}
