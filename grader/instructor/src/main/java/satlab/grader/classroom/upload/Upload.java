package satlab.grader.classroom;

import java.util.List;
import satlab.grader.collect.Part;

/**
 * A student, or a group, with all that they uploaded.
 *
 * @param id the name of their folder of reports
 * @param late whether the platform says that any of it came late
 */
record Student(String id, Owner owner, List<Part> parts, boolean late) {
    String name() {
        return owner.name();
    }
}
