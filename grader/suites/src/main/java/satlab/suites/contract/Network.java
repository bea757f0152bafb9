package satlab.suites.contract;

import io.vavr.collection.TreeSet;
import java.util.List;
import org.apiguardian.api.API;
import satlab.solver.Edge;
import satlab.solver.Graph;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;

/** A graph. */
@API(status = API.Status.MAINTAINED)
public record Network(Literals nodes, List<Edge> edges) implements Input<Network> {
    public static final int LARGEST_NODE = 100_000_000;

    /** The words for {@link #isProper}, as a precondition. */
    public static final String PROPER =
            "nodes run from 0 to 100000000, and each edge joins two different nodes of the graph";

    public static Network read(Cursor text) {
        Graph graph = text.read(Graph.class);
        return new Network(Literals.of(graph.nodes()), graph.edges().toJavaList());
    }

    public Graph given() {
        return new Graph(TreeSet.ofAll(nodes.toArray()), TreeSet.ofAll(edges));
    }

    /** Tells whether the nodes are in range, and each edge joins two of them. */
    public boolean isProper() {
        return !nodes.any(node -> node < 0 || node > LARGEST_NODE)
                && edges.stream()
                        .allMatch(edge -> edge.from() != edge.to() && nodes.has(edge.from()) && nodes.has(edge.to()));
    }

    /** Returns the nodes that some edge touches. */
    public Literals touched() {
        return nodes.only(node -> edges.stream().anyMatch(edge -> edge.from() == node || edge.to() == node));
    }

    public static String show(Edge edge) {
        return edge.from() + "-" + edge.to();
    }

    @Override
    public String logic() {
        return toString();
    }

    @Override
    public String java() {
        return Notation.java(given());
    }

    @Override
    public int size() {
        return nodes.size() + edges.size();
    }

    @Override
    public List<Network> smaller() {
        return Parts.both(
                Parts.lazily(nodes.smaller(), this::within),
                Parts.lazily(Parts.smaller(edges, edge -> List.of()), rest -> new Network(nodes, rest)));
    }

    /** Keeps some nodes, and the edges between them. */
    public Network within(Literals kept) {
        return new Network(
                kept,
                edges.stream()
                        .filter(edge -> kept.has(edge.from()) && kept.has(edge.to()))
                        .toList());
    }

    @Override
    public String toString() {
        return "nodes " + nodes + ", edges " + Parts.join(edges, "{", ", ", "}", Network::show);
    }
}
