package satlab.tools.solve;

import java.util.Map;
import satlab.formats.Cnf;

/** A way to decide one formula. */
interface Engine {
    /** Names the engine, as the subject of a message about a wrong answer. */
    String name();

    /** Decides the formula, ending soon if the thread is interrupted. */
    Verdict solve(Cnf cnf) throws Exception;

    /** Returns the work done so far, the most telling count first. Any thread may ask. */
    default Map<String, Long> counts() {
        return Map.of();
    }
}
