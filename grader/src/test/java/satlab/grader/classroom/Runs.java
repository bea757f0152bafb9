package satlab.grader.classroom;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import satlab.grader.collect.Uploads;

/** Small submissions, and ways to read what a run wrote. */
final class Runs {
    /** Two quick exercises, worth 2 points each. */
    static final String EXERCISES = "--exercise=complement,isPositive";

    private Runs() {}

    static Uploads answer(String complement) {
        return new Uploads().with("Formula.java", """
                package satlab.formula;
                public final class Formula {
                    public static boolean isPositive(int literal) { return literal > 0; }
                    public static int complement(int literal) { return %s; }
                }
                """.formatted(complement));
    }

    /** Returns the rows of grades.csv, by id. */
    static Map<String, Map<String, String>> grades(Path out) throws IOException {
        String text = Files.readString(out.resolve("grades.csv")).substring(1);
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(text))
                .forEach(row -> rows.put(row.get("id"), row.toMap()));
        return rows;
    }

    /** Returns the digest of every file, by its path. */
    static Map<Path, String> contents(Path out) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(out.relativize(file), Digest.of(Files.readAllBytes(file)));
            }
        }
        return contents;
    }
}
