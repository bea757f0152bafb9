package satlab.suites.exercises.stage3;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;
import static satlab.suites.contract.Mistake.shownBy;
import static satlab.suites.contract.Shapes.quadratic;

import io.vavr.collection.TreeMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import org.apiguardian.api.API;
import satlab.solver.Color;
import satlab.solver.Edge;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Network;
import satlab.suites.contract.Painted;
import satlab.suites.contract.Shapes;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;

/** The definition of {@code decode}. */
@Hints({
    "Go through the graph's nodes, and ask which of each node's three variables is in the interpretation.",
    "Start from an empty map and add one entry for each node. Do not start from the interpretation: it holds"
            + " negative literals too.",
    "Use foldLeft over the nodes with TreeMap's put, and the interpretation's contains to choose the colour."
})
@API(status = API.Status.INTERNAL)
public final class Decode extends Definition<Painted> {
    private static final String VARIABLES =
            "The code uses the variables as keys. The keys are the nodes: variable 10n+1 belongs to" + " node n.";
    private static final Mistake<Painted> NEGATIVE = shownBy(
            "The code reads the negative literals as nodes too. A negative literal says which colour a"
                    + " node does not have.",
            "Try any graph with a node.",
            input -> !input.colors().isEmpty());

    @Override
    protected Cases<Painted> cases() {
        return Cases.of(Painted::read)
                .examples("{1: GREEN, 2: RED}, nodes {1, 2}, edges {1-2}", "{}, nodes {}, edges {}")
                .edges(
                        "{}, nodes {}, edges {}",
                        "{1: BLUE}, nodes {1}, edges {}",
                        "{0: GREEN, 1: BLUE}, nodes {0, 1}, edges {0-1}",
                        "{2: RED, 5: RED, 11: BLUE}, nodes {2, 5, 11}, edges {2-11}",
                        "{300: BLUE, 100000000: GREEN}, nodes {300, 100000000}, edges {300-100000000}")
                .andAll(Decode::everyColoring, Network.LARGEST_NODE)
                .random(4, (draw, i) -> painted(draw, 3 + i))
                .large(Decode::large, quadratic());
    }

    @Override
    protected Optional<Fault> check(Painted input, Code code) {
        SortedMap<Integer, Color> actual =
                colors(call(code, input.model().set(), input.graph().given()));
        return coverage(input.graph(), actual)
                .or(() -> input.colors().keySet().stream()
                        .filter(node -> input.colors().get(node) != actual.get(node))
                        .findFirst()
                        .map(node -> "the interpretation makes node " + node + " "
                                + input.colors().get(node)))
                .map(why -> Fault.of(Painted.show(input.colors()), Painted.show(actual), why)
                        .when(actual.keySet().stream().anyMatch(node -> node < 0), NEGATIVE)
                        .when(
                                !actual.isEmpty()
                                        && Literals.of(actual.keySet())
                                                .equals(input.model().only(literal -> literal > 0)),
                                VARIABLES));
    }

    @Override
    protected List<Mistake<Painted>> mistakes() {
        return List.of(
                NEGATIVE,
                answering(
                        "The code mixes up green and blue. Node n is red, green or blue by 10n+1, 10n+2 or 10n+3.",
                        "Try a node that is not red.",
                        input -> given(input)
                                .mapValues(color -> Painted.COLORS.get((3 - Painted.COLORS.indexOf(color)) % 3))),
                answering(
                        "The code takes the nodes to be 1, 2, 3 and so on. It should go through the graph's own"
                                + " nodes.",
                        "Try other numbers for the nodes.",
                        input -> Literals.upTo(input.colors().size())
                                .set()
                                .toSortedMap(
                                        node -> node, node -> input.colors().getOrDefault(node, Color.BLUE))),
                answering(
                        "The code finds the nodes through the edges. A node that no edge touches has a colour too.",
                        "Try a graph with a node on its own.",
                        input -> given(input).filterKeys(input.graph().touched()::has)),
                reported(
                        "The code is one colour out. The last digits 1, 2 and 3 stand for red, green and blue,"
                                + " which are at 0, 1 and 2 in Color.values().",
                        input -> given(input)
                                .mapValues(color -> Painted.COLORS.get((1 + Painted.COLORS.indexOf(color)) % 3))));
    }

