package satlab.suites.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.solver.Edge;

/** Every input of a small size. */
@API(status = API.Status.INTERNAL)
public final class Small {
    private static final List<Cnf> FORMULAS = listFormulas();

    private Small() {}

    /** Lists every clause over the variables from 1 up, with the empty one and the valid ones. */
    public static List<Literals> clauses(int variables) {
        List<Literals> clauses = new ArrayList<>(List.of(Literals.NONE));
        for (Literal literal : literals(variables)) {
            for (Literals clause : List.copyOf(clauses)) {
                clauses.add(clause.plus(Literals.of(literal.value())));
            }
        }
        return clauses;
    }

    /** Lists every interpretation of some of the variables, which are also the clauses that are not valid. */
    public static List<Literals> consistent(int variables) {
        return clauses(variables).stream().filter(clause -> !clause.clashes()).toList();
    }

    public static List<Literal> literals(int variables) {
        return IntStream.rangeClosed(1, variables)
                .boxed()
                .flatMap(variable -> Stream.of(new Literal(variable), new Literal(-variable)))
                .toList();
    }

    /** Lists the formulas over two variables of up to two clauses, or of three that are neither empty nor valid. */
    public static List<Cnf> formulas() {
        return FORMULAS;
    }

    /** Lists those formulas with longer originals, which come in the opposite order to their current clauses. */
    public static List<Extended> shrunk() {
        return FORMULAS.stream().map(Small::shrunk).toList();
    }

    public static Extended shrunk(Cnf formula) {
        int lost = formula.occurring().unsigned().list().stream().reduce(2, Math::max);
        Map<Literals, Literals> originals = new TreeMap<>();
        for (Literals clause : formula.clauses()) {
            originals.put(clause, clause.plus(Literals.of(- ++lost)));
        }
        return new Extended(originals);
    }

    /** Lists those formulas both as their own originals and with longer ones. */
    public static List<Extended> extended() {
        return Parts.both(Parts.lazily(FORMULAS, Extended::start), shrunk());
    }

    public static List<History> starts() {
        return Parts.lazily(FORMULAS, History::start);
    }

    /** Lists the runs that assume -1, -2 and -3 in turn, each for every reason that it can have. */
    public static List<Moves> runs() {
        List<List<Move>> runs = List.of(List.of(Move.NOP));
        for (int variable = 1; variable <= 3; variable++) {
            List<Move> next = new ArrayList<>(List.of(Move.decide(-variable), Move.pure(-variable)));
            for (Literals older : positive(variable - 1)) {
                next.add(Move.unit(-variable, older.plus(Literals.of(-variable))));
            }
            runs = runs.stream()
                    .flatMap(run -> next.stream().map(move -> List.copyOf(Parts.both(List.of(move), run))))
                    .toList();
        }
        return Parts.lazily(runs, Moves::new);
    }

    /** Lists every set of the variables from 1 up. */
    public static List<Literals> positive(int variables) {
        return clauses(variables).stream()
                .filter(clause -> !clause.any(literal -> literal < 0))
                .toList();
    }

    /** Lists the graphs on three nodes, with each edge absent or in either direction. */
    public static List<Network> graphs() {
        List<List<Edge>> graphs = List.of(List.of());
        for (Edge edge : List.of(new Edge(1, 2), new Edge(1, 3), new Edge(2, 3))) {
            List<List<Edge>> ways = List.of(List.of(), List.of(edge), List.of(new Edge(edge.to(), edge.from())));
            graphs = graphs.stream()
                    .flatMap(edges -> ways.stream().map(way -> List.copyOf(Parts.both(edges, way))))
                    .toList();
        }
        return Parts.lazily(graphs, edges -> new Network(Literals.upTo(3), edges));
    }

    public static <A extends Input<A>, B extends Input<B>> List<Both<A, B>> pairs(List<A> firsts, List<B> seconds) {
        List<Both<A, B>> pairs = new ArrayList<>();
        for (B second : seconds) {
            for (A first : firsts) {
                pairs.add(new Both<>(first, second));
            }
        }
        return pairs;
    }

    private static List<Cnf> listFormulas() {
        List<Literals> clauses = clauses(2);
        List<Cnf> formulas = new ArrayList<>(List.of(new Cnf(List.of())));
        for (int a = 0; a < clauses.size(); a++) {
            for (int b = a; b < clauses.size(); b++) {
                formulas.add(new Cnf(List.of(clauses.get(a), clauses.get(b))));
            }
        }
        List<Literals> plain =
                consistent(2).stream().filter(clause -> clause.count() > 0).toList();
        for (int a = 0; a < plain.size(); a++) {
            for (int b = a + 1; b < plain.size(); b++) {
                for (int c = b + 1; c < plain.size(); c++) {
                    formulas.add(new Cnf(List.of(plain.get(a), plain.get(b), plain.get(c))));
                }
            }
        }
        return List.copyOf(formulas);
    }
}
