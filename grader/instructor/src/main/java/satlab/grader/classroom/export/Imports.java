package satlab.grader.classroom.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.roster.Names;
import satlab.grader.classroom.sheet.Csv;
import satlab.grader.classroom.upload.Platform;
import satlab.grader.mark.Points;
import satlab.grader.report.view.Words;

/**
 * The files that a platform's gradebook takes, for one column of marks.
 *
 * @param title of the column
 * @param top the points that the platform gives for full marks
 */
@API(status = API.Status.MAINTAINED)
public record Imports(List<Grade> grades, String title, double top, Consumer<String> warn) {
    public static final String CANVAS = "canvas.csv";
    public static final String BRIGHTSPACE = "brightspace.csv";
    public static final String BLACKBOARD = "blackboard.csv";
    public static final String MOODLE = "moodle.csv";

    /** Canvas pairs by user id, then by login, then by name. {@code logins} says that those come from a roster. */
    public String canvas(boolean logins) {
        boolean byLogin = logins
                && grades.stream()
                        .map(Grade::who)
                        .anyMatch(who -> who.on(Platform.CANVAS).isEmpty()
                                && !who.login().isEmpty());
        Map<String, Long> uses = grades.stream()
                .collect(Collectors.groupingBy(
                        grade -> Names.givenFirst(grade.who().shown()), Collectors.counting()));
        Csv csv = new Csv(',');
        canvasRow(csv, byLogin, "Student", "ID", "SIS Login ID", "Section", title);
        canvasRow(csv, byLogin, "Points Possible", "", "", "", Points.format(top));
        for (Grade grade : grades) {
            Identity who = grade.who();
            // Another platform's number would be taken for the id of somebody else.
            String id = who.on(Platform.CANVAS);
            boolean known = !id.isEmpty()
                    || (byLogin && !who.login().isEmpty())
                    || uses.get(Names.givenFirst(who.shown())) == 1;
            if (known && (grade.counts() || (grade.sure() && grade.excused()))) {
                // Canvas takes any row that starts with these words for the row of maxima.
                String name = who.shown().replace("Points Possible", "points possible");
                canvasRow(csv, byLogin, name, id, who.login(), "", grade.excused() ? "EX" : points(grade));
            }
        }
        return csv.toString();
    }

    private static void canvasRow(Csv csv, boolean withLogin, String... cells) {
        List<String> row = new ArrayList<>(List.of(cells));
        if (!withLogin) {
            row.remove(2);
        }
        csv.row(row.stream().map(Words::line).toList());
    }

    /** Brightspace's download has neither of the keys that its import takes, so they come from the roster. */
    public String brightspace() {
        boolean logins = grades.stream().anyMatch(grade -> !grade.who().login().isEmpty());
        return logins
                ? keyed(BRIGHTSPACE, "Username", Identity::login, title + " Points Grade", true)
                : keyed(BRIGHTSPACE, "OrgDefinedId", Identity::number, title + " Points Grade", true);
    }

    public String blackboard() {
        return keyed(BLACKBOARD, "Username", Identity::login, title, false);
    }

    /** For the gradebook's own import, which unlike a worksheet belongs to no assignment. */
    public String moodle() {
        long above = grades.stream()
                .filter(grade -> grade.counts() && Points.round(grade.outOf(top)) > top)
                .count();
        if (above > 0) {
            warn.accept(MOODLE + " has " + Words.count(above, "grade") + " above " + Points.format(top)
                    + ", and Moodle may refuse the whole file; allow unlimited grades there, or raise the maximum");
        }
        return keyed(MOODLE, "Email address", Identity::email, title, false);
    }

    private String keyed(String file, String heading, Function<Identity, String> key, String column, boolean ended) {
        Csv csv = new Csv(',');
        csv.row(ended ? List.of(heading, column, "End-of-Line Indicator") : List.of(heading, column));
        List<String> left = new ArrayList<>();
        for (Grade grade : grades.stream().filter(Grade::counts).toList()) {
            String who = Words.line(key.apply(grade.who()));
            if (who.isEmpty()) {
                left.add(grade.who().shown());
            } else {
                csv.row(ended ? List.of(who, points(grade), "#") : List.of(who, points(grade)));
            }
        }
        if (!left.isEmpty()) {
            warn.accept(file + " leaves out " + (left.size() > 3 ? left.size() + " students" : Words.list(left))
                    + ": no roster gives their \"" + heading + "\"");
        }
        return csv.toString();
    }

    private String points(Grade grade) {
        return Points.format(grade.outOf(top));
    }
}
