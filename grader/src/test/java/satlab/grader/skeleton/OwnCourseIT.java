package satlab.grader.skeleton;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Report;
import satlab.grader.report.ReportJson;
import satlab.grader.verdict.Status;
import satlab.testing.Marks;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

/** An instructor adds five exercises, each by one method and one line, and goes from there to a marked class. */
@Tag("slow")
class OwnCourseIT {
    /**
     * A new exercise.
     *
     * @param solutions a right one that differs from the model, then wrong ones: on something empty, on a sign, on
     *     large numbers and on a large input
     */
    private record Added(String owner, String header, String example, String model, List<String> solutions) {
        String name() {
            return header.replaceAll("\\(.*", "").replaceAll(".* ", "");
        }

        String method() {
            return "/**\n * Does as its name says.\n *\n * <pre>{@code\n * " + example
                    + "\n * }</pre>\n */\npublic static " + header + " {\n    return " + model + ";\n}\n";
        }
    }

    private static final List<Added> ADDED = List.of(
            new Added(
                    "Formula",
                    "int widthOfWidest(TreeSet<Clause> formula)",
                    "widthOfWidest({{-2, 1}, {3}})  =  2",
                    "formula.foldLeft(0, (most, clause) -> Math.max(most, clause.literals().size()))",
                    List.of(
                            "formula.map(c -> c.literals().size()).add(0).last()",
                            "formula.map(c -> c.literals().size()).last()",
                            "formula.map(c -> c.literals().map(Math::abs).size()).add(0).last()",
                            "formula.map(c -> c.literals().count(n -> Math.abs(n) < 1000000)).add(0).last()",
                            "formula.take(100).map(c -> c.literals().size()).add(0).last()")),
            new Added(
                    "Formula",
                    "TreeSet<Clause> clausesThatHold(int literal, TreeSet<Clause> formula)",
                    "clausesThatHold(1, {{-1}, {1, 2}})  =  {{1, 2}}",
                    "formula.filter(clause -> clause.contains(literal))",
                    List.of(
                            "formula.removeAll(formula.filter(c -> c.without(literal).equals(c)))",
                            "formula.filter(c -> c.isEmpty() || c.contains(literal))",
                            "formula.filter(c -> c.contains(Math.abs(literal)))",
                            "formula.filter(c -> c.literals().exists(n -> n == (Integer) literal))",
                            "formula.take(1000).filter(c -> c.contains(literal))")),
            new Added(
                    "Formula",
                    "boolean makesAllFalse(TreeSet<Integer> interpretation, Clause clause)",
                    "makesAllFalse({-1, 2}, {-2, 1})  =  true",
                    "clause.literals().forAll(literal -> interpretation.contains(-literal))",
                    List.of(
                            "interpretation.containsAll(clause.literals().map(n -> -n))",
                            "!clause.isEmpty() && interpretation.containsAll(clause.literals().map(n -> -n))",
                            "interpretation.containsAll(clause.literals().map(n -> -Math.abs(n)))",
                            "interpretation.map(n -> n % 65536).containsAll(clause.literals().map(n -> -n % 65536))",
                            "interpretation.containsAll(clause.literals().take(64).map(n -> -n))")),
            new Added(
                    "ExtendedFormula",
                    "TreeSet<Integer> literalsLostSoFar(TreeMap<Clause, Clause> extended)",
                    "literalsLostSoFar({{2} <- {-1, 2}, {3, 4}})  =  {-1}",
                    "extended.foldLeft(TreeSet.<Integer>empty(),"
                            + " (lost, entry) -> lost.addAll(entry._2.literals().removeAll(entry._1.literals())))",
                    List.of(
                            "TreeSet.ofAll(extended.flatMap(e -> e._2.literals()" + ".filter(n -> !e._1.contains(n))))",
                            "TreeSet.ofAll(extended.flatMap(e -> e._2.literals()"
                                    + ".filter(n -> !e._1.isEmpty() && !e._1.contains(n))))",
                            "TreeSet.ofAll(extended.flatMap(e -> e._2.literals()"
                                    + ".filter(n -> n < 0 && !e._1.contains(n))))",
                            "TreeSet.ofAll(extended.flatMap(e -> e._2.literals()"
                                    + ".filter(n -> !e._1.contains((short) (int) n))))",
                            "TreeSet.ofAll(extended.take(200).flatMap(e -> e._2.literals()"
                                    + ".filter(n -> !e._1.contains(n))))")),
            new Added(
                    "ExtendedFormula",
                    "Option<Integer> oldestAssumption(List<Step> history)",
                    "oldestAssumption([Decide(-2): {{3} <- {2, 3}}, Nop: {{-2, 1}, {2, 3}}])  =  Some(-2)",
                    "history.flatMap(step -> step.action().assumed()).lastOption()",
                    List.of(
                            "history.reverse().tail().headOption().flatMap(s -> s.action().assumed())",
                            "history.reverse().get(1).action().assumed()",
                            "history.flatMap(s -> s.action().assumed()).lastOption().map(Math::abs)",
                            "history.flatMap(s -> s.action().assumed()).filter(n -> n < 99999).lastOption()",
                            "history.take(25).flatMap(s -> s.action().assumed()).lastOption()")));

