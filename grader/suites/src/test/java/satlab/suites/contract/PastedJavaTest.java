package satlab.suites.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.suites.junit.Contract;
import satlab.suites.notation.Cursor;
import satlab.testing.Solutions;

/** The Java that students are given to paste compiles, and means what it is said to. */
class PastedJavaTest {
    private static final String SOURCE = """
            import io.vavr.collection.*;
            import io.vavr.control.*;
            import satlab.extended.*;
            import satlab.formula.*;
            import satlab.solver.*;
            import static org.junit.jupiter.api.Assertions.assertEquals;
            public class Pasted {
                public static Object[] values() {
                    return new Object[] {%s};
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void theCallInAReportGivesTheAnswerThatWasJudged() throws Throwable {
        List<String> calls = new ArrayList<>();
        List<Object> answers = new ArrayList<>();
        for (Exercise exercise : Specs.exercises().toList()) {
            List<Object> judged = new ArrayList<>();
            Spec<?> spec = Specs.of(exercise, (arguments, model) -> {
                judged.add(model.get());
                return judged.get(judged.size() - 1);
            });
            spec.tests().get(1).getExecutable().execute();
            // A method has room for only some of them.
            List<String> shown = Specs.calls(spec, "edge cases");
            assertThat(shown).hasSameSizeAs(judged);
            for (int i = shown.size() - 1; i >= 0; i -= 1 + shown.size() / 8) {
                calls.add(shown.get(i));
                answers.add(judged.get(i));
            }
        }
        List<Object> values = evaluate(calls);
        assertThat(values).hasSameSizeAs(answers);
        for (int i = 0; i < calls.size(); i++) {
            // What promote answers is a function, which the call goes on to apply.
            if (!calls.get(i).contains(".promote(")) {
                assertThat(values.get(i)).as(calls.get(i)).isEqualTo(answers.get(i));
            }
        }
    }

    @Test
    void theTestInAReportPassesOnRightCode() throws Exception {
        List<String> tests = Specs.exercises()
                .flatMap(exercise -> tests(Specs.of(exercise)).stream())
                .toList();
        List<String> calls = tests.stream()
                .map(test -> "new Object() { boolean run() { %s(); return true; } %s }.run()"
                        .formatted(test.split("[ (]", -1)[2], test.replace("@Test", "")))
                .toList();

        assertThat(tests).anyMatch(test -> test.contains("{ assertEquals(false, Formula.isPureLiteral("));
        assertThat(evaluate(calls)).hasSameSizeAs(tests).containsOnly(true);
    }

    @Test
    void whereSeveralAnswersAreRightTheTestAcceptsEachAndNoOther() {
        String call = "eliminate(1, {{-1, 2}, {2}})";
        for (String right : List.of("{{2}}", "{{2} <- {-1, 2}}")) {
            Contract.accepts(call, new Cursor(right).extended());
        }
        assertThatThrownBy(() -> Contract.accepts(call, new Cursor("{{2} <- {1, 2}}").extended()))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("the original of {2} is");
        assertThat(tests(Specs.of(Catalogue.exercise("eliminate")), "1, {{-1, 2}, {2}}"))
                .contains("Contract.accepts(\"" + call);
    }

    private static <I extends Input<I>> String tests(Spec<I> spec, String input) {
        return spec.test(spec.cases().read(input));
    }

    private static <I extends Input<I>> List<String> tests(Spec<I> spec) {
        return spec.cases().documented().stream().map(spec::test).toList();
    }

    @Test
    void anExtendedFormulaMayHaveMoreEntriesThanTreeMapOfTakes() throws Exception {
        Extended large = Extended.start(Shapes.units(Literals.upTo(11)));
        assertThat(evaluate(List.of(large.java()))).containsExactly(large.given());
    }

    @Test
    void theHandoutsVavrExamplesPrintWhatItSays() throws Exception {
        String handout = Solutions.read(Solutions.ROOT.resolve("stages.md"));
        String page = handout.substring(handout.indexOf("\n## The Vavr that you need"));
        List<String[]> lines = page.split("```(java)?\n", -1)[1]
                .lines()
                .map(line -> line.split(" +// ", 2))
                .toList();
        assertThat(evaluate(lines.stream().map(line -> line[0]).toList()))
                .isNotEmpty()
                .map(Object::toString)
                .isEqualTo(lines.stream().map(line -> line[1]).toList());
    }

    private List<Object> evaluate(List<String> expressions) throws Exception {
        String source = SOURCE.replace("%s", String.join(",\n", expressions));
        Path file = Files.writeString(folder.resolve("Pasted.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString()))
                .isZero();
        URL[] path = {folder.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
            return List.of(
                    (Object[]) loader.loadClass("Pasted").getMethod("values").invoke(null));
        }
    }
}
