package satlab.tools.color;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import satlab.cdcl.Answer;
import satlab.cdcl.Cdcl;
import satlab.formats.BadInput;
import satlab.formats.Cnf;
import satlab.problems.KColoring;
import satlab.solver.Graph;

/** Decides k-colourability with the fast engine, after taking away all that needs no search. */
final class FastColorer {
    private static final long FIRST_ROUND = 30_000;

    // Steps of local search for each propagation of the solver, which gives them times of the same order.
    private static final int WALK_STEPS = 60;
    private static final int TABU_STEPS = 20;

    // Divided by the number of colours. Near the best value on random graphs at the edge of 3-, 4- and 5-colourability.
    private static final double NOISE = 0.54;

    // The course's sets take some hundreds of bytes a clause.
    private static final long MAX_CLAUSES = 10_000_000;

    private FastColorer() {}

    static Optional<int[]> color(int[][] graph, int colors) {
        boolean[] gone = new boolean[graph.length];
        List<Integer> peeled = peel(graph, colors, gone);
        int[] coloring = new int[graph.length];
        for (int[] nodes : Graphs.components(graph, gone)) {
            int[] part = search(Graphs.induced(graph, nodes), colors);
            if (part == null) {
                return Optional.empty();
            }
            IntStream.range(0, nodes.length).forEach(place -> coloring[nodes[place]] = part[place]);
        }
        for (int i = peeled.size() - 1; i >= 0; i--) {
            coloring[peeled.get(i)] = Graphs.freeColor(graph, coloring, peeled.get(i));
        }
        return Optional.of(coloring);
    }

    /** A node with fewer neighbours than there are colours can always be coloured last. Returns them as they go. */
    private static List<Integer> peel(int[][] graph, int colors, boolean[] gone) {
        List<Integer> peeled = new ArrayList<>();
        int[] degrees = new int[graph.length];
        for (int node = 0; node < graph.length; node++) {
            degrees[node] = graph[node].length;
            if (degrees[node] < colors) {
                peeled.add(node);
            }
        }
        for (int next = 0; next < peeled.size(); next++) {
            gone[peeled.get(next)] = true;
            for (int other : graph[peeled.get(next)]) {
                if (degrees[other]-- == colors) {
                    peeled.add(other);
                }
            }
        }
        return peeled;
    }

    /** Lets local search and the solver take ever longer turns. Returns null if there is no colouring. */
    private static int[] search(int[][] graph, int colors) {
        int[] greedy = Greedy.color(graph);
        if (Graphs.highestColor(greedy) <= colors) {
            return greedy;
        }
        if (colors <= 2) {
            return null; // DSATUR two-colours every graph that can be.
        }
        LocalSearch walker = new LocalSearch(graph, colors, greedy);
        LocalSearch climber = new LocalSearch(graph, colors, greedy);
        KColoring encoding = new KColoring(colors);
        Graph problem = null;
        Cdcl solver = null;
        for (long round = FIRST_ROUND; ; round += round / 2) {
            if (walker.walk(round * WALK_STEPS, NOISE / colors)) {
                return walker.coloring();
            }
            if (climber.tabu(round * TABU_STEPS)) {
                return climber.coloring();
            }
            if (solver == null) {
                problem = Graphs.toCourse(graph, 0);
                solver = encode(graph, problem, encoding);
            }
            long until = solver.statistics().propagations() + round;
            Answer answer = solver.solve(done ->
                    done.propagations() < until && !Thread.currentThread().isInterrupted());
            if (answer instanceof Answer.Unsatisfiable) {
                return null;
            } else if (answer instanceof Answer.Satisfiable found) {
                TreeSet<Integer> model =
                        TreeSet.rangeClosed(1, graph.length * colors).filter(found.model()::isTrue);
                return encoding.decode(model, problem)
                        .values()
                        .toJavaStream()
                        .mapToInt(Integer::intValue)
                        .toArray();
            }
        }
    }

    private static Cdcl encode(int[][] graph, Graph problem, KColoring encoding) {
        long clauses = graph.length + (long) problem.edges().size() * encoding.colors();
        if (clauses > MAX_CLAUSES) {
            throw new BadInput("deciding " + encoding.colors() + " colours takes " + clauses
                    + " clauses, over the limit of " + MAX_CLAUSES);
        }
        Cdcl solver = new Cdcl();
        Cnf.of(encoding.encode(problem)).forEachClause(solver::addClause);
        int[] clique = Clique.find(graph);
        if (clique.length > encoding.colors()) {
            solver.addClause();
        } else {
            Symmetry.add(solver, encoding, graph, clique);
        }
        if (clique.length == encoding.colors()) {
            for (int[] full : Clique.ofSize(graph, clique.length)) {
                requireEveryColor(solver, encoding, full);
            }
        }
        return solver;
    }

    /**
     * A clique with as many nodes as there are colours holds every colour. That follows from the other clauses, but
     * only by counting, and a solver takes exponential time to count.
     */
    private static void requireEveryColor(Cdcl solver, KColoring encoding, int[] clique) {
        IntStream.rangeClosed(1, encoding.colors())
                .forEach(color -> solver.addClause(Arrays.stream(clique)
                        .map(node -> encoding.mayTake(node, color))
                        .toArray()));
    }
}
