package satlab.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import jdk.jshell.Diag;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.JShellException;
import jdk.jshell.PersistentSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.tool.JavaShellToolBuilder;
import satlab.formats.Text;
import satlab.grader.course.Catalogue;
import satlab.grader.host.Stacks;

/** A jshell session with the course's imports. */
final class Repl {
    private static final List<String> JVM_OPTIONS =
            List.of("-Xss" + Stacks.DEEP_BYTES, "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8");
    private static final int MOST_FRAMES = 10;

    private final ReplClasses classes;
    private final PrintWriter out;
    private final PrintWriter err;
    private boolean failed;
    private boolean ended;

    Repl(ReplClasses classes, PrintWriter out, PrintWriter err) {
        this.classes = classes;
        this.out = out;
        this.err = err;
    }

    /** Hands the terminal to the JDK's own tool, and returns its exit code. */
    int converse() throws Exception {
        Path imports = Files.createTempFile("satlab-repl", ".jsh");
        imports.toFile().deleteOnExit();
        Files.write(imports, imports());
        out.println("Your code is loaded as it is now. After an edit, /exit and start again.");
        out.println("Paste a report's java line to run it.");
        out.flush();
        List<String> arguments =
                new ArrayList<>(List.of("--class-path", classes.path(), "--startup", imports.toString()));
        JVM_OPTIONS.forEach(option -> arguments.add("-R" + option));
        // With no stored settings, since a start-up script from another project could shadow the course's types.
        return JavaShellToolBuilder.builder().persistence(new HashMap<>()).start(arguments.toArray(String[]::new));
    }

    /**
     * Runs piped lines and prints their values. The JDK's tool would print prompts, drop a last line that has no line
     * feed, and exit with 0 whatever happened.
     *
     * @return 1 if anything did not compile or threw, else 0
     */
    int evaluate(BufferedReader lines) throws IOException {
        String[] path = {"--class-path", classes.path()};
        try (JShell shell = JShell.builder()
                .compilerOptions(path)
                .remoteVMOptions(
                        Stream.concat(JVM_OPTIONS.stream(), Stream.of(path)).toArray(String[]::new))
                .out(printingTo(out))
                .err(printingTo(err))
                .build()) {
            imports().forEach(shell::eval);
            shell.onShutdown(gone -> ended = true);
            String pending = "";
            String line;
            while (!ended && (line = lines.readLine()) != null && !line.strip().equals("/exit")) {
                pending = runComplete(shell, pending + line.replace("\uFEFF", "") + "\n");
            }
            if (!pending.isBlank()) {
                fail("the input ends in the middle of: " + pending.strip());
            }
        }
        return failed ? 1 : 0;
    }

    private static List<String> imports() {
        Stream<String> libraries = Stream.of("java.util.function", "io.vavr", "io.vavr.collection", "io.vavr.control");
        return Stream.concat(libraries, Catalogue.files().stream().map(file -> file.packageName()))
                .distinct()
                .map(name -> "import " + name + ".*;")
                .toList();
    }

    /** Runs each whole statement at the start of some source, and returns the rest. */
    private String runComplete(JShell shell, String source) {
        String rest = source;
        while (!rest.isBlank() && !ended) {
            CompletionInfo first = shell.sourceCodeAnalysis().analyzeCompletion(rest);
            switch (first.completeness()) {
                case DEFINITELY_INCOMPLETE, CONSIDERED_INCOMPLETE -> {
                    return rest;
                }
                case EMPTY -> rest = "";
                default -> {
                    shell.eval(first.source()).forEach(event -> show(shell, event));
                    rest = first.remaining();
                }
            }
        }
        return "";
    }

    private void show(JShell shell, SnippetEvent event) {
        if (event.status() == Snippet.Status.REJECTED) {
            fail("cannot compile: " + event.snippet().source().strip());
            shell.diagnostics(event.snippet())
                    .filter(Diag::isError)
                    .forEach(error -> err.print(
                            Text.printable(error.getMessage(Locale.ROOT)).indent(2)));
        } else if (event.exception() != null) {
            threw(event.exception());
        } else if (event.value() != null && !event.value().isEmpty()) {
            String name = event.snippet() instanceof PersistentSnippet named ? named.name() + " " : "";
            out.println(name + "==> " + Text.printable(event.value()));
        }
        out.flush();
        err.flush();
    }

    private void threw(JShellException exception) {
        String type = exception instanceof EvalException thrown ? thrown.getExceptionClassName() : "an exception";
        fail("threw " + type + (exception.getMessage() == null ? "" : ": " + exception.getMessage()));
        Stream.of(exception.getStackTrace())
                .filter(frame -> !frame.getClassName().startsWith("io.vavr.")
                        && !frame.getClassName().isEmpty())
                .filter(frame -> !frame.getClassName().equals(NotCompiled.class.getName()))
                .limit(MOST_FRAMES)
                .forEach(frame -> err.println("  at " + Text.printable(frame.toString())));
    }

    private void fail(String why) {
        failed = true;
        err.println(Text.printable(why));
    }

    private static PrintStream printingTo(PrintWriter writer) {
        ByteArrayOutputStream pending = new ByteArrayOutputStream() {
            @Override
            public synchronized void flush() {
                writer.print(toString(UTF_8));
                writer.flush();
                reset();
            }
        };
        return new PrintStream(pending, true, UTF_8);
    }
}
