package satlab.grader.cli;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.grader.compile.Checkout;
import satlab.grader.host.Terminal;

/** {@code satlab repl}. */
@Command(name = "repl", description = "Run calls, in Java or the handout's notation, on your code as it is now.")
final class ReplCommand implements Callable<Integer> {
    @Option(names = "--jshell", description = "Use the JDK's own jshell, which has more commands but knows only Java.")
    private boolean jshell;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws Exception {
        if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
            throw new BadInput("the Java at " + System.getProperty("java.home") + " has no jshell; install a full JDK");
        }
        try (ReplClasses classes = new ReplClasses(Checkout.classes())) {
            PrintWriter out = spec.commandLine().getOut();
            Repl repl = new Repl(classes, out, spec.commandLine().getErr());
            if (!Terminal.attached()) {
                BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
                return repl.evaluate(goingOn -> in.readLine());
            }
            if (jshell) {
                return repl.handOver();
            }
            out.println(
                    "Type a call such as formulaLiterals({{1, -2}}), or any Java. /help says more, and /exit ends.");
            out.println("Your code is loaded as it is now, so start again after an edit.");
            repl.evaluate(Prompt.open(out));
            return 0;
        }
    }
}
