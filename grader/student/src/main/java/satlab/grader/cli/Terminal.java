package satlab.grader.cli;

import java.io.Console;

/** What standard output is connected to. */
final class Terminal {
    static final String CLEAR = "\033[H\033[2J";

    private Terminal() {}

    @SuppressWarnings("SystemConsoleNull") // Both kinds of JDK are handled.
    static boolean attached() {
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

    /** The old Windows console prints colour codes as text, and sets neither variable. */
    static boolean colour() {
        boolean understood = System.getenv("TERM") != null || System.getenv("WT_SESSION") != null;
        return understood && System.getenv().getOrDefault("NO_COLOR", "").isEmpty() && attached();
    }
}