    /** A model of a graph's formula gives each of its variables a sign. What else it holds plays no part. */
    @Override
    protected Painted input(List<Object> arguments) {
        Literals model = Literals.read(new Cursor(Notation.write(arguments.get(0))));
        Network graph = Network.read(new Cursor(Notation.write(arguments.get(1))));
        if (!graph.isProper()) {
            throw new IllegalArgumentException(Network.PROPER);
        }
        if (model.clashes() || Encode.formulaOf(graph).missedBy(model).isPresent()) {
            throw new IllegalArgumentException(
                    "the interpretation must be a model of encode(graph): it has one true and two"
                            + " false variables for each node, and the ends of an edge differ");
        }
        SortedMap<Integer, Color> colors = new java.util.TreeMap<>();
        model.only(literal -> literal > 0 && graph.nodes().has(literal / 10) && literal % 10 >= 1 && literal % 10 <= 3)
                .list()
                .forEach(variable -> colors.put(variable / 10, Painted.COLORS.get(variable % 10 - 1)));
        return new Painted(colors, graph);
    }

    static SortedMap<Integer, Color> colors(TreeMap<Integer, Color> answer) {
        SortedMap<Integer, Color> colors = new java.util.TreeMap<>();
        answer.forEach(entry -> colors.put(entry._1, Objects.requireNonNull(entry._2, "a colour is null")));
        return colors;
    }

    static Optional<String> coverage(Network graph, SortedMap<Integer, Color> colors) {
        return Fault.between(graph.nodes(), Literals.of(colors.keySet())).map(fault -> "node " + fault.why());
    }

    private static TreeMap<Integer, Color> given(Painted input) {
        return TreeMap.ofAll(input.colors());
    }

    /** Lists each way to colour three nodes that no edge joins. */
    private static List<Painted> everyColoring() {
        List<Painted> cases = new ArrayList<>();
        for (Color first : Color.values()) {
            for (Color second : Color.values()) {
                for (Color third : Color.values()) {
                    cases.add(new Painted(
                            new java.util.TreeMap<>(Map.of(1, first, 2, second, 3, third)),
                            new Network(Literals.upTo(3), List.of())));
                }
            }
        }
        return cases;
    }

    /** Colours the nodes first, and then joins about half of the pairs that differ. */
    static Painted painted(Draw draw, int nodes) {
        SortedMap<Integer, Color> colors = new java.util.TreeMap<>();
        List<Edge> edges = new ArrayList<>();
        int offset = draw.between(0, 2);
        for (int node = 1; node <= nodes; node++) {
            // The first three differ, so that every case has every colour.
            colors.put(node, List.of(Color.values()).get(node <= 3 ? (node + offset) % 3 : draw.between(0, 2)));
            for (int older = 1; older < node; older++) {
                if (colors.get(older) != colors.get(node) && (node == 2 || draw.between(0, 1) == 0)) {
                    edges.add(new Edge(older, node));
                }
            }
        }
        return new Painted(colors, new Network(Literals.of(colors.keySet()), List.copyOf(edges)));
    }

    private static List<Painted> large(int nodes) {
        List<Painted> cases = new ArrayList<>();
        for (int offset = 0; offset < Painted.COLORS.size(); offset++) {
            SortedMap<Integer, Color> colors = new java.util.TreeMap<>();
            for (int node = 1; node <= nodes; node++) {
                colors.put(node, Painted.COLORS.get((node + offset) % Painted.COLORS.size()));
            }
            cases.add(new Painted(colors, Shapes.graph(nodes, node -> new Edge(node, node + 1))));
        }
        return cases;
    }
}
