package satlab.grader.skeleton;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import satlab.formats.BadInput;
import satlab.grader.course.Catalogue;
import satlab.grader.course.CourseFile;
import satlab.grader.course.Exercise;
import satlab.grader.course.LatePolicy;
import satlab.grader.course.Rubric;
import satlab.grader.course.Rule;
import satlab.grader.course.Stage;
import satlab.grader.mark.Points;
import satlab.grader.source.JavaText;

/**
 * Writes what a Markdown page says of the rubric and the course file. A part stands between the lines
 * {@code <!-- generated: NAME -->} and {@code <!-- end -->}. A rule's cost is the last cell of its table row.
 */
record GeneratedParts(Rubric rubric, CourseFile course) {
    private static final Pattern PART = Pattern.compile("(?ms)^<!-- generated: *([^\\n]*?) *-->\\n"
            + "(?:(?!^<!-- generated:).)*?(^<!-- end -->$|(?=^<!-- generated:)|\\z)");
    private static final Pattern MARKER = Pattern.compile("(?m)^<!-- (?:generated:.*|end )-->\\n");
    private static final DateTimeFormatter DUE = DateTimeFormatter.ofPattern("d MMMM uuuu, HH:mm (VV)", Locale.ENGLISH);

    /** Writes each part afresh. */
    String filled(String path, String page) {
        String filled = PART.matcher(page).replaceAll(part -> {
            int line = JavaText.lineAt(page, part.start());
            if (part.group(2).isEmpty()) {
                throw new BadInput(path, line, "this generated part has no end; add the line <!-- end --> after it");
            }
            String text = part(part.group(1), path, line);
            return Matcher.quoteReplacement("<!-- generated: " + part.group(1) + " -->\n" + text + "<!-- end -->");
        });
        for (Rule rule : Rule.values()) {
            filled = filled.replaceAll(
                    "(?m)^(\\| " + rule + " \\|.*\\| )[\\d.]+% \\|$",
                    "$1" + Points.format(rubric.costs().get(rule)) + "% |");
        }
        return filled;
    }

    /** Refuses a handout in which some stage's points would not follow the rubric. */
    static void requireTables(String path, String handout) {
        for (Stage stage : Catalogue.stages()) {
            String marker = "<!-- generated: stage " + stage.number() + " -->";
            if (!handout.contains(marker)) {
                throw new BadInput(
                        path + " has no table for stage " + stage.number() + "; in its chapter, put the lines " + marker
                                + " and <!-- end --> in place of its rules and its table of points");
            }
        }
    }

    static String withoutMarkers(String page) {
        return MARKER.matcher(page).replaceAll("").replaceAll("\n{3,}", "\n\n");
    }

    private String part(String name, String path, int line) {
        for (Stage stage : Catalogue.stages()) {
            if (name.equals("stage " + stage.number())) {
                return table(stage);
            }
        }
        return switch (name) {
            case "course" -> heading() + deadlines() + lateness(course.late());
            case "points" -> points();
            case "hints" -> hints();
            default ->
                throw new BadInput(
                        path,
                        line,
                        "there is no generated part \"" + name + "\"; try course, points, hints or stage 1");
        };
    }

    private String table(Stage stage) {
        RuleLines rules = new RuleLines(rubric, stage);
        if (rubric.exercises(stage).isEmpty()) {
            return "There is nothing to write in this stage.\n";
        }
        StringBuilder text = new StringBuilder("Rules for every exercise: ")
                .append(rules.common().isEmpty() ? "none" : String.join(", ", rules.common()))
                .append(". The stage is worth " + worth(stage) + ".\n\n")
                .append("| Exercise | Points | Further rules |\n|---|---|---|\n");
        for (Exercise exercise : rubric.exercises(stage)) {
            String further = rules.further(exercise, method -> "`" + method + "`");
            text.append("| `" + exercise.name() + "` | "
                            + Points.format(rubric.of(exercise).points()) + " | ")
                    .append(further.isEmpty() ? "|\n" : further + " |\n");
        }
        if (rubric.sets(stage.examples())) {
            text.append("| your examples: their share of the mistakes that `./satlab examples` counts | ")
                    .append(Points.format(rubric.examplePoints(stage.number())) + " | |\n");
        }
        return text.toString();
    }

