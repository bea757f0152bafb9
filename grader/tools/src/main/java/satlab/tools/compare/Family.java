package satlab.tools.compare;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import java.util.function.Function;
import satlab.formula.Clause;

/**
 * Unsatisfiable formulas of growing size. With no model to stumble on, every way of solving has to do all its work.
 *
 * @param unit what a size counts
 * @param why what learning can do here, and the reason
 */
record Family(
        String title,
        String problem,
        String unit,
        List<Integer> sizes,
        Function<Integer, TreeSet<Clause>> formula,
        String why) {
    static final List<Family> ALL = List.of(
            new Family(
                    "Where learning wins",
                    "Colour a map with three colours. On its mainland four countries all touch, so it cannot be done."
                            + " Each of its islands has three countries, and the islands are coloured first.",
                    "islands",
                    List.rangeClosed(0, 5),
                    Family::islands,
                    "Search without learning takes back only its latest guess, so it finds the mainland impossible"
                            + " once for each way to colour the islands. A learned clause names just the guesses that"
                            + " caused the conflict. No island is among them, so the mainland is ruled out once."),
            new Family(
                    "Where it does not help",
                    "Put pigeons into holes, at most one in each. There is one pigeon too many.",
                    "holes",
                    List.rangeClosed(2, 6),
                    holes -> apart(holes + 1, holes, 0),
                    "Here every pigeon placed so far is part of the cause, so a learned clause rules out little but"
                            + " the arrangement that was just tried. You see the answer by counting, and resolution"
                            + " cannot count: every proof by resolution grows exponentially with the holes."));

    /** A solver guesses the smallest literal, and so meets the highest variables first. Those are the islands'. */
    private static TreeSet<Clause> islands(int count) {
        return apart(4, 3, 0).addAll(List.range(0, count).flatMap(island -> apart(3, 3, 12 + 9 * island)));
    }

    /** Says that each thing gets a place, and no two the same, in the variables above {@code used}. */
    private static TreeSet<Clause> apart(int things, int places, int used) {
        List<List<Integer>> rows = List.rangeClosed(used + 1, used + things * places)
                .grouped(places)
                .toList();
        return TreeSet.ofAll(rows.map(row -> new Clause(TreeSet.ofAll(row))))
                .addAll(rows.combinations(2)
                        .flatMap(two -> two.head().zipWith(two.last(), (one, other) -> Clause.of(-one, -other))));
    }
}
