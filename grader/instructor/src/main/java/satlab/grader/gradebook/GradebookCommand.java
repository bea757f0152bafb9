package satlab.grader.gradebook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.grader.classroom.export.Column;
import satlab.grader.classroom.export.Imports;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.upload.Platform;
import satlab.grader.collect.FileNames;
import satlab.grader.gradebook.Term.Deadline;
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
    private static final int LISTED = 20;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MARKS", arity = "1..*", description = "The --out folder of each grade-class, in order.")
    private List<Path> folders;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Write the gradebook here.")
    private Path out;

    @Option(
            names = "--weights",
            paramLabel = "W",
            split = ",",
            description = "How much each deadline counts, as 1,1,2 (default: all the same).")
    private List<Double> weights = new ArrayList<>();

    @Option(
            names = "--assignment",
            paramLabel = "TITLE",
            description = "The column's title in the import files (default: satlab term).")
    private String assignment = "satlab term";

    @Option(names = "--out-of", paramLabel = "N", description = "Scale the term to N points (default: 100).")
    private Double outOf;

    @Option(names = "--decimal-comma", description = "Write gradebook.csv as 94,5;100 and not as 94.5,100.")
    private boolean decimalComma;

    @Override
    public Integer call() throws IOException {
        double top = Column.outOf(outOf).orElse(100);
        Term term = Term.of(deadlines());
        if (Files.exists(out) && !isOurs(out)) {
            throw new BadInput(out + ": already exists and was not written by gradebook; choose another --out");
        }
        summarise(term);
        Files.createDirectories(out);
        Outputs.write(out.resolve(MARKER), ABOUT);
        write("gradebook.csv", true, () -> TermFiles.table(term, top, decimalComma));
        Imports imports = new Imports(TermFiles.grades(term), assignment, top, this::warn);
        boolean brightspace = any(term, who -> !who.on(Platform.BRIGHTSPACE).isEmpty());
        write(Imports.CANVAS, true, () -> imports.canvas(true));
        write(Imports.MOODLE, isMoodle(term), imports::moodle);
        write(Imports.BRIGHTSPACE, brightspace, imports::brightspace);
        write(Imports.BLACKBOARD, has(Imports.BLACKBOARD), imports::blackboard);
        write("index.html", true, () -> TermFiles.page(term, out));
        return 0;
    }

    private List<Deadline> deadlines() throws IOException {
        List<Double> shares = weights.isEmpty() ? Collections.nCopies(folders.size(), 1.0) : weights;
        if (shares.size() != folders.size()) {
            throw new BadInput("--weights has " + Words.count(shares.size(), "number") + " for "
                    + Words.count(folders.size(), "folder") + "; give one for each, as 1,1,2.5");
        }
        double sum = shares.stream().mapToDouble(share -> share).sum();
        if (!shares.stream().allMatch(share -> share >= 0) || !(sum > 0 && sum < Integer.MAX_VALUE)) {
            throw new BadInput("--weights must be 0 or more, and not all 0");
        }
        List<String> names = folders.stream()
                .map(folder -> FileNames.of(folder.toAbsolutePath().normalize()))
                .toList();
        List<Deadline> deadlines = new ArrayList<>();
        for (int at = 0; at < folders.size(); at++) {
            MarksFolder folder = MarksFolder.read(folders.get(at), this::warn);
            for (Deadline earlier : deadlines) {
                if (Files.isSameFile(earlier.folder().path(), folder.path())) {
                    throw new BadInput(folder.path() + " is given twice; --weights makes a deadline count more");
                }
            }
            String name = names.get(at);
            boolean clashes = Collections.frequency(names, name) > 1 || TermFiles.COLUMNS.contains(name);
            deadlines.add(new Deadline(clashes ? name + " " + (at + 1) : name, shares.get(at), folder));
        }
        return deadlines;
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

    private boolean has(String file) {
        return folders.stream().anyMatch(folder -> Files.exists(folder.resolve(file)));
    }

    /** Moodle's gradebook pairs by address, and nothing in a Moodle download stays the same all term. */
    private boolean isMoodle(Term term) {
        return any(term, who -> !who.email().isEmpty() && who.userId().isEmpty()) && !has(Imports.BLACKBOARD);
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
                    + "; if two students may share" + " a name, mark each deadline with a --roster that has addresses");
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

    /** A file that this run does not write is removed, so that none is out of date. */
    private void write(String name, boolean wanted, Supplier<String> text) throws IOException {
        if (wanted) {
            Outputs.write(out.resolve(name), text.get());
            print("Wrote " + out.resolve(name));
        } else {
            Files.deleteIfExists(out.resolve(name));
        }
    }

    private void print(String line) {
        spec.commandLine().getOut().println(Words.line(line));
    }

    private void warn(String text) {
        spec.commandLine().getErr().println("satlab: " + Words.line(text));
    }
}
