package satlab.suites.exercises.stage3;

import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.util.Optional;
import java.util.SortedMap;
import org.apiguardian.api.API;
import satlab.solver.Color;
import satlab.solver.Graph;
import satlab.solver.Result;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Challenge;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Network;
import satlab.suites.contract.Painted;
import satlab.suites.contract.StressGraphs;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;
import satlab.suites.kit.Trial;

/** The definition of {@code stress}. */
@Hints({
    "There is nothing to write. If the other exercises pass and this runs out of steps, check that satisfy keeps"
            + " what it learns, and look for work that is repeated for every literal of every clause.",
    "Look at the steps that grade shows for stages 1 and 2. An exercise that takes many times the model answer's"
            + " steps is the one to speed up.",
    "The usual causes are collecting all the literals again for each candidate in firstPureLiteral, and calling"
            + " addAll on a small set with a large argument. Collect once, and use union or flatMap."
})
@API(status = API.Status.INTERNAL)
public final class Stress extends Definition<Challenge> {
    public static final String COLORABLE = "colourable graph";
    public static final String UNCOLORABLE = "uncolourable graph";

    private static final long STRESS_BUDGET = 100_000_000;

    @Override
    protected Cases<Challenge> cases() {
        return Cases.of(Challenge::read)
                .ladder(Group.of(COLORABLE, 1).withBudget(STRESS_BUDGET), StressGraphs.ladder(StressGraphs::colorable))
                .ladder(
                        Group.of(UNCOLORABLE, 1).withBudget(STRESS_BUDGET),
                        StressGraphs.ladder(StressGraphs::uncolorable));
    }

    @Override
    protected Optional<Fault> check(Challenge input, Code code) {
        Graph graph = input.graph().given();
        Option<SortedMap<Integer, Color>> actual =
                Trial.call(() -> reduceSolve(code, graph)).map(Decode::colors);
        Optional<String> why = actual.isEmpty()
                ? input.witness().map(colors -> "the graph can be coloured")
                : Decode.coverage(input.graph(), actual.get()).or(() -> clash(input.graph(), actual.get()));
        return why.map(reason -> Fault.of(
                input.witness()
                        .map(colors -> "a colouring, such as " + Painted.show(colors))
                        .orElse("None"),
                actual.map(Painted::show).toString(),
                reason));
    }

    @Override
    protected String java() {
        return "Solver.reduceSolve(new ThreeColoring(), ...)";
    }

    /** Does what the given {@code reduceSolve} does, so that an edit to that method cannot change the mark. */
    @SuppressWarnings("unchecked") // The template fixes the answer's type.
    private static Option<TreeMap<Integer, Color>> reduceSolve(Code code, Graph graph) {
        Code reduction = code.instance();
        Result result = (Result) code.invoke("satisfy", reduction.invoke("encode", graph));
        return result.interpretation().map(model -> (TreeMap<Integer, Color>) reduction.invoke("decode", model, graph));
    }

    private static Optional<String> clash(Network graph, SortedMap<Integer, Color> colors) {
        return graph.edges().stream()
                .filter(edge -> colors.get(edge.from()) == colors.get(edge.to()))
                .findFirst()
                .map(edge -> "both ends of " + Network.show(edge) + " are " + colors.get(edge.from()));
    }
}
