package satlab.grader.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;
import satlab.grader.course.Catalogue;
import satlab.grader.verdict.Note;
import satlab.testing.Marks;
import satlab.testing.Solutions;

class LeftoversTest {
    /** Without comments, so that no Javadoc ends an open comment by luck. */
    private static final String FORMULA =
            endingAsShipped(Solutions.model().text("Formula").replaceAll("(?s) */\\*\\*.*?\\*/\n", ""));

    @TempDir
    static Path temp;

    private static Compilation clean;

    @BeforeAll
    static void compileTheCleanFile() throws IOException {
        clean = compile(FORMULA);
    }

    @Test
    void cleanCodeHasNoNote() {
        assertThat(clean.notes()).isEmpty();
        assertThat(clean.members()).hasSize(Catalogue.stage(1).exercises().size() + 1);
    }

    @TestFactory
    Stream<DynamicTest> eachCaseCostsWhatItNamesAndSaysWhy() throws IOException {
        try (InputStream in = LeftoversTest.class.getResourceAsStream("leftovers.yaml")) {
            List<Map<String, String>> cases = new Yaml().load(in);
            return cases.stream().map(terms -> DynamicTest.dynamicTest(terms.get("name"), () -> check(terms)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"%6d\t%s", "%d: %s", "%d.  %s", "%3d | %s", "%d%s", "> %2$s", "+%2$s"})
    void aMarginCostsNothing(String format) throws IOException {
        AtomicInteger number = new AtomicInteger();
        Compilation result = compile(Solutions.model()
                .text("Formula")
                .lines()
                .map(line -> format.formatted(number.incrementAndGet(), line))
                .collect(Collectors.joining("\n")));

        assertThat(result.lost(clean)).isEmpty();
        assertThat(result.notes()).singleElement().asString().startsWith("Formula.java:1: ");
    }

    @Test
    void aClassPastedTwiceLosesOnlyTheMethodsThatDiffer() throws IOException {
        Compilation result = compile(FORMULA + FORMULA.replace("literal > 0", "literal >= 1"));

        assertThat(result.lost(clean)).containsExactly("isPositive");
        assertThat(result.code("isPositive")).contains("two versions");
    }

    @Test
    void aConflictOverTheWholeFileLosesOnlyTheMethodsThatDiffer() throws IOException {
        String theirs = FORMULA.replace("literal > 0", "literal >= 1").replace("    ", "\t");

        Compilation result = compile("<<<<<<< HEAD\n" + FORMULA + "=======\n" + theirs + ">>>>>>> main\n");

        assertThat(result.lost(clean)).containsExactly("isPositive");
    }

    @Test
    void anErrorFromAMemberAddedToAGivenFileSaysSo() throws IOException {
        String clause = Solutions.read(Solutions.ROOT.resolve("formula/src/main/java/satlab/formula/Clause.java"));
        String edited = clause.substring(0, clause.lastIndexOf('}'))
                + "public int size() { return 0; } public boolean contains(int a, int b) { return true; } }";
        String user = FORMULA.replace("clause.literals().size()", "clause.size()")
                .replace(
                        "-> clause.contains(complement(literal)));\n    }\n\n    public static boolean isValidF",
                        "-> clause.contains(1, 2));\n    }\n\n    public static boolean isValidF")
                .replace("Clause::literals", "Clause::literalz");

        Compilation result = Compilation.of(Map.of("Formula.java", user, "Clause.java", edited), temp);

        assertThat(result.code("isUnitClause")).contains("size was added to Clause.java");
        assertThat(result.code("isValidClause")).contains("contains was added to Clause.java");
        assertThat(result.code("formulaLiterals")).contains("literalz").doesNotContain("was added");
        assertThat(result.notes()).anyMatch(Note::review);
    }

    /** Some cases edit the file's last lines, so the methods that an instructor has added there move up. */
    private static String endingAsShipped(String text) {
        String close = "\n    }\n";
        int from = text.indexOf(close, text.indexOf(" isSatisfiable(")) + close.length();
        int to = text.lastIndexOf('}');
        int place = text.indexOf(close, text.indexOf(" clauseVariables(")) + close.length();
        return text.substring(0, place) + text.substring(from, to) + text.substring(place, from) + text.substring(to);
    }

    private static void check(Map<String, String> terms) throws IOException {
        String text = FORMULA;
        for (String step : List.of("", "2")) {
            if (terms.containsKey("old" + step)) {
                assertThat(text).contains(terms.get("old" + step));
                text = text.replace(terms.get("old" + step), terms.get("new" + step));
            }
        }
        text = terms.getOrDefault("above", "") + text + terms.getOrDefault("below", "");

        Compilation result = compile(text);

        String name = terms.get("name");
        List<String> lost = Stream.ofNullable(terms.get("loses"))
                .flatMap(names -> Stream.of(names.split(" ")))
                .toList();
        assertThat(result.lost(clean)).as("%s: %s", name, result.notes()).containsExactlyInAnyOrderElementsOf(lost);
        if (!terms.containsKey("says")) {
            assertThat(result.notes()).as(name).isEmpty();
        } else if (lost.isEmpty()) {
            String place = "Formula.java:" + Marks.lineOf(text, terms.get("at")) + ": ";
            assertThat(result.notes())
                    .as(name)
                    .anyMatch(note ->
                            note.toString().startsWith(place) && note.text().contains(terms.get("says")));
        } else {
            assertThat(result.code(lost.get(0)))
                    .as(name)
                    .contains(terms.get("says"), "\"Formula.java\", " + Marks.lineOf(text, terms.get("at")) + ")");
        }
        assertThat(result.notes().stream().anyMatch(Note::review))
                .as("%s: %s", name, result.notes())
                .isEqualTo(terms.containsKey("review"));
    }

    private static Compilation compile(String text) throws IOException {
        return Compilation.of(Map.of("Formula.java", text), temp);
    }
}
