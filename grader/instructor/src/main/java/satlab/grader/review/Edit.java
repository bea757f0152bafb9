package satlab.grader.review;

import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A change that the page asks for. What it leaves out is empty.
 *
 * @param work the upload that it is about, with the {@code version} that was shown; or else
 * @param group a group of answers to {@code exercise}
 * @param line 0 for a comment on no line
 * @param points what a manual item is set to, or what a comment takes from it, as typed
 * @param reusable the comment to make again, or to change wherever it is used
 * @param rows the keys of the marker's rows that were shown, and are to be changed
 * @param flags those that were shown, and are to be settled
 */
record Edit(
        Kind kind,
        String work,
        String version,
        String exercise,
        String group,
        int file,
        int line,
        String text,
        String note,
        String item,
        String points,
        String reusable,
        List<String> rows,
        List<String> flags) {
    /** The longest comment, well within what a spreadsheet's cell holds. */
    static final int LONGEST_TEXT = 4000;

    enum Kind {
        COMMENT,
        CHANGE,
        REMOVE,
        SET,
        RESOLVE
    }

    Edit {
        work = tidy(work);
        version = tidy(version);
        exercise = tidy(exercise);
        group = tidy(group);
        text = tidy(text);
        note = tidy(note);
        item = tidy(item);
        points = tidy(points);
        reusable = tidy(reusable);
        rows = rows == null ? List.of() : List.copyOf(rows);
        flags = flags == null ? List.of() : List.copyOf(flags);
    }

    void check() {
        if (kind == null) {
            throw Refusal.invalid("The request does not say what to do.");
        }
        if (Stream.of(text, note).anyMatch(words -> words.length() > LONGEST_TEXT)) {
            throw Refusal.invalid("A comment may have " + LONGEST_TEXT + " characters at most.");
        }
        if ((text + note).contains(Blind.MASK)) {
            throw Refusal.invalid("This text has a hidden name in it. Write it without.");
        }
    }

    /** Leaves what a sheet will give back unchanged. */
    private static String tidy(String text) {
        return Normalizer.normalize(Objects.requireNonNullElse(text, ""), Normalizer.Form.NFC)
                .replaceAll("[\\p{Cc}\\p{Cs}&&[^\\n\\t]]", "")
                .strip();
    }
}
