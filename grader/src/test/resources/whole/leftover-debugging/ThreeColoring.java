package satlab.solver;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import java.time.Duration;
import java.time.Instant;
import satlab.formula.Clause;

public final class ThreeColoring implements Reduction<Graph, TreeMap<Integer, Color>> {
    @Override
    public TreeSet<Clause> encode(Graph graph) {
        Instant start = Instant.now();
        TreeSet<Clause> out = TreeSet.empty();
        for (int c = 1; c <= 3; c++) {
            for (Edge e : graph.edges()) {
                out = out.add(Clause.of(-(e.from() * 10 + c), -(e.to() * 10 + c)));
            }
            for (int n : graph.nodes()) {
                out = out.add(Clause.of(-(n * 10 + c), -(n * 10 + c % 3 + 1)));
            }
        }
        out = out.addAll(graph.nodes().map(n -> Clause.of(n * 10 + 1, n * 10 + 2, n * 10 + 3)));
        System.out.println("encode: " + out.size() + " clauses in " + Duration.between(start, Instant.now()));
        return out;
    }

    @Override
    public TreeMap<Integer, Color> decode(TreeSet<Integer> interpretation, Graph graph) {
        TreeMap<Integer, Color> out = TreeMap.empty();
        for (int n : graph.nodes()) {
            for (Color c : Color.values()) {
                if (interpretation.contains(n * 10 + c.ordinal() + 1)) {
                    out = out.put(n, c);
                }
            }
            if (!out.containsKey(n)) {
                new Exception("HERE no colour for " + n).printStackTrace();
            }
        }
        return out;
    }
}
