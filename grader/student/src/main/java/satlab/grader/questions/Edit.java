package satlab.grader.questions;

import java.io.Serializable;

/** Text to put in place of the characters of a file from {@code start} up to {@code end}. */
record Edit(String file, int start, int end, String text) implements Serializable {
    static Edit insert(String file, int at, String text) {
        return new Edit(file, at, at, text);
    }
}
