package satlab.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.List;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import satlab.grader.course.Catalogue;

/** Reads what is typed at a terminal, with editing, a history, and Tab to complete the name of an exercise. */
final class Prompt {
    private Prompt() {}

    static Repl.Lines open(PrintWriter out) {
        try {
            return edited(TerminalBuilder.builder().provider("exec").dumb(false).build());
        } catch (IOException | IllegalStateException | LinkageError noStty) {
            // As on Windows, whose console edits a line and keeps a history by itself.
            BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            return goingOn -> {
                out.print(text(goingOn));
                out.flush();
                return in.readLine();
            };
        }
    }

    private static Repl.Lines edited(Terminal terminal) {
        if (terminal.getSize().getColumns() == 0) {
            terminal.setSize(Size.of(80, 24));
        }
        List<String> names = Catalogue.exercises().stream()
                .flatMap(exercise -> exercise.methods().stream())
                .toList();
        LineReader reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new DefaultParser().escapeChars(null))
                .completer(new StringsCompleter(names))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.BRACKETED_PASTE, false)
                .build();
        return goingOn -> {
            try {
                return reader.readLine(text(goingOn));
            } catch (UserInterruptException interrupt) {
                return Repl.CANCEL;
            } catch (EndOfFileException end) {
                return null;
            }
        };
    }

    private static String text(boolean goingOn) {
        return goingOn ? "   ...> " : "satlab> ";
    }
}
