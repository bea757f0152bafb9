package satlab.grader.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import satlab.grader.classroom.upload.Digest;
import satlab.grader.collect.Uploads;
import satlab.testing.Solutions;

/** Small submissions, and ways to read what a run wrote. */
final class Runs {
    /** Two quick exercises, worth 2 points each. */
    static final String EXERCISES = "--exercise=complement,isPositive";

    /** What the release before {@code run.json} wrote for three Moodle uploads and a worksheet. */
    static final Path RELEASED =
            Solutions.ROOT.resolve("grader/instructor/src/test/resources/satlab/grader/classroom/released-marks");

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
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        rows(out.resolve("grades.csv")).forEach(row -> rows.put(row.get("id"), row));
        return rows;
    }

    /** Reads a CSV file that a run wrote. */
    static List<Map<String, String>> rows(Path file) throws IOException {
        String text = Files.readString(file).substring(1);
        return CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(text)).stream()
                .map(CSVRecord::toMap)
                .toList();
    }

    /** Returns each file of a zip as text, by its name. One that is a zip itself gives the text of all in it. */
    static Map<String, String> unzip(byte[] bytes) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] file = zip.readAllBytes();
                files.put(
                        entry.getName(),
                        entry.getName().endsWith(".zip") ? unzip(file).toString() : new String(file, UTF_8));
            }
        }
        return files;
    }

    static Map<String, String> feedback(Path out) throws IOException {
        return unzip(Files.readAllBytes(out.resolve("feedback.zip")));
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