    private String points() {
        List<Stage> stages = Catalogue.stages().stream()
                .filter(stage -> !stage.elective() && !rubric.exercises(stage).isEmpty())
                .toList();
        if (stages.isEmpty()) {
            return "";
        }
        String all = Points.format(stages.stream().mapToDouble(this::total).sum());
        String each = stages.stream().map(this::worth).distinct().count() == 1
                ? "Each stage is worth " + worth(stages.get(0))
                : stages.stream()
                        .map(stage -> "stage " + stage.number() + " is worth " + worth(stage))
                        .collect(Collectors.joining(", "))
                        .replaceFirst("s", "S");
        return each + ", which makes " + all + " in all.\n";
    }

    private String worth(Stage stage) {
        return total(stage) == 0
                ? "no points"
                : Points.format(total(stage)) + (total(stage) == 1 ? " point" : " points");
    }

    private double total(Stage stage) {
        return Points.round(rubric.examplePoints(stage.number())
                + stage.exercises().stream()
                        .mapToDouble(exercise -> rubric.of(exercise).points())
                        .sum());
    }

    private String hints() {
        int most = course.hints().orElse(Integer.MAX_VALUE);
        if (most == 0) {
            return "This course gives no hints.\n";
        }
        return most == 1
                ? "`./satlab hint NAME` gives a nudge for an exercise. It costs no points.\n"
                : "`./satlab hint NAME` gives a nudge for an exercise, and `./satlab hint NAME 2`"
                        + " says more. An exercise has"
                        + " up to\n" + (most == 2 ? "two" : "three") + " hints, and they cost no points.\n";
    }

    private String heading() {
        List<String> lines = new ArrayList<>();
        course.name().ifPresent(name -> lines.add("**" + text(name) + "**"));
        course.contact().ifPresent(contact -> lines.add("Questions go to " + text(contact)));
        return lines.stream().map(line -> line + "\n\n").collect(Collectors.joining());
    }

    private String deadlines() {
        StringBuilder rows = new StringBuilder();
        for (CourseFile.Deadline deadline : course.deadlines()) {
            List<String> work = new ArrayList<>();
            deadline.stages().forEach(stage -> work.add("stage " + stage));
            deadline.exercises().stream()
                    .filter(name -> rubric.sets(Catalogue.exercise(name)))
                    .forEach(name -> work.add("`" + name + "`"));
            deadline.manual()
                    .forEach((item, points) -> work.add(text(item) + " (" + Points.format(points) + " more points)"));
            String own = deadline.late().equals(course.late())
                    ? ""
                    : ". " + lateness(deadline.late()).strip();
            rows.append("| " + text(deadline.name()) + (deadline.bonus() ? " (bonus)" : "") + " | ")
                    .append(String.join(", ", work) + " | ")
                    .append(deadline.due().map(due -> DUE.format(due) + own).orElse("") + " |\n");
        }
        return rows.isEmpty() ? "" : "| Deadline | Hand in | Due |\n|---|---|---|\n" + rows + "\n";
    }

    private String lateness(LatePolicy late) {
        if (late.penalty() == 0) {
            return late.equals(course.late()) ? "" : "Being late costs nothing.";
        }
        int free = late.freeDays();
        return "Each late day that has begun costs " + Points.format(late.penalty()) + "% of the maximum"
                + (late.cap() < 100 ? ", up to " + Points.format(late.cap()) + "%." : ".")
                + (free == 0
                        ? ""
                        : " You have " + free + (free == 1 ? " free day" : " free days") + " for the whole term.")
                + "\n\n";
    }

    /** Keeps an instructor's text from being read as Markdown or HTML, and leaves an address as it is typed. */
    private static String text(String plain) {
        return plain.replaceAll("\\s+", " ").replaceAll("[\\\\`*\\[\\]<>|~]|(?<!\\w)_|_(?!\\w)|&(?=#?\\w+;)", "\\\\$0");
    }
}