    private static final String NAMES = ADDED.stream().map(Added::name).collect(Collectors.joining(","));
    private static final int SOLUTIONS = 5;

    @TempDir
    static Path folder;

    private static OwnCourse course;
    private static Path release;

    @BeforeAll
    static void addAndRelease() throws IOException, InterruptedException {
        course = new OwnCourse(folder);
        for (Added added : ADDED) {
            course.add(added.owner(), added.method(), added.name() + ": {points: 5, rules: [no-iteration]}");
        }
        course.edit("rubric.yaml", text -> text.replaceAll("(?m)^  [03-6]:$", "$0\n    skip: true"));
        course.edit("course.yaml", text -> text + "name: A course of one's own\nhints: 0\n");
        course.build();
        release = folder.resolve("release");
        assertThat(course.satlab("skeleton", "--out", release).err()).isEmpty();
    }

    @Test
    void eachHasItsStubItsRowAndItsTest() throws IOException {
        assertThat(release.resolve("stages.md"))
                .content()
                .contains("A course of one's own", "| `widthOfWidest` | 5 | no-iteration |", "worth 115 points")
                .doesNotContain("## Stage 3", "## Stage 0");
        assertThat(release.resolve("grader/src/test/java/satlab/suites/stage1/FormulaTest.java"))
                .content()
                .contains("Formula.widthOfWidest(formula(clause(-2, 1), clause(3)))");
        for (Added added : ADDED) {
            assertThat(release.resolve(Solutions.fileOf(added.owner()).path()))
                    .content()
                    .contains("throw new Todo(\"" + added.name() + "\");");
        }
    }

    @Test
    void bothGradersCatchEveryWrongSolution() throws IOException, InterruptedException {
        for (int solution = 0; solution < SOLUTIONS; solution++) {
            Path upload = solve(solution);
            Run run = OwnCourse.asStudent(release, "grade " + upload + " --format json --exercise " + NAMES);
            assertMarked(ReportJson.read(Files.writeString(folder.resolve("report.json"), run.out())), solution);
        }
        Run marked = course.satlab("grade-class", folder.resolve("class"), "--out", "marks", "--exercise", NAMES);
        assertThat(marked.exit()).as(marked.err()).isZero();
        for (int solution = 0; solution < SOLUTIONS; solution++) {
            Report report =
                    ReportJson.read(course.root().resolve("marks/students/student" + solution + "/report.json"));
            assertThat(report.hidden()).isTrue();
            assertMarked(report, solution);
        }
    }

