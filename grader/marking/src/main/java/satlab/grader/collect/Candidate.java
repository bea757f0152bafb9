package satlab.grader.collect;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import satlab.grader.source.Mends;

/** An uploaded file that may be Java. Most are never needed, so each is tidied and outlined only when it may be. */
final class Candidate {
    private static final List<String> KEYWORDS = List.of("class", "interface", "enum", "record");

    private final String path;
    private final String raw;
    private final long order;
    private final long modified;
    private final Set<String> afterKeywords = new TreeSet<>();
    private final Mends mends = new Mends();
    private String tidied;
    private Outline outline;

    Candidate(String path, String text, long order, long modified) {
        this.path = path;
        this.raw = text;
        this.order = order;
        this.modified = modified;
        for (String keyword : KEYWORDS) {
            for (int at = text.indexOf(keyword); at >= 0; at = text.indexOf(keyword, at + 1)) {
                int start = at + keyword.length();
                if (Outline.skipSpace(text, start) > start) {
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
        if (tidied == null) {
            tidied = Tidy.of(raw, mends);
        }
        return tidied;
    }

    /** Returns what tidying it took. */
    Mends mends() {
        text();
        return mends;
    }

    boolean isExactly(String other) {
        return raw.equals(other);
    }

    long order() {
        return order;
    }

    long modified() {
        return modified;
    }

    boolean mayDeclareAny() {
        return !afterKeywords.isEmpty() && raw.indexOf('{') >= 0;
    }

    /** Returns a superset of the types that it declares, found without parsing. */
    Set<String> mayDeclare() {
        return afterKeywords;
    }

    Outline outline() {
        if (outline == null) {
            outline = new Outline(text());
        }
        return outline;
    }
}
