package satlab.grader.collect;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An uploaded file that may be Java. Most are never needed, so each is outlined only when it may be. */
final class Candidate {
    private static final List<String> KEYWORDS = List.of("class", "interface", "enum", "record");

    private final String path;
    private final String text;
    private final long order;
    private final long modified;
    private final Set<String> afterKeywords = new HashSet<>();
    private Outline outline;

    Candidate(String path, String text, long order, long modified) {
        this.path = path;
        this.text = text;
        this.order = order;
        this.modified = modified;
        for (String keyword : KEYWORDS) {
            for (int at = text.indexOf(keyword); at >= 0; at = text.indexOf(keyword, at + 1)) {
                int start = at + keyword.length();
                if (start < text.length() && Character.isWhitespace(text.charAt(start))) {
                    start = Outline.skipSpace(text, start);
                    afterKeywords.add(text.substring(start, Outline.skipWord(text, start)));
                }
            }
        }
    }

    /** Returns where it is in the upload, with {@code /} between folders. */
    String path() {
        return path;
    }

    String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    String text() {
        return text;
    }

    long order() {
        return order;
    }

    long modified() {
        return modified;
    }

    boolean mayDeclareAny() {
        return !afterKeywords.isEmpty() && text.indexOf('{') >= 0;
    }

    /** Returns a superset of the types that it declares, found without parsing. */
    Set<String> mayDeclare() {
        return afterKeywords;
    }

    Outline outline() {
        if (outline == null) {
            outline = new Outline(text);
        }
        return outline;
    }
}
