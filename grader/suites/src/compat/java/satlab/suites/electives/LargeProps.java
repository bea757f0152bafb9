package satlab.suites.electives;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Prop;

/**
 * Deep and lopsided formulas.
 *
 * @deprecated use {@link satlab.suites.logic.LargeProps}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class LargeProps {
    private LargeProps() {}

    public static int[] sizes() {
        return satlab.suites.logic.LargeProps.sizes();
    }

    public static List<Prop> rows(int leaves, Connective connective, IntFunction<Prop> leaf) {
        return satlab.suites.logic.LargeProps.rows(leaves, connective, leaf);
    }

    public static List<Prop> withOne(int leaves, Connective connective, Prop usual, Prop odd) {
        return satlab.suites.logic.LargeProps.withOne(leaves, connective, usual, odd);
    }

    public static Prop negated(int times, Prop formula) {
        return satlab.suites.logic.LargeProps.negated(times, formula);
    }

    public static List<Formulas> narrow(Random random, int size) {
        return Formulas.each(satlab.suites.logic.LargeProps.narrow(random, size));
    }

    public static List<Formulas> wide(Random random, int size) {
        return Formulas.each(satlab.suites.logic.LargeProps.wide(random, size));
    }

    public static List<Formulas> both(Random random, int size) {
        return Formulas.each(satlab.suites.logic.LargeProps.both(random, size));
    }
}
