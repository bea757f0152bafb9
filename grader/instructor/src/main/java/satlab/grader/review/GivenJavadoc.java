package satlab.grader.review;

import java.util.BitSet;
import java.util.List;
import satlab.grader.source.JavaText;

/** Tells the Javadoc that students were given from what they wrote, also after an IDE has wrapped it anew. */
final class GivenJavadoc {
    private GivenJavadoc() {}

    /** Numbers the lines that hold only given Javadoc. A line that the student added to it is not one. */
    static BitSet lines(String source, String given) {
        String known = words(given);
        List<String> lines = List.of(source.split("\n", -1));
        List<String> code = List.of(JavaText.code(source).split("\n", -1));
        BitSet hidden = new BitSet();
        for (int first = 0; first < lines.size(); first++) {
            if (!lines.get(first).stripLeading().startsWith("/**")) {
                continue;
            }
            BitSet block = new BitSet();
            int theirs = 0;
            int own = 0;
            int at = first;
            for (boolean open = true; open && at < lines.size() && code.get(at).isBlank(); at++) {
                String words = words(lines.get(at));
                block.set(at + 1, known.contains(words));
                theirs += block.get(at + 1) ? words.length() : 0;
                own += block.get(at + 1) ? 0 : words.length();
                open = !lines.get(at).contains("*/");
            }
            // A student's own Javadoc may share a short line, such as <pre>, with the course's.
            if (theirs * 2 > own) {
                hidden.or(block);
            }
            first = Math.max(first, at - 1);
        }
        return hidden;
    }

    private static String words(String text) {
        StringBuilder words = new StringBuilder();
        text.replace("<p>", "")
                .replace("</p>", "")
                .chars()
                .filter(c -> c != '*' && c != '/' && !Character.isWhitespace(c))
                .forEach(words::appendCodePoint);
        return words.toString();
    }
}
