package satlab.grader.skeleton;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import satlab.formats.BadInput;
import satlab.grader.course.CourseFile;
import satlab.grader.course.Rubric;
import satlab.grader.course.StageFile;
import satlab.testing.Marks;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

class ExportTest {
    private static final Solutions MODEL = Solutions.model();
    private static final StageFile STAGE_2 = Solutions.fileOf("ExtendedFormula");
    private static final Teaching STANDARD = new Teaching(Solutions.ROOT, Rubric.standard(), CourseFile.NONE);
    private static final Scope EVERYTHING = Scope.everything(Rubric.standard());

    @Test
    void aStubKeepsItsContractAndNothingOfTheSolution() {
        String stub = stub(MODEL.text("ExtendedFormula")).text();

        assertThat(stub)
                .contains(
                        "Rules: no-iteration",
                        "// TODO\n        throw new Todo(\"eliminate\");",
                        "extended.put(clause, clause)",
                        "import satlab.formula.Formula;")
                .doesNotContain("private static", "mapKeys(");
    }

    @Test
    void theWholeCourseIsSmallAndHasOnlyWhatStudentsNeed() throws IOException {
        Map<String, byte[]> files = new Export(STANDARD, Scope.of(EVERYTHING.stages(), 1)).sources();

        assertThat(files)
                .containsKeys("README.md", "stages.md", "satlab", "satlab.cmd", ".gitlab-ci.yml", "docs/engine.md");
        assertThat(files.keySet())
                .noneMatch(
                        path -> path.matches(".*(hidden|solutions/|contract/|examples/(class|submission)|target/).*"));
        assertThat(text(files, Solutions.fileOf("Formula").path()))
                .contains("Math.abs", "Rules: no-iteration")
                .doesNotContain("// TODO");
        assertThat(text(files, STAGE_2.path())).contains("// TODO");
        assertThat(text(files, "pom.xml"))
                .contains("**/stage4/*", "**/stage0/*")
                .doesNotContain("stage3");
        List<String> java =
                files.keySet().stream().filter(path -> path.endsWith(".java")).toList();
        assertThat(java).hasSizeLessThanOrEqualTo(90);
        assertThat(java.stream().flatMap(path -> text(files, path).lines()).count())
                .isLessThan(6000);
        // No link was dropped, so each leads somewhere.
        assertThat(links(text(files, "stages.md"))).isEqualTo(links(STANDARD.read("stages.md")));
        assertThat(links(text(files, "README.md"))).isEqualTo(links(STANDARD.read("students/README.md")));
    }

    @Test
    void aReleaseOfSomeStagesHasNothingOfTheOthers() throws IOException {
        Map<String, byte[]> files = new Export(STANDARD, Scope.of(List.of(1), 0)).sources();

        assertThat(files.keySet())
                .filteredOn(path -> path.endsWith(".java"))
                .map(path -> path.replaceAll(".*/|\\.java", ""))
                .containsExactlyInAnyOrder(
                        "Clause",
                        "Formula",
                        "Todo",
                        "PlaygroundTest",
                        "FormulaTest",
                        "Stage1Suite",
                        "Tile",
                        "Warmup",
                        "WarmupTest",
                        "Stage0Suite");
        assertThat(text(files, "stages.md"))
                .contains("## Stage 1", "(#stage-1", "## The Vavr")
                .doesNotContain("## Stage 2", "(#stage-2", "## Electives", "](docs/");
    }

    @Test
    void aStageComesWithThoseThatItBuildsOn() {
        assertThatThrownBy(() -> Scope.of(List.of(3), 0)).hasMessageEndingWith("--stage 1,2,3");
        assertThatThrownBy(() -> Scope.of(List.of(1, 2, 3, 5), 0)).hasMessageEndingWith("--stage 1,2,3,4,5");
        assertThatThrownBy(() -> Scope.of(List.of(1), 2)).hasMessageContaining("stage 2 is to be solved");
    }

    @Test
    void theStudentsPomHasTheVersionsThatAreTestedHere() {
        String ours = Solutions.read(Solutions.ROOT.resolve("pom.xml")).replaceAll("\\s", "");
        String theirs =
                Solutions.read(Solutions.ROOT.resolve("students/pom.xml")).replaceAll("\\s", "");

        assertThat(Pattern.compile("(vavr|junit-[a-z-]+|assertj-core|maven-[a-z]+-plugin)</artifactId><version>[^<]+<")
                        .matcher(theirs)
                        .results()
                        .map(found -> found.group().replaceFirst("junit-[a-z-]+", "junit-bom")))
                .hasSizeGreaterThan(5)
                .allSatisfy(version -> assertThat(ours).contains(version));
    }

