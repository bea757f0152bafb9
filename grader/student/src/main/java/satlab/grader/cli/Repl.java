package satlab.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.Diag;
import jdk.jshell.EvalException;
import jdk.jshell.ExpressionSnippet;
import jdk.jshell.JShell;
import jdk.jshell.JShellException;
import jdk.jshell.PersistentSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.VarSnippet;
import jdk.jshell.tool.JavaShellToolBuilder;
import satlab.formats.Text;
import satlab.grader.course.Catalogue;
import satlab.grader.host.Stacks;
import satlab.suites.notation.Notation;
import satlab.suites.notation.NotationError;

/** A jshell session with the course's imports, which reads and prints the handout's notation. */
final class Repl {
    /** The line that drops a statement which is under way. */
    static final String CANCEL = "/cancel";

    private static final List<String> JVM_OPTIONS =
            List.of("-Xss" + Stacks.DEEP_BYTES, "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8");
    private static final int MOST_FRAMES = 10;
    private static final int MOST_ITEMS = 64;
    private static final Pattern COMMAND = Pattern.compile("\\s*/[^/*]");
    private static final String HELP = """
            Type a call in the handout's notation, such as formulaLiterals({{1, -2}}), or any Java.
            var f = {{1, -2}} names a value. /vars, /methods and /imports list what there is, and /exit ends.
            At ...> a bracket is still open, and /cancel starts afresh.
            For jshell's other commands, start repl --jshell.""";
    private static final Pattern PRINTS_ITSELF = Pattern.compile("[a-z]+|String|Integer|Boolean|Character|.*\\[]");

    /** Where the statements come from. */
    interface Lines {
        /** Returns the next line, or null at the end. It is told whether a statement is under way. */
        String next(boolean goingOn) throws IOException;
    }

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

    /** Hands the terminal to the JDK's own tool, which knows only Java, and returns its exit code. */
    int handOver() throws Exception {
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
     * Runs lines and prints their values. The JDK's tool offers no way to rewrite a line, and on a pipe it would print
     * prompts, drop a last line that has no line feed, and exit with 0 whatever happened.
     *
     * @return 1 if anything did not compile or threw, else 0
     */
    int evaluate(Lines lines) throws IOException {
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
            while (!ended
                    && (line = lines.next(!pending.isBlank())) != null
                    && !line.strip().equals("/exit")) {
                pending = line.strip().equals(CANCEL) ? "" : run(shell, pending + line.replace("\uFEFF", "") + "\n");
            }
            if (!pending.isBlank()) {
                fail("the input ends in the middle of: " + pending.strip());
            }
        }
        return failed ? 1 : 0;
    }

    private static List<String> imports() {
        Stream<String> libraries = Stream.of("java.util.function", "io.vavr", "io.vavr.collection", "io.vavr.control");
        Stream<String> course =
                Catalogue.files().stream().flatMap(file -> Stream.of(file.packageName(), "static " + file.className()));
        return Stream.concat(libraries, course)
                .distinct()
                .map(name -> "import " + name + ".*;")
                .toList();
    }

    /** Runs what is whole of the lines so far, and returns the rest. */
    private String run(JShell shell, String typed) {
        if (COMMAND.matcher(typed).lookingAt()) {
            command(shell, typed.strip());
            return "";
        }
        try {
            return ReplLine.isOpen(typed) ? typed : runComplete(shell, ReplLine.toJava(typed));
        } catch (NotationError error) {
            fail("cannot read: " + typed.strip() + "\n  " + error.problem() + "; " + error.suggestion());
            return "";
        }
    }

    private void command(JShell shell, String command) {
        switch (command) {
            case "/help", "/?" -> out.println(HELP);
            case "/vars" ->
                shell.variables()
                        .map(variable -> variable.typeName() + " " + variable.name() + " = " + shell.varValue(variable))
                        .forEach(line -> out.println(Text.printable(line)));
            case "/methods" -> shell.methods().forEach(method -> out.println(method.name() + method.signature()));
            case "/imports" -> shell.imports().forEach(one -> out.println(one.source()));
            default -> fail("there is no command " + command + "; see /help");
        }
        out.flush();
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
            out.println(name + "==> " + Text.printable(inNotation(shell, event)));
        }
        out.flush();
        err.flush();
    }

    /** Has the value written where it lives, in jshell's own JVM. */
    private String inNotation(JShell shell, SnippetEvent event) {
        String name;
        if (event.snippet() instanceof VarSnippet variable
                && !PRINTS_ITSELF.matcher(variable.typeName()).matches()) {
            name = variable.name();
        } else if (event.snippet() instanceof ExpressionSnippet named
                && !PRINTS_ITSELF.matcher(named.typeName()).matches()) {
            name = named.name();
        } else {
            return event.value();
        }
        // A builder, unlike a string, comes back without quotes and escapes.
        SnippetEvent shown = shell.eval(
                        "new StringBuilder(" + Notation.class.getName() + ".show(" + name + ", " + MOST_ITEMS + "))")
                .get(0);
        if (shown.exception() != null) {
            threw(shown.exception());
        }
        shell.drop(shown.snippet());
        return shown.exception() == null && shown.value() != null ? shown.value() : event.value();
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
        err.flush();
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
