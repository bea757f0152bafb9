package satlab.grader.source;

import java.io.Serializable;
import java.util.List;
import satlab.grader.verdict.Note;

/**
 * What a student handed in, reduced to what is marked.
 *
 * @param files the stage files that were found and the helpers that they name; no two share a file name
 * @param notes what was odd about the upload
 */
public record Submission(String name, List<SourceFile> files, List<Note> notes) implements Serializable {
    public Submission {
        files = List.copyOf(files);
        notes = List.copyOf(notes);
    }
}
