package satlab.grader.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.grader.Main;

class CatalogueTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1    | hint satisfy              | satisfy is in stage 3, which is not released yet
            1235 | grade --stage 4           | stage 4 is not released yet; this version has stages 1, 2, 3, 5
            1235 | hint trail                | trail (stage 5
            1235 | hint process              | decide (stage 2
            123  | grade --stage 7           | there is no stage 7; the stages are 1 to 3
            """)
    void aVersionWithSomeStagesKnowsWhatIsToCome(String stages, String command, String answer) throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(new File(entry).toURI().toURL());
        }
        StringWriter said = new StringWriter();
        try (var version = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
            @Override
            public URL findResource(String name) {
                return name.matches(".*/stage[^" + stages + "]\\.yaml") ? null : super.findResource(name);
            }
        }) {
            version.loadClass(Main.class.getName())
                    .getMethod("run", String[].class, PrintWriter.class, PrintWriter.class)
                    .invoke(null, command.split(" ", -1), new PrintWriter(said), new PrintWriter(said));
        }
        assertThat(said.toString()).contains(answer);
    }

    @Test
    void anExerciseMayHaveOneHintAndNoJudgesKey() {
        Exercise exercise = read("{methods: [], calls: [a, b], hint: Think.}");

        assertThat(exercise).isEqualTo(new Exercise("e", exercise.file(), List.of(), List.of("a", "b"), "Think."));
        assertThat(exercise.judges()).contains("a");
    }

    @Test
    void whatIsJudgedIsNamedAndMustBeCalled() {
        assertThat(read("{calls: [a, b], judges: b, hints: [One., Two.]}").judges())
                .contains("b");
        assertThatThrownBy(() -> read("{calls: [a], judges: b, hint: x}")).hasMessageContaining("not among its calls");
        assertThatThrownBy(() -> read("{hint: x, hints: [y]}")).hasMessageContaining("keep one");
    }

    @Test
    void anEmptyListOfHintsIsNoHints() {
        assertThat(read("{hints: []}").hints()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            isPureLiterl | did you mean isPureLiteral?
            eliminate    | list it under stage 2, not 1
            shortest     | no public method shortest in Formula.java; write it there
            """)
    void aRubricsLineWithNoMethodIsNamed(String name, String advice) {
        StageReader stage = new StageReader(1, Yaml.resource("stage1.yaml").orElseThrow());
        Yaml rubric = Yaml.parse("rubric.yaml", "1:\n  exercises:\n    " + name + ": {points: 1}");

        assertThatThrownBy(() -> stage.read(rubric))
                .hasMessageStartingWith("rubric.yaml:3:")
                .hasMessageContaining(advice);
    }

    private static Exercise read(String exercise) {
        String stage = "{title: T, files: {p.C: {module: m, suite: p.S, exercises: {e: " + exercise + "}}}}";
        return new StageReader(7, Yaml.parse("stage7.yaml", stage))
                .read(Yaml.parse("rubric.yaml", "7: {exercises: {e: {points: 1}}}"))
                .exercises()
                .get(0);
    }
}
