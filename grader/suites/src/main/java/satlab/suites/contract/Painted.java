package satlab.suites.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apiguardian.api.API;
import satlab.solver.Color;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;

/** A graph with a proper colouring, as the arguments of {@code decode}. */
@API(status = API.Status.INTERNAL)
public record Painted(SortedMap<Integer, Color> colors, Network graph) implements Notated<Painted> {
    /** The colours, in the order of their variables. */
    public static final List<Color> COLORS = List.of(Color.RED, Color.GREEN, Color.BLUE);

    public static Painted read(Cursor text) {
        return new Painted(colors(text), Network.read(text.comma()));
    }

    public static SortedMap<Integer, Color> colors(Cursor text) {
        SortedMap<Integer, Color> colors = new TreeMap<>();
        text.set(() -> colors.put(text.number(), text.expect(":").read(Color.class)));
        return colors;
    }

    /** Returns the model of the graph's formula that stands for this colouring. */
    public Literals model() {
        List<Integer> literals = new ArrayList<>();
        colors.forEach((node, color) -> {
            for (int digit = 1; digit <= COLORS.size(); digit++) {
                literals.add((COLORS.get(digit - 1) == color ? 1 : -1) * (10 * node + digit));
            }
        });
        return Literals.of(literals);
    }

    public static String show(SortedMap<Integer, Color> colors) {
        return Parts.join(colors.keySet(), "{", ", ", "}", node -> node + ": " + colors.get(node));
    }

    @Override
    public String arguments() {
        return model() + ", " + graph;
    }

    @Override
    public String java() {
        return Notation.java(model().set()) + ", " + graph.java();
    }

    @Override
    public int size() {
        return graph.size();
    }

    @Override
    public List<Painted> smaller() {
        return Parts.lazily(graph.smaller(), less -> {
            SortedMap<Integer, Color> rest = new TreeMap<>(colors);
            rest.keySet().removeIf(node -> !less.nodes().has(node));
            return new Painted(rest, less);
        });
    }

    @Override
    public String toString() {
        return show(colors) + ", " + graph;
    }
}
