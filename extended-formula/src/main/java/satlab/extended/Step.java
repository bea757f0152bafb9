package satlab.extended;

import io.vavr.collection.TreeMap;
import satlab.formula.Clause;

/**
 * One entry of a history. Given.
 *
 * @param formula what the action left: each current clause, mapped to the original that it came from
 */
public record Step(Action action, TreeMap<Clause, Clause> formula) {}
