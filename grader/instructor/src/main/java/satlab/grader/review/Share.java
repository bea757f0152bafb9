package satlab.grader.review;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import satlab.formats.BadInput;

/** Part {@code index} of {@code count}, from 1. An upload's part depends on its id alone, so a latecomer moves none. */
record Share(int index, int count) {
    static final Share ALL = new Share(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,4})/(\\d{1,4})");

    static Share parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        Share share = form.matches()
                ? new Share(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)))
                : new Share(0, 0);
        if (share.index < 1 || share.index > share.count) {
            throw new BadInput("--share must be I/N with I from 1 to N, such as 2/3, not " + text);
        }
        return share;
    }

    boolean holds(Work work) {
        return Long.parseLong(work.key(), 16) % count == index - 1;
    }
}
