package satlab.tools.trace;

import io.vavr.collection.List;
import satlab.extended.Step;
import satlab.formula.Clause;

/**
 * One thing that happened.
 *
 * @param text says it in a sentence
 * @param history as it stood afterwards
 * @param literal the one that was resolved on, or 0
 * @param clauses those that the kind calls for
 */
record Event(Kind kind, String text, List<Step> history, int literal, List<Clause> clauses) {
    /** The kinds of event. */
    enum Kind {
        START,
        DECIDE,
        UNIT,
        PURE,
        /** Has the clause that learning starts from. */
        CONFLICT,
        /** Has the first clause, the second and the result. */
        RESOLVE,
        /** Has the learned clause. */
        LEARN,
        /** Has the clause that was jumped back to. */
        BACKJUMP,
        /** Something that a right run does not do, or the notice that the rest is left out. */
        NOTE,
        END
    }
}
