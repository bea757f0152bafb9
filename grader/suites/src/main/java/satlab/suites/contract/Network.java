package satlab.suites.contract;

import io.vavr.collection.TreeSet;
import java.util.List;
import satlab.solver.Edge;
import satlab.solver.Graph;
import satlab.suites.notation.Cursor;

/** A graph. */
public record Network(Literals nodes, List<Edge> edges) implements Input<Network> {
    public static Network read(Cursor text) {
        Graph graph = text.read(Graph.class);
        return new Network(Literals.of(graph.nodes()), graph.edges().toJavaList());
    }

    public Graph given() {
        return new Graph(TreeSet.ofAll(nodes.toArray()), TreeSet.ofAll(edges));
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
        return "new Graph(" + Numbers.java(nodes) + ", "
                + Parts.java("TreeSet", edges, edge -> "new Edge(" + edge.from() + ", " + edge.to() + ")") + ")";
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
