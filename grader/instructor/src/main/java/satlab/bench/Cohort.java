package satlab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.grader.mark.Report;
import satlab.grader.report.ReportJson;

/** A made-up class in a folder. Each upload's name says whether it is right. */
record Cohort(Path uploads, int size) {
    private static final String RIGHT = "-right";
    private static final String WRONG = "-wrong";
    private static final int ONE_WRONG_IN = 3;

    /** Takes the solutions by turns. In a {@code mixed} class, every third student makes the next {@link Slip}. */
    static Cohort write(List<Solution> solutions, int size, boolean mixed, Path uploads) throws IOException {
        return write(solutions, size, mixed, size, uploads);
    }

    /** Also takes how many different uploads there are. The others are copies of those. */
    static Cohort write(List<Solution> solutions, int size, boolean mixed, int different, Path uploads)
            throws IOException {
        for (int student = 0; student < size; student++) {
            int number = student % different;
            // Each round starts one further on, so that every solution is met both right and wrong.
            Solution solution = solutions.get((number + number / solutions.size()) % solutions.size());
            boolean wrong = mixed && number % ONE_WRONG_IN == ONE_WRONG_IN - 1;
            Slip slip = List.of(Slip.values()).get(number / ONE_WRONG_IN % Slip.values().length);
            (wrong ? slip.in(solution) : solution)
                    .variant(number)
                    .writeTo(uploads.resolve("student-" + student + (wrong ? WRONG : RIGHT)));
        }
        return new Cohort(uploads, size);
    }

    /** Refuses the time of a run unless it gave full marks to all the right uploads, and to no others. */
    void check(Path marks) throws IOException {
        List<Path> students;
        try (Stream<Path> folders = Files.list(marks.resolve("students"))) {
            students = folders.sorted().toList();
        }
        if (students.size() != size) {
            throw new BadInput(students.size() + " of " + size + " submissions were marked");
        }
        for (Path student : students) {
            Report report = ReportJson.read(student.resolve("report.json"));
            boolean full = report.hidden() && report.score() == report.max();
            if (report.layers().isEmpty() || full != report.submission().contains(RIGHT)) {
                throw new BadInput(report.submission() + " got " + report.score() + " of " + report.max());
            }
        }
    }
}
