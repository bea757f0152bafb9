package satlab.grader.cli;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.grader.compile.Checkout;
import satlab.grader.host.Terminal;

/** {@code satlab repl}. */
@Command(name = "repl", description = "Start jshell on your code as it is now, with the course's imports.")
final class ReplCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws Exception {
        if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
            throw new BadInput("the Java at " + System.getProperty("java.home") + " has no jshell; install a full JDK");
        }
        try (ReplClasses classes = new ReplClasses(Checkout.classes())) {
            Repl repl = new Repl(
                    classes, spec.commandLine().getOut(), spec.commandLine().getErr());
            return Terminal.attached()
                    ? repl.converse()
                    : repl.evaluate(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
        }
    }
}
