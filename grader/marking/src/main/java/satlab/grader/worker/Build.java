package satlab.grader.worker;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import satlab.grader.rules.Reading;
import satlab.grader.verdict.Note;

/**
 * A compiled submission. The grader keeps it, so that a new worker can go on where one died.
 *
 * @param readings by exercise name
 */
@API(status = API.Status.MAINTAINED)
public record Build(Map<String, byte[]> classes, List<Note> notes, Map<String, Reading> readings)
        implements Serializable {}
