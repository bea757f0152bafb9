package satlab.tools.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import satlab.grader.Main;
import satlab.grader.compile.SubmissionCompiler;
import satlab.testing.Solutions;

/** What a command did, run in this JVM. */
public record Run(int exit, String out, String err) {
    private static final SubmissionCompiler COMPILER = new SubmissionCompiler();

    public static Run of(Object... args) {
        return capture((out, err) -> Main.run(strings(args), out, err));
    }

    /** Runs a command as it would in a checkout that has this version of one stage file, such as {@code Solver}. */
    public static Run asStudent(Solutions edited, String simpleName, Object... args) {
        Map<String, byte[]> classes = COMPILER.compile(
                        edited.submission("student").files(), List.of(Solutions.fileOf(simpleName)), resolved -> "")
                .classes();
        return capture((out, err) -> Course.launch(classes, strings(args), out, err));
    }

    /** Checks the exit code and returns the output. */
    public String exits(int expected) {
        assertThat(exit).as("%s%s", out, err).isEqualTo(expected);
        return out;
    }

    public static Path example(String name) {
        return Solutions.ROOT.resolve("examples/problems").resolve(name);
    }

    /** Writes a new file, with a line break for each /. */
    public static Path file(Path folder, String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "input", ""), text.replace('/', '\n'));
    }

    private static String[] strings(Object... args) {
        return Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    }

    private static Run capture(ToIntBiFunction<PrintWriter, PrintWriter> command) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = command.applyAsInt(new PrintWriter(out), new PrintWriter(err));
        return new Run(exit, out.toString(), err.toString());
    }
}
