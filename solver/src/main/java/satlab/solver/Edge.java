package satlab.solver;

/** An edge of a graph; its direction means nothing. Given. */
public record Edge(int from, int to) implements Comparable<Edge> {
    @Override
    public int compareTo(Edge other) {
        return from != other.from ? Integer.compare(from, other.from) : Integer.compare(to, other.to);
    }
}
