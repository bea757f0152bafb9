package satlab.grader.source;

import java.io.Serializable;
import java.util.List;
import org.apiguardian.api.API;
import satlab.grader.verdict.Note;

/**
 * What a student handed in, reduced to what is marked.
 *
 * @param files the stage files that were found and the helpers that they name; no two share a file name
 * @param notes what was odd about the upload
 * @param alternatives the other ways to choose among different copies of a file
 */
@API(status = API.Status.STABLE)
public record Submission(
        String name, List<SourceFile> files, List<Note> notes, List<Alternative> alternatives, ExamplesFile examples)
        implements Serializable {
    public Submission {
        files = List.copyOf(files);
        notes = List.copyOf(notes);
        alternatives = List.copyOf(alternatives);
    }

    /** Makes a submission without examples. */
    public Submission(String name, List<SourceFile> files, List<Note> notes, List<Alternative> alternatives) {
        this(name, files, notes, alternatives, ExamplesFile.NONE);
    }

    /** Makes a submission that has one copy of each file. */
    public Submission(String name, List<SourceFile> files, List<Note> notes) {
        this(name, files, notes, List.of());
    }

    /** Returns this submission with other notes. */
    public Submission withNotes(List<Note> others) {
        return new Submission(name, files, others, alternatives, examples);
    }

    /** Returns what would be marked if other copies of some files had been chosen. */
    public Submission with(Alternative other) {
        return new Submission(name, other.files(), List.of(), List.of(), examples);
    }
}
