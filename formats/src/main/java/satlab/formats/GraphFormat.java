package satlab.formats;

import org.apiguardian.api.API;

/** How to read a graph file that does not name its own format. */
@API(status = API.Status.STABLE)
public enum GraphFormat {
    /** Tell from the contents, and refuse a file that could mean two different graphs. */
    AUTO,
    /** An edge on each line. Columns other than its two ends are ignored. */
    EDGES,
    /** The same, under a line that counts the nodes and perhaps the edges. */
    COUNTED,
    /** A node on each line, followed by its neighbours. */
    ADJACENCY,
    /** A square table in which each entry other than 0 is an edge. */
    MATRIX,
    /** A line of counts, and then the neighbours of node 1, of node 2 and so on. */
    METIS
}
