package satlab.grader.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.source.JavaText;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.testing.Solutions;
import satlab.testing.WholeSolution;

/** For a longer run, set {@code -Dsatlab.junk.trials} and {@code -Dsatlab.junk.seed}. */
class JunkTest {
    private static final List<String> JUNK = List.of(
            "```",
            "```java",
            "Student A, group 321",
            "Here's the next method (it uses a fold):",
            "Helper functions (private)",
            "private helpers below",
            "class notes",
            "import the class Formula first",
            "This belongs in package satlab.solver; the class Solver needs it.",
            "For {{1, -2}, {3}} it gives {1, 2, 3}.",
            "## Step 2",
            "- **Note**: see src/*.java",
            "1. First, filter\n2. Then map\n3. Done",
            "TODO",
            "...",
            "// ... rest unchanged ...",
            "// C:\\users\\me",
            "// \u201Cquoted\u201D, and it\u2019s fine",
            "\u00A0",
            "\u200B",
            "\uFEFF",
            "42",
            "<<<<<<< HEAD",
            "||||||| merged common ancestors",
            "=======",
            ">>>>>>> origin/main",
            "<<<<<<< HEAD\n=======\n>>>>>>> main",
            "@NotNull",
            "@author Student A",
            "/*",
            "/** unfinished",
            "*/",
            "\"",
            "\"\"\"",
            "'",
            "{",
            "}",
            "} else {",
            "});",
            "(",
            "if (x) {",
            "return x;",
            "x = 1",
            "void main() {",
            "# a comment in Python",
            "-- a comment in Haskell",
            "<br>",
            "Formula.java:12: error: ';' expected");

    @TempDir
    Path temp;

    @Test
    void junkAtAnyLineCostsAtMostTheMethodThatItLandsInAndItsCallers() throws IOException {
        Random random = new Random(Long.getLong("satlab.junk.seed", 1));
        List<Map<String, String>> solutions = solutions();
        Map<Map<String, String>, Compilation> clean = new HashMap<>();
        List<String> failures = new ArrayList<>();
        for (int trial = 0; trial < Integer.getInteger("satlab.junk.trials", 16); trial++) {
            Map<String, String> files = solutions.get(random.nextInt(solutions.size()));
            if (!clean.containsKey(files)) {
                clean.put(files, Compilation.of(files, temp));
            }
            // One piece in every file, so that a compilation tries several.
            Map<String, String> spoilt = new TreeMap<>();
            Set<String> hit = new HashSet<>();
            List<String> done = new ArrayList<>();
            files.forEach((name, text) -> {
                List<String> lines = new ArrayList<>(text.lines().toList());
                int after = random.nextInt(lines.size() + 1);
                String junk = " ".repeat(4 * random.nextInt(3)) + JUNK.get(random.nextInt(JUNK.size()));
                lines.add(after, junk);
                spoilt.put(name, String.join("\n", lines) + "\n");
                done.add(name + " after " + after + " [" + junk + "]");
                clean.get(files).members().stream()
                        .filter(member -> member.file().equals(name))
                        .filter(member -> member.first() <= after && after < member.last())
                        .forEach(member -> hit.add(member.name()));
            });
            Set<String> lost = Compilation.of(spoilt, temp).lost(clean.get(files));
            lost.removeAll(withCallers(hit, clean.get(files)));
            if (!lost.isEmpty()) {
                failures.add("solution " + solutions.indexOf(files) + " lost " + lost + " by " + done);
            }
        }
        assertThat(failures).isEmpty();
    }

    /** The layout is read only when there is a syntax error, and must then blame nothing but that. */
    @Test
    void rightCodeHasNoFaultOfLayoutEvenWithoutIndentation() {
        for (Map<String, String> files : solutions()) {
            files.forEach((name, text) -> {
                String code = JavaText.code(text);
                assertThat(Layout.faults(code)).as(name).isEmpty();
                assertThat(Layout.faults(code.replaceAll("(?m)^ +", "")))
                        .as(name)
                        .isEmpty();
            });
        }
    }

    private static Set<String> withCallers(Set<String> hit, Compilation clean) {
        Set<String> all = new HashSet<>(hit);
        for (int before = 0; before < all.size(); ) {
            before = all.size();
            Pattern names = Pattern.compile("\\b(?:" + String.join("|", all).replace("<init>", "new") + ")\\b");
            clean.members().stream()
                    .filter(member -> names.matcher(member.code()).find())
                    .forEach(member -> all.add(member.name()));
        }
        return all;
    }

    private static List<Map<String, String>> solutions() {
        return Stream.concat(
                        Stream.of(Solutions.model().submission("model")),
                        WholeSolution.all().stream().map(WholeSolution::submission))
                .map(JunkTest::texts)
                .toList();
    }

    private static Map<String, String> texts(Submission submission) {
        Map<String, String> texts = new TreeMap<>();
        for (SourceFile file : submission.files()) {
            texts.put(file.fileName(), file.text());
        }
        return texts;
    }
}
