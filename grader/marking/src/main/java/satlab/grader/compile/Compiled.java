package satlab.grader.compile;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import satlab.grader.verdict.Note;

/**
 * A submission as bytecode. Every stage file that was asked for is there, with all its public methods.
 *
 * @param classes by binary name
 * @param notes the compile errors that lie outside the exercises' own methods
 * @param inspection what the caller made of the {@link Resolved} trees
 */
@API(status = API.Status.MAINTAINED)
public record Compiled<T>(Map<String, byte[]> classes, List<Note> notes, T inspection) {}
