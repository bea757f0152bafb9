package satlab.problems;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import satlab.formula.Clause;
import satlab.solver.Reduction;

public final class BlocksWorld implements Reduction<Horizon, List<Move>> {
    private static int on(int n, int block, int place, int time) {
        return (time * n + block - 1) * (n + 2) + place + 1;
    }

    private static int moves(int n, int block, int time) {
        return on(n, block, n + 1, time);
    }

    @Override
    public TreeSet<Clause> encode(Horizon horizon) {
        int n = horizon.puzzle().blocks();
        ArrayList<Clause> clauses = new ArrayList<>();
        for (var entry : horizon.puzzle().start()) {
            clauses.add(Clause.of(on(n, entry._1, entry._2, 0)));
        }
        for (var entry : horizon.puzzle().goal()) {
            clauses.add(Clause.of(on(n, entry._1, entry._2, horizon.steps())));
        }
        for (int t = 0; t <= horizon.steps(); t++) {
            for (int b = 1; b <= n; b++) {
                int[] somewhere = new int[n + 1];
                for (int x = 0; x <= n; x++) {
                    somewhere[x] = on(n, b, x, t);
                    for (int y = 0; y < x; y++) {
                        clauses.add(Clause.of(-on(n, b, x, t), -on(n, b, y, t)));
                        if (y > 0) {
                            clauses.add(Clause.of(-on(n, x, b, t), -on(n, y, b, t)));
                        }
                    }
                }
                clauses.add(Clause.of(somewhere));
                clauses.add(Clause.of(-on(n, b, b, t)));
                if (t == horizon.steps()) {
                    continue;
                }
                for (int x = 0; x <= n; x++) {
                    clauses.add(Clause.of(moves(n, b, t), -on(n, b, x, t), on(n, b, x, t + 1)));
                    if (x > 0 && x != b) {
                        clauses.add(Clause.of(-moves(n, b, t), -on(n, x, b, t)));
                        clauses.add(Clause.of(-moves(n, b, t), -moves(n, x, t)));
                    }
                }
            }
        }
        return TreeSet.ofAll(clauses);
    }

    @Override
    public List<Move> decode(TreeSet<Integer> interpretation, Horizon horizon) {
        int n = horizon.puzzle().blocks();
        ArrayList<Move> plan = new ArrayList<>();
        for (int t = 0; t < horizon.steps(); t++) {
            for (int b = 1; b <= n; b++) {
                for (int x = 0; x <= n; x++) {
                    if (interpretation.contains(on(n, b, x, t + 1)) && !interpretation.contains(on(n, b, x, t))) {
                        plan.add(new Move(b, x));
                    }
                }
            }
        }
        return List.ofAll(plan);
    }
}
