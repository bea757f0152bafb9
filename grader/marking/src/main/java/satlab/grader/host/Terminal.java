package satlab.grader.host;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** What the standard streams are connected to. */
@API(status = API.Status.MAINTAINED)
public final class Terminal {
    public static final String CLEAR = "\033[H\033[2J";

    private Terminal() {}

    /** Tells whether standard input and output are both a terminal. */
    @SuppressWarnings("SystemConsoleNull") // Both kinds of JDK are handled.
    public static boolean attached() {
        Console console = System.console();
        if (console == null || "dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            // JDK 22 to 24 have a console even in a pipe, and this method to tell the difference.
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException older) {
            return true;
        }
    }

    /** The JDK cannot tell whether standard error is a terminal, so Linux is asked. Elsewhere this is a guess. */
    public static boolean showsErrors() {
        try {
            Path device = Files.readSymbolicLink(Path.of("/proc/self/fd/2"));
            return device.startsWith("/dev/pts") || device.toString().startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return attached();
        }
    }

    /** The old Windows console prints escape codes as text, and sets neither variable. */
    public static boolean understandsEscapes() {
        return System.getenv("TERM") != null || System.getenv("WT_SESSION") != null;
    }

    public static boolean colour() {
        return understandsEscapes()
                && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
                && attached();
    }
}
