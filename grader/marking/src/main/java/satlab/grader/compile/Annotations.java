package satlab.grader.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import satlab.grader.source.JavaText;

/** Annotations change nothing that a submission can observe, so one that does not compile is simply taken out. */
final class Annotations {
    private static final String ABSENT = "an annotation is from a library that the course does not have";
    private static final int LONGEST_ARGUMENTS = 2000;
    private static final Pattern NAME = Pattern.compile("@(?!interface\\b)[\\p{javaJavaIdentifierPart}.]++(\\s*+\\()?");
    private static final Pattern LIBRARY =
            Pattern.compile("\\b(?:lombok|annotations?|jspecify|checkerframework|jcip|jakarta|validation|inject)\\.");

    private record Use(String name, int start, int end) {
        boolean holds(Problem problem) {
            return start <= problem.offset() && problem.offset() < end;
        }
    }

    private Annotations() {}

    /** Returns the end of the annotation at an offset, or that offset if there is none. */
    static int end(String code, int at) {
        if (!code.startsWith("@", at)) {
            return at;
        }
        Matcher name = NAME.matcher(code).region(at, code.length());
        if (!name.lookingAt()) {
            return at;
        }
        int depth = name.group(1) == null ? 0 : 1;
        int end = name.end();
        for (; depth > 0 && end < Math.min(code.length(), at + LONGEST_ARGUMENTS); end++) {
            depth += code.charAt(end) == '(' ? 1 : code.charAt(end) == ')' ? -1 : 0;
        }
        return depth == 0 ? end : name.start(1);
    }

    /** Takes out the annotations that these errors are about, with their imports. Tells whether there were any. */
    static boolean drop(Draft draft, List<Problem> problems) {
        List<Use> uses = uses(draft.code());
        StringBuilder text = new StringBuilder(draft.text());
        Set<String> absent = new HashSet<>();
        for (Problem problem : problems) {
            Optional<Member> imported = draft.memberAt(problem.offset()).filter(draft::isImport);
            if (imported.isPresent()) {
                Member line = imported.get();
                boolean used = uses.stream().anyMatch(use -> use.name().equals(line.name()));
                if (used || LIBRARY.matcher(draft.codeOf(line)).find()) {
                    absent.add(line.name());
                    erase(draft, text, line.start(), line.end(), ABSENT);
                }
            }
            for (Use use : uses) {
                if (use.holds(problem) && problem.isUnknownName()) {
                    absent.add(use.name());
                } else if (use.holds(problem)) {
                    erase(draft, text, use.start(), use.end(), "an annotation is misplaced");
                }
            }
        }
        // Those in bodies too, which the compiler would name only in a later round.
        uses.stream()
                .filter(use -> absent.contains(use.name()))
                .forEach(use -> erase(draft, text, use.start(), use.end(), ABSENT));
        boolean changed = !draft.text().contentEquals(text);
        draft.rewrite(text.toString());
        return changed;
    }

    private static void erase(Draft draft, StringBuilder text, int start, int end, String why) {
        draft.mended(why, start);
        JavaText.blank(text, start, end);
    }

    private static List<Use> uses(String code) {
        List<Use> uses = new ArrayList<>();
        for (int at = code.indexOf('@'); at >= 0; at = code.indexOf('@', at + 1)) {
            int end = end(code, at);
            if (end > at) {
                uses.add(new Use(code.substring(at + 1, end).split("[\\s(]", 2)[0], at, end));
            }
        }
        return uses;
    }
}
