package satlab.solver;

import io.vavr.collection.TreeSet;

/**
 * An undirected graph. Given.
 *
 * @param nodes numbers from 0 up, not always consecutive
 * @param edges each joins two of the nodes
 */
public record Graph(TreeSet<Integer> nodes, TreeSet<Edge> edges) {}
