package satlab.referee;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import satlab.logic.Logic;
import satlab.logic.Prop;
import satlab.problems.Puzzle;
import satlab.suites.logic.Formulas;
import satlab.suites.logic.Props;

/** Holds the judges, whose shortcuts are not obvious, against brute force. */
class JudgesTest {
    @Test
    void theTruthTableAgreesWithEnumeration() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            Prop drawn = Props.random(random, i / 10, Props.ALL, Props.withConstants(random));
            Prop formula = Formulas.pinned(drawn, TreeSet.rangeClosed(1, i % 10), random)
                    .first();
            var model = new PropTable(formula).model();
            assertThat(model.isPresent())
                    .as("%s", formula)
                    .isEqualTo(Logic.satisfiable(formula).isDefined());
            model.ifPresent(row -> assertThat(Logic.eval(row, formula)).isTrue());
        }
    }

    @Test
    void fewestMovesAgreesWithBreadthFirstSearch() {
        for (String start : List.of("1 2 3 4 5", "1 2 | 3 4 5", "1 2 | 3 4 | 5")) {
            Map<TreeMap<Integer, Integer>, Integer> distances =
                    distances(Puzzle.of(start, "").start());
            assertThat(distances).hasSize(501);
            TreeMap<Integer, Integer> from = distances.keySet().iterator().next();
            distances.keySet().forEach(whole -> {
                // Dropping free blocks in turn gives the goals that name only some.
                for (var goal = whole;
                        !goal.isEmpty();
                        goal = goal.remove(free(goal).last())) {
                    var wanted = goal;
                    int nearest = distances.entrySet().stream()
                            .filter(entry -> wanted.forAll(entry.getKey()::contains))
                            .findFirst()
                            .orElseThrow()
                            .getValue();
                    Puzzle puzzle = new Puzzle(from, goal);
                    assertThat(Plans.fewestMoves(puzzle)).as("%s", puzzle).isEqualTo(nearest);
                }
            });
        }
    }

    /** Lists every arrangement, the nearest first. */
    private static Map<TreeMap<Integer, Integer>, Integer> distances(TreeMap<Integer, Integer> start) {
        Map<TreeMap<Integer, Integer>, Integer> distances = new LinkedHashMap<>(Map.of(start, 0));
        Deque<TreeMap<Integer, Integer>> queue = new ArrayDeque<>(distances.keySet());
        while (!queue.isEmpty()) {
            TreeMap<Integer, Integer> state = queue.remove();
            for (int block : free(state)) {
                for (int onto : free(state).remove(block).prepend(Puzzle.TABLE)) {
                    if (distances.putIfAbsent(state.put(block, onto), distances.get(state) + 1) == null) {
                        queue.add(state.put(block, onto));
                    }
                }
            }
        }
        return distances;
    }

    private static List<Integer> free(TreeMap<Integer, Integer> state) {
        return state.keySet().toList().reject(state::containsValue);
    }
}
