package satlab.suites.exercises.stage3;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Mistake.reported;
import static satlab.suites.contract.Shapes.quadratic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import satlab.solver.Edge;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Network;
import satlab.suites.contract.Painted;
import satlab.suites.contract.Parts;
import satlab.suites.contract.Shapes;
import satlab.suites.contract.Small;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;

/** The definition of {@code encode}. */
@Hints({
    "\"Not both a and b\" is the clause {-a, -b}. Write one helper for a node and one for an edge, and remember"
            + " the nodes that no edge touches.",
    "A node gives four clauses: one with its three variables, and one for each pair of colours. An edge gives"
            + " three, one for each colour. A third helper can turn a node and a colour into a variable.",
    "Use flatMap on the graph's nodes and on its edges, and join the two sets with addAll or union."
})
@API(status = API.Status.INTERNAL)
public final class Encode extends Definition<Network> {
    private static final String PAIR_MISSING =
            "The code lets a node be both red and blue. Three colours make three pairs, and each is" + " denied.";
    private static final String OTHER_VARIABLES =
            "The code numbers the variables in its own way. Node n has 10n+1, 10n+2 and 10n+3.";
    private static final String NOT_BOTH =
            "The code uses positive literals to say \"not both\". That is the clause {-a, -b}.";

    @Override
    protected Cases<Network> cases() {
        return Cases.of(Network::read)
                .requiring(Network::isProper, Network.PROPER)
                .examples("nodes {1}, edges {}", "nodes {}, edges {}", "nodes {1, 2}, edges {1-2}")
                .edges(
                        "nodes {}, edges {}",
                        "nodes {0, 1}, edges {0-1}",
                        "nodes {1, 2}, edges {2-1}",
                        "nodes {1, 2}, edges {1-2, 2-1}",
                        "nodes {2, 5, 11}, edges {2-11}",
                        "nodes {300, 100000000}, edges {300-100000000}")
                .andAll(Small::graphs, Network.LARGEST_NODE)
                .random(4, (draw, i) -> Decode.painted(draw, 3 + i).graph())
                .large(Encode::large, quadratic());
    }

    @Override
    protected Optional<Fault> check(Network input, Code code) {
        Cnf actual = Cnf.of(call(code, input.given()));
        Map<Literals, String> purposes = purposes(input);
        Cnf expected = new Cnf(purposes.keySet());
        return Fault.unless(expected, actual, () -> {
                    Set<Literals> found = Set.copyOf(actual.clauses());
                    return expected.first(clause -> !found.contains(clause))
                            .map(clause -> clause + " is missing, which says that " + purposes.get(clause))
                            .orElseGet(() -> actual.first(clause -> !purposes.containsKey(clause))
                                            .orElseThrow() + " should not be there");
                })
                .map(fault -> fault.when(
                        actual.occurring()
                                .unsigned()
                                .any(variable -> !expected.occurring().has(variable)),
                        OTHER_VARIABLES));
    }

    @Override
    protected List<Mistake<Network>> mistakes() {
        return List.of(
                answering(
                        "The code gives a node at least one colour, and no more is said. A node must also be"
                                + " denied two.",
                        "Try any graph with a node.",
                        without(Encode::deniesTwoColors)),
                answering(
                        "The code finds the nodes through the edges. A node that no edge touches still needs its"
                                + " colour.",
                        "Try a graph with a node on its own.",
                        input -> formulaOf(input.within(input.touched())).given()),
                answering(
                        "The code keeps only the edges that run from a smaller node to a larger. An edge's"
                                + " direction means nothing.",
                        "Try writing an edge both ways round, or the other way.",
                        input -> formulaOf(new Network(
                                        input.nodes(),
                                        input.edges().stream()
                                                .filter(edge -> edge.from() < edge.to())
                                                .toList()))
                                .given()),
                answering(
                        "The code denies the ends of an edge only one colour. It takes a clause for each of the"
                                + " three.",
                        "Try a graph with an edge.",
                        without(clause ->
                                clause.count() == 2 && !deniesTwoColors(clause) && clause.first() % 10 != -1)),
                reported(
                        PAIR_MISSING,
                        without(clause -> deniesTwoColors(clause) && clause.last() - clause.first() == 2)),
                reported(
                        "The code says nothing about the edges. Each edge denies its ends the same colour.",
                        input ->
                                formulaOf(new Network(input.nodes(), List.of())).given()),
                reported(
                        "The code never says that a node has a colour. One clause holds its three variables.",
                        without(clause -> clause.count() == 3)),
                reported(NOT_BOTH, unsigning(clause -> true)),
                reported(NOT_BOTH, unsigning(Encode::deniesTwoColors)),
                reported(NOT_BOTH, unsigning(clause -> !deniesTwoColors(clause))));
    }

    /** Says what each clause of a graph's formula is for. */
    private static Map<Literals, String> purposes(Network graph) {
        Map<Literals, String> purposes = new HashMap<>();
        for (int node : graph.nodes().toArray()) {
            Literals none = Literals.of(-10 * node - 1, -10 * node - 2, -10 * node - 3);
            purposes.put(none.unsigned(), "node " + node + " has a colour");
            none.smaller().forEach(pair -> purposes.put(pair, "node " + node + " does not have both these colours"));
        }
        for (Edge edge : graph.edges()) {
            for (int digit = 1; digit <= 3; digit++) {
                purposes.put(
                        Literals.of(-10 * edge.from() - digit, -10 * edge.to() - digit),
                        "the ends of " + Network.show(edge) + " are not both " + Painted.COLORS.get(digit - 1));
            }
        }
        return purposes;
    }

    static Cnf formulaOf(Network graph) {
        return new Cnf(purposes(graph).keySet());
    }

    private static boolean deniesTwoColors(Literals clause) {
        return clause.count() == 2 && clause.first() / 10 == clause.last() / 10;
    }

    private static Function<Network, Object> without(Predicate<Literals> missing) {
        return input -> formulaOf(input).only(missing.negate()).given();
    }

    private static Function<Network, Object> unsigning(Predicate<Literals> which) {
        return input -> new Cnf(Parts.lazily(formulaOf(input).clauses(), one -> which.test(one) ? one.unsigned() : one))
                .given();
    }

    /** A path, and a star whose hub is its last node. */
    private static List<Network> large(int nodes) {
        return List.of(
                Shapes.graph(nodes, node -> new Edge(node, node + 1)),
                Shapes.graph(nodes, node -> new Edge(nodes, node)));
    }
}
