package satlab.suites.mutants;

import java.util.List;
import satlab.grader.source.SourceFile;

/**
 * A change that makes code blind to a part of a large input.
 *
 * @param method the method that it is in
 * @param site the collection, or the head of the loop, as it is written
 * @param edits in the order of the text; {@code #} stands for the limit
 */
record Mutant(SourceFile file, String method, String site, Kind kind, List<Edit> edits) {
    private static final String HELPERS = """
            static int turns$;
            @SuppressWarnings("unchecked")
            static <T extends io.vavr.collection.Traversable<?>> T first$(T all, int n) { return (T) all.take(n); }
            @SuppressWarnings("unchecked")
            static <T extends io.vavr.collection.Traversable<?>> T last$(T all, int n) { return (T) all.takeRight(n); }
            @SuppressWarnings("unchecked")
            static <T extends io.vavr.collection.Traversable<?>> T skip$(T all, int n) {
                if (all instanceof io.vavr.collection.Iterator<?> once) {
                    int[] seen = {0};
                    return (T) once.filter(element -> ++seen[0] != n);
                }
                if (all instanceof io.vavr.collection.Seq<?> row) {
                    return row.drop(n - 1).isEmpty() ? all : (T) row.removeAt(n - 1);
                }
                Object skipped = all.iterator().drop(n - 1).headOption().getOrNull();
                return skipped == null ? all : (T) all.filter(element -> !element.equals(skipped));
            }
            """;

    enum Kind {
        /** Only the first elements of a collection are read. */
        FIRST,
        /** Only the last ones are. */
        LAST,
        /** The element at the limit is left out. */
        SKIP,
        /** A loop or a recursion stops at the limit. */
        BOUND
    }

    /** Text to put in at a place. */
    record Edit(int at, String text) {}

    SourceFile withLimit(int limit) {
        StringBuilder text = new StringBuilder(file.text());
        text.insert(text.lastIndexOf("}"), HELPERS);
        for (int i = edits.size() - 1; i >= 0; i--) {
            text.insert(edits.get(i).at(), edits.get(i).text().replace("#", String.valueOf(limit)));
        }
        return new SourceFile(file.path(), file.className(), text.toString());
    }

    /** Names it, as the list of equivalent mutants does. */
    String place() {
        return file.fileName().replace(".java", ".") + method + " " + site;
    }
}
