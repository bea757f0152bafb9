package satlab.grader.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import satlab.grader.host.Terminal;

/**
 * The terminal while a screen has it. Java cannot read single keys, so {@code stty} is asked; where there is none, as
 * on Windows, a key arrives only with Enter.
 */
final class Tty implements AutoCloseable {
    record Size(int rows, int columns) {}

    private static final Size USUAL = new Size(24, 80);
    private static final String SECOND_SCREEN = "\033[?1049h";
    private static final String FIRST_SCREEN = "\033[?1049l";

    private final PrintWriter out;
    private final Optional<String> settings = stty("-g");
    private final boolean escapes = Terminal.understandsEscapes();
    private final boolean singleKeys;
    private boolean closed;

    Tty(PrintWriter out) {
        this.out = out;
        // Ctrl-C and kill end the JVM without running any finally block.
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        synchronized (this) {
            // Ctrl-Z is off because it would hand the shell a terminal in this state.
            singleKeys = settings.isPresent()
                    && stty("-icanon", "-echo", "min", "1", "time", "0", "susp", "undef")
                            .isPresent();
            out.print(escapes ? SECOND_SCREEN : "");
        }
    }

    boolean singleKeys() {
        return singleKeys;
    }

    /** Returns the size, if the terminal tells it. */
    Optional<Size> measure() {
        return settings.flatMap(known -> stty("size"))
                .filter(size -> size.matches("[1-9]\\d{0,3} [1-9]\\d{0,3}"))
                .map(size -> size.split(" ", -1))
                .map(size -> new Size(Integer.parseInt(size[0]), Integer.parseInt(size[1])));
    }

    Size size() {
        return measure().orElse(USUAL);
    }

    synchronized void draw(String frame) {
        if (!closed) {
            out.print((escapes ? Terminal.CLEAR : "\n\n") + frame);
            out.flush();
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            out.print(escapes ? FIRST_SCREEN : "\n");
            out.flush();
            settings.ifPresent(Tty::stty);
        }
    }

    private static Optional<String> stty(String... arguments) {
        List<String> command = new ArrayList<>(List.of("stty"));
        command.addAll(List.of(arguments));
        try {
            Process process = new ProcessBuilder(command)
                    .redirectInput(ProcessBuilder.Redirect.INHERIT)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String answer = new String(process.getInputStream().readAllBytes(), US_ASCII).strip();
            return process.onExit().join().exitValue() == 0 ? Optional.of(answer) : Optional.empty();
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
