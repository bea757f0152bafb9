package satlab.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.vavr.collection.*;
import io.vavr.control.*;
import org.junit.jupiter.api.Test;
import satlab.dpll.*;
import satlab.extended.*;
import satlab.formula.*;
import satlab.logic.*;
import satlab.problems.*;

/** Yours to change. It is never marked, and no release overwrites it. */
class PlaygroundTest {
    // Paste the "test" line of a report here. Then set a breakpoint in your method, and debug that test.

    @Test
    void oneInput() {
        Object actual = new Edge(1, 2).to();

        assertEquals(2, actual);
    }
}
