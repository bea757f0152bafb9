package satlab.grader.examples;

import java.util.List;
import java.util.Optional;
import satlab.formats.Text;
import satlab.grader.examples.Judged.Part;
import satlab.grader.examples.Verdict.Faulty;
import satlab.grader.examples.Verdict.Kind;
import satlab.grader.examples.Verdict.Right;
import satlab.grader.host.Launcher;
import satlab.grader.report.view.Words;

/** The verdicts in a terminal: what is caught, what is wrong, and last, where the eye rests, what to do next. */
final class Page {
    private static final int MOST_FAULTS = 30;

    private final Judged judged;
    private final List<Part> parts;
    private final String file;
    private final StringBuilder out = new StringBuilder();

    private Page(Judged judged, String file) {
        this.judged = judged;
        this.parts = judged.parts();
        this.file = Words.line(file);
    }

    static String of(Judged judged, String file) {
        Page page = new Page(judged, file);
        page.parts.stream().filter(Part::begun).forEach(page::exercise);
        List<Faulty> faults = judged.faults();
        faults.stream().limit(MOST_FAULTS).forEach(page::fault);
        if (faults.size() > MOST_FAULTS) {
            page.line("... and " + Words.count(faults.size() - MOST_FAULTS, "more line") + " to look at\n");
        }
        page.closing();
        return Text.printable(page.out.toString());
    }

    private void exercise(Part part) {
        line(part.exercise().name() + ": " + part.right().size() + " right"
                + (part.wrong().isEmpty() ? "" : ", " + part.wrong().size() + " wrong")
                + (part.mistakes() == 0
                        ? ""
                        : ", catching " + part.caught().size() + " of " + Words.count(part.mistakes(), "mistake")));
        part.caught().forEach(mistake -> line("  caught  " + mistake.description()));
        List<String> copies = part.right().stream()
                .filter(Right::copied)
                .map(right -> String.valueOf(right.entry().line()))
                .toList();
        if (!copies.isEmpty() && !part.missed().isEmpty()) {
            line("  note    The Javadoc's own examples catch nothing: " + (copies.size() == 1 ? "line " : "lines ")
                    + Words.list(copies) + ".");
        }
        if (part.wrong().isEmpty()) {
            // A wrong example may be the very one that the hint asks for.
            part.missed().stream().findFirst().ifPresent(mistake -> line("  hint    " + mistake.hint()));
        }
        line("");
    }

    private void fault(Faulty fault) {
        line(file + ":" + fault.line() + ": " + fault.kind().words() + ": " + fault.example());
        line("  why     " + fault.why() + "\n");
    }

    private void closing() {
        List<String> without = parts.stream()
                .filter(part -> !part.begun() && part.mistakes() > 0)
                .map(part -> part.exercise().name())
                .toList();
        if (!without.isEmpty()) {
            line("No examples yet: " + Words.subject(without) + ".");
        }
        line("Examples: " + judged.summary());
        line("Next: " + next());
    }

    private String next() {
        Optional<Faulty> fault = judged.faults().stream()
                .filter(one -> one.kind() == Kind.WRONG || one.kind() == Kind.UNREADABLE)
                .findFirst();
        if (fault.isPresent()) {
            return fault.get().kind() == Kind.WRONG
                    ? "Read the Javadoc of "
                            + fault.get().exercise().orElseThrow().name() + " again, and mend line "
                            + fault.get().line() + "."
                    : "Mend line " + fault.get().line() + ".";
        }
        // An exercise that is begun comes first: the student has its contract in mind.
        return parts.stream()
                .filter(part -> !part.missed().isEmpty())
                .min((one, other) -> Boolean.compare(other.begun(), one.begun()))
                .map(part -> "Add an example of " + part.exercise().name() + " to " + file + ". "
                        + part.missed().get(0).hint())
                .orElse("Write the code. " + Launcher.command() + " grade runs your examples on it too.");
    }

    private void line(String text) {
        out.append(text).append('\n');
    }
}
