package satlab.tools.color;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Places nodes by Fruchterman and Reingold's forces: edges pull, nodes push, and moves shrink. Repeatable. */
final class Layout {
    /** The room that most nodes get, in the units of the result. */
    static final double SPACING = 1;

    private static final int ROUNDS = 300;
    private static final double GRAVITY = 0.6;

    // All pairs would be quadratic, so on a large graph each node is pushed by a sample of the others.
    private static final int PUSHES_PER_ROUND = 400_000;

    private final int[][] graph;
    private final double[][] at;
    private final SplittableRandom random = new SplittableRandom(1);

    private Layout(int[][] graph) {
        this.graph = graph;
        double side = Math.sqrt(graph.length);
        at = new double[graph.length][];
        Arrays.setAll(at, node ->
                new double[] {side * (random.nextDouble() - 0.5), side * (random.nextDouble() - 0.5)});
    }

    /** Returns each node's x and y. */
    static double[][] of(int[][] graph) {
        Layout layout = new Layout(graph);
        double meanDegree =
                Arrays.stream(graph).mapToInt(row -> row.length).average().orElse(0);
        for (int round = 0; round < ROUNDS; round++) {
            double cooling = 1 - (double) round / ROUNDS;
            for (int node = 0; node < graph.length; node++) {
                layout.move(node, 1 / Math.max(1, meanDegree), cooling * cooling * Math.sqrt(graph.length) / 3);
            }
        }
        layout.spread();
        return layout.at;
    }

    private void move(int node, double stiffness, double furthest) {
        int sample = Math.min(at.length, PUSHES_PER_ROUND / at.length);
        int first = random.nextInt(at.length);
        double dx = -GRAVITY * at[node][0];
        double dy = -GRAVITY * at[node][1];
        for (int i = 0; i < sample; i++) {
            double[] other = at[(first + i) % at.length];
            double x = at[node][0] - other[0];
            double y = at[node][1] - other[1];
            double push = (double) at.length / sample / (x * x + y * y + 1e-3);
            dx += x * push;
            dy += y * push;
        }
        for (int other : graph[node]) {
            double x = at[other][0] - at[node][0];
            double y = at[other][1] - at[node][1];
            double pull = stiffness * Math.sqrt(x * x + y * y);
            dx += x * pull;
            dy += y * pull;
        }
        double scale = Math.min(1, furthest / (Math.sqrt(dx * dx + dy * dy) + 1e-9));
        at[node][0] += dx * scale;
        at[node][1] += dy * scale;
    }

    /** Enlarges the picture until nine nodes in ten have room; a large one less, or its nodes would be specks. */
    private void spread() {
        double[] nearest = new double[at.length];
        Arrays.fill(nearest, Double.MAX_VALUE);
        for (int node = 0; node < at.length; node++) {
            for (int other = 0; other < node; other++) {
                double x = at[node][0] - at[other][0];
                double y = at[node][1] - at[other][1];
                nearest[node] = Math.min(nearest[node], x * x + y * y);
                nearest[other] = Math.min(nearest[other], x * x + y * y);
            }
        }
        Arrays.sort(nearest);
        double wanted = at.length < 2 ? 0 : SPACING / Math.sqrt(nearest[at.length / 10]);
        double scale = Math.min(wanted, Math.max(1, 50 / Math.sqrt(at.length + 25.0)));
        for (double[] point : at) {
            point[0] *= scale;
            point[1] *= scale;
        }
    }
}
