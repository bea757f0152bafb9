package satlab.grader.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;
import satlab.testing.Marks;
import satlab.testing.Solutions;

class RepairTest {
    private static final Solutions MODEL = Solutions.model();
    private static final String UNIT_HEADER = "public static boolean isUnitClause(Clause clause) {";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "return \"broken\";",
                "return broken.size() == 1;",
                "int broken = 1\nreturn true;",
                "return (true && (\"broken\" == null);",
                "return \"broken.isEmpty();",
                "boolean broken; return broken;",
                "if (\"broken\".isEmpty()) { return true;",
                "} broken(); return true;",
                "return “broken”;",
                "class Local { int broken() { return true; } } return true;",
                "return broken('\\\\', \"\\u005cn\") # 1;"
            })
    void aBrokenBodyCostsOnlyItsExerciseAndThoseThatCallIt(String body) {
        Solutions broken = MODEL.body("Formula.isValidClause", body);
        Report report = stage1(broken);

        assertThat(Marks.losers(report)).containsExactly("isValidClause", "isValidFormula");
        ExerciseResult result = Marks.exercise(report, "isValidClause");
        assertThat(result.status()).isEqualTo(Status.NOT_COMPILED);
        assertThat(result.score()).isZero();
        Place place = result.failure().orElseThrow().place();
        assertThat(place.file()).isEqualTo("Formula.java");
        int line = Marks.lineOf(broken.text("Formula"), "broken");
        // A missing brace can only be pinned on its method.
        assertThat(place.line()).isBetween(body.startsWith("if") ? line - 1 : line, line);
        assertThat(Marks.exercise(report, "isValidFormula").blockedBy()).containsExactly("isValidClause");
        assertThat(report.next()).contains(place.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "public static boolean isUnit(Clause clause) {",
                "public static boolean isUnitClause(Clause clause, int more) {",
                "public static boolean isUnitClause(Claws clause) {",
                "public boolean isUnitClause(Clause clause) {",
                "public static boolean isUnitClause(Clause clause {",
                "public static isUnitClause(Clause clause) {",
                "public static Object isUnitClause(Clause clause) {",
                "public static boolean isUnitClause(Clause clause)"
            })
    void aBrokenHeaderCostsOnlyItsExercise(String header) {
        Report report = stage1(MODEL.replace("Formula", UNIT_HEADER, header));

        assertThat(Marks.losers(report)).containsExactly("isUnitClause");
        ExerciseResult result = Marks.exercise(report, "isUnitClause");
        assertThat(result.status()).isEqualTo(Status.NOT_COMPILED);
        assertThat(result.failure().orElseThrow().place())
                .isEqualTo(new Place("Formula.java", Marks.lineOf(MODEL.text("Formula"), UNIT_HEADER)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "public static Boolean isUnitClause(Clause clause) {",
                "static boolean isUnitClause(final Clause clause) {",
                "@SuppressWarnings({\"all\"}) public static boolean isUnitClause(Clause clause) {"
            })
    void aHeaderThatMeansTheSameCostsNothing(String header) {
        assertThat(Marks.losers(stage1(MODEL.replace("Formula", UNIT_HEADER, header))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import no.such.Thing;",
                "import java.util.Map",
                "private static int unused() { return; }",
                "private static final int UNUSED = \"\";",
                "private static final int UNUSED = 1",
                "static { nothing(); }",
                "record Pair(int a) { int twice() { return b; } }"
            })
    void anErrorThatNoExerciseReachesIsOnlyNoted(String member) {
        Report report = stage1(MODEL.add("Formula", member));

        assertThat(Marks.losers(report)).isEmpty();
        assertThat(report.notes()).anyMatch(note -> note.text().contains("does not compile") && note.review());
    }

    @Test
    void javasStreamInPlaceOfVavrsIsNamed() {
        Solutions wrong = MODEL.replace("Formula", "io.vavr.collection.Stream", "java.util.stream.Stream");

        assertThat(Marks.exercise(stage1(wrong), "interpretations").message())
                .contains("import io.vavr.collection.Stream");
    }

    @Test
    void anUnfinishedMergeIsNamed() {
        String merge = "return true;\n=======\nreturn false;\n>>>>>>> main";
        Solutions solution =
                MODEL.body("Formula.isUnitClause", "MARK\n" + merge).replace("Formula", "        MARK", "<<<<<<< HEAD");

        assertThat(Marks.exercise(stage1(solution), "isUnitClause").message()).contains("merge conflict");
    }

    @Test
    void aUserOfABrokenFieldIsToldAboutTheField() {
        Solutions broken = MODEL.add("Formula", "private static final int ONE = \"1\";")
                .body("Formula.isUnitClause", "return clause.literals().size() == ONE;");

        ExerciseResult result = Marks.exercise(stage1(broken), "isUnitClause");

        assertThat(result.failure().orElseThrow().place().line())
                .isEqualTo(Marks.lineOf(broken.text("Formula"), "int ONE"));
    }

    @Test
    void unbalancedBracesInStage3LeaveTheOtherStagesAndMethodsAlone() {
        Solutions broken = MODEL.replace("Solver.satisfy", "while (true) {", "while (true) { {");

        Report report = Marks.of(broken.submission("sample"), Plan.ofStages(1, 1, 2, 3));

        assertThat(Marks.losers(report)).containsExactly("satisfy", "stress");
    }

    @Test
    void aRenamedOverrideLeavesItsSiblingAlone() {
        Report report =
                Marks.of(MODEL.replace("ThreeColoring", "> encode(Graph", "> encoded(Graph"), "encode", "decode");

        assertThat(Marks.losers(report)).containsExactly("encode");
    }

    @Test
    void aFileThatWasNotHandedInIsLeftToDo() {
        List<SourceFile> files = new ArrayList<>(MODEL.submission("").files());
        files.removeIf(file -> !file.fileName().equals("Formula.java"));

        Report report = Marks.of(new Submission("sample", files, List.of()), Plan.ofStages(1, 1, 2, 3));

        assertThat(report.score()).isEqualTo(100);
        assertThat(report.max()).isEqualTo(300);
        assertThat(Marks.exercise(report, "learn").status()).isEqualTo(Status.TODO);
        assertThat(Marks.exercise(report, "learn").violations()).isEmpty();
    }

    @Test
    void aFileThatOverflowsTheCompilerCostsOnlyItsOwnExercises() {
        String nested = "return " + "(".repeat(900_000) + "second;";

        Report report = Marks.of(MODEL.body("Solver.resolve", nested), "complement", "resolve", "decode");

        assertThat(Marks.losers(report)).containsExactly("resolve");
        assertThat(Marks.exercise(report, "resolve").status()).isEqualTo(Status.NOT_COMPILED);
    }

    private static Report stage1(Solutions solution) {
        return Marks.of(solution.submission("sample"), Plan.ofStages(1, 1));
    }
}
