package satlab.grader.skeleton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.JavaText;
import satlab.testing.Shell;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

/** A student who began with the real earlier release gets this one. {@code .ci/run} builds that release. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a shell script")
class UpgradeIT {
    private static final String RELEASED = System.getenv("SATLAB_RELEASED");
    private static final String HELPER = "solver/src/main/java/satlab/solver/Mine.java";

    @TempDir
    static Path root;

    /** Leaves the branch {@code old} at the earlier release, and {@code skeleton} at this one. */
    @BeforeAll
    static void releaseTwice() throws IOException, InterruptedException {
        assumeTrue(RELEASED != null, "SATLAB_RELEASED names no build of the earlier release");
        bash(root, """
                quick="java -XX:TieredStopAtLevel=1"
                mkdir course && cd course && git init -q .
                git -C "$SATLAB_RELEASED" archive HEAD | tar -xf -
                $quick -jar "$SATLAB_RELEASED/grader/target/satlab.jar" skeleton --branch skeleton
                git branch old skeleton
                rm -rf ./*
                tar -C "$ROOT" --exclude=target --exclude=.git -cf - . | tar -xf -
                printf 'p cnf 1 1\\r\\n1 0\\r\\n' | gzip > examples/problems/packed.cnf.gz
                $quick -jar "$JAR" skeleton --branch skeleton
                git init -q --bare ../students.git && git push -q ../students.git old:refs/heads/main
                git clone -q -b main ../students.git ../cloned
                git push -q ../students.git skeleton:main
                git clone -q -b main ../students.git ../new
                cmp examples/problems/packed.cnf.gz ../new/examples/problems/packed.cnf.gz
                """);
    }

    @Test
    void aCloneMergesTheRelease() throws IOException, InterruptedException {
        Path student = root.resolve("cloned");
        Map<String, String> work = work(student);

        bash(student, "git add -A && git commit -qm Work && git pull -q --no-rebase --no-edit ../students.git main");

        assertKept(student, work);
    }

    @Test
    void aCopyWithNoSharedHistoryIsUpdated() throws IOException, InterruptedException {
        bash(root, "mkdir copied && git -C course archive old | tar -xf - -C copied");
        Path student = root.resolve("copied");
        Map<String, String> work = work(student);
        Files.writeString(student.resolve(".gitlab-ci.yml"), "# mine");

        assertThat(bash(student, "../new/satlab update"))
                .contains("Kept your formula/src/main/java/satlab/formula/Formula.java");

        assertKept(student, work);
        assertThat(bash(student, "unzip -p .satlab/backup/before-update-1.zip .gitlab-ci.yml"))
                .isEqualTo("# mine");
        Path playground = Files.writeString(
                student.resolve("formula/src/test/java/satlab/formula/PlaygroundTest.java"), "// mine");
        assertThat(bash(student, "../new/satlab update")).contains("0 files written, 0 removed");
        assertThat(playground).hasContent("// mine");
    }

    /** Solves every exercise where it stands, as a student would, with a helper class besides. */
    private static Map<String, String> work(Path student) throws IOException {
        Map<String, String> work = new HashMap<>(Map.of(HELPER, "package satlab.solver;\n\nclass Mine {}\n"));
        for (StageFile file : Catalogue.files()) {
            if (Files.exists(Path.of(RELEASED, file.path()))) {
                work.put(file.path(), Files.readString(Path.of(RELEASED, file.path())));
            }
        }
        for (Map.Entry<String, String> file : work.entrySet()) {
            Files.writeString(student.resolve(file.getKey()), file.getValue());
        }
        return work;
    }

    private static void assertKept(Path student, Map<String, String> work) throws IOException, InterruptedException {
        // A merge may bring a change to the Javadoc, and to nothing else.
        work.forEach((path, text) -> assertThat(JavaText.essence(Solutions.read(student.resolve(path))))
                .isEqualTo(JavaText.essence(text)));
        assertThat(student.resolve("formula/src/main/java/satlab/warmup/Warmup.java"))
                .exists();
        assertThat(student.resolve("grader/src/main")).doesNotExist();
        assertThat(student.resolve("solver/src/main/java/satlab/cdcl")).doesNotExist();
        assertThat(student.resolve("formula/pom.xml")).doesNotExist();
        assertThat(bash(student, "./satlab grade --stage 1,2,3,4,5,6"))
                .contains("Score: 600 / 600")
                .doesNotContain("given file");
    }

    private static String bash(Path folder, String script) throws IOException, InterruptedException {
        Map<String, String> variables = new HashMap<>(Map.of("ROOT", Solutions.ROOT.toString(), "CI", "true"));
        for (String role : new String[] {"AUTHOR", "COMMITTER"}) {
            variables.put("GIT_" + role + "_NAME", "Student A");
            variables.put("GIT_" + role + "_EMAIL", "a@example.org");
        }
        Run run = Shell.bash(folder, variables, script);
        return run.exits(0);
    }
}
