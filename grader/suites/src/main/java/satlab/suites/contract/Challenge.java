package satlab.suites.contract;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import satlab.solver.Color;

/**
 * A graph to colour, whose answer is known from the way it was built. A part of it may have another answer, so it does
 * not shrink.
 *
 * @param witness a proper colouring, unless there is none
 */
public record Challenge(Network graph, Optional<SortedMap<Integer, Color>> witness) implements Input<Challenge> {
    static Challenge read(Notation text) {
        return new Challenge(text.network(), text.skip("colored") ? Optional.of(text.colors()) : Optional.empty());
    }

    @Override
    public String logic() {
        return graph.logic();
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
