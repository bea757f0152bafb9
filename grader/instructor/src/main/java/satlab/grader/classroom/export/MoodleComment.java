package satlab.grader.classroom.export;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import satlab.grader.classroom.sheet.Csv;
import satlab.grader.mark.Points;
import satlab.grader.report.Standing;
import satlab.grader.report.view.Words;

/**
 * A worksheet's feedback comment: our line, and what a teacher wrote around it. Moodle takes this field as HTML, but
 * exports it with its tags stripped and its entities decoded.
 *
 * @param ours empty if the comment has no line of ours
 */
record MoodleComment(String before, String ours, String after) {
    private static final String START = "satlab: ";
    private static final Pattern HEAD = Pattern.compile(START + "(?:\\d+(?:\\.\\d+)? of \\d+(?:\\.\\d+)?|excused"
            + "|not marked: .*?(?=\\. |\\s\\s|\\R|</p>|<br|$))");
    private static final Pattern DETAILS = Pattern.compile(" \\((?:stage \\d|seed -?\\d|\\[)");
    private static final Pattern TAGS = Pattern.compile("(?i)</(?:p|div|li)>|<br ?/?>");
    private static final Pattern BREAK = Pattern.compile("\\S(?:\\h{2,}|\\h*\\R)\\s*\\S");

    /** Reads a cell. Of several lines of ours, which an earlier release could leave, only the first is kept. */
    static MoodleComment of(String cell) {
        Matcher head = HEAD.matcher(cell);
        if (!head.find()) {
            return new MoodleComment(cell, "", "");
        }
        int end = end(cell, head.end());
        String before = cell.substring(0, head.start());
        String ours = cell.substring(head.start(), end);
        StringBuilder after = new StringBuilder();
        while (head.find(end)) {
            String between = cell.substring(end, head.start());
            after.append(between);
            end = end(cell, head.end());
        }
        return new MoodleComment(before, ours, after + cell.substring(end));
    }

    /** Returns where our line ends, which is after its details if any start at {@code from}. */
    private static int end(String cell, int from) {
        if (!DETAILS.matcher(cell).region(from, cell.length()).lookingAt()) {
            return from;
        }
        int depth = 0;
        for (int at = from + 1; at < cell.length(); at++) {
            depth += nesting(cell.charAt(at));
            if (depth == 0) {
                return at + 1;
            }
        }
        return from;
    }

    private static int nesting(int character) {
        return character == '(' ? 1 : character == ')' ? -1 : 0;
    }

    boolean isEmpty() {
        return ours.isEmpty() && !hasTeachers();
    }

    boolean hasTeachers() {
        return !(before + after).isBlank();
    }

    /** Tells whether the teacher's part shows that it had paragraphs, a list or code, which sending it would lose. */
    boolean wasFlattened() {
        return !isHtml()
                && (BREAK.matcher(before).find() || BREAK.matcher(after).find());
    }

    /** Tells whether our line is already the one for this result. */
    boolean says(Result result) {
        return ours.equals(line(result)) || ours.equals(escaped(line(result)));
    }

    /** Returns the HTML to send, in which our line is the one for this result. */
    String with(Result result) {
        String line = escaped(line(result));
        String start = isHtml() ? before : escaped(before);
        String rest = isHtml() ? after : escaped(after);
        // With ours in front, a comment such as "- agreed" is no formula and needs no apostrophe.
        if (Csv.isFormula(start + line)) {
            return line + "\n" + (start + rest).strip();
        }
        return start + (ours.isEmpty() && !start.isEmpty() ? "\n" : "") + line + rest;
    }

    private boolean isHtml() {
        return TAGS.matcher(before + after).find();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static String line(Result result) {
        return START + Words.line(summary(result)).replaceAll("\\s+", " ");
    }

    private static String summary(Result result) {
        String changes = result.changes().isEmpty() ? "" : "[" + balanced(String.join("; ", result.changes())) + "]";
        if (result.standing() == Standing.EXCUSED) {
            return "excused (" + changes + ")";
        }
        if (result.total().isEmpty()) {
            return "not marked: " + result.automatic().cause().orElseThrow().replace(". ", "; ");
        }
        List<String> stages = new ArrayList<>();
        result.automatic()
                .stages()
                .forEach(part -> result.stage(part.stage())
                        .ifPresent(points -> stages.add("stage " + part.stage() + ": " + outOf(points, part.max()))));
        String details = (String.join(", ", stages) + " " + changes).strip();
        return outOf(result.total().getAsDouble(), result.automatic().max())
                + (details.isEmpty() ? "" : " (" + details + ")");
    }

    /** Our line is found again by its brackets, so they must pair up, even if a reason has a smiley in it. */
    private static String balanced(String text) {
        int depth = 0;
        for (int at = 0; at < text.length() && depth >= 0; at++) {
            depth += nesting(text.charAt(at));
        }
        // These look the same, and are not counted.
        return depth == 0 ? text : text.replace('(', '（').replace(')', '）');
    }

    private static String outOf(double score, double max) {
        return Points.format(score) + " of " + Points.format(max);
    }
}
