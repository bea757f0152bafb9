package satlab.grader.source;

import java.io.Serializable;
import java.util.List;
import satlab.grader.verdict.Note;

/**
 * What a student handed in, reduced to what is marked.
 *
 * @param files the stage files that were found and the helpers that they name; no two share a file name
 * @param notes what was odd about the upload
 * @param alternatives the other ways to choose among different copies of a file
 */
public record Submission(String name, List<SourceFile> files, List<Note> notes, List<Alternative> alternatives)
        implements Serializable {
    public Submission {
        files = List.copyOf(files);
        notes = List.copyOf(notes);
        alternatives = List.copyOf(alternatives);
    }

    /** Makes a submission that has one copy of each file. */
    public Submission(String name, List<SourceFile> files, List<Note> notes) {
        this(name, files, notes, List.of());
    }

    /** Returns this submission with other notes. */
    public Submission withNotes(List<Note> others) {
        return new Submission(name, files, others, alternatives);
    }
}
