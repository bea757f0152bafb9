package satlab.suites.electives;

import io.vavr.collection.TreeSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.referee.Trees;

/**
 * Takes formulas apart, and makes them up.
 *
 * @deprecated use {@link satlab.suites.logic.Props}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class Props {
    public static final List<Connective> ALL = satlab.suites.logic.Props.ALL;
    public static final List<Connective> NO_IFF = satlab.suites.logic.Props.NO_IFF;

    private Props() {}

    public static List<Prop> operands(Prop node) {
        return Trees.operands(node);
    }

    public static List<Prop> nodes(Prop formula) {
        return Trees.nodes(formula);
    }

    public static List<Prop> nodes(Prop formula, int limit) {
        return Trees.nodes(formula, limit);
    }

    public static Prop join(Prop left, Connective connective, Prop right) {
        return Trees.join(left, connective, right);
    }

    public static Prop differ(Prop first, Prop second) {
        return Trees.differ(first, second);
    }

    public static Prop literal(int literal) {
        return satlab.suites.logic.Props.literal(literal);
    }

    public static Prop exactly(TreeSet<Integer> interpretation) {
        return satlab.suites.logic.Props.exactly(interpretation);
    }

    public static List<Prop> every(int size) {
        return satlab.suites.logic.Props.every(size);
    }

    public static Supplier<Prop> variables(Random random, int count) {
        return satlab.suites.logic.Props.variables(random, count);
    }

    public static Supplier<Prop> sparse(Random random) {
        return satlab.suites.logic.Props.sparse(random);
    }

    public static Supplier<Prop> withConstants(Random random) {
        return satlab.suites.logic.Props.withConstants(random);
    }

    public static Prop random(Random random, int size, List<Connective> connectives, Supplier<Prop> leaves) {
        return satlab.suites.logic.Props.random(random, size, connectives, leaves);
    }

    public static Prop spine(Random random, int size, List<Connective> connectives, int variables, boolean leftwards) {
        return satlab.suites.logic.Props.spine(random, size, connectives, variables, leftwards);
    }

    public static Prop disguised(Prop formula, Random random) {
        return satlab.suites.logic.Props.disguised(formula, random);
    }
}
