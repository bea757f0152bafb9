package satlab.grader.report.view;

import java.util.List;
import org.apiguardian.api.API;
import satlab.grader.mark.Report;
import satlab.grader.verdict.Note;

/** Who reads a report. What is left out for a student is still in its JSON. */
@API(status = API.Status.MAINTAINED)
public enum Audience {
    STUDENT,
    STAFF;

    /** Returns who is at the terminal: only staff can run the hidden cases or the model answer. */
    public static Audience atTerminal(Report report) {
        return report.hidden() || report.carryForward() ? STAFF : STUDENT;
    }

    public List<Note> notes(Report report) {
        return report.notes().stream()
                .filter(note -> this == STAFF || !note.staffOnly())
                .toList();
    }

    /** Says how the run was made. The seed is left out even for staff, whose text may be passed on. */
    public String run(Report report) {
        return this == STAFF ? Words.run(report, "") : Words.cases(report) + ".";
    }
}
