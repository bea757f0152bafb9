package satlab.suites.contract;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Supplier;
import satlab.formula.Clause;
import satlab.solver.Color;
import satlab.solver.Edge;
import satlab.solver.Graph;
import satlab.solver.Reduction;
import satlab.solver.Result;
import satlab.suites.kit.Trial;

/** The contracts of {@code ThreeColoring}. Each method takes its constructor, which is submitted code too. */
public final class ColoringChecks {
    private ColoringChecks() {}

    /** The constructor of {@code ThreeColoring}. */
    public interface Coloring extends Supplier<Reduction<Graph, TreeMap<Integer, Color>>> {}

    public static Spec<?> encode(Coloring exercise) {
        return Spec.of("new ThreeColoring().encode(...)", ColoringCases.ENCODE, input -> {
            Graph graph = input.given();
            Cnf actual = Cnf.of(Trial.call(() -> exercise.get().encode(graph)));
            Map<Literals, String> purposes = purposes(input);
            Cnf expected = new Cnf(purposes.keySet());
            if (actual.equals(expected)) {
                return Optional.empty();
            }
            Set<Literals> found = Set.copyOf(actual.clauses());
            Optional<Literals> missing = expected.first(clause -> !found.contains(clause));
            String why = missing.map(clause -> clause + " is missing, which says that " + purposes.get(clause))
                    .orElseGet(() -> actual.first(clause -> !purposes.containsKey(clause))
                                    .orElseThrow() + " should not be there");
            return Optional.of(Fault.of(expected, actual, why)
                    .when(
                            actual.equals(new Cnf(
                                    purposes(input.within(touched(input))).keySet())),
                            "A node that no edge touches still needs its colour.")
                    .when(
                            missing.isPresent()
                                    && actual.equals(new Cnf(expected.clauses().stream()
                                            .filter(clause -> !deniesTwoColors(clause))
                                            .toList())),
                            "At least one colour is not enough: a node must also be denied two."));
        });
    }

    public static Spec<?> decode(Coloring exercise) {
        return Spec.of("new ThreeColoring().decode(...)", ColoringCases.DECODE, input -> {
            TreeSet<Integer> model = input.model().set();
            Graph graph = input.graph().given();
            SortedMap<Integer, Color> actual =
                    read(Trial.call(() -> exercise.get().decode(model, graph)));
            return coverage(input.graph(), actual)
                    .or(() -> input.colors().keySet().stream()
                            .filter(node -> input.colors().get(node) != actual.get(node))
                            .findFirst()
                            .map(node -> "the interpretation makes node " + node + " "
                                    + input.colors().get(node)))
                    .map(why -> Fault.of(Painted.show(input.colors()), Painted.show(actual), why)
                            .when(
                                    actual.keySet().stream().anyMatch(node -> node < 0),
                                    "A negative literal says which colour a node does not have."));
        });
    }

    /** Does what the given {@code reduceSolve} does, so that an edit to that method cannot change the mark. */
    public static Spec<Challenge> stress(Coloring exercise, Function<TreeSet<Clause>, Result> satisfy) {
        return Spec.of("Solver.reduceSolve(new ThreeColoring(), ...)", ColoringCases.STRESS, input -> {
            Graph graph = input.graph().given();

            Option<SortedMap<Integer, Color>> actual = Trial.call(() -> {
                        Reduction<Graph, TreeMap<Integer, Color>> reduction = exercise.get();
                        return satisfy.apply(reduction.encode(graph))
                                .interpretation()
                                .map(model -> reduction.decode(model, graph));
                    })
                    .map(ColoringChecks::read);
            Optional<String> why = actual.isEmpty()
                    ? input.witness().map(colors -> "the graph can be coloured")
                    : coverage(input.graph(), actual.get()).or(() -> clash(input.graph(), actual.get()));
            return why.map(reason -> Fault.of(
                    input.witness()
                            .map(colors -> "a colouring, such as " + Painted.show(colors))
                            .orElse("None"),
                    actual.map(Painted::show),
                    reason));
        });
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
                        "the ends of " + Network.show(edge) + " are not both "
                                + List.of(Color.values()).get(digit - 1));
            }
        }
        return purposes;
    }

    private static Literals touched(Network graph) {
        return graph.nodes()
                .only(node -> graph.edges().stream().anyMatch(edge -> edge.from() == node || edge.to() == node));
    }

    private static boolean deniesTwoColors(Literals clause) {
        return clause.count() == 2 && !clause.any(literal -> literal / 10 != clause.first() / 10);
    }

    private static SortedMap<Integer, Color> read(TreeMap<Integer, Color> answer) {
        SortedMap<Integer, Color> colors = new java.util.TreeMap<>();
        answer.forEach(entry -> colors.put(entry._1, Objects.requireNonNull(entry._2, "a colour is null")));
        return colors;
    }

    private static Optional<String> coverage(Network graph, SortedMap<Integer, Color> colors) {
        return Fault.between(graph.nodes(), Literals.of(colors.keySet())).map(fault -> "node " + fault.why());
    }

    private static Optional<String> clash(Network graph, SortedMap<Integer, Color> colors) {
        return graph.edges().stream()
                .filter(edge -> colors.get(edge.from()) == colors.get(edge.to()))
                .findFirst()
                .map(edge -> "both ends of " + Network.show(edge) + " are " + colors.get(edge.from()));
    }
}
