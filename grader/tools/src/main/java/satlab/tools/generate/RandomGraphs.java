package satlab.tools.generate;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;

/** Draws edges as numbers: 0 is 1-2, then come 1-3, 2-3, 1-4 and so on. Neither model looks at every pair. */
final class RandomGraphs {
    private RandomGraphs() {}

    static long pairs(long nodes) {
        return nodes * (nodes - 1) / 2;
    }

    /** G(n,m), by Floyd's sampling: one draw for each edge, however dense the graph is. */
    static long[] withEdges(int nodes, int edges, Random random) {
        long pairs = pairs(nodes);
        long[] drawn = new long[edges];
        Set<Long> taken = new HashSet<>();
        for (int i = 0; i < edges; i++) {
            long last = pairs - edges + i;
            long pick = (long) (random.nextDouble() * (last + 1));
            drawn[i] = taken.contains(pick) ? last : pick;
            taken.add(drawn[i]);
        }
        return drawn;
    }

    /** G(n,p), by drawing the length of each gap between edges. */
    static long[] withProbability(int nodes, double probability, Random random) {
        LongStream.Builder drawn = LongStream.builder();
        double pairs = (double) pairs(nodes);
        double pair = -1;
        while (probability > 0) {
            // StrictMath, so that a seed gives the same graph on every machine.
            pair += 1 + Math.floor(StrictMath.log1p(-random.nextDouble()) / StrictMath.log1p(-probability));
            if (pair >= pairs) {
                break;
            }
            drawn.add((long) pair);
        }
        return drawn.build().toArray();
    }

    /** Returns an edge as a DIMACS line. */
    static String line(long edge) {
        long high = (long) Math.sqrt(2.0 * edge);
        while (pairs(high + 1) <= edge) {
            high++;
        }
        return "e " + (edge - pairs(high) + 1) + " " + (high + 1) + "\n";
    }
}
