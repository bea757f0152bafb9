package satlab.solver;

import io.vavr.collection.*;
import satlab.formula.*;

// Sample: only decode.
public final class ThreeColoring implements Reduction<Graph, TreeMap<Integer, Color>> {
    public TreeSet<Clause> encode(Graph g) { throw new Todo("encode"); }
    public TreeMap<Integer, Color> decode(TreeSet<Integer> model, Graph g) {
        return model.filter(x -> x > 0).foldLeft(TreeMap.empty(), (m, x) -> m.put(x / 10, Color.values()[x % 10 - 1]));
    }
}
