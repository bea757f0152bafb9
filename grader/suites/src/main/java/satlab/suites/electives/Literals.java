package satlab.suites.electives;

import io.vavr.collection.TreeSet;
import java.util.Random;
import satlab.suites.kit.Wrong;

/** Sets of literals: showing them, drawing them, and what every model must meet. */
public final class Literals {
    private Literals() {}

    public static String show(Iterable<Integer> literals) {
        return Judge.brief(io.vavr.collection.List.ofAll(literals).mkString("{", ", ", "}"));
    }

    /** Gives each variable a random sign. */
    public static TreeSet<Integer> signed(TreeSet<Integer> variables, Random random) {
        return TreeSet.ofAll(variables.toList().map(variable -> random.nextBoolean() ? variable : -variable));
    }

    /** Refuses an answer that is no interpretation. */
    public static void requireConsistent(TreeSet<Integer> model) {
        for (int literal : model) {
            if (model.contains(-literal)) {
                String why = literal == 0 ? "0 is not a literal" : "it holds both " + literal + " and " + -literal;
                throw new Wrong("an interpretation", show(model), why);
            }
        }
    }
}
