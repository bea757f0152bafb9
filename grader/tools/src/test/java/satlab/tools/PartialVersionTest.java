package satlab.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.grader.Main;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Rubric;
import satlab.grader.course.StageFile;
import satlab.tools.course.Run;

/** The students' jar has no stage classes, and may know only some stages. */
class PartialVersionTest {
    private static final ClassLoader FIRST_TWO = new Without(Set.of(3, 4, 5, 6), file -> true);

    @ParameterizedTest
    @ValueSource(strings = {"solve", "color", "compare", "generate", "logic", "queens", "plan"})
    void helpWorks(String command) throws Exception {
        assertThat(run(command, "--help")).isEqualTo(Run.of(command, "--help"));
    }

    @Test
    void theEngineNeedsNoExercise() throws Exception {
        assertThat(run("solve", Run.example("pigeons.cnf")).exit()).isEqualTo(20);
        assertThat(run("solve", Run.example("learning.cnf"), "--stats").exit()).isEqualTo(10);
        assertThat(run("color", Run.example("petersen.col"), "--min").out()).startsWith("chromatic number: 3");
        assertThat(run("generate", "3sat")).isEqualTo(Run.of("generate", "3sat"));
    }

    @Test
    void compareShowsWhatItCanBeforeStage3() throws Exception {
        assertThat(run("compare").exits(0)).contains("46,656", "has not been released");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve f --engine=course | 3
            solve f --trace         | 3
            color g --engine=course | 3
            logic valid p           | 4
            solve f --engine=dpll   | 5
            queens 4                | 6
            plan --from A --to A    | 6
            """)
    void aToolOfALaterStageSaysSo(String command, int stage) throws Exception {
        Run run = run((Object[]) command.split(" "));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("stage " + stage + ", which has not been released");
    }

    @Test
    void theRubricKeepsTheTermsOfTheStagesThatAreThere() throws Exception {
        Object rubric = new Without(Set.of(4, 5), file -> file.stage() == 4 || file.stage() == 5)
                .loadClass(Rubric.class.getName())
                .getMethod("standard")
                .invoke(null);
        assertThat(rubric.toString()).contains("satisfy=", "queens=").doesNotContain("toCnf=");
    }

    private static Run run(Object... args) throws Exception {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        Object exit = FIRST_TWO
                .loadClass(Main.class.getName())
                .getMethod("run", String[].class, PrintWriter.class, PrintWriter.class)
                .invoke(null, words, new PrintWriter(out), new PrintWriter(err));
        return new Run((Integer) exit, out.toString(), err.toString());
    }

    /** Loads satlab afresh, less some stages' catalogue files and some stage classes. */
    private static final class Without extends ClassLoader {
        private final Set<Integer> stages;
        private final Predicate<StageFile> classes;

        Without(Set<Integer> stages, Predicate<StageFile> classes) {
            super(PartialVersionTest.class.getClassLoader());
            this.stages = stages;
            this.classes = classes;
        }

        @Override
        public URL getResource(String name) {
            // The students' jar has a template in place of each stage class.
            String template = name.replaceFirst(".*/templates/", "");
            if (Catalogue.file(template).isPresent()) {
                return super.getResource(template.replace('.', '/') + ".class");
            }
            String outer = name.replaceFirst("(\\$.*)?\\.class$", "").replace('/', '.');
            boolean absent = Catalogue.file(outer).filter(classes).isPresent()
                    || stages.stream().anyMatch(stage -> name.endsWith("/stage" + stage + ".yaml"));
            return absent ? null : super.getResource(name);
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> loaded = name.startsWith("satlab.") ? findLoadedClass(name) : super.loadClass(name, resolve);
            if (loaded != null) {
                return loaded;
            }
            try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
                if (in == null) {
                    throw new ClassNotFoundException(name);
                }
                byte[] code = in.readAllBytes();
                return defineClass(name, code, 0, code.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