    @Test
    void aCompiledSolutionUnderOtherNamesIsALeak() {
        byte[] model = CourseSources.resource(CourseSources.classPath(STAGE_2.className()));
        ClassWriter renamed = new ClassWriter(0);
        Remapper other =
                new SimpleRemapper(Opcodes.ASM9, STAGE_2.className().replace('.', '/'), "satlab/suites/Oracle");
        new ClassReader(model).accept(new ClassRemapper(renamed, other), 0);
        Map<String, byte[]> jar = Map.of("satlab/suites/Oracle.class", renamed.toByteArray());

        assertThatThrownBy(() -> CompiledLeaks.check(jar, EVERYTHING, List.of()))
                .hasMessageContainingAll("Oracle.class", "would give away ExtendedFormula.");
        assertThatThrownBy(
                        () -> CompiledLeaks.check(Map.of("satlab/solver/Solver$1.class", model), EVERYTHING, List.of()))
                .hasMessageContaining("must not get");
        assertThatCode(() -> CompiledLeaks.check(jar, Scope.of(List.of(1, 2), 2), List.of()))
                .doesNotThrowAnyException();
    }

    @Test
    void aMistakeThatIsTheModelWithOneSlipIsALeak() {
        ClassNode slip = new ClassNode();
        new ClassReader(CourseSources.resource(CourseSources.classPath(STAGE_2.className()))).accept(slip, 0);
        slip.methods.removeIf(method -> !method.name.contains("eliminate"));
        slip.methods.forEach(method -> method.instructions.insert(new InsnNode(Opcodes.NOP)));
        ClassWriter writer = new ClassWriter(0);
        slip.accept(writer);
        Map<String, byte[]> jar = Map.of("satlab/suites/exercises/stage2/Eliminate.class", writer.toByteArray());

        assertThatThrownBy(() -> CompiledLeaks.check(jar, EVERYTHING, List.of()))
                .hasMessageContaining("near copy of eliminate");
    }

    @Test
    void aSolutionInAnyLayoutIsALeak() {
        List<Secret> secrets = stub(MODEL.text("ExtendedFormula")).secrets();
        Secret eliminate = secrets.stream()
                .filter(secret -> secret.name().endsWith(".eliminate"))
                .findFirst()
                .orElseThrow();
        String quoted = "# Notes\n\n" + eliminate.body().substring(1).strip().replaceAll("\\s+", "\n * ");

        assertThatThrownBy(() -> new Leaks(secrets).check("notes.md", quoted))
                .isInstanceOf(BadInput.class)
                .hasMessageMatching("notes.md:[34]: .*ExtendedFormula.eliminate");
    }

    @Test
    void anExerciseWithNoStubIsRefused() {
        String renamed = MODEL.replace(
                        "ExtendedFormula", "public static List<Step> decide(", "static List<Step> decide(")
                .text("ExtendedFormula");

        assertThatThrownBy(() -> stub(renamed)).hasMessageContaining("decide has no stub");
    }

    @Test
    void aPublicHelperIsRefused() {
        String text =
                MODEL.add("ExtendedFormula", "public static void shortcut() {}").text("ExtendedFormula");

        assertThatThrownBy(() -> stub(text))
                .hasMessageStartingWith(STAGE_2.path() + ":" + Marks.lineOf(text, "shortcut"));
    }

    @Test
    void givenCodeThatNeedsARemovedHelperIsRefused() {
        String text = MODEL.body("ExtendedFormula.baseFormula", "smallestLiteral(extended); return null;")
                .text("ExtendedFormula");
        String stub = stub(text).text();

        assertThatThrownBy(() -> Parsed.checkCompiles(Map.of(STAGE_2.path(), stub)))
                .hasMessageContaining("smallestLiteral");
    }

    @Test
    void aFolderInUseIsLeftAlone(@TempDir Path folder) throws IOException {
        Path work = Files.writeString(folder.resolve("README.md"), "mine");

        assertThat(Run.of("skeleton", "--out", folder).exit()).isEqualTo(2);
        assertThat(work).hasContent("mine");
        assertThat(Run.of("skeleton", "--out", folder.resolve("new"), "--solved", 99)
                        .exit())
                .isEqualTo(2);
        assertThat(folder.resolve("new")).doesNotExist();
    }

    private static Stubber.Stubbed stub(String solved) {
        return new Stubber(STAGE_2, solved, Rubric.standard(), Set.of(), false).stub();
    }

    private static List<String> links(String page) {
        return Pattern.compile("]\\([^)]+\\)")
                .matcher(page)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static String text(Map<String, byte[]> files, String path) {
        return new String(files.get(path), UTF_8);
    }
}
