package satlab.suites.contract;

import static satlab.suites.contract.Shapes.chain;
import static satlab.suites.contract.Shapes.deciding;
import static satlab.suites.contract.Shapes.each;
import static satlab.suites.contract.Shapes.formula;
import static satlab.suites.contract.Shapes.joined;
import static satlab.suites.contract.Shapes.row;
import static satlab.suites.contract.Shapes.signings;
import static satlab.suites.contract.Shapes.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import satlab.solver.Color;
import satlab.solver.Edge;

/** The large inputs of stage 3, by size. One element decides each answer, or else every element shows in it. */
final class LargeRuns {
    private static final List<Color> COLORS = List.of(Color.values());

    private LargeRuns() {}

    static List<Both<Literal, Both<Literals, Literals>>> resolved(int size) {
        Literals first = row(size);
        Literals second = row(2 * size).only(literal -> !first.has(literal));
        List<Both<Literal, Both<Literals, Literals>>> cases = new ArrayList<>();
        cases.add(new Both<>(new Literal(first.first()), new Both<>(first, second)));
        for (int literal : deciding(first)) {
            cases.add(new Both<>(new Literal(literal), new Both<>(first, Literals.of(-literal))));
        }
        for (int literal : deciding(second)) {
            cases.add(new Both<>(new Literal(-literal), new Both<>(first.plus(Literals.of(-literal)), second)));
        }
        return cases;
    }

    static List<Both<Literals, Moves>> learned(int size) {
        List<Both<Literals, Moves>> cases = new ArrayList<>();
        // Each Unit is forced by the one before it.
        cases.add(new Both<>(Literals.of(size + 1), actions(size, n -> Move.unit(-n - 1, Literals.of(-n - 1, n)))));
        for (int place : deciding(Literals.upTo(size))) {
            // One Unit, with a long clause, is to blame for one literal of a long conflict.
            Literals reason = Literals.upTo(2 * size).only(n -> n > size).plus(Literals.of(-place));
            Moves actions = actions(size, n -> n == place ? Move.unit(-n, reason) : Move.decide(-n));
            cases.add(new Both<>(Literals.upTo(size), actions));
        }
        return cases;
    }

    /** Long histories that need few decisions, and then many conflicts among few variables. */
    static List<Problem> solved(int size) {
        Cnf refuted = joined(chain(size), formula(Literals.of(-size)));
        int a = size + 1;
        int b = size + 2;
        Cnf trap = formula(Literals.of(-b, a), Literals.of(-a, b), Literals.of(a, b));
        // All the clauses of n variables take 2 to the n - 1 conflicts, so from 8 to 128.
        List<Literals> all = signings(4 + size / 24);
        // No literal of these is pure, so they are all still there when the conflicts come.
        Literals odd = Literals.upTo(size).only(n -> n % 2 == 1);
        Cnf bystanders = joined(each(odd, n -> Literals.of(n, n + 1)), each(odd, n -> Literals.of(-n, -n - 1)));
        return List.of(
                Problem.of(joined(bystanders, joined(trap, formula(Literals.of(-b, -a))))),
                new Problem(refuted, Optional.of(formula())),
                new Problem(joined(units(row(size)), trap), Optional.of(formula(Literals.of(b)))),
                Problem.of(new Cnf(all.subList(1, all.size()))));
    }

    /** A path, and a star whose hub is its last node. */
    static List<Network> graphs(int nodes) {
        return List.of(graph(nodes, node -> new Edge(node, node + 1)), graph(nodes, node -> new Edge(nodes, node)));
    }

    static List<Painted> painted(int nodes) {
        List<Painted> cases = new ArrayList<>();
        for (int offset = 0; offset < COLORS.size(); offset++) {
            SortedMap<Integer, Color> colors = new TreeMap<>();
            for (int node = 1; node <= nodes; node++) {
                colors.put(node, COLORS.get((node + offset) % COLORS.size()));
            }
            cases.add(new Painted(colors, graph(nodes, node -> new Edge(node, node + 1))));
        }
        return cases;
    }

    private static Network graph(int nodes, IntFunction<Edge> edge) {
        return new Network(
                Literals.upTo(nodes), IntStream.range(1, nodes).mapToObj(edge).toList());
    }

    /** Makes the actions from the one numbered 1, which is the oldest. */
    private static Moves actions(int count, IntFunction<Move> action) {
        return new Moves(IntStream.rangeClosed(0, count)
                .mapToObj(age -> age == count ? Move.NOP : action.apply(count - age))
                .toList());
    }
}
