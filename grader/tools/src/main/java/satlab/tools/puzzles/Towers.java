package satlab.tools.puzzles;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import java.util.HashSet;
import java.util.Set;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.problems.Puzzle;

/** Reads and draws towers of named blocks. The blocks are numbered in the order in which the start names them. */
final class Towers {
    static final int MOST_BLOCKS = 30;

    private static final String TABLE = "table";

    private final List<String> names;
    private final Puzzle puzzle;

    Towers(String from, String to) {
        List<List<String>> start = read("--from", from);
        List<List<String>> goal = read("--to", to);
        names = start.flatMap(tower -> tower);
        goal.flatMap(tower -> tower).find(name -> !names.contains(name)).forEach(name -> {
            throw new BadInput("--to names the unknown block " + name + "; --from has " + names.mkString(", "));
        });
        puzzle = Puzzle.of(numbered(start), numbered(goal));
    }

    Puzzle puzzle() {
        return puzzle;
    }

    String name(int place) {
        return place == Puzzle.TABLE ? TABLE : Text.printable(names.get(place - 1));
    }

    /** Draws the towers side by side, on a line that stands for the table. */
    String draw(TreeMap<Integer, Integer> places) {
        List<List<Integer>> towers = Puzzle.towers(places);
        int width = places.keySet().map(block -> name(block).length()).last();
        StringBuilder picture = new StringBuilder();
        for (int level = towers.map(List::size).max().get() - 1; level >= 0; level--) {
            StringBuilder row = new StringBuilder(" ");
            for (List<Integer> tower : towers) {
                String block = level < tower.size() ? "[" + name(tower.get(level)) + "]" : "";
                row.append(' ').append(block).append(" ".repeat(width + 2 - block.length()));
            }
            picture.append(row.toString().stripTrailing()).append('\n');
        }
        return picture + "  " + "=".repeat(towers.size() * (width + 3) - 1) + "\n";
    }

    private String numbered(List<List<String>> towers) {
        return towers.map(tower -> tower.map(name -> names.indexOf(name) + 1).mkString(" "))
                .mkString("|");
    }

    private static List<List<String>> read(String flag, String text) {
        List<List<String>> towers = List.of(text.split("[|;\\n]", -1))
                .map(tower -> List.of(tower.split("[\\h\\v,]+")).reject(String::isEmpty))
                .reject(List::isEmpty);
        Set<String> seen = new HashSet<>();
        for (String name : towers.flatMap(tower -> tower)) {
            if (name.equalsIgnoreCase(TABLE)) {
                throw new BadInput(flag + ": a block cannot be called " + name + "; every tower starts on the table");
            }
            if (!seen.add(name)) {
                throw new BadInput(flag + " names the block " + name + " twice");
            }
        }
        if (seen.isEmpty()) {
            throw new BadInput(flag + " names no block; write towers bottom to top, as in \"A C | B\"");
        }
        if (seen.size() > MOST_BLOCKS) {
            throw new BadInput(flag + " names " + seen.size() + " blocks, over the limit of " + MOST_BLOCKS);
        }
        return towers;
    }
}
