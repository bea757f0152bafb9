package satlab.grader.classroom.upload;

import java.io.IOException;
import java.util.List;
import satlab.grader.collect.Item;

/** How one platform names the things at the top of its download. It sees them all, since one name may not tell. */
interface Layout {
    /** Returns a label for each item that is this platform's. */
    List<Label> read(List<Item> items, Enrolment enrolment) throws IOException;
}
