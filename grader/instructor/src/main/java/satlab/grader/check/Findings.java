package satlab.grader.check;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;
import satlab.formats.BadInput;
import satlab.formats.Text;

/** Prints each finding once, as it is made. */
final class Findings {
    private final PrintWriter out;
    private final Set<String> problems = new HashSet<>();

    /** A part of the check. */
    interface Step {
        void run() throws IOException;
    }

    Findings(PrintWriter out) {
        this.out = out;
    }

    /** Reports a problem, whose words end with what to do. The line is 0 if it is unknown. */
    void add(String path, long line, String words) {
        add(path + (line > 0 ? ":" + line : "") + ": " + words);
    }

    void add(String words) {
        if (problems.add(words)) {
            tell(words);
        }
    }

    /** Says something that needs no action. */
    void tell(String words) {
        out.println(Text.printable(words));
        out.flush();
    }

    /** Runs a step, takes what it refuses as a finding, and tells whether it found nothing new to refuse. */
    boolean attempt(Step step) throws IOException {
        try {
            step.run();
            return true;
        } catch (BadInput refused) {
            add(refused.getMessage());
            return false;
        }
    }

    int count() {
        return problems.size();
    }
}
