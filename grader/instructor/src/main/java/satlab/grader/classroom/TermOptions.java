package satlab.grader.classroom;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import satlab.grader.collect.FileNames;
import satlab.grader.mark.Points;

/** The flags that act once an upload is marked. Changing any of them marks nobody again. An absent one is null. */
final class TermOptions {
    @Option(
            names = "--roster",
            paramLabel = "FILE",
            description = "Give a row to everyone on this sheet: a Moodle worksheet, a Canvas export, or any list.")
    Path roster;

    @Option(names = "--worksheet", paramLabel = "FILE", description = "Fill in a copy of this Moodle worksheet.")
    Path worksheet;

    @Option(
            names = "--adjustments",
            paramLabel = "FILE",
            description = "Apply this sheet of changes: student,item,action,value,reason.")
    Path adjustments;

    @Option(names = "--due", paramLabel = "TIME", description = "Report who handed in after this, as 2026-10-05T23:59.")
    String due;

    @Option(
            names = "--late-penalty",
            paramLabel = "P",
            description = "Take off P percent of the maximum for each day begun after --due.")
    String latePenalty;

    @Option(
            names = "--assignment",
            paramLabel = "TITLE",
            description = "The column's title in the import files (default: such as \"satlab stage 1\").")
    String assignment;

    @Option(names = "--out-of", paramLabel = "N", description = "Scale the import files to N points.")
    Double outOf;

    @Option(names = "--decimal-comma", description = "Write grades.csv as 94,5;100 and not as 94.5,100.")
    boolean decimalComma;

    Stream<Path> sheets() {
        return Stream.of(roster, worksheet, adjustments).filter(Objects::nonNull);
    }

    /** Returns the flags that were given, for the folder's record. */
    Map<String, String> given() {
        Map<String, String> flags = new LinkedHashMap<>();
        flags.put("--roster", name(roster));
        flags.put("--worksheet", name(worksheet));
        flags.put("--adjustments", name(adjustments));
        flags.put("--due", due);
        flags.put("--late-penalty", latePenalty);
        flags.put("--assignment", assignment);
        flags.put("--out-of", outOf == null ? null : Points.format(outOf));
        flags.put("--decimal-comma", decimalComma ? "true" : null);
        flags.values().removeIf(Objects::isNull);
        return flags;
    }

    private static String name(Path file) {
        return file == null ? null : FileNames.of(file);
    }
}
