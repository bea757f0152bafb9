package satlab.grader.classroom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that say where a deadline's terms come from, or override them. An absent one is null, or empty. */
final class TermOptions {
    @Option(
            names = "--deadline",
            paramLabel = "NAME",
            description = "Take the flags from this deadline of the course file, and a secret seed of its own.")
    String deadline;

    @Option(names = "--course", paramLabel = "FILE", description = "The course file (default: course.yaml, if any).")
    Path course;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the marks and reports here (default, with --deadline: marks/NAME).")
    Path out;

    @Option(
            names = "--roster",
            paramLabel = "FILE",
            description = "Give a row to everyone on this sheet: a Moodle worksheet, a Canvas export, or any list.")
    Path roster;

    @Option(names = "--worksheet", paramLabel = "FILE", description = "Fill in a copy of this Moodle worksheet.")
    Path worksheet;

    @Option(
            names = "--adjustments",
            paramLabel = "PATH",
            description = "Apply this sheet of changes, or folder of sheets; repeatable (default: adjustments/NAME).")
    List<Path> adjustments = new ArrayList<>();

    @Option(
            names = "--manual",
            paramLabel = "ITEM=N",
            split = ",",
            description = "Add an item of N points that staff mark, as style=10.")
    List<String> manual = new ArrayList<>();

    @Option(names = "--due", paramLabel = "TIME", description = "Report who handed in after this, as 2026-10-05T23:59.")
    String due;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of every time that names none, as Europe/Bucharest.")
    String zone;

    @Option(
            names = "--late-penalty",
            paramLabel = "P",
            description = "Take off P percent of the maximum for each day begun after --due.")
    String latePenalty;

    @Option(
            names = "--platform",
            paramLabel = "NAME",
            description = "Write only this platform's files, as canvas or \"moodle 4.5\".")
    String platform;

    @Option(
            names = "--assignment",
            paramLabel = "TITLE",
            description = "The column's title in the import files (default: such as \"satlab stage 1\").")
    String assignment;

    @Option(names = "--out-of", paramLabel = "N", description = "Scale the import files to N points.")
    Double outOf;

    @Option(names = "--decimal-comma", description = "Write grades.csv as 94,5;100 and not as 94.5,100.")
    boolean decimalComma;
}
