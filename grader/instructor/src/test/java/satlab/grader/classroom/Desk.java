package satlab.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import satlab.grader.Main;
import satlab.grader.collect.Uploads;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.mark.StageResult;
import satlab.grader.report.Unmarked;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;

/** Runs the real commands in a folder, on uploads that state their own mark, so that no worker has to start. */
public final class Desk {
    private static final Pattern WORTH = Pattern.compile("// worth (\\d+)");

    private final Path temp;
    public Path source;
    public Path out;
    Markers.Marker marker = (submission, plan, grader) -> stated(submission, plan);

    public Desk(Path temp) {
        this.temp = temp;
        this.out = temp.resolve("out");
    }

    /** Returns a Formula.java that gets this many of stage 1's 100 points, filling the exercises in their order. */
    public static String worth(int points) {
        return "package satlab.formula;\npublic final class Formula {} // worth " + points + "\n";
    }

    /** Makes a download of these files, the first worth 10, the second 20, and so on. */
    public Desk files(String... paths) throws IOException {
        Uploads download = new Uploads();
        for (int at = 0; at < paths.length; at++) {
            download.with(paths[at], worth(10 * (at + 1)));
        }
        return download(download);
    }

    public Desk download(Uploads download) throws IOException {
        source = Files.write(Files.createTempDirectory(temp, "in").resolve("class.zip"), download.zip());
        return this;
    }

    /** Saves a sheet, and returns the flag that gives it. */
    public String sheet(String flag, String text) throws IOException {
        return "--" + flag + "=" + Files.writeString(temp.resolve(flag + ".csv"), text);
    }

    public String adjustments(String rows) throws IOException {
        return sheet("adjustments", "student,item,action,value,reason\n" + rows);
    }

    /** Marks stage 1, and returns all that was printed. A refusal is thrown. */
    public String mark(String... flags) throws IOException {
        return gradeClass(Stream.concat(Stream.of("--out=" + out, "--stage=1"), Stream.of(flags)));
    }

    /** Saves a course file in Bucharest's zone, with these further lines. */
    public Path course(String lines) throws IOException {
        return Files.writeString(temp.resolve("course.yaml"), "format: 1\nzone: Europe/Bucharest\n" + lines);
    }

    /** Marks a deadline of that course, whose folder is then {@link #out}. */
    public String deadline(String name, String... flags) throws IOException {
        out = temp.resolve("marks").resolve(name);
        return gradeClass(Stream.concat(
                Stream.of("--course=" + temp.resolve("course.yaml"), "--deadline=" + name), Stream.of(flags)));
    }

    private String gradeClass(Stream<String> flags) throws IOException {
        GradeClassCommand command = new GradeClassCommand(marker);
        StringWriter output = new StringWriter();
        PrintWriter both = new PrintWriter(output, true);
        new CommandLine(command)
                .setOut(both)
                .setErr(both)
                .parseArgs(Stream.concat(Stream.of(source.toString()), flags).toArray(String[]::new));
        assertThat(command.call()).isZero();
        return output.toString();
    }

    /** Runs any command as the jar does, and returns all that it printed. */
    public static String run(int exitCode, Object... arguments) {
        StringWriter output = new StringWriter();
        PrintWriter both = new PrintWriter(output);
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        assertThat(Main.run(words, both, both)).as("%s", output).isEqualTo(exitCode);
        return output.toString();
    }

    /** Returns these columns of each row of grades.csv, with spaces between them and a dash for an empty cell. */
    public List<String> grades(String columns) throws IOException {
        return table(out.resolve("grades.csv"), columns);
    }

    public static List<String> table(Path file, String columns) throws IOException {
        return Runs.rows(file).stream()
                .map(row -> String.join(
                        " ",
                        Stream.of(columns.split(","))
                                .map(row::get)
                                .map(cell -> cell.isEmpty() ? "-" : cell)
                                .toList()))
                .toList();
    }

    public Map<String, String> row(String id) throws IOException {
        return Runs.grades(out).get(id);
    }

    /** Returns a file of the marks folder, without its byte-order mark and carriage returns. */
    public String read(String name) throws IOException {
        return Files.readString(out.resolve(name)).replace("\uFEFF", "").replace("\r\n", "\n");
    }

    static Report stated(Submission submission, Plan plan) {
        Matcher worth = WORTH.matcher(submission.files().get(0).text());
        double score = worth.find() ? Integer.parseInt(worth.group(1)) : 0;
        double left = score;
        Report blank = Unmarked.report(submission.name(), plan, "");
        List<StageResult> stages = new ArrayList<>();
        for (StageResult stage : blank.stages()) {
            double before = left;
            List<ExerciseResult> results = new ArrayList<>();
            for (ExerciseResult exercise : stage.exercises()) {
                double points = Math.min(left, exercise.max());
                left -= points;
                results.add(result(exercise, points));
            }
            stages.add(new StageResult(stage.stage(), stage.title(), before - left, stage.max(), results));
        }
        return new Report(
                Report.FORMAT,
                submission.name(),
                plan.seed(),
                score,
                blank.max(),
                plan.hidden(),
                plan.carryForward(),
                List.of("allowlist"),
                stages,
                submission.notes(),
                "Go on.");
    }

    private static ExerciseResult result(ExerciseResult blank, double points) {
        return new ExerciseResult(
                blank.name(),
                points,
                blank.max(),
                points == blank.max() ? Status.PASSED : Status.TODO,
                "",
                List.of(),
                Place.NONE,
                List.of(),
                Optional.empty(),
                List.of(),
                List.of(),
                0,
                0,
                "");
    }
}
