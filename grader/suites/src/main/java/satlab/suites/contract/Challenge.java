package satlab.suites.contract;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.apiguardian.api.API;
import satlab.solver.Color;
import satlab.suites.notation.Cursor;

/**
 * A graph to colour, whose answer is known from the way it was built. A part of it may have another answer, so it does
 * not shrink.
 *
 * @param witness a proper colouring, unless there is none
 */
@API(status = API.Status.MAINTAINED)
public record Challenge(Network graph, Optional<SortedMap<Integer, Color>> witness) implements Input<Challenge> {
    public static Challenge read(Cursor text) {
        return new Challenge(
                Network.read(text), text.skip("colored") ? Optional.of(Painted.colors(text)) : Optional.empty());
    }

    @Override
    public String logic() {
        return graph.logic();
    }

    @Override
    public String arguments() {
        return graph.toString();
    }

    @Override
    public String java() {
        return graph.java();
    }

    @Override
    public int size() {
        return graph.size();
    }

    @Override
    public List<Challenge> smaller() {
        return List.of();
    }

    @Override
    public String toString() {
        return graph + witness.map(colors -> " colored " + Painted.show(colors)).orElse("");
    }
}
