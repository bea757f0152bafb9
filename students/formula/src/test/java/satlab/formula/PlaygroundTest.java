package satlab.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.vavr.collection.*;
import io.vavr.control.*;
import org.junit.jupiter.api.Test;
import satlab.logic.*;

/** Yours to change. It is never marked, and no release overwrites it. */
class PlaygroundTest {
    // Paste the "test" line of a report here. Then set a breakpoint in your method, and debug that test.

    @Test
    void oneInput() {
        Object actual = Clause.of(1, -2).without(1);

        assertEquals(Clause.of(-2), actual);
    }
}
