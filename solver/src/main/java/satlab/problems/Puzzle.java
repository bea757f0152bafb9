package satlab.problems;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;

/**
 * Towers of blocks as they stand, and as they should. Given.
 *
 * <p>The blocks are numbered from 1 to {@link #blocks}. Every puzzle can be solved, in at most two moves a block.
 *
 * @param start what each block stands on: another block, or {@link #TABLE}
 * @param goal the same for whole towers, from the table up; a block that it leaves out may end anywhere
 */
public record Puzzle(TreeMap<Integer, Integer> start, TreeMap<Integer, Integer> goal) {
    /** The number that stands for the table. */
    public static final int TABLE = 0;

    public Puzzle {
        if (!start.keySet().equals(TreeSet.rangeClosed(1, start.size()))) {
            throw new IllegalArgumentException("the blocks must be numbered from 1, without gaps");
        }
        if (!start.keySet().containsAll(goal.keySet())) {
            throw new IllegalArgumentException("the goal names a block that does not exist");
        }
        if (towers(start).flatMap(tower -> tower).size() != start.size()
                || towers(goal).flatMap(tower -> tower).size() != goal.size()) {
            throw new IllegalArgumentException("the blocks do not form towers");
        }
    }

    /** Makes a puzzle from towers written bottom to top, as in {@code Puzzle.of("1 3 | 2", "3 2 1")}. */
    public static Puzzle of(String start, String goal) {
        return new Puzzle(places(start), places(goal));
    }

    /** Lists the towers of an arrangement, each from bottom to top, in the order of their bottom blocks. */
    public static List<List<Integer>> towers(TreeMap<Integer, Integer> places) {
        TreeMap<Integer, Integer> above = places.map((block, place) -> Tuple.of(place, block));
        return places.filterValues(place -> place == TABLE).keySet().toList().map(bottom -> {
            List<Integer> tower = List.of(bottom);
            while (above.containsKey(tower.head())) {
                tower = tower.prepend(above.get(tower.head()).get());
            }
            return tower.reverse();
        });
    }

    /** Returns how many blocks there are. */
    public int blocks() {
        return start.size();
    }

    @Override
    public String toString() {
        return "Puzzle.of(\"" + written(start) + "\", \"" + written(goal) + "\")";
    }

    /** Writes an arrangement as {@link #of} reads it. */
    public static String written(TreeMap<Integer, Integer> places) {
        return towers(places).map(tower -> tower.mkString(" ")).mkString(" | ");
    }

    private static TreeMap<Integer, Integer> places(String towers) {
        TreeMap<Integer, Integer> places = TreeMap.empty();
        for (String tower : towers.split("\\|", -1)) {
            int below = TABLE;
            for (int block :
                    List.of(tower.split("\\s+")).reject(String::isEmpty).map(Integer::valueOf)) {
                if (places.containsKey(block)) {
                    throw new IllegalArgumentException("block " + block + " is listed twice");
                }
                places = places.put(block, below);
                below = block;
            }
        }
        return places;
    }
}
