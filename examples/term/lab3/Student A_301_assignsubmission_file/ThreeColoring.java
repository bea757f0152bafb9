package satlab.solver;

import io.vavr.collection.*;
import satlab.formula.*;

// Sample: all right.
public final class ThreeColoring implements Reduction<Graph, TreeMap<Integer, Color>> {
    public TreeSet<Clause> encode(Graph g) {
        TreeSet<Clause> cnf = g.nodes().map(n -> Clause.of(10 * n + 1, 10 * n + 2, 10 * n + 3));
        for (int k = 1; k <= 3; k++) {
            for (int n : g.nodes()) cnf = cnf.add(Clause.of(-10 * n - k, -10 * n - k % 3 - 1));
            for (Edge e : g.edges()) cnf = cnf.add(Clause.of(-10 * e.from() - k, -10 * e.to() - k));
        }
        return cnf;
    }
    public TreeMap<Integer, Color> decode(TreeSet<Integer> model, Graph g) {
        return model.filter(x -> x > 0).foldLeft(TreeMap.empty(), (m, x) -> m.put(x / 10, Color.values()[x % 10 - 1]));
    }
}
