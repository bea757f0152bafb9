package satlab.grader.skeleton;

import java.util.ArrayList;
import java.util.List;
import satlab.formats.BadInput;

/** Looks for solutions in what is about to be handed out. Layout and comment marks make no difference. */
final class Leaks {
    // Less than this, such as Math.abs(literal), is as likely to be coincidence.
    private static final int SHORTEST_TELLING_TEXT = 28;
    private static final int SHORTEST_TELLING_LINE = 12;
    private static final double TELLING_SHARE = 0.6;

    private final List<Sought> sought;

    /** A secret without its layout: the lines that tell, and all of it. */
    private record Sought(String name, List<String> lines, String whole) {}

    Leaks(List<Secret> secrets) {
        sought = secrets.stream()
                .map(secret -> new Sought(secret.name(), telling(secret.body()), squeeze(secret.declaration())))
                .toList();
    }

    /** Fails, naming the place, if the file holds a secret's whole declaration or most of its lines. */
    void check(String path, String text) {
        String squeezed = squeeze(text);
        for (Sought secret : sought) {
            List<String> lines = secret.lines();
            List<String> found = new ArrayList<>(lines);
            found.removeIf(line -> !squeezed.contains(line));
            boolean most = length(found) >= Math.max(SHORTEST_TELLING_TEXT, TELLING_SHARE * length(lines));
            String whole = secret.whole();
            if (most || (secret.name().contains(".") && squeezed.contains(whole))) {
                int offset = squeezed.indexOf(most ? found.get(0) : whole);
                throw new BadInput(path, lineOf(text, offset), "this would give away " + secret.name());
            }
        }
    }

    private static List<String> telling(String body) {
        // Declarations of fields say what is kept, not how; any class of the same purpose has the like.
        return body.lines()
                .filter(line -> !line.strip().startsWith("//") && !line.strip().startsWith("private "))
                .map(line -> squeeze(line.replaceFirst("^\\s*return ", "")).replaceFirst(";$", ""))
                .filter(line -> line.length() >= SHORTEST_TELLING_LINE)
                .distinct()
                .toList();
    }

    private static int length(List<String> lines) {
        return lines.stream().mapToInt(String::length).sum();
    }

    private static String squeeze(String text) {
        return text.replaceAll("[\\s*/]+", "");
    }

    private static int lineOf(String text, int squeezedOffset) {
        List<String> lines = text.lines().toList();
        int line = 0;
        for (int passed = 0; passed <= squeezedOffset; line++) {
            passed += squeeze(lines.get(line)).length();
        }
        return line;
    }
}
