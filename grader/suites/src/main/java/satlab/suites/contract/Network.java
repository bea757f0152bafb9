package satlab.suites.contract;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.List;
import satlab.solver.Edge;
import satlab.solver.Graph;

/** A graph. */
public record Network(Literals nodes, List<Edge> edges) implements Input<Network> {
    Graph given() {
        return new Graph(TreeSet.ofAll(nodes.toArray()), TreeSet.ofAll(edges));
    }

    static String show(Edge edge) {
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
        List<Network> smaller = new ArrayList<>();
        for (int node : nodes.toArray()) {
            List<Edge> rest = new ArrayList<>(edges);
            rest.removeIf(edge -> edge.from() == node || edge.to() == node);
            smaller.add(new Network(nodes.less(node), rest));
        }
        Parts.smaller(edges, edge -> List.of()).forEach(rest -> smaller.add(new Network(nodes, rest)));
        return smaller;
    }

    @Override
    public String toString() {
        return "nodes " + nodes + ", edges " + Parts.join(edges, "{", ", ", "}", Network::show);
    }
}
