package satlab.solver;

import io.vavr.collection.TreeSet;

/**
 * An undirected graph. Given.
 *
 * @param nodes numbers from 0 to 100,000,000, not always consecutive
 * @param edges each joins two different nodes, and may be listed in both directions
 */
public record Graph(TreeSet<Integer> nodes, TreeSet<Edge> edges) {}
