package satlab.solver;

import static io.vavr.API.$;
import static io.vavr.API.Case;
import static io.vavr.API.Match;

import io.vavr.Tuple2;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import satlab.formula.Clause;

public final class ThreeColoring implements Reduction<Graph, TreeMap<Integer, Color>> {
    @Override
    public TreeSet<Clause> encode(Graph graph) {
        List<Tuple2<Integer, Integer>> exclusive = graph.edges()
                .toList()
                .flatMap(edge -> variables(edge.from()).zip(variables(edge.to())))
                .prependAll(graph.nodes().toList().flatMap(n -> variables(n).zip(variables(n).rotateLeft(1))));
        return graph.nodes()
                .map(node -> new Clause(TreeSet.ofAll(variables(node))))
                .addAll(exclusive.map(pair -> Clause.of(-pair._1, -pair._2)));
    }

    @Override
    public TreeMap<Integer, Color> decode(TreeSet<Integer> interpretation, Graph graph) {
        return TreeMap.ofEntries(graph.nodes().toList().flatMap(node -> variables(node)
                .find(interpretation::contains)
                .map(variable -> Tuple.of(node, color(variable)))));
    }

    private static List<Integer> variables(int node) {
        return List.rangeClosed(10 * node + 1, 10 * node + 3);
    }

    private static Color color(int variable) {
        return Match(variable % 10).of(Case($(1), Color.RED), Case($(2), Color.GREEN), Case($(3), Color.BLUE));
    }
}
