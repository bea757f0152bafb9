package satlab.problems;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import org.junit.jupiter.api.Test;
import satlab.solver.Edge;
import satlab.solver.Graph;
import satlab.solver.Solver;

class KColoringTest {
    @Test
    void theDocumentedExamplesHoldForAnEdgeInBothDirections() {
        Graph edge = new Graph(TreeSet.of(0, 1), TreeSet.of(new Edge(0, 1), new Edge(1, 0)));
        assertThat(new KColoring(2).encode(edge).mkString(" ")).isEqualTo("{-4, -2} {-3, -1} {1, 2} {3, 4}");
        assertThat((Object) new KColoring(2).decode(TreeSet.of(-4, -1, 2, 3), edge))
                .isEqualTo(TreeMap.of(0, 2, 1, 1));
    }

    @Test
    void anOddCycleNeedsThreeColours() {
        TreeSet<Integer> nodes = TreeSet.range(0, 5);
        Graph cycle = new Graph(nodes, nodes.map(node -> new Edge(node, (node + 1) % 5)));
        for (int colors = 0; colors < 3; colors++) {
            assertThat(Solver.reduceSolve(new KColoring(colors), cycle).isEmpty())
                    .isTrue();
        }
        TreeMap<Integer, Integer> coloring =
                Solver.reduceSolve(new KColoring(3), cycle).get();
        assertThat(cycle.edges().toJavaList())
                .noneMatch(edge -> coloring.get(edge.from()).equals(coloring.get(edge.to())));
    }
}
