package satlab.grader.review;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import satlab.grader.classroom.Desk;
import satlab.grader.collect.Uploads;

/** A deadline with ten points for style. Each upload states its automatic mark, so no worker starts. */
final class Course {
    static final String HEADER = "student,item,action,value,reason,marker,line,private\n";

    /** Its answer is on line 5. */
    static final String PLAIN = """
            package satlab.formula;
            public final class Formula {
                public static int complement(int literal) {
                    // worth 50
                    return -literal;
                }
            }
            """;

    final Desk desk;
    final Path root;
    private final Map<String, String> files = new LinkedHashMap<>();

    Course(Path root) throws IOException {
        this.root = root;
        this.desk = new Desk(root);
        desk.course("deadlines:\n  lab1: {stages: [1], manual: {style: 10}}\n");
    }

    /** Hands a file in, or replaces it. */
    Course upload(String student, String code) {
        files.put(student + "/Formula.java", code);
        return this;
    }

    /** Runs {@code grade-class}, and returns what it printed. */
    String grade(String... flags) throws IOException {
        Uploads download = new Uploads();
        files.forEach(download::with);
        return desk.download(download).deadline("lab1", flags);
    }

    Path marks() {
        return root.resolve("marks/lab1");
    }

    Path sheet(String marker) {
        return root.resolve("adjustments/lab1/" + marker + ".csv");
    }

    Course write(String marker, String rows) throws IOException {
        Files.createDirectories(sheet(marker).getParent());
        Files.writeString(sheet(marker), HEADER + rows);
        return this;
    }

    Session review(String marker, String... flags) throws IOException {
        return new Session(marks(), marker, flags);
    }

    String report(String id) throws IOException {
        return desk.read("students/" + id + "/report.html");
    }
}