    @Test
    void aStudentsExamplesAreJudgedWithoutTheModel() throws IOException, InterruptedException {
        Files.writeString(release.resolve("my-examples.txt"), """
                widthOfWidest({{-70, 5, 12}, {40}})      =  3
                clausesThatHold(-9, {{-9, 30}, {9}})     =  {{-9, 30}}
                clausesThatHold(-9, {{-9, 30}, {9}})     =  {{9}}
                widthOfWidest({{1, 2, 3}, {4, 5, 6}, {-7, -6, -5, 1}})  =  4
                """);

        assertThat(OwnCourse.asStudent(release, "examples").out())
                .containsOnlyOnce("not judged")
                .contains("{{-9, 30}}");
        assertThat(OwnCourse.asStudent(release, "examples --format json").out().replaceAll("\\s", ""))
                .contains("\"name\":\"widthOfWidest\",\"right\":1,\"wrong\":[]")
                .contains("\"name\":\"clausesThatHold\",\"right\":1,\"wrong\":[{\"line\":3");
        assertThat(OwnCourse.asStudent(release, "hint eliminate").out()).contains("no hints");
    }

    @Test
    void checkNamesEachFaultAndMendsWhatIsGenerated(@TempDir Path other) throws IOException, InterruptedException {
        OwnCourse faulty = new OwnCourse(other);
        String loop = "int n = 0;\n for (int literal : clause.literals()) n++;\n return n;";
        String untrue = "sizeByLoop({1})  =  2";
        Added sized = new Added("Formula", "int sizeByLoop(Clause clause)", untrue, "0", List.of());
        faulty.add(
                "Formula", sized.method().replace("return 0;", loop), "sizeByLoop: {points: 1, rules: [no-iteration]}");
        Added constant =
                new Added("Formula", "int alwaysNought(Clause clause)", "alwaysNought({})  =  0", "0", List.of());
        faulty.add("Formula", constant.method(), "alwaysNought: {points: 1}");
        Added named =
                new Added("Formula", "int lengthOfName(String name)", "lengthOfName(\"a\")  =  1", "1", List.of());
        faulty.add("Formula", named.method(), "lengthOfName: {points: 1}");
        faulty.edit("rubric.yaml", text -> text.replaceAll("(?m)^  [02-6]:$", "$0\n    skip: true"));
        faulty.edit("stages.md", text -> text + "\n```text\nisUnitClause({})  =  true\n```\n");
        faulty.build();

        Run found = faulty.satlab("check", "--fix");

        String source = Files.readString(
                faulty.root().resolve(Solutions.fileOf("Formula").path()));
        assertThat(found.exit()).isEqualTo(1);
        assertThat(found.out())
                .contains("Formula.java:" + Marks.lineOf(source, untrue) + ": this example is not true")
                .contains(
                        "sizeByLoop breaks its rule no-iteration", "\"return 0;\" passes", "String name", "moreCases()")
                .containsPattern("stages.md:\\d+: this example is not true")
                .contains("Rewrote stages.md", "model-steps.properties");
        assertThat(faulty.root().resolve("stages.md")).content().contains("| `sizeByLoop` | 1 | no-iteration |");
    }

    private static Path solve(int solution) throws IOException {
        Path upload = Files.createDirectories(folder.resolve("class/student" + solution));
        for (String owner : List.of("Formula", "ExtendedFormula")) {
            String source =
                    Files.readString(release.resolve(Solutions.fileOf(owner).path()));
            for (Added added :
                    ADDED.stream().filter(one -> one.owner().equals(owner)).toList()) {
                source = OwnCourse.answering(
                        source, added.name(), added.solutions().get(solution));
            }
            Files.writeString(upload.resolve(owner + ".java"), source);
        }
        return upload;
    }

    private static void assertMarked(Report report, int solution) {
        assertThat(report.exercises()).hasSameSizeAs(ADDED);
        for (ExerciseResult result : report.exercises()) {
            String what = "solution " + solution + " of " + result.name() + ": " + result.message();
            assertThat(result.modelSteps()).as(what).isPositive();
            if (solution == 0) {
                assertThat(result.status()).as(what).isEqualTo(Status.PASSED);
            } else {
                assertThat(result.status()).as(what).isIn(Status.FAILED, Status.ERROR);
                assertThat(result.score()).as(what).isLessThan(5);
                // The last solution is right on every small input.
                assertThat(result.failure().orElseThrow().size())
                        .as(what)
                        .isLessThan(solution < SOLUTIONS - 1 ? 12 : 9999);
            }
        }
    }
}
